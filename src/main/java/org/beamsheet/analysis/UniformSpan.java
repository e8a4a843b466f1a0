package org.beamsheet.analysis;

import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.KN_M3;
import static org.beamsheet.trace.Unit.KN_PER_M;

import org.beamsheet.trace.Formula;

/**
 * A determinate span under one uniform load.
 *
 * @param bending EI times the greatest deflection
 */
public record UniformSpan(
    Formula moment, Formula shear, Formula loadForMoment, Formula loadForShear, Formula bending) {
  public static final UniformSpan SIMPLY_SUPPORTED =
      new UniformSpan(
          Formula.of(
              "simple_span.moment", "Mu = wu * l^2 / 8", KN_M, STATICS, "Moment at mid-span"),
          Formula.of(
              "simple_span.shear",
              "Vu = wu * l / 2",
              KN,
              STATICS,
              "Shear and reaction at each support"),
          Formula.of(
              "simple_span.load_by_flexure",
              "wu_M = 8 * MR / l^2",
              KN_PER_M,
              STATICS,
              "Factored load that flexure allows"),
          Formula.of(
              "simple_span.load_by_shear",
              "wu_V = 2 * V / l",
              KN_PER_M,
              STATICS,
              "Factored load that shear allows"),
          Formula.of(
              "simple_span.bending",
              "B = 5 * w * l^4 / 384",
              KN_M3,
              STATICS,
              "EI times the deflection at mid-span"));

  public static final UniformSpan CANTILEVER =
      new UniformSpan(
          Formula.of(
              "cantilever.moment",
              "Mu = wu * l^2 / 2",
              KN_M,
              STATICS,
              "Hogging moment at the support"),
          Formula.of(
              "cantilever.shear", "Vu = wu * l", KN, STATICS, "Shear and reaction at the support"),
          Formula.of(
              "cantilever.load_by_flexure",
              "wu_M = 2 * MR / l^2",
              KN_PER_M,
              STATICS,
              "Factored load that flexure allows"),
          Formula.of(
              "cantilever.load_by_shear",
              "wu_V = V / l",
              KN_PER_M,
              STATICS,
              "Factored load that shear allows"),
          Formula.of(
              "cantilever.bending",
              "B = w * l^4 / 8",
              KN_M3,
              STATICS,
              "EI times the deflection of the free end"));

  public static final Formula SHEAR_AT =
      Formula.of("uniform_span.shear_at", "Vu = V0 - wu * x", KN, STATICS, "Shear at that section");
}
