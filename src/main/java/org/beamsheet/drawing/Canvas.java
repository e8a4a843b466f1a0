package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A drawing under way. It is as wide as the page and endless up and down. Labels are placed last,
 * in the order asked for, and the result is cropped.
 */
final class Canvas {
  static final double MARGIN = 2;
  static final double BLACK = 0;
  static final double MID_GREY = 0.8;
  static final double LIGHT_GREY = 0.92;
  static final double WHITE = 1;

  private final List<Shape> shapes = new ArrayList<>();
  private final List<Shape.Path> faint = new ArrayList<>();
  private final List<Dimension> dimensions = new ArrayList<>();
  private final IdentityHashMap<LabelPlacer.Request, Dimension> unlettered =
      new IdentityHashMap<>();
  private final List<LabelPlacer.Request> requests = new ArrayList<>();

  private final double right;

  Canvas() {
    this(Drawings.MAX_WIDTH);
  }

  /** One whose labels keep to the left of {@code right}, to leave room for another drawing. */
  Canvas(double right) {
    this.right = right;
  }

  void line(Pen pen, Xy... points) {
    line(pen, List.of(points));
  }

  void line(Pen pen, List<Xy> points) {
    if (points.size() > 1) {
      shapes.add(new Shape.Path(List.copyOf(points), false, pen, null));
    }
  }

  /** A level or upright line of a grid. It lies under all else, and is broken at labels. */
  void beneath(Pen pen, Xy from, Xy to) {
    faint.add(new Shape.Path(List.of(from, to), false, pen, null));
  }

  void polygon(@Nullable Pen pen, @Nullable Double fill, List<Xy> points) {
    shapes.add(new Shape.Path(List.copyOf(points), true, pen, fill));
  }

  void rectangle(@Nullable Pen pen, double fill, Xy a, Xy b) {
    polygon(pen, fill, List.of(a, new Xy(b.x(), a.y()), b, new Xy(a.x(), b.y())));
  }

  void frame(Pen pen, Xy a, Xy b) {
    polygon(pen, null, List.of(a, new Xy(b.x(), a.y()), b, new Xy(a.x(), b.y())));
  }

  void dot(Xy centre, double radius) {
    shapes.add(new Shape.Circle(centre, radius, null, BLACK));
  }

  /** A shape that is ready as it is. */
  void add(Shape shape) {
    shapes.add(shape);
  }

  /** Lines that are one dimension with the label that is placed for them. */
  void dimension(Dimension lines, Lettering text, Xy target, List<Spot> spots) {
    shapes.addAll(lines.parts());
    LabelPlacer.Request request = new LabelPlacer.Request(text, target, spots);
    requests.add(request);
    unlettered.put(request, lines);
  }

  /** An arrow with a solid head; nothing if there is no room for the head. */
  void arrow(Pen pen, Xy tail, Xy tip) {
    double head = 2 + 3.5 * pen.width();
    double dx = tail.x() - tip.x();
    double dy = tail.y() - tip.y();
    double length = Math.sqrt(dx * dx + dy * dy);
    if (length >= head) {
      Xy back = new Xy(dx * head / length, dy * head / length);
      Xy neck = tip.plus(back.x(), back.y());
      line(pen, tail, neck);
      polygon(
          null,
          BLACK,
          List.of(
              tip, neck.plus(back.y() / 3, -back.x() / 3), neck.plus(-back.y() / 3, back.x() / 3)));
    }
  }

  /** A label about {@code target}, at the first of the spots that is free. */
  void label(Lettering text, Xy target, List<Spot> spots) {
    if (!text.lines().isEmpty()) {
      requests.add(new LabelPlacer.Request(text.wrapped(right - 10 * MARGIN), target, spots));
    }
  }

  void label(Lettering text, Spot spot) {
    label(text, spot.at(), List.of(spot));
  }

  /** A finished drawing, with its top left corner at a point. */
  void add(Drawing drawing, double x, double y) {
    UnaryOperator<Xy> move = point -> point.plus(x, y);
    drawing.shapes().forEach(shape -> shapes.add(shape.mapped(move, 1)));
    drawing.dimensions().forEach(dimension -> dimensions.add(dimension.moved(move)));
  }

  /** Cropped on every side. */
  Drawing cropped() {
    return framedBy(placeLabels());
  }

  /** Cropped above and below only, so that drawings of one beam line up. */
  Drawing fullWidth() {
    Bounds box = placeLabels();
    return framedBy(new Bounds(0, box.top(), Drawings.MAX_WIDTH, box.bottom()));
  }

  /**
   * What has been added, as it lies on a sheet of that size. It takes no labels that need placing.
   */
  Drawing sheet(double width, double height) {
    return new Drawing(width, height, shapes, dimensions);
  }

  private Bounds placeLabels() {
    LabelPlacer placer = new LabelPlacer(shapes, right);
    for (LabelPlacer.Request request : requests) {
      int before = shapes.size();
      placer.place(request);
      Dimension lines = unlettered.get(request);
      if (lines != null) {
        dimensions.add(lines.with(shapes.subList(before, shapes.size())));
      }
    }
    if (!faint.isEmpty()) {
      List<Bounds> labels =
          shapes.stream().filter(Shape.Label.class::isInstance).map(Bounds::around).toList();
      shapes.addAll(0, faint.stream().flatMap(line -> broken(line, labels).stream()).toList());
    }
    return shapes.stream().map(Bounds::around).reduce(Bounds::union).orElseThrow().grown(MARGIN);
  }

  /** The parts of a line that lie clear of the labels. */
  private static List<Shape> broken(Shape.Path line, List<Bounds> labels) {
    Bounds whole = Bounds.around(line);
    Xy from = new Xy(whole.left(), whole.top());
    List<Shape> parts = new ArrayList<>();
    boolean level = whole.right() > whole.left();
    for (Bounds label :
        labels.stream()
            .map(box -> box.grown(0.3))
            .filter(whole::overlaps)
            .sorted(Comparator.comparingDouble(box -> level ? box.left() : box.top()))
            .toList()) {
      Xy before = whole.nearestTo(new Xy(label.left(), label.top()));
      Xy after = whole.nearestTo(new Xy(label.right(), label.bottom()));
      addPart(parts, line, from, before);
      from = new Xy(Math.max(from.x(), after.x()), Math.max(from.y(), after.y()));
    }
    addPart(parts, line, from, new Xy(whole.right(), whole.bottom()));
    return parts;
  }

  private static void addPart(List<Shape> parts, Shape.Path line, Xy from, Xy to) {
    if (to.x() > from.x() || to.y() > from.y()) {
      parts.add(new Shape.Path(List.of(from, to), false, line.pen(), null));
    }
  }

  private Drawing framedBy(Bounds box) {
    Canvas framed = new Canvas();
    framed.add(new Drawing(0, 0, shapes, dimensions), -box.left(), -box.top());
    return new Drawing(
        box.right() - box.left(), box.bottom() - box.top(), framed.shapes, framed.dimensions);
  }
}
