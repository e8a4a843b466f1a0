package org.beamsheet.report.view;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.design.result.Location;
import org.beamsheet.model.BarGroup;
import org.beamsheet.model.Stirrups;
import org.beamsheet.trace.Place;
import org.jspecify.annotations.Nullable;

/**
 * The bars and stirrups of a support or a span, as the elevation or else the section has them.
 *
 * @param location null for the whole beam
 */
record PlaceBars(BeamDesign design, @Nullable Location location) {
  /** In mm. */
  private static final double NEAR = 1;

  /** In mm: more than cover and nested bends keep a bar from a free end. */
  private static final double SHORT_OF_A_TIP = 300;

  /** A length of the beam as built. */
  private record Stretch(double from, double to) {
    boolean meets(double start, double end) {
      return start < to + NEAR && end > from - NEAR;
    }
  }

  /** The through bars, then those that stop; from the left, if the faces of a support differ. */
  List<String> bars(CrossSection.Purpose purpose) {
    Elevation beam = design.elevation().orElse(null);
    if (beam == null) {
      return List.of(inSection(purpose));
    }
    Stretch here = stretch(beam);
    String stops = purpose == CrossSection.Purpose.TOP ? " extra" : " curtailed";
    List<Elevation.BarRun> runs =
        beam.bars().stream()
            .filter(run -> run.purpose() == purpose && here.meets(run.from(), run.to()))
            .toList();
    if (location == null) {
      return List.of(label(runs, stops));
    }
    // The two faces of a support may have different bars, as where the depth changes.
    return beam.spans().stream()
        .filter(span -> here.meets(span.from(), span.to()))
        .map(span -> label(runs.stream().filter(run -> serves(run, span, here)).toList(), stops))
        .distinct()
        .toList();
  }

  /** Through bars that only run on from a neighbour do not come near both ends of a span. */
  private static boolean serves(Elevation.BarRun run, Elevation.Span span, Stretch here) {
    double slack = Math.max(SHORT_OF_A_TIP, (span.to() - span.from()) / 8);
    double at = Math.max(span.from(), Math.min(span.to(), here.from()));
    return run.through()
        ? run.from() < span.from() + slack && run.to() > span.to() - slack
        : run.from() < at + NEAR && run.to() > at - NEAR;
  }

  private static String label(List<Elevation.BarRun> runs, String stops) {
    String through =
        sum(runs.stream().filter(Elevation.BarRun::through).map(Elevation.BarRun::bars));
    String others = sum(runs.stream().filter(run -> !run.through()).map(Elevation.BarRun::bars));
    return others.isEmpty() ? through : (through.isEmpty() ? "" : through + " + ") + others + stops;
  }

  /** Bars of one size are counted together, whatever their layer. */
  private static String sum(Stream<BarGroup> groups) {
    Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    groups.forEach(group -> counts.merge(group.diameter(), group.count(), Integer::sum));
    return counts.entrySet().stream()
        .map(size -> new BarGroup(size.getValue(), size.getKey()).label())
        .collect(Collectors.joining(" + "));
  }

  private Optional<CrossSection> section() {
    return Optional.ofNullable(location)
        .or(() -> design.locations().stream().findFirst())
        .map(Location::section);
  }

  private String inSection(CrossSection.Purpose purpose) {
    List<CrossSection.Layer> layers =
        section().stream()
            .flatMap(section -> section.layers().stream())
            .filter(layer -> layer.purpose() == purpose)
            .toList();
    return layers.stream().anyMatch(layer -> layer.bars().isEmpty())
        ? layers.get(0).label()
        : sum(
            layers.stream()
                .flatMap(layer -> layer.bars().stream())
                .map(bar -> new BarGroup(1, bar.diameter())));
  }

  /** From the left. A span has its own only where they differ from those at its ends. */
  List<String> stirrups() {
    Elevation beam = design.elevation().orElse(null);
    if (beam == null) {
      return section().map(CrossSection::stirrups).map(Stirrups::label).stream().toList();
    }
    Stream<Elevation.StirrupZone> zones = beam.stirrups().stream();
    if (location != null && location.site() instanceof Place.Span number) {
      Elevation.Span span = beam.spans().get(number.number() - 1);
      zones =
          zones.filter(zone -> zone.from() > span.from() + NEAR && zone.to() < span.to() - NEAR);
    } else {
      Stretch here = stretch(beam);
      zones = zones.filter(zone -> here.meets(zone.from(), zone.to()));
    }
    return zones.map(zone -> zone.stirrups().label()).distinct().toList();
  }

  /** A support from face to face, or the point of a span that was designed. */
  private Stretch stretch(Elevation beam) {
    if (location != null && location.site() instanceof Place.Support number) {
      Elevation.Support support = beam.supports().get(number.number() - 1);
      return new Stretch(support.from(), support.to());
    }
    if (location != null && location.site() instanceof Place.Span number) {
      List<Elevation.Span> before = beam.spans().subList(0, number.number() - 1);
      Elevation.Span span = beam.spans().get(before.size());
      double at =
          span.effectiveFrom()
              + location.x()
              - before.stream().mapToDouble(Elevation.Span::effectiveLength).sum();
      double inside = Math.max(span.from(), Math.min(span.to(), at));
      return new Stretch(inside, inside);
    }
    return new Stretch(0, beam.length());
  }
}
