package org.beamsheet.teaching.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.beamsheet.design.beam.BeamProcedure;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.GivenSection;
import org.beamsheet.design.result.LoadSketch;
import org.beamsheet.design.section.Size;
import org.beamsheet.model.Beam;
import org.beamsheet.model.FaceBars;
import org.beamsheet.model.Flange;
import org.beamsheet.model.Load;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Entry;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Text;
import org.jspecify.annotations.Nullable;

/** The figures of a problem. They show what was given: no effective span, own weight or new bar. */
public final class Sketches {
  private Sketches() {}

  public static List<Entry.Figure> of(BeamDesign design) {
    return of(design.beam());
  }

  public static List<Entry.Figure> of(Beam beam) {
    List<Entry.Figure> figures = new ArrayList<>();
    Spans spans = beam.spans();
    if (spans != null) {
      figures.add(
          new Entry.Figure("The beam, with lengths " + Wording.measure(spans), line(beam, spans)));
    }
    if (beam.section().bySpan().isEmpty() && beam.bars().bySpan().isEmpty()) {
      figures.add(new Entry.Figure("The section, in mm; not to scale", section(beam)));
    }
    return figures;
  }

  private static GivenSection section(Beam beam) {
    Flange flange = beam.section().flange();
    // Along a span the tension changes face, so the sketch leaves d to the words.
    Double effective = beam.spans() == null ? beam.section().effectiveDepth() : null;
    return new GivenSection(
        size(beam.section().width()),
        beam.section().depth() == null && effective != null ? "" : size(beam.section().depth()),
        effective == null ? "" : Wording.number(effective),
        hogs(beam),
        label(beam.bars().top()),
        label(beam.bars().bottom()),
        flange == null
            ? null
            : new GivenSection.Slab(
                size(flange.width()),
                size(flange.thickness()) + " thick",
                flange.shape() == Flange.Shape.L));
  }

  /** Whether a section with no span has its top in tension. */
  static boolean hogs(Beam beam) {
    return beam.spans() == null
        && new BeamProcedure(beam, Size.of(1, 1)).source().main() == Face.TOP;
  }

  private static String size(@Nullable Double given) {
    return given == null ? "?" : Wording.number(given);
  }

  private static String label(@Nullable FaceBars bars) {
    return bars == null ? "" : bars.label();
  }

  private static LoadSketch line(Beam beam, Spans spans) {
    List<LoadSketch.Spread> bands = new ArrayList<>();
    List<LoadSketch.Point> points = new ArrayList<>();
    List<LoadSketch.Couple> couples = new ArrayList<>();
    for (Load load : beam.loads()) {
      Text label = Text.literal(LoadWording.of(load).replaceFirst("^(an?|the) ", ""));
      List<LoadSketch.Piece> pieces = new ArrayList<>();
      Double point = load.point();
      double start = 0;
      for (int i = 0; i < spans.count(); i++) {
        double length = spans.lengths().get(i);
        // A torque does not act in the plane of the sketch.
        if (load.isOn(i) && !(load instanceof Load.Torque)) {
          boolean atLeftTip =
              point != null && point == Load.TIP && i == 0 && spans.left() == Spans.End.FREE;
          double at = start + (point == null || atLeftTip ? 0 : Math.min(point, length));
          if (load instanceof Load.Couple couple) {
            couples.add(
                new LoadSketch.Couple(
                    label,
                    at,
                    couple.moments().values().stream().mapToDouble(moment -> moment).sum() > 0));
          } else if (point != null) {
            points.add(new LoadSketch.Point(label, at));
          } else {
            pieces.add(piece(load, start, length));
          }
        }
        start += length;
      }
      if (!pieces.isEmpty()) {
        bands.add(new LoadSketch.Spread(label, pieces));
      }
    }
    return new LoadSketch(
        spans.lengths(),
        spans.left(),
        spans.right(),
        bands,
        points,
        couples,
        LoadSketch.columnsOf(spans));
  }

  /** A wall or a floor has a token height, since its weight is for the student to find. */
  private static LoadSketch.Piece piece(Load load, double start, double length) {
    double from = start + Math.min(Objects.requireNonNullElse(load.from(), 0.0), length);
    double to = start + Math.min(Objects.requireNonNullElse(load.to(), length), length);
    return load instanceof Load.Line line
        ? new LoadSketch.Piece(from, to, line.start(), line.end())
        : new LoadSketch.Piece(from, to, 1, 1);
  }
}
