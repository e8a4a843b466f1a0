package org.beamsheet.design.beam.checks;

import static java.util.Objects.requireNonNull;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.MM;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.beamsheet.design.beam.checks.LapPlaces.Splice;
import org.beamsheet.design.beam.checks.SpanStirrups.Zone;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** Closes the stirrups over laps that lie where the bars are highly stressed: clause 26.2.5. */
final class LapStirrups {
  /** In mm. IS 456 gives no figure, so this is that of IS 13920 6.2.6.1. */
  private static final double SPACING = 150;

  /** In mm: a zone at the usual spacing has at least three stirrups. */
  private static final double SHORTEST_ZONE = 900;

  private static final Reading OVER_LAPS =
      new Reading("laps.stirrups", "sv_lap", MM, is456("26.2.5"), "Stirrups over such laps");

  private LapStirrups() {}

  static List<SpanStirrups> enclose(Calc calc, List<SpanStirrups> spans, List<Splice> laps) {
    if (laps.isEmpty()) {
      return spans;
    }
    double widest =
        Math.min(SPACING, spans.get(0).beam().beam().bars().office().maxStirrupSpacing());
    Value close = calc.choose(OVER_LAPS, widest, Text.of("or closer, as scheduled"));
    return spans.stream()
        .map(
            span ->
                new SpanStirrups(
                    span.beam(),
                    span.span(),
                    span.printed(),
                    span.d(),
                    span.weakest(),
                    span.limits(),
                    span.ends(),
                    span.zones().stream()
                        .flatMap(zone -> split(zone, laps, close).stream())
                        .toList(),
                    span.demand()))
        .toList();
  }

  private static List<Zone> split(Zone zone, List<Splice> laps, Value close) {
    List<Splice> within =
        laps.stream().filter(lap -> lap.from() < zone.to() && lap.to() > zone.from()).toList();
    if (within.isEmpty() || zone.spacing().number() <= close.number()) {
      return List.of(zone);
    }
    TreeSet<Double> edges = new TreeSet<>(List.of(zone.from(), zone.to()));
    for (Splice lap : within) {
      // Never so short that it has fewer than three stirrups.
      edges.add(Math.max(zone.from(), Math.min(lap.from(), zone.to() - 3 * SPACING)));
      edges.add(Math.min(zone.to(), Math.max(lap.to(), zone.from() + 3 * SPACING)));
    }
    List<Zone> parts = new ArrayList<>();
    for (double from : edges.headSet(zone.to())) {
      double to = requireNonNull(edges.higher(from));
      boolean enclosed =
          to - from < SHORTEST_ZONE
              || within.stream().anyMatch(lap -> lap.from() < to && lap.to() > from);
      Value spacing = enclosed ? close : zone.spacing();
      boolean same = !parts.isEmpty() && parts.get(parts.size() - 1).spacing().equals(spacing);
      parts.add(new Zone(spacing, same ? parts.remove(parts.size() - 1).from() : from, to));
    }
    return parts;
  }
}
