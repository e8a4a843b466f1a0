package org.beamsheet.report.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.PdfContentByte;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.xhtmlrenderer.css.constants.CSSName;
import org.xhtmlrenderer.css.constants.IdentValue;
import org.xhtmlrenderer.css.parser.FSColor;
import org.xhtmlrenderer.css.parser.FSRGBColor;
import org.xhtmlrenderer.css.style.CalculatedStyle;
import org.xhtmlrenderer.css.style.derived.BorderPropertySet;
import org.xhtmlrenderer.pdf.FontDescription;
import org.xhtmlrenderer.pdf.ITextFSFont;
import org.xhtmlrenderer.pdf.ITextOutputDevice;
import org.xhtmlrenderer.render.BorderPainter;
import org.xhtmlrenderer.render.Box;
import org.xhtmlrenderer.render.FSFont;
import org.xhtmlrenderer.render.JustificationInfo;
import org.xhtmlrenderer.render.RenderingContext;

/**
 * Paints a page: text through {@link Fonts#split}, and plain boxes without the general machinery.
 */
final class Device extends ITextOutputDevice {
  private static final FSRGBColor BLACK = new FSRGBColor(0);

  private final Fonts fonts;
  private @Nullable FSFont current;
  private FSRGBColor ink = BLACK;
  private float pageHeight;
  private int top = Integer.MIN_VALUE;
  private int bottom = Integer.MAX_VALUE;
  private final IdentityHashMap<CalculatedStyle, Boolean> plainStyles = new IdentityHashMap<>();

  Device(Fonts fonts) {
    super(PageEngine.DOTS_PER_POINT);
    this.fonts = fonts;
  }

  @Override
  public void initializePage(PdfContentByte page, float height) {
    pageHeight = height;
    plainStyles.clear();
    super.initializePage(page, height);
  }

  /**
   * Paints the part of a document that is on one page. The engine also draws a line that only
   * touches it, unseen but found by a search.
   */
  void paintBetween(int from, int to, Runnable painting) {
    top = from;
    bottom = to;
    painting.run();
    top = Integer.MIN_VALUE;
    bottom = Integer.MAX_VALUE;
  }

  @Override
  public void setColor(FSColor color) {
    ink = color instanceof FSRGBColor rgb ? rgb : BLACK;
    super.setColor(color);
  }

  @Override
  public void setFont(FSFont font) {
    current = font;
    super.setFont(font);
  }

  @Override
  public void drawString(String text, float x, float y, @Nullable JustificationInfo justification) {
    if (y < top || y > bottom) {
      return;
    }
    FSFont font = requireNonNull(current);
    float left = x;
    for (Fonts.Stretch stretch : fonts.split(text.replace("\n", ""), PageEngine.face(font))) {
      if (stretch.shaper() != null) {
        drawShaped(stretch.shaper(), stretch.text(), font, left, y);
      } else {
        boolean borrowed = stretch.font() != PageEngine.face(font);
        super.setFont(
            borrowed
                ? new ITextFSFont(new FontDescription(stretch.font()), font.getSize2D())
                : font);
        super.drawString(stretch.text(), left, y, justification);
      }
      left += stretch.width() * 0.001f * font.getSize2D() + spread(stretch.text(), justification);
    }
    super.setFont(font);
  }

  /** The width that justifying adds to some text. */
  private static float spread(String text, @Nullable JustificationInfo justification) {
    if (justification == null) {
      return 0;
    }
    long spaces = text.chars().filter(c -> c == ' ' || c == '\u00A0').count();
    return spaces * justification.spaceAdjust()
        + (text.length() - spaces) * justification.nonSpaceAdjust();
  }

