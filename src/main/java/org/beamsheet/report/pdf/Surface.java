package org.beamsheet.report.pdf;

import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import org.beamsheet.report.math.Box;

/** A place to paint text and mathematics, in points, y up. */
record Surface(PdfContentByte content, Fonts fonts) {
  /** Paints text that is {@code stretch} times its natural height, and gives its width. */
  double text(String text, BaseFont face, double size, double x, double y, double stretch) {
    double width = 0;
    for (Fonts.Stretch part : fonts.split(text, face)) {
      if (part.shaper() != null) {
        part.shaper().paint(content, part.text(), size, x + width, y);
      } else {
        content.beginText();
        content.setTextMatrix(1, 0, 0, (float) stretch, (float) (x + width), (float) y);
        content.setFontAndSize(part.font(), (float) size);
        content.showText(part.text());
        content.endText();
      }
      width += part.width() / 1000.0 * size;
    }
    return width;
  }

  /**
   * Paints a box with its origin at the canvas's: its letters as one text object, then its bars.
   */
  void math(Box box, double size) {
    content.beginText();
    BaseFont font = null;
    double fontSize = 0;
    for (Box.Mark mark : box.marks()) {
      if (mark instanceof Box.Letters letters) {
        double x = letters.x() * size;
        for (Fonts.Stretch part :
            fonts.split(
                letters.text(), letters.ink() == Box.Ink.ITALIC ? fonts.italic : fonts.regular)) {
          if (part.font() != font || letters.size() != fontSize) {
            font = part.font();
            fontSize = letters.size();
            content.setFontAndSize(font, (float) (fontSize * size));
          }
          content.setTextMatrix(
              1, 0, 0, (float) letters.stretch(), (float) x, (float) (letters.y() * size));
          show(part.text(), letters.ink() == Box.Ink.HIDDEN);
          x += fonts.width(part.text(), font) * fontSize * size;
        }
      }
    }
    content.endText();
    for (Box.Mark mark : box.marks()) {
      if (mark instanceof Box.Bar bar) {
        bar(bar, size);
      }
    }
  }

  private void show(String text, boolean hidden) {
    if (hidden) {
      content.setTextRenderingMode(PdfContentByte.TEXT_RENDER_MODE_INVISIBLE);
    }
    content.showTextBasic(text);
    if (hidden) {
      content.setTextRenderingMode(PdfContentByte.TEXT_RENDER_MODE_FILL);
    }
  }

  private void bar(Box.Bar bar, double size) {
    content.setLineCap(PdfContentByte.LINE_CAP_ROUND);
    content.setLineWidth((float) (bar.thickness() * size));
    content.moveTo((float) (bar.x1() * size), (float) (bar.y1() * size));
    content.lineTo((float) (bar.x2() * size), (float) (bar.y2() * size));
    content.stroke();
  }
}
