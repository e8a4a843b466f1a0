package org.beamsheet.report.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfWriter;

/** Prints a line at the bottom right of every page, where no template can leave it out. */
final class Foot extends PdfPageEventHelper {
  private static final double SIZE = 7;
  private static final double FROM_RIGHT = 31;
  private static final double BASELINE = 22.8;

  private final Fonts fonts;
  private final String line;

  Foot(Fonts fonts, String line) {
    this.fonts = fonts;
    this.line = line;
  }

  @Override
  public void onEndPage(PdfWriter writer, Document document) {
    double left =
        writer.getPageSize().getWidth() - FROM_RIGHT - fonts.width(line, fonts.regular) * SIZE;
    PdfContentByte content = writer.getDirectContent();
    content.saveState();
    content.setRGBColorFill(0x44, 0x44, 0x44);
    new Surface(content, fonts).text(line, fonts.regular, SIZE, left, BASELINE, 1);
    content.restoreState();
  }
}
