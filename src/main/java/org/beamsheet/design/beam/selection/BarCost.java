package org.beamsheet.design.beam.selection;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamsheet.codes.is456.Curtailment;
import org.beamsheet.design.beam.bars.ExtraBars;
import org.beamsheet.design.beam.bars.Reinforcement;
import org.beamsheet.design.beam.forces.CriticalSection;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.section.Cage;
import org.beamsheet.design.section.CoverDesign;
import org.beamsheet.design.section.Size;
import org.beamsheet.design.section.Specification;
import org.beamsheet.design.section.StirrupSpacing;
import org.beamsheet.model.BarGroup;
import org.beamsheet.model.BarLayer;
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

  /** Each further mark is a line of the schedule, and a bundle to be told apart on site. */
  private static final double MARK = 20;

  /** The labour of one splice. Its steel is counted besides, at this many diameters. */
  private static final double SPLICE = 15;

  private static final double LAP_DIAMETERS = 65;

  /** Laps that must be cranked for want of room in their layer. */
  private static final double CRANKED = 0.15;

  /** Bars that are likely to need couplers. */
  private static final double COUPLED = 0.5;

  private static final double USUAL_STIRRUP = 8;

  /** More than any larger bar would waste, so that a third layer is the last resort. */
  private static final double THIRD_LAYER = 0.5;

  /** Each further layer needs spacers, and loses depth. */
  private static final double LAYER = 0.07;

  /**
   * The spacers of a second layer of extra bars are a detail to be drawn and fixed, however short.
   */
  private static final double EXTRA_LAYER = 120;

  /** The spacers of a further layer, however small its bars. */
  private static final double SPACERS = 80;

  /** Stopping bars in a face must save this share of its steel to be worth the setting out. */
  private static final double CURTAILMENT = 0.12;

  /** Compression steel must save this much to be preferred to a singly reinforced section. */
  private static final double DOUBLY = 1.15;

  /**
   * Under IS 13920 thin bars force links closer than the office allows. Each spacing lost costs
   * this factor.
   */
  private static final double THIN = 3;

  /** The widest that close links may be, in diameters of the thinnest bar: IS 13920 6.3.5. */
  private static final int LINK_DIAMETERS = 6;

  private static final double WIDEST_LINKS = 100;

  /** The shares of a span over which extra bars usually run. */
  private static final double OF_SIMPLE_SPAN = 0.9;

  private static final double OF_CONTINUOUS_SPAN = 0.7;
  private static final double BESIDE_SUPPORT = 0.3;

  private final BeamLine line;

  /** By diameter, the factor on bars that force closer links than others in stock would. */
  private final Map<Integer, Double> thinness;

  private final Arrangements room;
  private final Specification spec;
  private final double ldPerDiameter;

  /** In each through bar. */
  private final int splices;

  BarCost(BeamLine line, Specification spec, Size size, Arrangements room, double ldPerDiameter) {
    this.spec = spec;
    this.ldPerDiameter = ldPerDiameter;
    this.line = line;
    this.thinness = thinness(spec, size);
    this.room = room;
    double stock = spec.bars().office().stockLength();
    // A lap takes up about a tenth of each length.
    this.splices =
        line.count() == 0 || line.length() <= stock
            ? 0
            : (int) Math.ceil(line.length() / (0.9 * stock)) - 1;
  }

  /** Of bars that run from end to end. */
  static double of(@Nullable FaceBars bars) {
    if (bars instanceof FaceBars.Layers real) {
      int layers = real.layers().size();
      return real.area() * (1 + LAYER * (layers - 1) + (layers > 2 ? THIRD_LAYER : 0))
          + SPACERS * (layers - 1)
          + BAR * real.count()
          + (real.smallest() < real.largest() ? MARK : 0);
    }
    return bars == null ? 0 : bars.area();
  }

  /** Of extra bars, were they to run from end to end. */
  static double of(ExtraBars extras, FaceBars through) {
    return of(extras.addedTo(through)) - of(through) + BAR * extras.all().count();
  }

  /** Of one face, with the extra bars at each of its sections. */
  double ofFace(Face face, @Nullable FaceBars through, Map<CriticalSection, ExtraBars> extras) {
    double cost =
        through instanceof FaceBars.Layers real
            ? of(real) * thin(real.smallest()) + ofSplices(face, real)
            : of(through);
    double most = 0;
    int layers = 1;
    for (Map.Entry<CriticalSection, ExtraBars> at : extras.entrySet()) {
      ExtraBars added = at.getValue();
      if (through != null && !added.isEmpty()) {
        cost +=
            share(at.getKey()) * of(added, through) * thin(added.diameter())
                + MARK * added.layers().size() / line.count();
        layers = Math.max(layers, added.layers().size());
        most = Math.max(most, through.area() + added.area());
      }
    }
    return cost
        + (CURTAILMENT + (layers > 2 ? THIRD_LAYER : 0)) * most
        + EXTRA_LAYER * (layers - 1);
  }

  /** Bars that part into like halves are cut as one set turned end for end; others need three. */
  private double ofSplices(Face face, FaceBars.Layers bars) {
    if (splices == 0) {
      return 0;
    }
    BarLayer outer = bars.layers().get(0);
    int marks = 0;
    for (BarLayer layer : bars.layers()) {
      for (BarGroup group : layer.groups()) {
        marks += (splices + 1) * (group.count() % 2 == 0 ? 1 : 3) - 1;
      }
    }
    return splices
            * (SPLICE * bars.count() + bars.area() * LAP_DIAMETERS * bars.largest() / line.length())
        + MARK * marks
        + (room.fitsLapped(outer) ? 0 : CRANKED * bars.area())
        + (mayBeLapped(face, bars) ? 0 : COUPLED * bars.area());
  }

  /**
   * IS 13920 leaves laps the middle half of a span, which holds one set; the end spans are out of
   * reach.
   */
  private boolean mayBeLapped(Face face, FaceBars.Layers bars) {
    int phi = bars.largest();
    if (phi > Curtailment.LARGEST_LAPPED || !spec.ductile()) {
      return phi <= Curtailment.LARGEST_LAPPED;
    }
    boolean thinCover = CoverDesign.coverFor(spec, phi) + USUAL_STIRRUP < 2 * phi;
    double factor = thinCover && face == Face.TOP ? 2 : thinCover || bars.count() > 3 ? 1.4 : 1;
    double window = IntStream.range(0, line.count()).mapToDouble(line::clear).max().orElse(0) / 2;
    return bars.count() % 2 == 0 && factor * ldPerDiameter * phi <= window;
  }

  double ofBeam(Reinforcement bars, List<CriticalSection> sections) {
    double cost = 0;
    for (Face face : Face.values()) {
      Map<CriticalSection, ExtraBars> extras = new LinkedHashMap<>();
      sections.stream()
          .filter(section -> bars.isCurtailed() && section.main() == face)
          .forEach(section -> extras.put(section, bars.at(section.site()).extras()));
      cost += ofFace(face, bars.through(face), extras);
    }
    return bars.sections().values().stream()
            .anyMatch(section -> section.counting() == Cage.Counting.ALL)
        ? DOUBLY * cost
        : cost;
  }

  private double thin(int diameter) {
    return thinness.getOrDefault(diameter, 1.0);
  }

  private static Map<Integer, Double> thinness(Specification spec, Size size) {
    Map<Integer, Double> factors = new HashMap<>();
    if (spec.ductile() && spec.bars().stirrups() == null) {
      for (int phi : spec.barSizes()) {
        double own = links(spec, size, phi);
        long wider =
            spec.barSizes().stream()
                .filter(other -> other > phi)
                .mapToDouble(other -> links(spec, size, other))
                .filter(spacing -> spacing > own)
                .distinct()
                .count();
        factors.put(phi, StrictMath.pow(THIN, (double) wider));
      }
    }
    return factors;
  }

  /** The spacing that one layer of these bars allows at a hinge, as far as the office's minimum. */
  private static double links(Specification spec, Size size, int phi) {
    double d = size.depth() - CoverDesign.coverFor(spec, phi) - USUAL_STIRRUP - phi / 2.0;
    return Math.min(
        spec.bars().office().minStirrupSpacing(),
        StirrupSpacing.rounded(Math.min(WIDEST_LINKS, Math.min(d / 4, LINK_DIAMETERS * phi))));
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
