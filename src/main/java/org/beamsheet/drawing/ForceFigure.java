package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.beamsheet.design.result.ForceDiagram;

/** A moment or shear diagram. The beam's axis is at y = 0. */
final class ForceFigure {
  static final double PLOT_HEIGHT = 64;

  /** The gap between an envelope and its resistance needs more room to be seen. */
  private static final double HEIGHT_WITH_RESISTANCE = 120;

  private static final double TITLE_WIDTH = 52;

  private final Canvas canvas;
  private final ForceDiagram diagram;
  private final Scale x;
  private final Scale y;
  private final double middle;

  ForceFigure(ForceDiagram diagram) {
    this(
        new Canvas(),
        diagram,
        Scale.alongBeam(diagram.length()),
        diagram.resistance().isEmpty() ? PLOT_HEIGHT : HEIGHT_WITH_RESISTANCE);
  }

  ForceFigure(Canvas canvas, ForceDiagram diagram, Scale x, double height) {
    this.canvas = canvas;
    this.diagram = diagram;
    this.x = x;
    double least = values(diagram).min().orElseThrow();
    double most = values(diagram).max().orElseThrow();
    y = new Scale(0, Scale.fitting(most - least, diagram.positiveDown() ? height : -height));
    middle = y.at((least + most) / 2);
  }

  private static DoubleStream values(ForceDiagram diagram) {
    return DoubleStream.concat(
        DoubleStream.of(0),
        Stream.of(diagram.curves(), diagram.resistance(), List.of(diagram.marks()))
            .flatMap(List::stream)
            .flatMap(List::stream)
            .mapToDouble(ForceDiagram.Ordinate::value));
  }

  Drawing draw() {
    Lettering title = Lettering.bold(diagram.title()).above(Lettering.of(diagram.unit().symbol()));
    return draw(
        diagram.resistance().isEmpty() ? title : title.above(Lettering.of("(resistance dashed)")));
  }

  Drawing draw(Lettering title) {
    List<List<Xy>> curves =
        diagram.curves().stream()
            .filter(curve -> !curve.isEmpty())
            .map(this::closedToAxis)
            .toList();
    curves.forEach(curve -> canvas.polygon(null, Canvas.LIGHT_GREY, curve));
    canvas.line(Pen.MEDIUM, new Xy(x.at(0), 0), new Xy(x.at(diagram.length()), 0));
    curves.forEach(curve -> canvas.line(Pen.OUTLINE, curve));
    diagram
        .resistance()
        .forEach(line -> canvas.line(Pen.DASHED, line.stream().map(this::at).toList()));
    diagram.supports().forEach(support -> Supports.small(canvas, new Xy(x.at(support), 0)));
    canvas.label(title.wrapped(TITLE_WIDTH), Spot.beside(new Xy(0, middle), 1, 0));
    diagram.marks().stream().distinct().forEach(this::mark);
    return canvas.fullWidth();
  }

  private Xy at(ForceDiagram.Ordinate ordinate) {
    return new Xy(x.at(ordinate.x()), y.at(ordinate.value()));
  }

  private List<Xy> closedToAxis(List<ForceDiagram.Ordinate> curve) {
    List<Xy> points = new ArrayList<>(curve.stream().map(this::at).toList());
    points.add(new Xy(points.get(points.size() - 1).x(), 0));
    points.add(0, new Xy(points.get(0).x(), 0));
    return points;
  }

  /** A value goes on the outer side of its point if there is room. */
  private void mark(ForceDiagram.Ordinate mark) {
    Xy at = at(mark);
    int out = at.y() > 0 ? 1 : -1;
    canvas.dot(at, 1.3);
    Xy outside = at.plus(0, out);
    Xy inside = at.plus(0, -out);
    canvas.label(
        Lettering.of(mark.value()),
        at,
        List.of(
            Spot.beside(outside, 0, out),
            Spot.beside(outside, 1, out),
            Spot.beside(outside, -1, out),
            Spot.beside(at, 1, 0),
            Spot.beside(at, -1, 0),
            Spot.beside(inside, 0, -out),
            Spot.beside(inside, 1, -out),
            Spot.beside(inside, -1, -out)));
  }
}
