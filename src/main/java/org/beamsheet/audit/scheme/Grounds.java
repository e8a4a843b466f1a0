package org.beamsheet.audit.scheme;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beamsheet.codes.is456.AxialForce;
import org.beamsheet.codes.is456.Cover;
import org.beamsheet.codes.is456.Redistribution;
import org.beamsheet.codes.is456.Shear;
import org.beamsheet.codes.is456.StressBlocks;
import org.beamsheet.codes.sp16.AidEquations;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.model.Beam;
import org.beamsheet.model.FaceBars;
import org.beamsheet.model.Spans;
import org.beamsheet.model.Stirrups;
import org.beamsheet.trace.CalculatorText;
import org.beamsheet.trace.Clause;
import org.beamsheet.trace.Derivation;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Value;

/** What the values of a calculation rest on, and which of those things a designer chose. */
public final class Grounds {
  /** Recorded as choices, though a rule or the problem leaves no other. */
  private static final Set<String> SETTLED =
      Set.of(
          AidEquations.COLUMN.key(),
          AxialForce.NO_STEEL.key(),
          Redistribution.MOMENT_CHANGE.key(),
          StressBlocks.UNIFORM_CENTROID.key(),
          StressBlocks.UNIFORM_AREA.key(),
          "safe_load.checked_load",
          "shear_design.bent_up_bars");

  /** A solved value need not quote the geometry that it was solved for. */
  private static final Set<String> GEOMETRY = Set.of("b", "D", "span_eff");

  /** No other layers of bars leave less than this share of the effective depth. */
  private static final double LEAST_SHARE_OF_DEPTH = 0.75;

  private final BeamDesign design;
  private final List<Step> steps;
  private final Map<String, Step> byId = new HashMap<>();

  public Grounds(BeamDesign design) {
    this.design = design;
    steps = design.trace().steps();
    steps.forEach(step -> byId.put(step.id(), step));
  }

  Optional<Step> step(Value value) {
    return Optional.ofNullable(byId.get(value.stepId()));
  }

  /** A step with all that leads to it, in the order of the sheet. */
  List<Step> of(Step last) {
    return leadingTo(last, this::operands);
  }

  /** The choices among them that could change it. */
  List<Step> choicesBehind(Step last) {
    return leadingTo(
            last, step -> operands(step).stream().filter(used -> !isIdle(used, step)).toList())
        .stream()
        .filter(this::isChoice)
        .toList();
  }

  /** An effective span takes the lesser of d and the support's width: the width, for any bars. */
  private boolean isIdle(Step used, Step step) {
    Spans spans = design.beam().spans();
    if (spans == null
        || !design.beam().section().isSized()
        || !used.value().name().equals("d")
        || !step.key().startsWith("span_rules.")
        || step.symbolic().filter(sum -> CalculatorText.of(sum).contains("min(")).isEmpty()) {
      return false;
    }
    double widest =
        spans.supportWidths().stream().max(Double::compare).orElse(Spans.USUAL_SUPPORT_WIDTH);
    return widest <= LEAST_SHARE_OF_DEPTH * used.value().base();
  }

  private List<Step> leadingTo(Step last, Function<Step, List<Step>> earlier) {
    Set<String> found = new HashSet<>();
    Deque<Step> waiting = new ArrayDeque<>(List.of(last));
    while (!waiting.isEmpty()) {
      Step step = waiting.pop();
      // The reason for a choice is the program's own, and no part of a student's working.
      if (found.add(step.id()) && !isChoice(step)) {
        waiting.addAll(earlier.apply(step));
      }
    }
    return steps.stream().filter(step -> found.contains(step.id())).toList();
  }

  private List<Step> operands(Step step) {
    Stream<Step> quoted = step.uses().stream().flatMap(id -> Stream.ofNullable(byId.get(id)));
    if (!(step.derivation() instanceof Derivation.Solved)) {
      return quoted.toList();
    }
    return Stream.concat(
            quoted,
            steps.stream()
                .takeWhile(earlier -> !earlier.id().equals(step.id()))
                .filter(earlier -> GEOMETRY.contains(earlier.value().name())))
        .toList();
  }

  /** Whether the problem leaves it open, so that a student could rightly take another. */
  boolean isChoice(Step step) {
    if (step.derivation() instanceof Derivation.Given given) {
      return given.assumed() && step.value().name().equals("phi_s");
    } else if (!(step.derivation() instanceof Derivation.Chosen)
        || SETTLED.contains(step.key())
        || Clause.GIVEN.equals(step.clause())) {
      return false;
    } else if (step.key().equals(Cover.LARGEST_BAR_COVERED.key())) {
      return !isGivenBar(step.value());
    }
    Stirrups stirrups = design.beam().bars().stirrups();
    return !step.key().equals(Shear.SPACING.key())
        || stirrups == null
        || stirrups.spacing() == null;
  }

  private boolean isGivenBar(Value diameter) {
    return Stream.of(Face.values())
        .flatMap(face -> Stream.ofNullable(design.beam().bars().in(face)))
        .anyMatch(
            bars ->
                !(bars instanceof FaceBars.Layers)
                    || bars.label().contains("-" + diameter.shown()));
  }

  /** Whether the problem gives the section, the main bars and the stirrups. */
  public boolean isAllGiven() {
    Beam beam = design.beam();
    Stirrups stirrups = beam.bars().stirrups();
    boolean sheared = !design.outline().stirrups().isEmpty();
    return beam.section().isSized()
        && beam.bars().hasMainBars()
        && (!sheared
            || !beam.bars().zones().isEmpty()
            || (stirrups != null && stirrups.spacing() != null));
  }

  /** Such as "bottom bars, span 2: 4-16". */
  public static String inWords(Step choice) {
    String what =
        choice.derivation() instanceof Derivation.Chosen chosen && !chosen.what().isEmpty()
            ? FaceBars.inWords(chosen.what())
            : choice.value().shownWithUnit();
    return titleOf(choice).toLowerCase(Locale.ROOT) + ": " + what;
  }

  public static String titleOf(Step step) {
    String place = step.place().label();
    return place.isEmpty() || step.title().contains(place)
        ? step.title()
        : step.title() + ", " + place;
  }
}
