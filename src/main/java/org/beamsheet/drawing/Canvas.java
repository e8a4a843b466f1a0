package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.List;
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
  private final List<Shape> faint = new ArrayList<>();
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

  /** A line of a grid. It lies under all else, and gives way to labels. */
  void beneath(Pen pen, Xy from, Xy to) {
    faint.add(new Shape.Path(List.of(from, to), false, pen, null));
  }

  void polygon(@Nullable Pen pen, @Nullable Double fill, List<Xy> points) {
    shapes.add(new Shape.Path(List.copyOf(points), true, pen, fill));
  }

  void rectangle(@Nullable Pen pen, double fill, Xy a, Xy b) {
    polygon(pen, fill, List.of(a, new Xy(b.x(), a.y()), b, new Xy(a.x(), b.y())));
  }

  void dot(Xy centre, double radius) {
    shapes.add(new Shape.Circle(centre, radius, null, BLACK));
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
    drawing.shapes().forEach(shape -> shapes.add(moved(shape, x, y)));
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

  private Bounds placeLabels() {
    requests.forEach(new LabelPlacer(shapes, right)::place);
    if (!faint.isEmpty()) {
      shapes.stream()
          .filter(Shape.Label.class::isInstance)
          .map(label -> blank(Bounds.around(label)))
          .forEach(faint::add);
      shapes.addAll(0, faint);
    }
    return shapes.stream().map(Bounds::around).reduce(Bounds::union).orElseThrow().grown(MARGIN);
  }

  private static Shape blank(Bounds box) {
    return new Shape.Path(
        List.of(
            new Xy(box.left(), box.top()),
            new Xy(box.right(), box.top()),
            new Xy(box.right(), box.bottom()),
            new Xy(box.left(), box.bottom())),
        true,
        null,
        WHITE);
  }

  private Drawing framedBy(Bounds box) {
    return new Drawing(
        box.right() - box.left(),
        box.bottom() - box.top(),
        shapes.stream().map(shape -> moved(shape, -box.left(), -box.top())).toList());
  }

  private static Shape moved(Shape shape, double dx, double dy) {
    if (shape instanceof Shape.Path path) {
      List<Xy> points = path.points().stream().map(point -> point.plus(dx, dy)).toList();
      return new Shape.Path(points, path.closed(), path.pen(), path.fill());
    }
    if (shape instanceof Shape.Circle circle) {
      return new Shape.Circle(
          circle.centre().plus(dx, dy), circle.radius(), circle.pen(), circle.fill());
    }
    Shape.Label label = (Shape.Label) shape;
    return new Shape.Label(
        label.at().plus(dx, dy), label.runs(), label.size(), label.anchor(), label.vertical());
  }
}
