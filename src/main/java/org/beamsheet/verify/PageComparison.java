package org.beamsheet.verify;

import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares the pages of a PDF with those of a fresh calculation. */
public final class PageComparison {
  private static final double MM_PER_POINT = 25.4 / 72;
  private static final int DEEPEST_FIELD = 32;

  private final PdfReader fresh;
  private final PdfReader given;
  private final Likeness likeness;
  private final List<String> signatures = new ArrayList<>();

  /** The page is counted from 1, and is 0 for something that bears on the whole document. */
  public record Difference(int page, String what) {}

  /** The first difference if there is one, and a sentence on each signature before it. */
  public record Findings(Optional<Difference> first, List<String> signatures) {}

  private PageComparison(PdfReader fresh, PdfReader given) {
    this.fresh = fresh;
    this.given = given;
    this.likeness = new Likeness(fresh);
  }

  public static Findings of(PdfFile fresh, PdfFile given) {
    return PdfFile.guarded(
        () -> {
          PageComparison comparison = new PageComparison(fresh.reader, given.reader);
          return new Findings(comparison.firstDifference(), List.copyOf(comparison.signatures));
        });
  }

  private Optional<Difference> firstDifference() throws IOException {
    int expected = fresh.getNumberOfPages();
    int found = given.getNumberOfPages();
    String count =
        expected == found
            ? ""
            : " The PDF has " + found + " pages and the calculation " + expected + ".";
    for (int page = 1; page <= Math.max(expected, found); page++) {
      String what =
          page > found ? "is missing" : page > expected ? "has been added" : difference(page);
      if (what != null) {
        return Optional.of(new Difference(page, "Page " + page + " " + what + "." + count));
      }
    }
    return canChangeItsLook()
        ? Optional.of(
            new Difference(
                0,
                "A script, an action or a form has been added that can change what a viewer shows."))
        : Optional.empty();
  }

  private @Nullable String difference(int page) throws IOException {
    PdfDictionary shown = given.getPageN(page);
    if (!likeness.samePage(fresh.getPageN(page), shown)) {
      for (int other = 1; other <= fresh.getNumberOfPages(); other++) {
        if (likeness.samePage(fresh.getPageN(other), shown)) {
          return "is out of place: it is page " + other + " of the calculation";
        }
      }
      return "differs from the calculation";
    }
    for (PdfObject object : BoundedReader.each(shown.get(PdfName.ANNOTS))) {
      if (object instanceof PdfDictionary annotation && !isOwn(annotation, page)) {
        if (!isSignature(annotation)) {
          return "has something laid over it, such as a comment, a stamp or a form field";
        }
        noteSignature(annotation, page);
      }
    }
    return null;
  }

  /** The links of the contents and cross-references are annotations too. */
  private boolean isOwn(PdfDictionary annotation, int page) throws IOException {
    for (PdfObject own : BoundedReader.each(fresh.getPageN(page).get(PdfName.ANNOTS))) {
      if (own instanceof PdfDictionary link
          && likeness.sameEntries(link, annotation, Set.of(PdfName.P, PdfName.STRUCTPARENT))) {
        return true;
      }
    }
    return false;
  }

  /** A signed field, or one that waits for a signature and paints nothing. */
  private static boolean isSignature(PdfDictionary annotation) {
    return PdfName.WIDGET.equals(annotation.getAsName(PdfName.SUBTYPE))
        && PdfName.SIG.equals(inherited(annotation, PdfName.FT))
        && !annotation.contains(PdfName.A)
        && !annotation.contains(PdfName.AA)
        && (isSigned(annotation)
            || !(annotation.contains(PdfName.AP) || annotation.contains(PdfName.MK)));
  }

  private static boolean isSigned(PdfDictionary field) {
    return inherited(field, PdfName.V) instanceof PdfDictionary value
        && value.contains(PdfName.BYTERANGE)
        && value.contains(PdfName.CONTENTS);
  }

  private static @Nullable PdfObject inherited(PdfDictionary widget, PdfName key) {
    PdfDictionary field = widget;
    for (int depth = 0; field != null && depth < DEEPEST_FIELD; depth++) {
      if (field.contains(key)) {
        return field.getDirectObject(key);
      }
      field = field.getAsDict(PdfName.PARENT);
    }
    return null;
  }

  private void noteSignature(PdfDictionary field, int page) {
    if (!isSigned(field)) {
      return;
    }
    var box = PdfReader.getNormalizedRectangle(field.getAsArray(PdfName.RECT));
    signatures.add(
        box.getWidth() * box.getHeight() == 0
            ? "The PDF has a digital signature. Check in a PDF viewer that it is valid."
            : String.format(
                Locale.ROOT,
                "Page %d has a digital signature that covers %.0f x %.0f mm. Check in a PDF viewer that it is valid and hides nothing.",
                page,
                box.getWidth() * MM_PER_POINT,
                box.getHeight() * MM_PER_POINT));
  }

  private boolean canChangeItsLook() {
    PdfDictionary catalog = given.getCatalog();
    PdfDictionary names = catalog.getAsDict(PdfName.NAMES);
    PdfDictionary form = catalog.getAsDict(PdfName.ACROFORM);
    PdfDictionary onOpening = catalog.getAsDict(PdfName.OPENACTION);
    return catalog.contains(PdfName.AA)
        || catalog.contains(PdfName.COLLECTION)
        || (onOpening != null
            && (!PdfName.GOTO.equals(onOpening.getAsName(PdfName.S))
                || onOpening.contains(PdfName.NEXT)))
        || (names != null && names.contains(PdfName.JAVASCRIPT))
        || (form != null && form.contains(PdfName.XFA));
  }
}
