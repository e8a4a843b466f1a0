package org.beamsheet.verify;

import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfReader;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares the pages of a PDF, and its bookmarks, with those of a fresh calculation. */
final class PageComparison {
  private static final double MM_PER_POINT = 25.4 / 72;
  private static final int LONGEST_QUOTE = 120;

  /** What ties bookmarks together, and whether one is shown open. */
  private static final Set<PdfName> TIES =
      Set.of(
          PdfName.PARENT,
          PdfName.FIRST,
          PdfName.LAST,
          PdfName.NEXT,
          PdfName.PREV,
          PdfName.COUNT,
          PdfName.TYPE);

  private final PdfReader fresh;
  private final PdfReader given;
  private final SignatureForm form;
  private final Likeness likeness;
  private final Set<String> signatures = new LinkedHashSet<>();

  /** The page is counted from 1, and is 0 for something that bears on the whole document. */
  record Difference(int page, String what) {}

  /** The first difference if there is one, and a sentence on each signature before it. */
  record Findings(Optional<Difference> first, List<String> signatures) {}

  private PageComparison(PdfReader fresh, PdfFile given) {
    this.fresh = fresh;
    this.given = given.reader;
    this.form = given.form;
    this.likeness = new Likeness(fresh);
  }

  static Findings of(PdfFile fresh, PdfFile given) {
    return PdfFile.guarded(
        () -> {
          PageComparison comparison = new PageComparison(fresh.reader, given);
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
    return besideThePages(fresh.getCatalog(), given.getCatalog())
        .map(what -> new Difference(0, what));
  }

  private Optional<String> besideThePages(PdfDictionary expected, PdfDictionary found)
      throws IOException {
    if (!likeness.same(expected.get(PdfName.OUTPUTINTENTS), found.get(PdfName.OUTPUTINTENTS))) {
      return Optional.of(
          "The colour profile, which decides how every page shows, has been changed.");
    }
    return sameBookmarks(expected.getAsDict(PdfName.OUTLINES), found.getAsDict(PdfName.OUTLINES))
        ? Optional.empty()
        : Optional.of("The bookmarks, or what they do, have been changed.");
  }

  /** Those from one to the last beside it, each with those below it. */
  private boolean sameBookmarks(
      @Nullable PdfDictionary firstExpected, @Nullable PdfDictionary firstFound)
      throws IOException {
    PdfDictionary expected = firstExpected;
    PdfDictionary found = firstFound;
    while (expected != null && found != null) {
      if (!likeness.sameEntries(expected, found, TIES)
          || !sameBookmarks(expected.getAsDict(PdfName.FIRST), found.getAsDict(PdfName.FIRST))) {
        return false;
      }
      expected = expected.getAsDict(PdfName.NEXT);
      found = found.getAsDict(PdfName.NEXT);
    }
    return expected == null && found == null;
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
    List<SignatureForm.Box> boxes = new ArrayList<>();
    for (PdfObject annotation : BoundedReader.each(shown.get(PdfName.ANNOTS))) {
      form.box(annotation).ifPresent(boxes::add);
      if (form.box(annotation).isEmpty() && !isOwn(annotation, page)) {
        return "has something laid over it, such as a comment, a stamp or a form field";
      }
    }
    boxes.removeIf(box -> box.area().isEmpty());
    if (!boxes.isEmpty()) {
      PrintedMatter printed = new PrintedMatter(fresh, page);
      boxes.forEach(box -> note(box, page, printed));
    }
    return null;
  }

  /** The links of the contents and cross-references are annotations too. */
  private boolean isOwn(PdfObject annotation, int page) throws IOException {
    for (PdfObject own : BoundedReader.each(fresh.getPageN(page).get(PdfName.ANNOTS))) {
      if (own instanceof PdfDictionary link
          && annotation instanceof PdfDictionary other
          && likeness.sameEntries(link, other, Set.of(PdfName.P, PdfName.STRUCTPARENT))) {
        return true;
      }
    }
    return false;
  }

  private void note(SignatureForm.Box box, int page, PrintedMatter printed) {
    Optional<String> covered = covered(box.area(), printed);
    if (box.signed() || covered.isPresent()) {
      signatures.add(
          String.format(
              Locale.ROOT,
              "Page %d has %s that covers %.0f x %.0f mm%s",
              page,
              box.signed() ? "a digital signature" : "a field for a signature",
              box.area().getWidth() * MM_PER_POINT,
              box.area().getHeight() * MM_PER_POINT,
              covered
                  .map(
                      what ->
                          ", OVER PRINTED MATTER: " + what + ". Do not rely on what shows there.")
                  .orElse(" of blank paper. What it shows is no part of the calculation.")));
    }
  }

  private static Optional<String> covered(Rectangle2D area, PrintedMatter printed) {
    String words = printed.wordsIn(area);
    List<String> parts = new ArrayList<>();
    if (!words.isEmpty()) {
      parts.add(
          "\""
              + (words.length() > LONGEST_QUOTE ? words.substring(0, LONGEST_QUOTE) + "..." : words)
              + "\"");
    }
    if (printed.hasDrawingIn(area)) {
      parts.add("part of a drawing or a formula");
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(" and ", parts));
  }
}
