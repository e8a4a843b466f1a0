package org.beamsheet.report.pdf;

import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import java.util.List;
import org.beamsheet.drawing.Drawing;
import org.beamsheet.drawing.Pen;
import org.beamsheet.drawing.Run;
import org.beamsheet.drawing.Shape;
import org.beamsheet.drawing.Xy;
import org.jspecify.annotations.Nullable;

/** Paints a drawing as vectors and real text. A drawing's y runs down, and the page's runs up. */
record DrawingPainter(PdfContentByte content, Fonts fonts) {
  /** Paints with the drawing's bottom left corner at the origin. */
  void paint(Drawing drawing, double scale) {
    content.concatCTM((float) scale, 0, 0, (float) scale, 0, (float) (scale * drawing.height()));
    content.setLineJoin(PdfContentByte.LINE_JOIN_ROUND);
    content.setLineCap(PdfContentByte.LINE_CAP_BUTT);
    for (Shape shape : drawing.shapes()) {
      content.saveState();
      if (shape instanceof Shape.Path path) {
        path(path);
      } else if (shape instanceof Shape.Circle circle) {
        style(circle.pen(), circle.fill());
        content.circle(
            (float) circle.centre().x(), (float) -circle.centre().y(), (float) circle.radius());
        finish(circle.pen() != null, circle.fill() != null);
      } else if (shape instanceof Shape.Label label) {
        label(label);
      }
      content.restoreState();
    }
  }

  private void path(Shape.Path path) {
    style(path.pen(), path.fill());
    List<Xy> points = path.traced();
    for (int i = 0; i < points.size(); i++) {
      Xy point = points.get(i);
      if (i == 0) {
        content.moveTo((float) point.x(), (float) -point.y());
      } else {
        content.lineTo((float) point.x(), (float) -point.y());
      }
    }
    if (path.closed()) {
      content.closePath();
    }
    finish(path.pen() != null, path.closed() && path.fill() != null);
  }

  private void style(@Nullable Pen pen, @Nullable Double fill) {
    if (fill != null) {
      content.setGrayFill(fill.floatValue());
    }
    if (pen != null) {
      content.setGrayStroke((float) pen.grey());
      content.setLineWidth((float) pen.width());
      float[] dashes = new float[pen.dashes().size()];
      for (int i = 0; i < dashes.length; i++) {
        dashes[i] = pen.dashes().get(i).floatValue();
      }
      content.setLineDash(dashes, 0);
    }
  }

  private void finish(boolean stroked, boolean filled) {
    if (stroked && filled) {
      content.fillStroke();
    } else if (stroked) {
      content.stroke();
    } else if (filled) {
      content.fill();
    } else {
      content.newPath();
    }
  }

  private void label(Shape.Label label) {
    float sine = (float) StrictMath.sin(Math.toRadians(label.turn()));
    float cosine = (float) StrictMath.cos(Math.toRadians(label.turn()));
    content.concatCTM(cosine, sine, -sine, cosine, (float) label.at().x(), (float) -label.at().y());
    double x = 0;
    for (Run run : label.runs()) {
      x -=
          label.anchor().share()
              * fonts.width(run.text(), face(run))
              * label.size()
              * run.level().scale();
    }
    Surface canvas = new Surface(content, fonts);
    for (Run run : label.runs()) {
      x +=
          canvas.text(
              run.text(),
              face(run),
              label.size() * run.level().scale(),
              x,
              label.size() * run.level().rise(),
              1);
    }
  }

  private BaseFont face(Run run) {
    return switch (run.face()) {
      case ITALIC -> fonts.italic;
      case BOLD -> fonts.bold;
      default -> fonts.regular;
    };
  }
}
