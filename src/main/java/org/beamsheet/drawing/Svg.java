package org.beamsheet.drawing;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Paints a drawing as an inline SVG element that shrinks to fit a narrow page. */
public final class Svg {
  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  /** The element; the description is for readers who cannot see it. */
  public static String of(Drawing drawing, String description) {
    return of(drawing, description, List.of());
  }

  /** The same, with areas that lead to elements of the page. */
  public static String of(Drawing drawing, String description, List<Link> links) {
    Svg svg = new Svg();
    String width = number(drawing.width());
    svg.out.append("<svg");
    svg.set("xmlns", "http://www.w3.org/2000/svg");
    svg.set("viewBox", "0 0 " + width + " " + number(drawing.height()));
    svg.set("width", width + "pt");
    svg.set("style", "max-width:100%;height:auto");
    // A screen reader does not look inside an image for links.
    svg.set("role", links.isEmpty() ? "img" : "group");
    svg.set("font-family", "'STIX Two Text','Times New Roman',serif");
    svg.set("stroke-linejoin", "round");
    svg.out.append("><title>").append(escape(description)).append("</title>\n");
    for (Shape shape : drawing.shapes()) {
      if (shape instanceof Shape.Path path) {
        svg.path(path);
      } else if (shape instanceof Shape.Circle circle) {
        svg.circle(circle);
      } else if (shape instanceof Shape.Label label) {
        svg.label(label);
      }
    }
    links.forEach(svg::link);
    return svg.out.append("</svg>").toString();
  }

  private void link(Link link) {
    out.append("<a");
    set("href", "#" + link.anchor());
    out.append("><title>").append(escape(link.title())).append("</title>");
    for (List<Xy> area : link.areas()) {
      out.append("<polygon");
      points(area);
      set("fill", "transparent");
      out.append("/>");
    }
    out.append("</a>\n");
  }

  private void points(List<Xy> points) {
    set(
        "points",
        points.stream()
            .map(point -> number(point.x()) + "," + number(point.y()))
            .collect(Collectors.joining(" ")));
  }

  private void path(Shape.Path path) {
    out.append(path.closed() ? "<polygon" : "<polyline");
    points(path.traced());
    paint(path.pen(), path.closed() ? path.fill() : null);
  }

  private void circle(Shape.Circle circle) {
    out.append("<circle");
    set("cx", number(circle.centre().x()));
    set("cy", number(circle.centre().y()));
    set("r", number(circle.radius()));
    paint(circle.pen(), circle.fill());
  }

  private void paint(@Nullable Pen pen, @Nullable Double fill) {
    set("fill", fill == null ? "none" : colour(fill));
    if (pen != null) {
      set("stroke", colour(pen.grey()));
      set("stroke-width", number(pen.width()));
      if (!pen.dashes().isEmpty()) {
        set(
            "stroke-dasharray",
            pen.dashes().stream().map(Svg::number).collect(Collectors.joining(" ")));
      }
    }
    out.append("/>\n");
  }

  private void label(Shape.Label label) {
    String x = number(label.at().x());
    String y = number(label.at().y());
    out.append("<text");
    set("x", x);
    set("y", y);
    set("font-size", number(label.size()));
    if (label.anchor() != Shape.Anchor.START) {
      set("text-anchor", label.anchor() == Shape.Anchor.END ? "end" : "middle");
    }
    if (label.turn() != 0) {
      set("transform", "rotate(" + number(-label.turn()) + " " + x + " " + y + ")");
    }
    out.append('>');
    Run.Level level = Run.Level.BASE;
    for (Run run : label.runs()) {
      run(run, level, label.size());
      level = run.level();
    }
    out.append("</text>\n");
  }

  /** Levels are reached by {@code dy}, since not every browser knows {@code baseline-shift}. */
  private void run(Run run, Run.Level before, double size) {
    out.append("<tspan");
    if (run.face() == Run.Face.ITALIC) {
      set("font-style", "italic");
    } else if (run.face() == Run.Face.BOLD) {
      set("font-weight", "bold");
    }
    if (run.level() != Run.Level.BASE) {
      set("font-size", number(size * run.level().scale()));
    }
    if (run.level() != before) {
      set("dy", number(size * (before.rise() - run.level().rise())));
    }
    out.append('>').append(escape(run.text())).append("</tspan>");
  }

  private void set(String name, String value) {
    out.append(' ').append(name).append("=\"").append(value).append('"');
  }

  private static String colour(double grey) {
    return "#" + HexFormat.of().toHexDigits((byte) Math.round(grey * 255)).repeat(3);
  }

  /** To a hundredth of a point. */
  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  private static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        default -> safe.appendCodePoint(isAllowedInXml(c) ? c : ' ');
      }
    }
    return safe.toString();
  }

  private static boolean isAllowedInXml(int c) {
    return c >= ' ' && c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE;
  }
}
