package org.beamsheet.report.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.Image;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beamsheet.drawing.Drawing;
import org.beamsheet.drawing.Drawings;
import org.beamsheet.model.Submission;
import org.beamsheet.report.math.Box;
import org.beamsheet.report.math.Equation;
import org.beamsheet.report.math.Notation;
import org.beamsheet.report.math.Typesetter;
import org.beamsheet.report.view.Medium;
import org.beamsheet.trace.Entry;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.xhtmlrenderer.css.style.derived.RectPropertySet;
import org.xhtmlrenderer.extend.ReplacedElement;
import org.xhtmlrenderer.extend.ReplacedElementFactory;
import org.xhtmlrenderer.extend.UserAgentCallback;
import org.xhtmlrenderer.layout.LayoutContext;
import org.xhtmlrenderer.render.BlockBox;
import org.xhtmlrenderer.render.FSFont;
import org.xhtmlrenderer.simple.extend.FormSubmissionListener;

/**
 * The elements with a {@code data-inset} attribute, which we paint ourselves. It gives a template a
 * numbered placeholder for each formula and drawing, and fills it when the room for it is known.
 */
final class Insets implements Medium, ReplacedElementFactory {
  /** A line of text reaches this far above and below its baseline, in ems; no inset takes less. */
  private static final double ASCENT = 0.95;

  private static final double DESCENT = 0.29;
  private static final double HEADROOM = 0.06;
  private static final double LOGO_HEIGHT = 56;

  /** Text in the title block shrinks to this share of its size before it is cut short. */
  private static final double SMALLEST_FIT = 0.7;

  private final Fonts fonts;
  private final PageNumbers pageNumbers;
  private final Contents contents;
  private final Typesetter typesetter;
  private final List<Function<Room, Inset>> placed = new ArrayList<>();

  /** The width available and the text style in force, in points. */
  record Room(double width, BaseFont face, double size) {
    double ems() {
      return width / size;
    }
  }

  Insets(Fonts fonts, PageNumbers pageNumbers, Contents contents) {
    this.fonts = fonts;
    this.pageNumbers = pageNumbers;
    this.contents = contents;
    typesetter =
        new Typesetter((text, italic) -> fonts.width(text, italic ? fonts.italic : fonts.regular));
  }

  /** Forgets the placeholders of a document that has been written. */
  void clear() {
    placed.clear();
  }

  @Override
  public String math(Notation notation) {
    return placeholder("math", room -> inset(typesetter.set(notation).within(room.ems()), room));
  }

  @Override
  public String equation(Equation equation) {
    return placeholder("equation", room -> inset(typesetter.set(equation, room.ems()), room));
  }

  @Override
  public String figure(Entry.Figure figure) {
    Drawing drawing = Drawings.of(figure.subject());
    return placeholder(
        "drawing",
        room -> {
          double scale = Math.min(1, room.width() / drawing.width());
          return new Inset(
              drawing.width() * scale,
              drawing.height() * scale,
              0,
              content -> new DrawingPainter(content, fonts).paint(drawing, scale));
        });
  }

  @Override
  public String logo(Submission.Logo logo) {
    Image image = Pictures.of(logo);
    return placeholder(
        "logo",
        room -> {
          float scale =
              (float) Math.min(room.width() / image.getWidth(), LOGO_HEIGHT / image.getHeight());
          float width = image.getWidth() * scale;
          float height = image.getHeight() * scale;
          return new Inset(
              width, height, 0, content -> content.addImage(image, width, 0, 0, height, 0, 0));
        });
  }

  private String placeholder(String kind, Function<Room, Inset> maker) {
    placed.add(maker);
    return "<span class=\"" + kind + "\" data-inset=\"" + (placed.size() - 1) + "\"></span>";
  }

  private Inset inset(Box box, Room room) {
    double size = room.size();
    return new Inset(
        box.width() * size,
        (box.ascent() + HEADROOM) * size,
        box.descent() * size,
        content -> new Surface(content, fonts).math(box, size));
  }

  /** Text held to one line, because the title block cannot grow. */
  private Inset oneLine(String text, Room room) {
    String line =
        shortened(text.strip().replaceAll("\\s+", " "), room.face(), room.ems() / SMALLEST_FIT);
    double size = Math.min(room.size(), room.width() / fonts.width(line, room.face()));
    return line(
        room, content -> new Surface(content, fonts).text(line, room.face(), size, 0, 0, 1));
  }

  private String shortened(String text, BaseFont face, double ems) {
    if (fonts.width(text, face) <= ems) {
      return text;
    }
    int end = 0;
    while (fonts.width(text.substring(0, text.offsetByCodePoints(end, 1)) + "…", face) <= ems) {
      end = text.offsetByCodePoints(end, 1);
    }
    return text.substring(0, end) + "…";
  }

  private static Inset line(Room room, Consumer<PdfContentByte> painter) {
    return new Inset(room.width(), ASCENT * room.size(), DESCENT * room.size(), painter);
  }

  @Override
  public @Nullable ReplacedElement createReplacedElement(
      LayoutContext context, BlockBox box, UserAgentCallback agent, int cssWidth, int cssHeight) {
    Element element = box.getElement();
    if (element == null || !element.hasAttribute("data-inset")) {
      return null;
    }
    Room room = room(context, box);
    String which = element.getAttribute("data-inset");
    return switch (which) {
      case "one-line" -> oneLine(element.getTextContent(), room);
      case "page-number" ->
          line(room, content -> pageNumbers.paint(content, room.face(), room.size()));
      case "page-of" ->
          line(
              room,
              content ->
                  contents.paint(
                      content,
                      element.getAttribute("data-anchor"),
                      room.face(),
                      room.size(),
                      room.width()));
      default -> placed.get(Integer.parseInt(which)).apply(room);
    };
  }

  private static Room room(LayoutContext context, BlockBox box) {
    FSFont font = requireNonNull(box.getStyle()).getFSFont(context);
    RectPropertySet margin = box.getMargin(context);
    // Two dots are held back, so that rounding never pushes an inset off its line.
    double width =
        requireNonNull(box.getContainingBlock()).getContentWidth()
            - margin.left()
            - margin.right()
            - 2;
    return new Room(
        width / PageEngine.DOTS_PER_POINT,
        PageEngine.face(font),
        font.getSize2D() / PageEngine.DOTS_PER_POINT);
  }

  @Override
  public void reset() {}

  @Override
  public void remove(Element element) {}

  @Override
  public void setFormSubmissionListener(FormSubmissionListener listener) {}
}
