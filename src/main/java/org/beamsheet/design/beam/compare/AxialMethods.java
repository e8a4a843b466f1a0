package org.beamsheet.design.beam.compare;

import static java.util.Objects.requireNonNull;
import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Unit.MM2;
import static org.beamsheet.trace.Unit.PERCENT;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.beamsheet.design.section.FlexureResult;
import org.beamsheet.design.section.OtherMethods;
import org.beamsheet.design.section.SteelAreas;
import org.beamsheet.model.Method;
import org.beamsheet.model.Spelling;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** The steel for a moment with an axial force, by equilibrium and by the two shortcuts. */
final class AxialMethods {
  private static final Formula TOTAL =
      Formula.of("axial_methods.total", "As = Ast + Asc", MM2, PRACTICE, "Steel in both faces");
  private static final Formula SAVING =
      Formula.of(
          "axial_methods.saving",
          "s = 100 * (other - As) / other",
          PERCENT,
          PRACTICE,
          "Steel saved");
  private static final List<Text> HEADER =
      Attempt.header("Method", "$Ast$", "$Asc$", "Both", "Saving, %");

  private AxialMethods() {}

  static void record(Calc calc, FlexureResult flexure) {
    if (flexure.section().isFlanged()) {
      calc.note(
          null,
          "The quick and equal-steel methods are for rectangular sections, so they are not compared either.");
      return;
    }
    if (!flexure.moment().name().isEmpty()) {
      calc.note(null, "The case compared is: {}.", flexure.moment().name());
    }
    Method followed = flexure.section().data().method();
    Map<Method.Axial, Attempt<SteelAreas>> attempts = new EnumMap<>(Method.Axial.class);
    for (Method.Axial way : Method.Axial.values()) {
      String title = "The " + Spelling.of(way) + " method";
      attempts.put(
          way,
          way == followed.axial()
              ? Attempt.followed(title, requireNonNull(flexure.required()))
              : Attempt.of(
                  calc.within(way.name().toLowerCase(Locale.ROOT), Spelling.of(way) + " method"),
                  title,
                  in ->
                      OtherMethods.steel(in, flexure, followed.using(Method.Flexure.DIRECT, way))));
    }
    calc.subheading("Side by side");
    Map<Method.Axial, Value> totals = new EnumMap<>(Method.Axial.class);
    List<List<Text>> rows = new ArrayList<>();
    attempts.forEach(
        (way, attempt) ->
            rows.add(attempt.row(HEADER.size(), steel -> cells(calc, way, steel, totals))));
    calc.table(
        PRACTICE,
        "Steel for strength by each method, mm², before any minimum, and what equilibrium saves",
        HEADER,
        rows);
  }

  private static List<Text> cells(
      Calc calc, Method.Axial way, SteelAreas steel, Map<Method.Axial, Value> totals) {
    int number = List.of(Method.Axial.values()).indexOf(way) + 1;
    Value total =
        calc.apply(
            TOTAL.giving("As_" + number, TOTAL.title() + " by the " + Spelling.of(way) + " method"),
            steel.ast().as("Ast"),
            steel.asc().as("Asc"));
    Value least = totals.get(Method.Axial.EQUILIBRIUM);
    totals.put(way, total);
    Value saving =
        least == null || total.number() <= 0
            ? null
            : calc.apply(
                SAVING.giving("s_" + number, "Saving by the equilibrium method"),
                total.as("other"),
                least.as("As"));
    return List.of(
        Attempt.cell(steel.ast()),
        Attempt.cell(steel.asc()),
        Attempt.cell(total),
        Attempt.cell(saving));
  }
}
