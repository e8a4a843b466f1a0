package org.beamsheet.design.beam.compare;

import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.beamsheet.design.result.Chart;
import org.beamsheet.design.section.BendingCase;
import org.beamsheet.design.section.FlexureResult;
import org.beamsheet.design.section.OtherMethods;
import org.beamsheet.design.section.ReinforcedSection;
import org.beamsheet.design.section.StrainCompatibility;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Clause;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** The moments and axial forces at which the section fails, with the load cases among them. */
final class Interaction {
  private static final int PIECES = 120;

  /**
   * The neutral axis runs between these multiples of the depth: pure tension to pure compression.
   */
  private static final double LEAST_AXIS = 1e-3;

  private static final double GREATEST_AXIS = 100;

  private Interaction() {}

  static void record(Calc calc, ReinforcedSection section, List<FlexureResult> cases) {
    Map<Face, Chart.Curve> curves = new EnumMap<>(Face.class);
    List<Chart.Mark> marks = new ArrayList<>();
    for (FlexureResult flexure : cases) {
      curves.computeIfAbsent(
          flexure.moment().tension(), face -> curve(OtherMethods.strains(section, flexure), face));
      marks.add(mark(flexure.moment()));
    }
    // The other sense of bending closes the curve, where turning the section over gives it.
    FlexureResult first = cases.get(0);
    if (section.data().spec().section().flange() == null) {
      curves.computeIfAbsent(
          first.moment().tension().opposite(),
          face -> curve(overturned(OtherMethods.strains(section, first)), face));
    }

    calc.subheading("Interaction of moment and axial force");
    calc.note(
        Clause.is456("38.1, 39.1"),
        "The curve is found by strain compatibility, with all the main bars where they lie and moments about mid-depth. It is the strength of the section alone: it allows for neither slenderness nor the minimum eccentricity of a column.");
    calc.figure(
        "Interaction diagram of the bars provided, with the factored actions",
        () ->
            new Chart(
                Text.of("$Mu$, kNm (sagging positive)"),
                Text.of("$Pu$, kN (compression positive)"),
                List.copyOf(curves.values()),
                marks));
  }

  private static StrainCompatibility overturned(StrainCompatibility rectangle) {
    double depth = rectangle.depth();
    return new StrainCompatibility(
        rectangle.materials(),
        rectangle.width(),
        depth,
        rectangle.width(),
        0,
        rectangle.bars().stream()
            .map(steel -> new StrainCompatibility.Steel(depth - steel.depth(), steel.area()))
            .toList());
  }

  private static Chart.Curve curve(StrainCompatibility strains, Face tension) {
    List<Chart.Point> points = new ArrayList<>();
    for (int i = 0; i <= PIECES; i++) {
      double share = LEAST_AXIS * StrictMath.pow(GREATEST_AXIS / LEAST_AXIS, (double) i / PIECES);
      StrainCompatibility.State state = strains.at(share * strains.depth());
      points.add(
          new Chart.Point(
              signed(KN_M.fromBase(state.moment()), tension), KN.fromBase(state.force())));
    }
    return new Chart.Curve(Text.EMPTY, points, false);
  }

  private static Chart.Mark mark(BendingCase moment) {
    Value pu = moment.pu();
    Text label =
        Text.of(
            "{}: {=} {}, {}",
            moment.name().isEmpty() ? "This section" : moment.name(),
            moment.size(),
            moment.tension().bending(),
            pu.isAbsent() ? Text.of("no axial force") : Text.of("{=}", pu));
    return new Chart.Mark(
        label,
        new Chart.Point(
            signed(moment.size().number(), moment.tension()), pu.isAbsent() ? 0 : pu.number()));
  }

  private static double signed(double moment, Face tension) {
    return tension == Face.BOTTOM ? moment : -moment;
  }
}
