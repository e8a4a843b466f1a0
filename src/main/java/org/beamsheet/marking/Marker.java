package org.beamsheet.marking;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.audit.Auditor;
import org.beamsheet.design.result.Audit;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.Result;
import org.beamsheet.input.InputException;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.Beam;
import org.beamsheet.model.HandValue;
import org.beamsheet.model.Stirrups;
import org.beamsheet.teaching.exercise.Question;
import org.beamsheet.trace.Check;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Value;

/** Marks one student's answers to one problem, against that student's own size and bars. */
final class Marker {
  private static final Pattern YES = Pattern.compile("(?is)(yes|y|pass|passes|ok|safe|true)\\b.*");
  private static final Pattern NO =
      Pattern.compile("(?is)(no|n|fail|fails|unsafe|not (safe|ok)|false)\\b.*");

  /** The clause on the spacing of bars, which no slip in an area excuses. */
  private static final String BAR_SPACING = "26.3";

  private final List<Task> tasks;
  private final BeamDesign key;
  private final Script script;
  private final Choices choices;
  private final BeamDesign design;
  private final Map<Task, HandValue> values = new LinkedHashMap<>();
  private final Map<Task, String> faults = new HashMap<>();
  private final Map<Task, Audit.Finding> findings = new HashMap<>();
  private final List<Mark> marks = new ArrayList<>();

  Marker(Paper paper, int index, Script script) {
    this.tasks =
        paper.tasks(index).stream().filter(task -> !script.cellsOf(task).isEmpty()).toList();
    this.key = paper.key().get(index);
    this.script = script;
    this.choices = new Choices(paper, index, script);
    this.design = choices.design();
  }

  List<Mark> marks() {
    tasks.stream()
        .filter(task -> task.kind() == Task.Kind.NUMBER && !isBlank(task))
        .forEach(this::read);
    audit();
    for (Task task : tasks) {
      marks.add(
          switch (task.kind()) {
            case NUMBER -> number(task);
            case SIZE, BARS, STIRRUPS -> choice(task);
            case VERDICT -> verdict(task);
            case WORDS ->
                mark(task, Outcome.NOT_MARKED, "An answer in words is for the teacher to mark.");
          });
    }
    return List.copyOf(marks);
  }

  private boolean isBlank(Task task) {
    return script.cellsOf(task).stream().allMatch(Script.Cell::isBlank);
  }

  private void read(Task task) {
    Question question = task.question();
    try {
      values.put(
          task,
          Amounts.read(
              script.cellsOf(task).get(0),
              question.handName(design),
              requireNonNull(question.unit())));
    } catch (BadValue e) {
      faults.put(task, String.valueOf(e.getMessage()));
    }
  }

  /**
   * Sections that are alike share their steps, so one name may answer several questions. Each
   * further answer to it has a round of its own, in which it is the one that is carried.
   */
  private void audit() {
    Map<String, List<Task>> byName = new LinkedHashMap<>();
    values.forEach(
        (task, hand) -> byName.computeIfAbsent(hand.name(), name -> new ArrayList<>()).add(task));
    int rounds = byName.values().stream().mapToInt(List::size).max().orElse(0);
    for (int round = 0; round < rounds; round++) {
      Map<String, Task> taken = new LinkedHashMap<>();
      for (List<Task> alike : byName.values()) {
        Task task = alike.get(Math.min(round, alike.size() - 1));
        taken.put(requireNonNull(values.get(task)).name(), task);
      }
      for (Audit.Finding finding : audit(List.copyOf(taken.values())).findings()) {
        Stream.ofNullable(taken.get(finding.name()))
            .forEach(
                task ->
                    findings.merge(
                        task,
                        finding,
                        (first, next) ->
                            first.verdict() == Audit.Judgement.DIFFERS ? next : first));
      }
    }
  }

  private Audit audit(List<Task> answered) {
    try {
      return audited(answered.stream());
    } catch (InputException noSuchStep) {
      return audited(answered.stream().filter(task -> task.question().value(design).isPresent()));
    }
  }

  private Audit audited(Stream<Task> answered) {
    Beam beam =
        design.beam().withHand(answered.map(task -> requireNonNull(values.get(task))).toList());
    return Auditor.audit(design.with(beam), Auditor.USUAL_TOLERANCE);
  }

