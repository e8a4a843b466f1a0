package org.beamsheet.codes.is456;

import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.MM2;
import static org.beamsheet.trace.Unit.MPA;
import static org.beamsheet.trace.Unit.NONE;

import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Rule;

/** Doubly reinforced sections: G-1.2, with the stresses of Figs 21 and 23. */
public final class CompressionSteel {
  public static final Formula EXCESS_MOMENT =
      Formula.of(
          "compression_steel.excess_moment",
          "Mu2 = Mu - Mu_lim",
          KN_M,
          is456("G-1.2"),
          "Additional moment");
  public static final Formula STRAIN =
      Formula.of(
          "compression_steel.strain",
          "eps_sc = eps_cu * (1 - d_prime / xu)",
          NONE,
          is456("G-1.2"),
          "Compression steel strain");
  public static final Formula TENSILE_STRAIN =
      Formula.of(
          "compression_steel.tensile_strain",
          "eps_s2 = eps_cu * (d_prime / xu - 1)",
          NONE,
          is456("38.1(a)"),
          "Tensile strain, compression-face bars");
  public static final Formula ELASTIC_PLASTIC =
      Formula.of(
          "compression_steel.elastic_plastic",
          "fsc = min(Es * eps, 0.87 * fy)",
          MPA,
          is456("Fig. 23B"),
          "Compression steel stress");
  public static final Formula ELASTIC =
      Formula.of(
              "compression_steel.elastic",
              "fsc = Es * eps",
              MPA,
              is456("Fig. 23A"),
              "Compression steel stress")
          .noting("elastic range");
  public static final Formula CONCRETE_AT_PEAK =
      Formula.of(
          "compression_steel.concrete_at_peak",
          "fcc = kp * fck",
          MPA,
          is456("Fig. 21"),
          "Stress in displaced concrete");
  public static final Formula CONCRETE_ON_PARABOLA =
      Formula.of(
          "compression_steel.concrete_on_parabola",
          "fcc = 0.446 * fck * (2 * eps / 0.002 - (eps / 0.002)^2)",
          MPA,
          is456("Fig. 21"),
          "Stress in displaced concrete");
  public static final Formula QUICK_STRESS =
      Formula.of(
          "compression_steel.quick_stress",
          "fs_net = min(0.8 * fy, fsc - fcc)",
          MPA,
          PRACTICE,
          "Net compression steel stress");
  public static final Formula COVER_RATIO =
      Formula.of(
          "compression_steel.cover_ratio", "r_c = d_prime / d", NONE, GEOMETRY, "Cover ratio");

  public static final Formula REQUIRED_AREA =
      Formula.of(
          "compression_steel.required_area",
          "Asc_req = Mu2 / ((fsc - fcc) * (d - d_prime))",
          MM2,
          is456("G-1.2"),
          "Compression steel required");
  public static final Formula BALANCING_STEEL =
      Formula.of(
          "compression_steel.balancing_steel",
          "Ast2 = Asc_req * (fsc - fcc) / (0.87 * fy)",
          MM2,
          is456("G-1.2"),
          "Additional tension steel");
  public static final Formula TOTAL_STEEL =
      Formula.of(
          "compression_steel.total_steel",
          "Ast_req = Ast_lim + Ast2 - Pu / (0.87 * fy)",
          MM2,
          is456("G-1.2"),
          "Tension steel required");

  public static final Rule EFFECTIVE =
      Rule.detailing(
          "compression_steel",
          is456("G-1.2"),
          "Compression steel above the neutral axis",
          "Deepen the section.",
          Cure.SECTION);

  /** Bars in the compressed face below this share of bD are hangers. It is practice, not code. */
  public static final double LEAST_SHARE = 0.002;

  private CompressionSteel() {}
}
