package org.beamsheet.report.pdf;

import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfTemplate;
import org.jspecify.annotations.Nullable;

/** Paints "3 of 12". Every page shares one blank for the total, which is filled in at the end. */
final class PageNumbers {
  private static final float BLANK_SIZE = 100;

  private final Fonts fonts;
  private @Nullable Blank total;

  private record Blank(PdfTemplate template, BaseFont face, double size) {}

  PageNumbers(Fonts fonts) {
    this.fonts = fonts;
  }

  void paint(PdfContentByte content, BaseFont face, double size) {
    if (total == null) {
      total = new Blank(content.createTemplate(BLANK_SIZE, BLANK_SIZE), face, size);
    }
    String page = content.getPdfWriter().getPageNumber() + " of ";
    double width = new Surface(content, fonts).text(page, face, size, 0, 0, 1);
    content.addTemplate(total.template(), (float) width, (float) -total.size());
  }

  void finish(int pages) {
    if (total != null) {
      new Surface(total.template(), fonts)
          .text(Integer.toString(pages), total.face(), total.size(), 0, total.size(), 1);
    }
  }
}