  private Mark number(Task task) {
    HandValue hand = values.get(task);
    boolean none = isBlank(task) || (hand != null && hand.number() == 0);
    if (task.question().value(key).isEmpty()) {
      return none
          ? mark(task, Outcome.NOT_NEEDED)
          : mark(
              task,
              Outcome.NOT_NEEDED,
              "The key does not need this step, so "
                  + Words.quote(script.written(task))
                  + " neither earns nor costs a mark.");
    }
    if (none && skipsStirrups(task)) {
      return mark(
          task,
          task.question().value(design).isEmpty() ? Outcome.RIGHT : Outcome.CARRIED,
          "By your own shear stresses the concrete is enough, so this step was not called for.");
    }
    if (hand == null) {
      return isBlank(task)
          ? mark(task, Outcome.BLANK)
          : unreadable(task, requireNonNull(faults.get(task)));
    }
    Audit.Finding finding = findings.get(task);
    if (finding == null) {
      return mark(
          task,
          Outcome.NOT_MARKED,
          "With this size and these bars the calculation has no such step, so "
              + Words.quote(script.written(task))
              + " is left to the teacher.");
    }
    return switch (finding.verdict()) {
      case AGREES ->
          finding.allowance().isEmpty()
              ? mark(task, Outcome.RIGHT)
              : mark(task, Outcome.RIGHT, "Acceptable: " + finding.allowance() + ".");
      case CARRIED ->
          hasWrongZero() && hand.number() == 0
              ? mark(task, Outcome.WRONG, "A zero that follows from a wrong zero earns nothing.")
                  .because("zero written")
              : mark(task, Outcome.CARRIED, "Right, given your earlier values.");
      case DIFFERS -> slip(task, finding);
    };
  }

  /** Or a paper of zeros would lose its first marks alone. */
  private boolean hasWrongZero() {
    return marks.stream()
        .anyMatch(
            mark ->
                mark.outcome() == Outcome.WRONG
                    && own(mark.task()).filter(number -> number == 0).isPresent());
  }

  /** The paper says to skip these steps if the concrete alone is enough. */
  private boolean skipsStirrups(Task task) {
    double stress = own(Result.TAU_V).orElse(0.0);
    return (task.asks(Result.VUS) || task.asks(Result.SV_REQ))
        && tasks.stream().anyMatch(each -> each.asks(Result.VUS))
        && stress > 0
        && stress <= own(Result.TAU_C).orElse(0.0)
        && marks.stream()
            .anyMatch(
                mark ->
                    (mark.task().asks(Result.TAU_V) || mark.task().asks(Result.TAU_C))
                        && mark.outcome().earns());
  }

  /** What the student wrote, in the unit that the paper prints. */
  private Optional<Double> own(Task task) {
    return Optional.ofNullable(values.get(task))
        .map(hand -> hand.number() * hand.per(requireNonNull(task.question().unit())));
  }

  private Optional<Double> own(Result result) {
    return tasks.stream().filter(task -> task.asks(result)).findFirst().flatMap(this::own);
  }

  private Mark slip(Task task, Audit.Finding finding) {
    Audit.Slip slip = requireNonNull(finding.slip());
    if (slip.effect() == Audit.Effect.CHOICE) {
      return mark(
              task,
              Outcome.WRONG,
              "This rests on a choice of yours that is not among your answers, and it is not the key's.")
          .because("the choice behind it is not given");
    }
    List<String> comments =
        finding.explanation().stream()
            .map(
                line ->
                    line.replace("The hand value", "Your value")
                        .replace("the earlier hand values", "your earlier values"))
            .toList();
    String cause =
        slip.causes().isEmpty()
            ? (finding.hand() > finding.given().number() ? "too high" : "too low")
                + ", for no cause that was found"
            : slip.causes().get(0);
    return new Mark(
        task, Outcome.WRONG, script.written(task), right(task), comments, cause, finding.working());
  }

