package org.beamsheet.teaching.exercise;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.beamsheet.codes.is456.SectionForces;
import org.beamsheet.codes.is456.Shear;
import org.beamsheet.codes.is456.SteelLimits;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.Result;
import org.beamsheet.design.section.Size;
import org.beamsheet.model.Ask;
import org.beamsheet.trace.Check;
import org.beamsheet.trace.Comparison;
import org.beamsheet.trace.Derivation;
import org.beamsheet.trace.Entry;
import org.beamsheet.trace.Rule;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/**
 * The part of a calculation on which the answers to a question rest: the steps that feed them, and
 * the comparisons and remarks that say why those steps were the ones to take.
 */
public final class Working {
  /** Limits beyond which the formulas that follow them do not hold. */
  private static final List<Rule> PREMISES =
      List.of(SectionForces.DUCTILE_FAILURE, Shear.WEB_CRUSHING);

  /** These tie a choice of bars to the area that it was made for. */
  private static final List<Rule> REASONS =
      List.of(SteelLimits.TENSION_PROVIDED, SteelLimits.COMPRESSION_PROVIDED);

  private final List<Entry> entries;
  private final Map<String, Step> steps = new HashMap<>();
  private final Set<String> answers = new HashSet<>();
  private final Set<Entry> kept = Collections.newSetFromMap(new IdentityHashMap<>());

  /** For the answers with these result names or step ids. */
  public Working(BeamDesign design, List<String> names) {
    entries = design.trace().entries();
    design.trace().steps().forEach(step -> steps.put(step.id(), step));
    for (String name : names) {
      Answers.find(design, name).ifPresent(answer -> answers.add(answer.stepId()));
    }
    answers.forEach(this::keep);
    // No step gives a zero for compression steel: it follows from the design of the tension steel.
    if (names.contains(Result.ASC_REQ.symbol())) {
      design.result(Result.AST_REQ).ifPresent(steel -> keep(steel.stepId()));
    }
    int before;
    do {
      before = kept.size();
      keepReasons();
    } while (kept.size() > before);
  }

  public static Working of(BeamDesign design) {
    return new Working(design, design.beam().ask().names().stream().map(Ask.Name::text).toList());
  }

  private void keep(String id) {
    Step step = steps.get(id);
    if (step != null && kept.add(step)) {
      step.uses().forEach(this::keep);
      if (step.derivation() instanceof Derivation.Solved) {
        proofOf(step).ifPresent(proof -> keep(proof.id()));
      }
    }
  }

  /** The equation that returns a value which was found by solving several together. */
  private Optional<Step> proofOf(Step solved) {
    return entries.stream()
        .filter(Step.class::isInstance)
        .map(Step.class::cast)
        .filter(
            step ->
                step.symbolic().isPresent()
                    && step.value().name().equals(solved.value().name())
                    && step.value().number() == solved.value().number()
                    && step.place().label().equals(solved.place().label()))
        .findFirst();
  }

  /** From the end, since what leads to a step comes before it. */
  private void keepReasons() {
    boolean leadsOn = false;
    // Whether any step is kept between here and the next remark or heading.
    boolean introduces = false;
    for (int i = entries.size() - 1; i >= 0; i--) {
      Entry entry = entries.get(i);
      if (entry instanceof Step || entry instanceof Entry.Heading) {
        leadsOn = kept.contains(entry);
        boolean sameRun =
            entry instanceof Step
                && i + 1 < entries.size()
                && !(entries.get(i + 1) instanceof Entry.Note);
        introduces = leadsOn || (introduces && sameRun);
      } else if (bears(entry, leadsOn)
          || (introduces && isPlainRemark(entry))
          || (i > 0 && classifies(entry, entries.get(i - 1)))) {
        kept.add(entry);
        quoted(entry).forEach(value -> keep(value.stepId()));
      }
    }
  }

  private static boolean isPlainRemark(Entry entry) {
    return entry instanceof Entry.Note note
        && note.kind() == Entry.Note.Kind.REMARK
        && note.text().values().isEmpty();
  }

