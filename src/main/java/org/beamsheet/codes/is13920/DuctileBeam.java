package org.beamsheet.codes.is13920;

import static org.beamsheet.trace.Clause.is13920;
import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.MM2;
import static org.beamsheet.trace.Unit.MPA;
import static org.beamsheet.trace.Unit.PERCENT;

import java.util.Map;
import java.util.OptionalDouble;
import org.beamsheet.model.Materials;
import org.beamsheet.trace.Clause;
import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Rule;
import org.beamsheet.trace.Value;

/** The materials, proportions and longitudinal steel of a ductile beam: clauses 5, 6.1 and 6.2. */
public final class DuctileBeam {
  public static final Value LEAST_GRADE = Value.constant(20, MPA);
  public static final Rule CONCRETE =
      Rule.detailing(
          "ductile_concrete",
          is13920("5.2"),
          "Concrete grade for ductility",
          "Use M20 or better.",
          Cure.NOTHING);
  public static final Rule STEEL =
      Rule.detailing(
          "ductile_steel",
          is13920("5.3.1"),
          "Steel grade for ductility",
          "Use Fe415, Fe415D, Fe500D or Fe550D.",
          Cure.NOTHING);
  public static final Reading ELONGATION =
      new Reading(
          "ductile_beam.elongation",
          "e_u",
          PERCENT,
          new Clause("IS 1786", "Table 3"),
          "Guaranteed elongation");
  public static final Value LEAST_ELONGATION = Value.constant(14.5, PERCENT);

  public static final Value LEAST_WIDTH = Value.constant(200, MM);
  public static final Rule WIDTH =
      Rule.detailing(
          "ductile_width",
          is13920("6.1.2"),
          "Width of a ductile beam",
          "Widen the beam.",
          Cure.SECTION);
  public static final double PREFERRED_WIDTH_RATIO = 0.3;
  public static final Formula GREATEST_DEPTH =
      Formula.of(
          "ductile_beam.greatest_depth", "D_max = ln / 4", MM, is13920("6.1.3"), "Maximum depth");
  public static final Rule DEPTH =
      Rule.detailing(
          "ductile_depth",
          is13920("6.1.3"),
          "Depth of a ductile beam",
          "Make the beam shallower.",
          Cure.NOTHING);

  public static final int LEAST_BAR = 12;
  public static final Rule TWO_BARS =
      Rule.detailing(
          "ductile_bars",
          is13920("6.2.1"),
          "Two bars of 12 mm or more",
          "Use at least two such bars in each face.",
          Cure.OTHER_BARS);
  public static final Formula MINIMUM =
      Formula.of(
          "ductile_beam.minimum",
          "As_min = 0.24{ROOT_MPA} * sqrt(fck) / fy * b * d",
          MM2,
          is13920("6.2.1"),
          "Minimum steel per face");
  public static final Rule AT_LEAST_MINIMUM =
      Rule.detailing(
          "ductile_minimum",
          is13920("6.2.1"),
          "Minimum steel for ductility",
          "Add steel to this face.",
          Cure.MORE_STEEL);
  public static final Formula MAXIMUM =
      Formula.of(
          "ductile_beam.maximum",
          "As_max = 0.025 * b * d",
          MM2,
          is13920("6.2.2"),
          "Maximum steel per face");
  public static final Rule AT_MOST_MAXIMUM =
      Rule.detailing(
          "ductile_maximum",
          is13920("6.2.2"),
          "Maximum steel for ductility",
          "Enlarge the section.",
          Cure.OTHER_BARS);
  public static final Formula HALF =
      Formula.of(
          "ductile_beam.half", "As_half = As / 2", MM2, is13920("6.2.3"), "Half the top steel");
  public static final Rule AT_JOINT =
      Rule.detailing(
          "ductile_half",
          is13920("6.2.3"),
          "Bottom steel at the joint",
          "Add bottom steel.",
          Cure.MORE_STEEL);
  public static final Formula QUARTER =
      Formula.of(
          "ductile_beam.quarter",
          "As_quarter = As / 4",
          MM2,
          is13920("6.2.4"),
          "Quarter of maximum top steel");
  public static final Rule ALL_ALONG =
      Rule.detailing(
          "ductile_quarter",
          is13920("6.2.4"),
          "Steel at every section",
          "Add steel to this face.",
          Cure.MORE_STEEL);
  public static final Rule CLEAR_OF_HINGE =
      Rule.detailing(
          "hinge_bars",
          is13920("6.3.3"),
          "Extra bars clear of the hinge",
          "Continue more bars for the full length.",
          Cure.OTHER_BARS);
  public static final Formula ANCHORAGE =
      Formula.of(
          "ductile_beam.anchorage",
          "le_req = Ld + 10 * phi",
          MM,
          is13920("6.2.5"),
          "Anchorage in exterior joint");

  public static final Rule ANCHORED =
      Rule.detailing(
          "joint_anchorage",
          is13920("6.2.5"),
          "Anchorage in the joint",
          "Use smaller bars, or a larger column.",
          Cure.OTHER_BARS);

  /** The clause sizes the column from the bar. Its text is known only from a secondary source. */
  public static final Formula LARGEST_BAR =
      Formula.of(
          "ductile_beam.largest_bar",
          "phi_col = ls / 20",
          MM,
          is13920("7.1.1"),
          "Maximum bar at the column");

  public static final Rule FITS_COLUMN =
      Rule.detailing(
          "joint_bar",
          is13920("7.1.1"),
          "Bar size at the column",
          "Use smaller bars, or a larger column.",
          Cure.OTHER_BARS);

  /** In mm, along the beam, by the same clause. */
  public static final double LEAST_COLUMN = 300;

  private static final Map<Materials.Steel, Double> ELONGATIONS =
      Map.of(
          new Materials.Steel(415, ""),
          14.5,
          new Materials.Steel(415, "D"),
          18.0,
          new Materials.Steel(415, "S"),
          20.0,
          new Materials.Steel(500, ""),
          12.0,
          new Materials.Steel(500, "D"),
          16.0,
          new Materials.Steel(500, "S"),
          18.0,
          new Materials.Steel(550, ""),
          10.0,
          new Materials.Steel(550, "D"),
          14.5);

  private DuctileBeam() {}

  /** Per cent, from IS 1786; empty for a grade that clause 5.3.1 does not admit. */
  public static OptionalDouble elongation(Materials.Steel steel) {
    Double least = ELONGATIONS.get(steel);
    return least == null ? OptionalDouble.empty() : OptionalDouble.of(least);
  }
}
