package org.beamsheet.teaching;

import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.MM2;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.codes.is456.SteelCurves;
import org.beamsheet.codes.is456.StressBlocks;
import org.beamsheet.design.result.Chart;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.model.Materials;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/**
 * What compression steel adds to one section in bending alone, for any amount of tension steel.
 * Each depth of the neutral axis gives a point: the steel that balances it, and their moment.
 */
record Worth(CrossSection section, Materials materials, double limit, double topDepth) {
  private static final int PIECES = 200;

  /** Where the sheet counts no compression steel, half as much as the tension steel is tried. */
  static Optional<Idea> of(
      CrossSection section, Materials materials, double limit, boolean counted) {
    double tension = area(section, section.hogging());
    double top = area(section, !section.hogging());
    boolean own = counted && top > 0;
    double topDepth = own ? topDepth(section) : section.depth() - section.effectiveDepth();
    if (tension <= 0 || topDepth >= limit) {
      return Optional.empty();
    }
    return Optional.of(
        new Worth(section, materials, limit, topDepth).idea(tension, own ? top : tension / 2, own));
  }

  private static Stream<CrossSection.Layer> face(CrossSection section, boolean top) {
    CrossSection.Purpose wanted = top ? CrossSection.Purpose.TOP : CrossSection.Purpose.BOTTOM;
    return section.layers().stream().filter(layer -> layer.purpose() == wanted);
  }

  private static double area(CrossSection section, boolean top) {
    return face(section, top).mapToDouble(CrossSection.Layer::area).sum();
  }

  private static double topDepth(CrossSection section) {
    boolean top = !section.hogging();
    double fromTop =
        face(section, top).mapToDouble(layer -> layer.area() * layer.depth()).sum()
            / area(section, top);
    return top ? fromTop : section.depth() - fromTop;
  }

  private Idea idea(double tension, double compression, boolean own) {
    List<Chart.Point> without = curve(0);
    List<Chart.Point> with = curve(compression);
    Chart.Point balanced = without.get(without.size() - 1);
    double end = rounded(1.1 * Math.max(tension, with.get(with.size() - 1).x()));
    Value asc = Idea.value("Asc", compression, MM2);
    Value plain = Idea.value("without", momentAt(without, tension), KN_M);
    Value helped = Idea.value("with", momentAt(with, tension), KN_M);
    Chart chart =
        new Chart(
            Text.of("Tension steel, mm²"),
            Text.of("Moment of resistance, kNm"),
            List.of(
                new Chart.Curve(Text.of("no compression steel"), level(without, end), own),
                new Chart.Curve(Text.of("$Asc$ = {}", asc), level(with, end), !own)),
            List.of(
                new Chart.Mark(
                    Text.of(
                        "This section, with {} of tension steel", Idea.value("Ast", tension, MM2)),
                    new Chart.Point(tension, (own ? helped : plain).number())),
                new Chart.Mark(
                    Text.of("The balanced section: beyond it, tension steel alone adds nothing"),
                    balanced)));
    return Idea.of(
        "figure.compression_steel",
        "When compression steel is worth having",
        chart,
        asc,
        plain,
        helped,
        Idea.value("Ast", tension, MM2),
        Idea.value("balanced", balanced.x(), MM2));
  }

  /** Up to one figure, so that the curves end at the edge of the chart, beside their labels. */
  private static double rounded(double area) {
    double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(area)));
    return Math.ceil(area / decade) * decade;
  }

  private List<Chart.Point> curve(double compression) {
    return IntStream.rangeClosed(1, PIECES)
        .mapToObj(i -> at(limit * i / PIECES, compression))
        .filter(point -> point.x() > 0)
        .toList();
  }

  private Chart.Point at(double axis, double compression) {
    double fck = materials.concrete().fck();
    double d = section.effectiveDepth();
    CrossSection.Slab flange = section.hogging() ? null : section.flange();
    boolean inFlange = flange != null && axis <= flange.thickness();
    double width = flange != null && inFlange ? flange.width() : section.width();
    double force = StressBlocks.ALPHA.number() * fck * width * axis;
    double moment = force * (d - StressBlocks.BETA.number() * axis);
    if (flange != null && !inFlange) {
      double yf = Math.min(0.15 * axis + 0.65 * flange.thickness(), flange.thickness());
      double outstands = 0.45 * fck * (flange.width() - width) * yf;
      force += outstands;
      moment += outstands * (d - yf / 2);
    }
    double strain = StressBlocks.ULTIMATE_STRAIN.number() * (1 - topDepth / axis);
    double rise = Math.max(0, Math.min(1, strain / StressBlocks.STRAIN_AT_PEAK));
    double displaced = StressBlocks.PEAK.number() * fck * rise * (2 - rise);
    double bars = (SteelCurves.stress(materials.steel(), strain) - displaced) * compression;
    return new Chart.Point(
        (force + bars) / (0.87 * materials.steel().fy()),
        KN_M.fromBase(moment + bars * (d - topDepth)));
  }

  private static double momentAt(List<Chart.Point> curve, double steel) {
    Chart.Point before = new Chart.Point(0, 0);
    for (Chart.Point point : curve) {
      if (point.x() >= steel) {
        return before.y()
            + (point.y() - before.y()) * (steel - before.x()) / (point.x() - before.x());
      }
      before = point;
    }
    return before.y();
  }

  /** Beyond the limiting axis no more moment is counted. */
  private static List<Chart.Point> level(List<Chart.Point> curve, double end) {
    Chart.Point last = new Chart.Point(end, curve.get(curve.size() - 1).y());
    return Stream.concat(curve.stream(), Stream.of(last)).toList();
  }
}
