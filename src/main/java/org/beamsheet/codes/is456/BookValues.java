package org.beamsheet.codes.is456;

import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.KN_PER_M;
import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.MM2;
import static org.beamsheet.trace.Unit.PERCENT;

import java.util.List;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Unit;

/**
 * Everyday values of a hand calculation that no sheet needs, and books' other ways to some that it
 * has.
 */
public final class BookValues {
  public static final Formula CONCRETE_SHEAR =
      Formula.of(
          "book.concrete_shear",
          "Vc = tau_c * b * d",
          KN,
          is456("40.4"),
          "Shear carried by the concrete");
  public static final Formula LEAST_STIRRUP =
      Formula.of(
          "book.least_stirrup",
          "Asv_min = 0.4{MPA} * b * sv_prov / (0.87 * fyv)",
          MM2,
          is456("26.5.1.6"),
          "Minimum area of stirrup legs");
  public static final Formula LIMITING_SHARE =
      Formula.of(
          "book.share",
          "pt_lim = 100 * Ast_lim / (b * d)",
          PERCENT,
          GEOMETRY,
          "Balanced steel percentage");
  public static final Formula REQUIRED_SHARE =
      Formula.of(
          "book.required_share",
          "pt_req = 100 * Ast_req / (b * d)",
          PERCENT,
          GEOMETRY,
          "Steel percentage required");
  public static final Formula SERVICE_LOAD =
      Formula.of(
          "book.service_load", "w_service = wu / 1.5", KN_PER_M, is456("Table 18"), "Service load");
  public static final Formula LEVER_ARM =
      Formula.of("book.lever_arm", "z = d - 0.42 * xu", MM, is456("38.1"), "Lever arm");
  public static final Formula AXIS_RATIO =
      Formula.of(
          "book.axis_ratio",
          "xu_by_d = xu / d",
          Unit.NONE,
          is456("38.1"),
          "Neutral axis over effective depth");
  public static final Formula STEEL_STRAIN =
      Formula.of(
          "book.steel_strain",
          "eps_st = 0.0035 * (d - xu) / xu",
          Unit.NONE,
          is456("38.1"),
          "Strain in the tension steel");
  public static final Formula CONCRETE_FORCE =
      Formula.of(
          "book.concrete_force",
          "C1 = 0.36 * fck * b * xu",
          KN,
          is456("38.1"),
          "Compression in the concrete, as designed");
  public static final Formula STEEL_FORCE =
      Formula.of(
          "book.steel_force",
          "C2 = (fsc - fcc) * Asc_req",
          KN,
          is456("38.1"),
          "Compression in the steel, as designed");
  public static final Formula TENSION =
      Formula.of(
          "book.tension",
          "T_req = 0.87 * fy * Ast_req",
          KN,
          is456("38.1"),
          "Tension in the steel, as designed");

  /** Each gives the step of its name from other earlier values than the sheet's formula takes. */
  public static final List<Formula> ROUTES =
      List.of(
          route(
              "book.limit_by_axis", "Mu_lim = 0.36 * fck * b * xu_max * (d - 0.42 * xu_max)", KN_M),
          route("book.steel_by_arm", "Ast_lim = Mu_lim / (0.87 * fy * (d - 0.42 * xu_max))", MM2),
          route(
              "book.steel_by_root",
              "Ast_lim = fck / (2 * fy) * (1 - sqrt(1 - 4 * Mu_lim / (0.87 * fck * b * d^2))) * b * d",
              MM2),
          route("book.depth_by_limit", "d_req = d * sqrt(Mu / Mu_lim)", MM),
          route("book.top_steel", "Asc_req = Mu2 / (fsc * (d - d_prime))", MM2),
          route("book.couple_by_top", "Ast2 = Asc_req * fsc / (0.87 * fy)", MM2),
          route("book.couple_by_moment", "Ast2 = Mu2 / (0.87 * fy * (d - d_prime))", MM2),
          route("book.resistance_by_axis", "MR = 0.87 * fy * Ast_prov * (d - 0.42 * xu)", KN_M),
          route(
              "book.resistance_by_steel",
              "MR = 0.87 * fy * Ast_prov * d * (1 - Ast_prov * fy / (b * d * fck))",
              KN_M),
          route("book.resistance_by_arm", "MR = 0.87 * fy * Ast_prov * z", KN_M),
          route("book.shear_by_force", "Vus = Vu - Vc", KN),
          route("book.shear_by_stress", "Vus = (tau_v - tau_c) * b * d", KN));

  private BookValues() {}

  private static Formula route(String key, String equation, Unit unit) {
    return Formula.of(key, equation, unit, STATICS, "The same by another formula");
  }
}
