package org.beamsheet.design.beam.forces.given;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beamsheet.design.beam.forces.given.GoverningCases.Use;
import org.beamsheet.design.result.Results;
import org.beamsheet.design.section.BendingCase;
import org.beamsheet.design.section.FlexureDesign;
import org.beamsheet.design.section.FlexureResult;
import org.beamsheet.design.section.ForceSet;
import org.beamsheet.design.section.ReinforcedSection;
import org.beamsheet.design.section.Resistance;
import org.beamsheet.design.section.ShearDesign;
import org.beamsheet.design.section.ShearNeed;
import org.beamsheet.design.section.SteelAreas;
import org.beamsheet.design.section.StirrupBar;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Check;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Value;

/**
 * Puts every case of a member through the sheet's own checks on one cage. The worst under each
 * check joins the printed cases, so that the sheet passes only if every row does.
 */
final class EveryRow {
  /** A case that passes must be this much worse than those printed to be worth its paper. */
  private static final double WORSE = 1.005;

  private record Tried(ForceCase forces, Use use) {}

  private record Worst(Tried by, double amount) {}

  private final ForceCases cases;
  private final GoverningCases printed;
  private final List<Tried> tried = new ArrayList<>();
  private final Map<String, Worst> worst = new LinkedHashMap<>();

  private EveryRow(ForceCases cases, GoverningCases printed) {
    this.cases = cases;
    this.printed = printed;
  }

  /** The printed cases, with any that fail or come out worse on this cage. */
  static GoverningCases check(
      ForceCases cases, GoverningCases printed, Function<Calc, ReinforcedSection> bars, Value bf) {
    EveryRow rows = new EveryRow(cases, printed);
    for (Check failure : Calc.failures(calc -> rows.run(bars.apply(calc), bf))) {
      // A failure in no case is the section's own, and the sheet finds it whatever the cases.
      failure
          .place()
          .find(Place.LoadCase.class)
          .ifPresent(
              row ->
                  rows.offer(
                      failure.rule().name(),
                      rows.tried.get(row.number() - 1),
                      failure.utilisation().orElse(Double.MAX_VALUE)));
    }
    GoverningCases more = printed;
    for (Worst one : rows.worst.values()) {
      more = more.with(one.by().forces(), List.of(), one.by().use());
    }
    return more;
  }

  private void run(ReinforcedSection section, Value bf) {

    List<BendingCase> moments = new ArrayList<>();
    List<Tried> owners = new ArrayList<>();
    for (Tried one : printedFirst(Use.BENDING, cases.forBending())) {
      for (BendingCase moment :
          set(section, one).inBending(section.calc(), section.data(), new Results())) {
        moments.add(moment);
        owners.add(one);
      }
    }
    List<FlexureResult> bending = new FlexureDesign(section, bf).run(moments, new Results());
    for (int i = 0; i < bending.size(); i++) {
      weigh(owners.get(i), bending.get(i));
    }

    StirrupBar bar = StirrupBar.record(section.calc(), section.data(), section.cage().stirrups());
    ShearDesign design = new ShearDesign(section, bar);
    for (Tried one : printedFirst(Use.SHEAR, cases.forShear())) {
      ShearNeed need = design.need(set(section, one).inShear(section.calc(), true)).deciding();
      offer("stress", one, need.stress().number());
      if (!need.spacing().isAbsent()) {
        // With no margin: the spacing is chosen, or checked, against this very number.
        offer("stirrups", one, 1 / need.spacing().number(), 1);
      }
    }
  }

  private List<Tried> printedFirst(Use use, List<ForceCase> all) {
    return Stream.concat(printed.cases(use).stream(), all.stream())
        .distinct()
        .map(forces -> new Tried(forces, use))
        .toList();
  }

  private ForceSet set(ReinforcedSection section, Tried one) {
    tried.add(one);
    return GivenActions.set(
        section.calc(),
        section.data(),
        new Place.LoadCase(tried.size(), ""),
        "",
        one.forces().actions(""),
        one.forces().tension(cases.main()));
  }

  /** Besides strength, what a case brings with it: ties, span/depth, and least steel in a face. */
  private void weigh(Tried one, FlexureResult flexure) {
    Face face = flexure.moment().tension();
    Resistance resistance = flexure.deciding().resistance();
    offer("use " + face, one, flexure.moment().size().number() / resistance.moment().number());
    offer("steel " + face, one, flexure.astRequired().number(), 1);
    if (flexure.needsTies()) {
      offer("ties " + face, one, 1);
    }
    SteelAreas required = flexure.required();
    if (required != null && required.whollyInTension() && !cases.reverses()) {
      offer("tie", one, 1);
    }
  }

  private void offer(String measure, Tried one, double amount) {
    offer(measure, one, amount, WORSE);
  }

  private void offer(String measure, Tried one, double amount, double margin) {
    Worst held = worst.get(measure);
    if (held == null || amount > held.amount() * (isPrinted(held.by()) ? margin : 1)) {
      worst.put(measure, new Worst(one, amount));
    }
  }

  private boolean isPrinted(Tried one) {
    return printed.cases(one.use()).contains(one.forces());
  }
}