  private Mark choice(Task task) {
    Choices.Chosen chosen = choices.of(task).orElse(null);
    if (chosen == null) {
      return mark(task, Outcome.BLANK);
    } else if (!chosen.fault().isEmpty()) {
      return unreadable(task, chosen.fault());
    } else if (!chosen.lacking().isEmpty()) {
      return mark(task, Outcome.WRONG, sentence(chosen.lacking())).because(chosen.lacking());
    } else if (chosen.failures().isEmpty()) {
      return mark(task, Outcome.RIGHT);
    }
    Map<String, Check> byRule = new LinkedHashMap<>();
    chosen.failures().forEach(check -> byRule.putIfAbsent(check.rule().title(), check));
    String fails = byRule.values().stream().map(Marker::failure).collect(Collectors.joining(" "));
    return followsASlip(task, chosen)
        ? mark(task, Outcome.CARRIED, "Enough for what you had found, but not for the beam.", fails)
        : mark(task, Outcome.WRONG, fails)
            .because("fails: " + chosen.failures().get(0).rule().title());
  }

  private static String failure(Check check) {
    return "Fails "
        + check.rule().clause().text()
        + ", "
        + check.rule().title()
        + ": "
        + check.statement().plain().replaceFirst("\\.?$", ".");
  }

  /**
   * Whether it supplies what the student had wrongly found to be needed, and is otherwise sound.
   */
  private boolean followsASlip(Task task, Choices.Chosen chosen) {
    if (task.kind() == Task.Kind.STIRRUPS) {
      Stirrups stirrups = chosen.design().beam().bars().stirrups();
      Double spacing = stirrups == null ? null : stirrups.spacing();
      return isOff(Result.SV_REQ)
          && spacing != null
          && spacing <= own(Result.SV_REQ).orElse(Double.POSITIVE_INFINITY)
          && chosen.failures().stream().allMatch(check -> check.rule().measuresUse());
    }
    return task.kind() == Task.Kind.BARS
        && (isOff(Result.AST_REQ) || isOff(Result.ASC_REQ) || isOff(Result.AST_MIN))
        && own(Result.AST_REQ).isPresent()
        && tasks.stream()
            .filter(each -> each.asks(Result.AST_REQ) || each.asks(Result.AST_MIN))
            .allMatch(
                each ->
                    own(each)
                        .filter(area -> area <= 0 || area > provided(each, chosen.design()))
                        .isEmpty())
        && chosen.failures().stream()
            .noneMatch(check -> check.rule().clause().text().contains(BAR_SPACING));
  }

  /** Whether the student has a value for this that is not the right one. */
  private boolean isOff(Result result) {
    return marks.stream()
        .anyMatch(
            mark ->
                mark.task().asks(result)
                    && (mark.outcome() == Outcome.WRONG || mark.outcome() == Outcome.CARRIED));
  }

  private static double provided(Task task, BeamDesign built) {
    Place.Site site = task.question().site();
    return (site == null
            ? built.result(Result.AST_PROV)
            : built.locations().stream()
                .filter(location -> location.site().equals(site))
                .findFirst()
                .flatMap(location -> location.result(Result.AST_PROV)))
        .map(Value::number)
        .orElse(0.0);
  }

  private Mark verdict(Task task) {
    if (isBlank(task)) {
      return mark(task, Outcome.BLANK);
    }
    String said = script.written(task);
    boolean yes = YES.matcher(said).matches();
    if (!yes && !NO.matcher(said).matches()) {
      return unreadable(task, Words.quote(said) + " does not start with yes or no");
    }
    boolean badChoice =
        tasks.stream()
            .flatMap(each -> choices.of(each).stream())
            .anyMatch(chosen -> !chosen.failures().isEmpty());
    if (yes == (design.passes() && !badChoice)) {
      return mark(task, Outcome.RIGHT);
    }
    return yes && key.passes() && badChoice
        ? mark(
            task,
            Outcome.CARRIED,
            "The beam fails through a choice that is marked above, and a slip is counted once.")
        : mark(task, Outcome.WRONG)
            .because(yes ? "a beam that fails is passed" : "a beam that passes is failed");
  }

  private Mark unreadable(Task task, String why) {
    return mark(task, Outcome.UNREADABLE, sentence(why));
  }

  private static String sentence(String words) {
    return Character.toUpperCase(words.charAt(0))
        + words.substring(1)
        + (words.matches("(?s).*[.?]") ? "" : ".");
  }

  private Mark mark(Task task, Outcome outcome, String... comments) {
    return Mark.of(task, outcome, script, right(task), comments);
  }

  /** A choice has no one right answer, so the key's stands as an example. */
  private String right(Task task) {
    return switch (task.kind()) {
      case SIZE, BARS, STIRRUPS -> "e.g. " + task.question().answer(key).plain();
      default -> task.question().answer(design).plain();
    };
  }
}