  /** {@code leadsOn} says whether the next step in the same part is kept. */
  private boolean bears(Entry entry, boolean leadsOn) {
    List<Value> values = quoted(entry).stream().filter(value -> !value.isConstant()).toList();
    boolean ofKeptValue = !values.isEmpty() && has(values.get(0)) && !isGiven(values.get(0));
    if (entry instanceof Entry.Decision) {
      return leadsOn
          || (ofKeptValue && values.stream().allMatch(value -> has(value) || isGiven(value)));
    } else if (entry instanceof Check check) {
      return (PREMISES.stream().anyMatch(check.rule()::is) && (leadsOn || ofKeptValue))
          || (REASONS.stream().anyMatch(check.rule()::is) && ofKeptValue)
          || (values.size() > 1
              && values.stream()
                  .allMatch(
                      value -> answers.contains(value.stepId()) || (!check.ok() && has(value))));
    } else if (entry instanceof Entry.Note note && !note.kind().isExclusion()) {
      return (ofKeptValue
              && answers.contains(values.get(0).stepId())
              && values.stream().allMatch(this::has))
          || (leadsOn
              && (note.kind() == Entry.Note.Kind.REMARK || ofKeptValue || isOfAxis(values)));
    }
    return entry instanceof Entry.Table table
        && table.header().equals(Size.TRIAL_HEADER)
        && choosesSize();
  }

  /** The warning that stands for the limit on the axis, where a beam is allowed past it. */
  private static boolean isOfAxis(List<Value> values) {
    return !values.isEmpty() && values.get(0).name().equals("xu");
  }

  /** Such as "Under-reinforced section", after the comparison that shows it. */
  private boolean classifies(Entry entry, Entry before) {
    return entry instanceof Entry.Note note
        && note.kind() == Entry.Note.Kind.REMARK
        && before instanceof Check check
        && check.rule().is(SectionForces.DUCTILE_FAILURE)
        && kept.contains(before);
  }

  private static List<Value> quoted(Entry entry) {
    if (entry instanceof Entry.Decision decision) {
      return Text.of("{}{}", decision.comparison().text(), decision.conclusion()).values();
    } else if (entry instanceof Check check) {
      return check.statement().values();
    }
    return entry instanceof Entry.Note note ? note.text().values() : List.of();
  }

  private boolean isGiven(Value value) {
    Step step = steps.get(value.stepId());
    return step != null && step.derivation() instanceof Derivation.Given;
  }

  public boolean has(Entry entry) {
    return kept.contains(entry);
  }

  boolean has(Value value) {
    return kept.contains(steps.get(value.stepId()));
  }

  /** Whether it has a step with this symbol. */
  boolean has(String symbol) {
    return anyStep(step -> step.value().name().equals(symbol));
  }

  /** The symbols of the steps that are asked for. */
  public List<String> asked() {
    return answers.stream()
        .flatMap(id -> Stream.ofNullable(steps.get(id)))
        .map(step -> step.value().name())
        .sorted()
        .toList();
  }

  /** Whether a step with this symbol is asked for. */
  public boolean asks(String symbol) {
    return asked().contains(symbol);
  }

  boolean anyStep(Predicate<Step> test) {
    return kept.stream().anyMatch(entry -> entry instanceof Step step && test.test(step));
  }

  boolean choosesSize() {
    return anyStep(
        step ->
            step.derivation() instanceof Derivation.Chosen
                && Set.of("b", "D").contains(step.value().name()));
  }

  /** Whether it rests on bars at all, given or chosen. */
  boolean hasBars() {
    return anyStep(step -> step.key().equals("reinforced_section.bars")) || has("phi_max");
  }

  /** A check as an exercise prints it: a comparison and what follows, with no stamp. */
  public static Entry withoutVerdict(Entry entry) {
    if (!(entry instanceof Check check)) {
      return entry;
    }
    Text outcome =
        Text.of(
            "{}: {}",
            check.rule().title().toLowerCase(Locale.ROOT),
            check.ok() ? "satisfied" : "not satisfied");
    return Comparison.in(check.statement())
        .<Entry>map(
            sides -> new Entry.Decision(check.place(), check.rule().clause(), sides, outcome))
        .orElseGet(
            () ->
                new Entry.Note(
                    Entry.Note.Kind.REMARK,
                    check.place(),
                    check.rule().clause(),
                    Text.of("{}: {}.", check.rule().title(), check.statement())));
  }
}
