package org.beamsheet.codes.is456;

import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN_M;

import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Rule;

/** The end of a beam that is built into a masonry wall: 22.5.2. */
public final class BuiltInEnds {
  public static final Formula MOMENT =
      Formula.of(
              "built_in.moment",
              "M_w = (V_1 + V_2) * l / 24",
              KN_M,
              is456("22.5.2"),
              "Restraint of the wall")
          .noting("W l / 24, with the two end shears as W");

  public static final Rule RESISTS =
      Rule.detailing(
          "wall_restraint",
          is456("22.5.2"),
          "Top steel at the wall",
          "Add top steel.",
          Cure.MORE_STEEL);

  private BuiltInEnds() {}
}
