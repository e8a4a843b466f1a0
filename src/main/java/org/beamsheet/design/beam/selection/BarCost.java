package org.beamsheet.design.beam.selection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamsheet.design.beam.bars.ExtraBars;
import org.beamsheet.design.beam.bars.Reinforcement;
import org.beamsheet.design.beam.forces.CriticalSection;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.section.Cage;
import org.beamsheet.model.FaceBars;
import org.beamsheet.trace.Face;
import org.jspecify.annotations.Nullable;

/**
 * What bars cost in steel and labour, as an area of steel in mm² along the whole beam. One measure
 * ranks bars that all run through against bars that stop.
 */
final class BarCost {
  /** The labour of one more bar. An extra bar, which is cut and set out by itself, counts twice. */
  private static final double BAR = 45;

  /** Each further layer needs spacers, and loses depth. */
  private static final double LAYER = 0.07;

  /**
   * The spacers of a second layer of extra bars are a detail to be drawn and fixed, however short.
   */
  private static final double EXTRA_LAYER = 120;

  /** Stopping bars in a face must save this share of its steel to be worth the setting out. */
  private static final double CURTAILMENT = 0.12;

  /** Compression steel must save this much to be preferred to a singly reinforced section. */
  private static final double DOUBLY = 1.15;

  /** Under IS 13920 bars this thin force links closer than 75 mm. */
  private static final int THIN_BAR = 12;

  private static final double THIN = 1.3;

  /** The shares of a span over which extra bars usually run. */
  private static final double OF_SIMPLE_SPAN = 0.9;

  private static final double OF_CONTINUOUS_SPAN = 0.7;
  private static final double BESIDE_SUPPORT = 0.3;

  private final BeamLine line;
  private final boolean ductile;

  BarCost(BeamLine line, boolean ductile) {
    this.line = line;
    this.ductile = ductile;
  }

  /** Of bars that run from end to end. */
  static double of(@Nullable FaceBars bars) {
    if (bars instanceof FaceBars.Layers real) {
      return real.area() * (1 + LAYER * (real.layers().size() - 1)) + BAR * real.count();
    }
    return bars == null ? 0 : bars.area();
  }

  /** Of extra bars, were they to run from end to end. */
  static double of(ExtraBars extras, FaceBars through) {
    return of(extras.addedTo(through)) - of(through) + BAR * extras.all().count();
  }

  /** Of one face, with the extra bars at each of its sections. */
  double ofFace(@Nullable FaceBars through, Map<CriticalSection, ExtraBars> extras) {
    double cost =
        of(through) * (through instanceof FaceBars.Layers real ? thin(real.smallest()) : 1);
    double most = 0;
    int layers = 1;
    for (Map.Entry<CriticalSection, ExtraBars> at : extras.entrySet()) {
      ExtraBars added = at.getValue();
      if (through != null && !added.isEmpty()) {
        cost += share(at.getKey()) * of(added, through) * thin(added.diameter());
        layers = Math.max(layers, added.counts().size());
        most = Math.max(most, through.area() + added.area());
      }
    }
    return cost + CURTAILMENT * most + EXTRA_LAYER * (layers - 1);
  }

  double ofBeam(Reinforcement bars, List<CriticalSection> sections) {
    double cost = 0;
    for (Face face : Face.values()) {
      Map<CriticalSection, ExtraBars> extras = new LinkedHashMap<>();
      sections.stream()
          .filter(section -> bars.isCurtailed() && section.main() == face)
          .forEach(section -> extras.put(section, bars.at(section.site()).extras()));
      cost += ofFace(bars.through(face), extras);
    }
    return bars.sections().values().stream()
            .anyMatch(section -> section.counting() == Cage.Counting.ALL)
        ? DOUBLY * cost
        : cost;
  }

  private double thin(int diameter) {
    return ductile && diameter <= THIN_BAR ? THIN : 1;
  }

  /** The share of the beam's length over which the extra bars of a section run. */
  private double share(CriticalSection section) {
    int index = section.index();
    double length =
        !section.atSupport()
            ? line.clear(index)
                * (line.nodes().isContinuous(index) ? OF_CONTINUOUS_SPAN : OF_SIMPLE_SPAN)
            : IntStream.of(index - 1, index)
                .filter(span -> span >= 0 && span < line.count())
                .mapToDouble(
                    span ->
                        line.clear(span)
                            * (line.isOverhang(span) ? OF_SIMPLE_SPAN : BESIDE_SUPPORT))
                .sum();
    return length / IntStream.range(0, line.count()).mapToDouble(line::clear).sum();
  }
}