  private void drawShaped(Shaper shaper, String text, FSFont font, float x, float y) {
    Point2D at = getTransform().transform(new Point2D.Float(x, y), null);
    PdfContentByte page = getCurrentPage();
    page.saveState();
    page.setRGBColorFill(ink.getRed(), ink.getGreen(), ink.getBlue());
    shaper.paint(
        page,
        text,
        font.getSize2D() / PageEngine.DOTS_PER_POINT,
        at.getX(),
        pageHeight - at.getY());
    page.restoreState();
  }

  /** The engine cuts every background to shape with constructive geometry, even a rectangle. */
  @Override
  public void paintBackground(RenderingContext context, Box box) {
    CalculatedStyle style = requireNonNull(box.getStyle());
    boolean link = box.getElement() != null && box.getElement().getTagName().equals("a");
    if (link || !isPlain(context, style)) {
      super.paintBackground(context, box);
      return;
    }
    FSColor colour = style.getBackgroundColor();
    if (colour != null && isSeen(colour)) {
      Rectangle edge = box.getPaintingBorderEdge(context);
      rule(colour, edge.x, edge.y, edge.width, edge.height);
    }
  }

  @Override
  public void paintBorder(RenderingContext context, Box box) {
    BorderPropertySet border = box.getBorder(context);
    if (border.top() + border.bottom() + border.left() + border.right() == 0) {
      return;
    }
    if (box.getBorderSides() != BorderPainter.ALL
        || !isPlain(context, requireNonNull(box.getStyle()))
        || !isSolid(border)) {
      super.paintBorder(context, box);
      return;
    }
    Rectangle edge = box.getPaintingBorderEdge(context);
    int right = (int) border.right();
    int bottom = (int) border.bottom();
    rule(border.topColor(), edge.x, edge.y, edge.width, (int) border.top());
    rule(border.bottomColor(), edge.x, edge.y + edge.height - bottom, edge.width, bottom);
    rule(border.leftColor(), edge.x, edge.y, (int) border.left(), edge.height);
    rule(border.rightColor(), edge.x + edge.width - right, edge.y, right, edge.height);
  }

  private boolean isPlain(RenderingContext context, CalculatedStyle style) {
    boolean plain =
        plainStyles.computeIfAbsent(
            style,
            key ->
                style.isVisible()
                    && style.getOpacity() == 1
                    && style.isIdent(CSSName.BACKGROUND_IMAGE, IdentValue.NONE)
                    && !style.getBorder(context).hasBorderRadius());
    if (plain) {
      setOpacity(1);
    }
    return plain;
  }

  @SuppressWarnings("ReferenceEquality") // The engine's transparent equals black.
  private static boolean isSeen(FSColor colour) {
    return colour != FSRGBColor.TRANSPARENT;
  }

  private static boolean isSolid(BorderPropertySet border) {
    return (border.top() == 0 || border.topStyle() == IdentValue.SOLID)
        && (border.bottom() == 0 || border.bottomStyle() == IdentValue.SOLID)
        && (border.left() == 0 || border.leftStyle() == IdentValue.SOLID)
        && (border.right() == 0 || border.rightStyle() == IdentValue.SOLID);
  }

  private void rule(@Nullable FSColor colour, int x, int y, int width, int height) {
    if (width > 0
        && height > 0
        && colour instanceof FSRGBColor rgb
        && rgb.getAlpha() == 1
        && isSeen(colour)) {
      // As a true rectangle, which viewers snap to their pixels as they do the rules of a plain
      // row.
      Point2D corner = getTransform().transform(new Point2D.Float(x, y + height), null);
      PdfContentByte page = getCurrentPage();
      page.saveState();
      page.setRGBColorFill(rgb.getRed(), rgb.getGreen(), rgb.getBlue());
      page.rectangle(
          (float) corner.getX(),
          pageHeight - (float) corner.getY(),
          getDeviceLength(width),
          getDeviceLength(height));
      page.fill();
      page.restoreState();
    } else if (width > 0 && height > 0 && colour != null && isSeen(colour)) {
      setColor(colour);
      fillRect(x, y, width, height);
    }
  }
}
