package org.beamsheet.verify;

import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfReader;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.beamsheet.report.archive.SheetException;
import org.jspecify.annotations.Nullable;

/**
 * Holds the tree of pages to the one form that all viewers read alike. Some go by a node's type,
 * some by its kids or its count, and some inherit from whatever it names as its parent.
 */
final class PageTree {
  private static final String BRANCH =
      "Type Kids Count Parent ITXT Resources MediaBox CropBox Rotate";
  private static final int DEEPEST = 64;

  private final Oddities oddities;
  private final Set<PdfObject> nodes = Collections.newSetFromMap(new IdentityHashMap<>());

  private PageTree(Oddities oddities) {
    this.oddities = oddities;
  }

  static void check(PdfReader reader, Oddities oddities) {
    PageTree tree = new PageTree(oddities);
    tree.count(reader.getTrailer().getAsDict(PdfName.ROOT).get(PdfName.PAGES), null, 0);
    for (int number = 1; number < reader.getXrefSize(); number++) {
      if (reader.getPdfObject(number) instanceof PdfDictionary object
          && isA(PdfName.PAGE, object)) {
        oddities.unless(tree.nodes.contains(object), "a page outside its tree of pages");
      }
    }
  }

  private static boolean isA(PdfName type, PdfDictionary node) {
    return type.equals(node.getAsName(PdfName.TYPE));
  }

  /** Gives the number of pages at and under a node. */
  @SuppressWarnings("ReferenceEquality")
  private int count(PdfObject reference, @Nullable PdfDictionary parent, int depth) {
    if (!reference.isIndirect()
        || !(PdfReader.getPdfObject(reference) instanceof PdfDictionary node)
        || node.isStream()) {
      oddities.add("something other than a page in its tree of pages");
      return 0;
    }
    if (!nodes.add(node) || depth > DEEPEST) {
      throw SheetException.damaged("its tree of pages repeats itself");
    }
    oddities.unless(
        node.getDirectObject(PdfName.PARENT) == parent,
        "a page that names another parent than its own");
    if (!node.contains(PdfName.KIDS)) {
      oddities.unless(
          isA(PdfName.PAGE, node) && parent != null,
          "something other than a page in its tree of pages");
      return 1;
    }
    if (oddities.unless(isA(PdfName.PAGES, node), "a page that holds other pages")) {
      oddities.allowOnly(BRANCH, node, "its tree of pages");
    }
    int pages = 0;
    for (PdfObject kid : node.getAsArray(PdfName.KIDS).getElements()) {
      pages += count(kid, node, depth + 1);
    }
    PdfNumber count = node.getAsNumber(PdfName.COUNT);
    oddities.unless(
        count != null && count.doubleValue() == pages,
        "a tree of pages whose count is not that of its pages");
    return pages;
  }
}
