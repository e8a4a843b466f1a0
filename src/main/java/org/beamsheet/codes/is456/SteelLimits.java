package org.beamsheet.codes.is456;

import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.MM2;
import static org.beamsheet.trace.Unit.NONE;

import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Fork;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Rule;
import org.beamsheet.trace.Value;

/** Least and greatest steel, ties and side-face bars: 26.5. */
public final class SteelLimits {
  public static final Formula MINIMUM =
      Formula.of(
          "steel_limits.minimum",
          "Ast_min = 0.85{MPA} * b * d / fy",
          MM2,
          is456("26.5.1.1(a)"),
          "Minimum tension steel");
  public static final Formula MAXIMUM =
      Formula.of(
          "steel_limits.maximum",
          "Ast_max = 0.04 * b * D",
          MM2,
          is456("26.5.1.1(b)"),
          "Maximum steel");
  public static final Rule AT_LEAST_MINIMUM =
      Rule.detailing(
          "minimum_steel",
          is456("26.5.1.1(a)"),
          "Minimum tension steel",
          "Add tension steel.",
          Cure.MORE_STEEL);
  public static final Rule AT_MOST_MAXIMUM =
      Rule.detailing(
          "maximum_steel",
          is456("26.5.1.1(b)"),
          "Maximum tension steel",
          "Enlarge the section.",
          Cure.OTHER_BARS);
  public static final Rule COMPRESSION_AT_MOST_MAXIMUM =
      Rule.detailing(
          "maximum_compression_steel",
          is456("26.5.1.2"),
          "Maximum compression steel",
          "Enlarge the section.",
          Cure.OTHER_BARS);
  public static final Rule TENSION_PROVIDED =
      Rule.detailing(
          "tension_steel",
          is456("38.1"),
          "Tension steel provided",
          "Provide more steel, in larger bars or a larger section.",
          Cure.MORE_STEEL);
  public static final Rule COMPRESSION_PROVIDED =
      Rule.detailing(
          "compression_area",
          is456("G-1.2"),
          "Compression steel provided",
          "Provide more steel, in larger bars or a larger section.",
          Cure.MORE_STEEL);

  public static final Formula TIE_PITCH =
      Formula.of(
          "steel_limits.tie_pitch",
          "sv_tie = min(b, D, 16 * phi, 300{MM})",
          MM,
          is456("26.5.1.2, 26.5.3.2(c)"),
          "Maximum tie pitch");
  public static final Formula TIE_DIAMETER =
      Formula.of(
          "steel_limits.tie_diameter",
          "phi_tie = max(phi / 4, 6{MM})",
          MM,
          is456("26.5.3.2(c)"),
          "Minimum tie diameter");
  public static final Rule TIES_CLOSE_ENOUGH =
      Rule.detailing(
          "tie_pitch",
          is456("26.5.3.2(c)"),
          "Tie pitch for compression bars",
          "Reduce the stirrup spacing.",
          Cure.OTHER_BARS);
  public static final Rule TIES_LARGE_ENOUGH =
      Rule.detailing(
          "tie_diameter",
          is456("26.5.3.2(c)"),
          "Tie diameter for compression bars",
          "Use a larger stirrup.",
          Cure.STIRRUPS);

  public static final Value SIDE_BARS_ABOVE = Value.constant(750, MM);
  public static final Fork NEEDS_SIDE_BARS =
      new Fork(is456("26.5.1.3"), "no side-face steel", "side-face steel required");
  public static final Formula SIDE_AREA =
      Formula.of(
          "steel_limits.side_area",
          "As_side = 0.001 * b * D / 2",
          MM2,
          is456("26.5.1.3"),
          "Steel per side face");
  public static final Formula SIDE_SPACING_LIMIT =
      Formula.of(
          "steel_limits.side_spacing_limit",
          "s_side_max = min(300{MM}, b)",
          MM,
          is456("26.5.1.3"),
          "Maximum side-bar spacing");
  public static final Reading SIDE_BARS =
      new Reading(
          "steel_limits.side_bars", "n_side", NONE, is456("26.5.1.3"), "Bars on each side face");
  public static final Formula SIDE_SPACING =
      Formula.of(
          "steel_limits.side_spacing",
          "s_side = (D - y_top - y_bot) / (n + 1)",
          MM,
          GEOMETRY,
          "Spacing of side-face bars");
  public static final Rule SIDE_AREA_PROVIDED =
      Rule.detailing(
          "side_steel",
          is456("26.5.1.3"),
          "Side-face steel",
          "Add side-face bars.",
          Cure.OTHER_BARS);
  public static final Rule SIDE_BARS_CLOSE_ENOUGH =
      Rule.detailing(
          "side_spacing",
          is456("26.5.1.3"),
          "Spacing of side-face bars",
          "Add side-face bars.",
          Cure.OTHER_BARS);

  private SteelLimits() {}
}
