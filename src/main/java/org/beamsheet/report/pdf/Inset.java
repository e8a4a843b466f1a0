package org.beamsheet.report.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.PdfContentByte;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.function.Consumer;
import org.xhtmlrenderer.layout.LayoutContext;
import org.xhtmlrenderer.pdf.ITextOutputDevice;
import org.xhtmlrenderer.pdf.ITextReplacedElement;
import org.xhtmlrenderer.render.BlockBox;
import org.xhtmlrenderer.render.RenderingContext;

/** Something that we paint in a line of the page. Its size is in points about its baseline. */
final class Inset implements ITextReplacedElement {
  private final double width;
  private final double ascent;
  private final double descent;
  private final Consumer<PdfContentByte> painter;
  private Point location = new Point();

  /** The painter starts in black, at the left end of the baseline. */
  Inset(double width, double ascent, double descent, Consumer<PdfContentByte> painter) {
    this.width = width;
    this.ascent = ascent;
    this.descent = descent;
    this.painter = painter;
  }

  private static int dots(double points) {
    return (int) Math.round(points * PageEngine.DOTS_PER_POINT);
  }

  @Override
  public void paint(RenderingContext context, ITextOutputDevice device, BlockBox box) {
    Rectangle area = box.getContentAreaEdge(box.getAbsX(), box.getAbsY(), context);
    Point2D origin =
        device.getTransform().transform(new Point2D.Double(area.x, area.y + getBaseline()), null);
    float pageHeight = requireNonNull(device.getWriter()).getPageSize().getHeight();
    PdfContentByte content = device.getCurrentPage();
    content.saveState();
    content.concatCTM(1, 0, 0, 1, (float) origin.getX(), pageHeight - (float) origin.getY());
    content.setGrayFill(0);
    content.setGrayStroke(0);
    painter.accept(content);
    content.restoreState();
  }

  @Override
  public int getIntrinsicWidth() {
    return dots(width);
  }

  @Override
  public int getIntrinsicHeight() {
    return dots(ascent + descent);
  }

  @Override
  public boolean hasBaseline() {
    return true;
  }

  @Override
  public int getBaseline() {
    return dots(ascent);
  }

  @Override
  public Point getLocation() {
    return location;
  }

  @Override
  public void setLocation(int x, int y) {
    location = new Point(x, y);
  }

  @Override
  public void detach(LayoutContext context) {}

  @Override
  public boolean isRequiresInteractivePaint() {
    return false;
  }
}
