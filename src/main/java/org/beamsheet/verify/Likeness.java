package org.beamsheet.verify;

import com.lowagie.text.pdf.PRStream;
import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Whether objects of two PDFs say the same, however they are numbered and packed. The walk follows
 * the trusted file, so the other can neither lead it in a circle nor make it unpack more.
 */
final class Likeness {
  private static final Set<PdfName> PACKING = Set.of(PdfName.LENGTH, PdfName.FILTER, PdfName.DL);

  /** What on a page does not bear on its look, or is compared apart. */
  private static final Set<PdfName> BESIDE_THE_PAGE =
      Set.of(
          PdfName.PARENT,
          PdfName.ANNOTS,
          PdfName.CONTENTS,
          PdfName.CROPBOX,
          PdfName.ROTATE,
          PdfName.TABS,
          PdfName.METADATA,
          PdfName.STRUCTPARENTS);

  private static final double TOLERANCE = 1e-4;

  private final Set<PdfObject> pages = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Fonts are shared by all pages, and are unpacked once. */
  private final IdentityHashMap<PdfObject, PdfObject> matched = new IdentityHashMap<>();

  Likeness(PdfReader trusted) {
    for (int page = 1; page <= trusted.getNumberOfPages(); page++) {
      pages.add(trusted.getPageN(page));
    }
  }

  /** Every instruction that paints the page, and the fonts and images that they use. */
  boolean samePage(PdfDictionary trusted, PdfDictionary given) throws IOException {
    return same(trusted.get(PdfName.CONTENTS), onlyMember(given.get(PdfName.CONTENTS)))
        && same(visibleArea(trusted), visibleArea(given))
        && turn(trusted) == turn(given)
        && sameEntries(trusted, given, BESIDE_THE_PAGE);
  }

  private static @Nullable PdfObject onlyMember(@Nullable PdfObject object) {
    List<PdfObject> members = BoundedReader.each(object);
    return members.size() == 1 ? members.get(0) : object;
  }

  private static PdfObject visibleArea(PdfDictionary page) {
    return page.get(page.contains(PdfName.CROPBOX) ? PdfName.CROPBOX : PdfName.MEDIABOX);
  }

  private static double turn(PdfDictionary page) {
    PdfObject degrees = page.getDirectObject(PdfName.ROTATE);
    if (degrees == null) {
      return 0;
    }
    return degrees instanceof PdfNumber number ? number.doubleValue() : Double.NaN;
  }

  boolean same(@Nullable PdfObject trustedOrReference, @Nullable PdfObject givenOrReference)
      throws IOException {
    PdfObject trusted = PdfReader.getPdfObject(trustedOrReference);
    PdfObject given = PdfReader.getPdfObject(givenOrReference);
    if (trusted == null || given == null) {
      return trusted == null && given == null;
    }
    if (trusted.type() != given.type()) {
      return false;
    }
    if (pages.contains(trusted)) {
      // A link's target. Which page it is matters little, and that page has its own turn.
      return PdfName.PAGE.equals(((PdfDictionary) given).getAsName(PdfName.TYPE));
    }
    if (trusted instanceof PdfDictionary a && given instanceof PdfDictionary b) {
      return sameDictionary(a, b);
    }
    if (trusted instanceof PdfArray a && given instanceof PdfArray b) {
      return sameArray(a, b);
    }
    if (trusted instanceof PdfNumber a && given instanceof PdfNumber b) {
      return Math.abs(a.doubleValue() - b.doubleValue()) < TOLERANCE;
    }
    return trusted.toString().equals(given.toString());
  }

  private boolean sameArray(PdfArray trusted, PdfArray given) throws IOException {
    boolean same = trusted.size() == given.size();
    for (int i = 0; same && i < trusted.size(); i++) {
      same = same(trusted.getPdfObject(i), given.getPdfObject(i));
    }
    return same;
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean sameDictionary(PdfDictionary trusted, PdfDictionary given) throws IOException {
    if (matched.get(trusted) == given) {
      return true;
    }
    boolean same = sameEntries(trusted, given, trusted.isStream() ? PACKING : Set.of());
    if (same && trusted instanceof PRStream a && given instanceof PRStream b) {
      byte[] expected = BoundedReader.unpack(a, Integer.MAX_VALUE);
      same =
          BoundedReader.otherFilters(a).equals(BoundedReader.otherFilters(b))
              && Arrays.equals(expected, BoundedReader.unpack(b, expected.length + 1));
    }
    if (same) {
      matched.put(trusted, given);
    }
    return same;
  }

  boolean sameEntries(PdfDictionary trusted, PdfDictionary given, Set<PdfName> ignored)
      throws IOException {
    Set<PdfName> keys = new LinkedHashSet<>(trusted.getKeys());
    keys.addAll(given.getKeys());
    keys.removeAll(ignored);
    for (PdfName key : keys) {
      if (!same(trusted.get(key), given.get(key))) {
        return false;
      }
    }
    return true;
  }
}
