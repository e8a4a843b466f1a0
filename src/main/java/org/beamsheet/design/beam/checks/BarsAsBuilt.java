package org.beamsheet.design.beam.checks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.beamsheet.design.beam.geometry.SpanEnd;
import org.beamsheet.model.BarGroup;
import org.beamsheet.model.BarLayer;
import org.beamsheet.model.Bars;
import org.beamsheet.model.Bars.StirrupZones;
import org.beamsheet.model.Stirrups;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Side;
import org.jspecify.annotations.Nullable;

/** The bars of a checked beam as a user would give them, with nothing left to design. */
record BarsAsBuilt(CheckedBeam beam, List<CutOffs.Tips> tips, List<SpanStirrups> stirrups) {
  Bars bars() {
    if (stirrups.isEmpty()) {
      return new Bars(
          beam.bars().bottom(),
          beam.bars().top(),
          beam.beam().bars().stirrups(),
          beam.beam().bars().bentUp());
    }
    Bars given = beam.beam().bars();
    List<StirrupZones> zones = stirrups.stream().map(BarsAsBuilt::zones).toList();
    double first = zones.get(0).middle();
    boolean uniform = zones.stream().allMatch(new StirrupZones(first, 0, first, first, 0)::equals);
    Stirrups kind = beam.bars().stirrups();
    return new Bars(
        beam.bars().bottom(),
        beam.bars().top(),
        new Stirrups(kind.legs(), kind.diameter(), uniform ? Double.valueOf(first) : null),
        given.bentUp(),
        given.bySpan(),
        beam.sections().stream().flatMap(section -> extras(section).stream()).distinct().toList(),
        uniform ? List.of() : zones,
        given.office());
  }

  private List<Bars.Extra> extras(CheckedSection section) {
    List<Bars.Extra> sets = new ArrayList<>();
    List<BarLayer> layers = section.extras().layers();
    int index = section.critical().index();
    boolean top = section.main() == Face.TOP;
    for (int layer = 0; layer < layers.size(); layer++) {
      for (BarGroup group : layers.get(layer).groups()) {
        sets.add(
            new Bars.Extra(
                section.main(),
                group,
                top ? beam.line().nodes().support(index) : index + 1,
                layer + 1,
                top ? reach(index - 1, Side.RIGHT) : Double.valueOf(gap(index, Side.LEFT)),
                top ? reach(index, Side.LEFT) : Double.valueOf(gap(index, Side.RIGHT))));
      }
    }
    return sets;
  }

  /** Bars that do not stop reach the next support, or the end of the beam. */
  private @Nullable Double reach(int span, Side side) {
    if (span < 0 || span == beam.line().count()) {
      return null;
    }
    double t = requireNonNull(tips.get(span).top().get(side));
    SpanEnd far = beam.line().end(span, side.opposite());
    return Double.isFinite(t)
        ? t
        : Math.ceil(far.clear() + (far.carriesMoment() ? 0 : far.width()));
  }

  private double gap(int span, Side side) {
    return Math.max(0, requireNonNull(tips.get(span).bottom().get(side)));
  }

  /** Of two zones, the wider spacing is the middle. */
  private static StirrupZones zones(SpanStirrups span) {
    List<SpanStirrups.Zone> zones = span.zones();
    SpanStirrups.Zone first = zones.get(0);
    SpanStirrups.Zone last = zones.get(zones.size() - 1);
    double left = first.spacing().number();
    double right = last.spacing().number();
    double middle = zones.size() > 2 ? zones.get(1).spacing().number() : Math.max(left, right);
    return new StirrupZones(
        left,
        left == middle ? 0 : Math.rint(first.to() - first.from()),
        middle,
        right,
        right == middle ? 0 : Math.rint(last.to() - last.from()));
  }
}
