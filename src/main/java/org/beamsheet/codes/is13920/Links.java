package org.beamsheet.codes.is13920;

import static org.beamsheet.trace.Clause.is13920;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.MPA;

import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Rule;
import org.beamsheet.trace.Value;

/** The design shear and the links of a ductile beam: clause 6.3. */
public final class Links {
  public static final Reading HOGGING_HINGE =
      new Reading("links.hogging_hinge", "Mh", KN_M, is13920("6.3.3"), "Hogging hinge moment");
  public static final Reading SAGGING_HINGE =
      new Reading(
          "links.sagging_hinge", "Ms", KN_M, is13920("6.3.3"), "Sagging hinge, at the far end");
  public static final Formula SWAY_SHEAR =
      Formula.of(
          "links.sway_shear", "V_sway = 1.4 * (Mh + Ms) / ln", KN, is13920("6.3.3"), "Sway shear");
  public static final Formula DESIGN_SHEAR =
      Formula.of(
          "links.design_shear", "Vu = max(Va, Vg + V_sway)", KN, is13920("6.3.3"), "Design shear");
  public static final Rule HAS_GRAVITY_SHEAR =
      Rule.limitState(
          "hinge_shear",
          is13920("6.3.3"),
          "Data for hinge shear",
          "Give the span, and forces that include 1.2 (dead + imposed); name that combination as the gravity case.",
          Cure.NOTHING);

  public static final Reading NO_CONCRETE =
      new Reading("links.no_concrete", "tau_c", MPA, is13920("6.3.4"), "Design shear strength");

  public static final Value LEAST_BAR = Value.constant(8, MM);
  public static final Rule BAR =
      Rule.detailing(
          "ductile_link",
          is13920("6.3.2"),
          "Stirrup diameter",
          "Use stirrups of 8 mm or more.",
          Cure.NOTHING);
  public static final Formula HOOK =
      Formula.of(
          "links.hook",
          "l_hook = max(8 * phi_s, 75{MM})",
          MM,
          is13920("6.3.1"),
          "Extension of 135° hooks");
  public static final Formula CLOSE_SPACING =
      Formula.of(
          "links.close_spacing",
          "sv_hinge = min(d / 4, 6 * phi, 100{MM})",
          MM,
          is13920("6.3.5"),
          "Maximum end-zone spacing");
  public static final Rule CLOSE_ENOUGH =
      Rule.detailing(
          "ductile_links_close",
          is13920("6.3.5"),
          "End-zone stirrup spacing",
          "Reduce the stirrup spacing.",
          Cure.OTHER_BARS);
  public static final Formula CLOSE_LENGTH =
      Formula.of(
          "links.close_length", "l_hinge = 2 * d", MM, is13920("6.3.5"), "Minimum end-zone length");
  public static final Rule LONG_ENOUGH =
      Rule.detailing(
          "ductile_zone_length",
          is13920("6.3.5"),
          "End-zone length",
          "Lengthen the end zone.",
          Cure.STIRRUPS);
  public static final Reading BEYOND_HINGES =
      new Reading("links.beyond_hinges", "V_open", KN, is13920("6.3.3"), "Mid-zone design shear");
  public static final Formula OPEN_SPACING =
      Formula.of(
          "links.open_spacing",
          "sv_span = d / 2",
          MM,
          is13920("6.3.5.2"),
          "Maximum mid-zone spacing");
  public static final Formula OPEN_SPACING_WITH_LAPS =
      Formula.of(
          "links.open_spacing_with_laps",
          "sv_span = min(d / 2, 150{MM})",
          MM,
          is13920("6.3.5.2, 6.2.6.1"),
          "Maximum mid-zone spacing, with laps");
  public static final Rule OPEN_ENOUGH =
      Rule.detailing(
          "ductile_links",
          is13920("6.3.5.2"),
          "Mid-zone stirrup spacing",
          "Reduce the stirrup spacing.",
          Cure.SECTION);

  public static final Formula SIMPLE_GRAVITY_SHEAR =
      Formula.of(
          "imported_gravity.simple_shear",
          "Vg = abs(V - V_c)",
          KN,
          is13920("6.3.3"),
          "Simple-span gravity shear");

  public static final Reading ANALYSED_GRAVITY_SHEAR =
      new Reading(
          "gravity_shear.shear", "Vg", KN, is13920("6.3.3"), "Gravity shear, 1.2 (DL + IL)");

  private Links() {}

  /** Its symbol differs from that of the shear by analysis. */
  public static Formula designShear(Value analysed) {
    return analysed.name().equals("Vu")
        ? DESIGN_SHEAR.giving("Vu_des", DESIGN_SHEAR.title())
        : DESIGN_SHEAR;
  }
}
