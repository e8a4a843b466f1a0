package org.beamsheet.design.section;

import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.MM2;

import org.beamsheet.codes.is456.SteelLimits;
import org.beamsheet.codes.is456.Torsion;
import org.beamsheet.model.BarGroup;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * Bars along each side of a deep web, or of one in torsion.
 *
 * @param count on each side
 * @param firstLevel of the highest, from the top face
 */
public record SideBars(int count, int diameter, double firstLevel, double spacing) {
  /** No beam needs so many, but a wild hand value in an audit can. */
  private static final int MOST_BARS = 1000;

  private static final Formula AREA =
      Formula.of(
          "side_bars.area",
          "As_side_prov = n * pi * phi^2 / 4",
          MM2,
          GEOMETRY,
          "Steel on each side face");

  /** Designs them, or gives null where none are needed. */
  public static @Nullable SideBars design(ReinforcedSection section, boolean torsion) {
    Calc calc = section.calc();
    SectionData data = section.data();
    Value largerSide = data.get(data.width() > data.depth() ? "b" : "D");
    boolean unneeded =
        torsion
            ? calc.isAtMost(largerSide, Torsion.SIDE_BARS_ABOVE, Torsion.NEEDS_SIDE_BARS)
            : calc.isAtMost(
                data.get("D"), SteelLimits.SIDE_BARS_ABOVE, SteelLimits.NEEDS_SIDE_BARS);
    if (unneeded) {
      return null;
    }
    Value required = calc.apply(SteelLimits.SIDE_AREA, data);
    Value limit = calc.apply(SteelLimits.SIDE_SPACING_LIMIT, data);
    Value top = level(section, Face.TOP).as("y_top");
    Value bottom = level(section, Face.BOTTOM).as("y_bot");
    int diameter = data.spec().barSizes().get(0);
    int forSpacing =
        (int) Math.ceil((data.depth() - top.number() - bottom.number()) / limit.number()) - 1;
    int count =
        Math.max(forSpacing, (int) Math.ceil(required.number() / new BarGroup(1, diameter).area()));
    if (count > MOST_BARS) {
      throw calc.stop(
          SteelLimits.SIDE_AREA_PROVIDED,
          Text.of("no face holds the bars for {=} within {=}", required, limit));
    }
    Value bars =
        calc.choose(
            SteelLimits.SIDE_BARS,
            new BarGroup(count, diameter).label(),
            count,
            Text.of("for {=} within {=}", required, limit));
    calc.checkAtLeast(
        SteelLimits.SIDE_AREA_PROVIDED,
        calc.apply(AREA, bars.as("n"), bars.part("phi", diameter, MM)),
        required);
    Value spacing = calc.apply(SteelLimits.SIDE_SPACING, bars.as("n"), top, bottom, data);
    calc.checkAtMost(SteelLimits.SIDE_BARS_CLOSE_ENOUGH, spacing, limit);
    if (section.isGiven(Face.BOTTOM) || section.isGiven(Face.TOP)) {
      calc.warn(
          SteelLimits.SIDE_AREA.clause(),
          "The result rests on {} in each side face, which were added to the bars given. If the beam exists, see that it has them.",
          new BarGroup(count, diameter).label());
    }
    return new SideBars(count, diameter, top.number() + spacing.number(), spacing.number());
  }

  private static Value level(ReinforcedSection section, Face face) {
    return section.has(face) ? section.layout(face).innermost() : section.data().get("c");
  }
}
