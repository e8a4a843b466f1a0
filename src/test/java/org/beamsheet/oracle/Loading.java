package org.beamsheet.oracle;

import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.beamsheet.codes.is875.Occupancy;
import org.beamsheet.codes.is875.WallMaterial;
import org.beamsheet.model.Beam;
import org.beamsheet.model.Flange;
import org.beamsheet.model.Load;
import org.beamsheet.model.Load.Kind;
import org.beamsheet.model.Spans;
import org.beamsheet.oracle.StiffnessLine.Piece;

/** The factored loads on the effective spans of a beam, in kN and m. */
final class Loading {
  /** Table 18. */
  static final double FACTOR = 1.5;

  /** In kN/m³, by 19.2.1. */
  private static final double CONCRETE = 25;

  private final BuiltBeam built;
  private final List<EffectiveSpan> spans;
  private final Map<Kind, List<Piece>> pieces = new EnumMap<>(Kind.class);

  Loading(BuiltBeam built, List<EffectiveSpan> spans) {
    this.built = built;
    this.spans = spans;
    Stream.of(Kind.values()).forEach(kind -> pieces.put(kind, new ArrayList<>()));
    for (int span = 0; span < spans.size(); span++) {
      uniform(Kind.DEAD, span, built.beam().selfWeight() ? selfWeight() : 0);
      for (Load load : built.beam().loads()) {
        if (load.isOn(span)) {
          place(load, span);
        }
      }
    }
  }

  List<Piece> of(Kind kind, int span) {
    return pieces.get(kind).stream().filter(piece -> piece.span() == span).toList();
  }

  List<Piece> on(int span) {
    return Stream.of(Kind.values()).flatMap(kind -> of(kind, span).stream()).toList();
  }

  /** The loads when the spans whose bits are set carry their imposed load. */
  List<Piece> pattern(int loadedSpans) {
    List<Piece> loads = new ArrayList<>(pieces.get(Kind.DEAD));
    loads.addAll(pieces.get(Kind.FACTORED));
    pieces.get(Kind.IMPOSED).stream()
        .filter(piece -> (loadedSpans >> piece.span() & 1) == 1)
        .forEach(loads::add);
    return loads;
  }

  /** Whether it is a point load that bears straight on a support. */
  boolean isOverSupport(Piece piece) {
    int span = piece.span();
    double at = spans.get(span).from() + 1e3 * piece.from();
    return piece.from() == piece.to()
        && ((at <= built.clear(span).from() + 0.5 && built.held(span) != Spans.End.FREE)
            || (at >= built.clear(span).to() - 0.5 && built.held(span + 1) != Spans.End.FREE));
  }

  /** A slab that is given as a load already weighs the flange. */
  private double selfWeight() {
    Beam beam = built.beam();
    Flange flange = beam.section().flange();
    double area = built.width() * built.depth();
    if (flange != null) {
      boolean underSlab = beam.loads().stream().anyMatch(Load.Slab.class::isInstance);
      area += ((underSlab ? 0 : weighedWidth(flange)) - built.width()) * flange.thickness();
    }
    return CONCRETE * area / 1e6;
  }

  private double weighedWidth(Flange flange) {
    if (flange.isolated() && flange.spacing() != null) {
      return flange.spacing();
    }
    return spans.stream()
        .map(EffectiveSpan::flange)
        .filter(Objects::nonNull)
        .mapToDouble(BuiltSection.Slab::width)
        .max()
        .orElse(built.width());
  }

  private void place(Load load, int span) {
    if (load instanceof Load.Line line) {
      double from = line.from() == null ? 0 : within(span, line.from());
      double to =
          line.to() == null || isSpan(span, line.to()) ? length(span) : within(span, line.to());
      if (from < to) {
        add(line.kind(), new Piece(span, from, to, line.start(), line.end()));
      }
    } else if (load instanceof Load.Point point) {
      boolean atTip = built.held(span + 1) == Spans.End.FREE && isSpan(span, point.at());
      double at = atTip ? length(span) : within(span, point.at());
      add(point.kind(), new Piece(span, at, at, point.force(), point.force()));
    } else if (load instanceof Load.Wall wall) {
      double weight =
          wall.unitWeight() != null
              ? wall.unitWeight()
              : WallMaterial.named(wall.material()).orElseThrow().unitWeight();
      uniform(Kind.DEAD, span, weight * wall.thickness() * wall.height() / 1e6);
    } else {
      slab((Load.Slab) load, span);
    }
  }

  private void slab(Load.Slab slab, int span) {
    double dead =
        CONCRETE * slab.thickness() / 1e3 + Objects.requireNonNullElse(slab.finishes(), 0.0);
    double imposed =
        slab.occupancy() != null
            ? Occupancy.named(slab.occupancy()).orElseThrow().load()
            : Objects.requireNonNullElse(slab.imposed(), 0.0);
    if (slab.width() != null) {
      uniform(Kind.DEAD, span, dead * slab.width() / 1e3);
      uniform(Kind.IMPOSED, span, imposed * slab.width() / 1e3);
    } else {
      panel(Kind.DEAD, span, dead, slab.panel() / 1e3);
      panel(Kind.IMPOSED, span, imposed, slab.panel() / 1e3);
    }
  }

  /** The trapezoid or triangle of 24.5. */
  private void panel(Kind kind, int span, double pressure, double otherSide) {
    double length = length(span);
    double slope = Math.min(otherSide, length) / 2;
    double peak = pressure * slope;
    add(kind, new Piece(span, 0, slope, 0, peak));
    add(kind, new Piece(span, length - slope, length, peak, 0));
    if (otherSide < length) {
      add(kind, new Piece(span, slope, length - slope, peak, peak));
    }
  }

  private void uniform(Kind kind, int span, double intensity) {
    add(kind, new Piece(span, 0, length(span), intensity, intensity));
  }

  private void add(Kind kind, Piece piece) {
    pieces.get(kind).add(piece.factored(kind == Kind.FACTORED ? 1 : FACTOR));
  }

  /** Whether a position is the length of the span as it was typed, and so means its end. */
  private boolean isSpan(int span, double position) {
    return Math.abs(position - built.beam().spans().lengths().get(span)) < 1e-6;
  }

  private double within(int span, double position) {
    return Math.min(position / 1e3, length(span));
  }

  private double length(int span) {
    return spans.get(span).length() / 1e3;
  }
}
