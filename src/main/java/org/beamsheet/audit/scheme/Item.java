package org.beamsheet.audit.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.teaching.exercise.Question;
import org.beamsheet.teaching.exercise.Questions;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Value;

/**
 * A step of an exercise, with what it takes to mark it.
 *
 * @param accepted the key's value first; empty if there is no number to mark against
 * @param working the steps that lead to the answer, in the order of the sheet
 * @param choices those of them that the problem leaves open
 */
public record Item(
    Question question, List<Range> accepted, List<Step> working, List<Step> choices) {
  /** Printed as sizes, but often written with a sign. */
  private static final Set<String> SIZES = Set.of("Mu", "Vu");

  /** One for each of a beam's questions. */
  public static List<Item> of(BeamDesign design) {
    List<Question> questions = Questions.of(design);
    Grounds grounds = new Grounds(design);
    Margins margins =
        new Margins(
            design,
            grounds,
            questions.stream()
                .flatMap(question -> question.value(design).stream())
                .map(Value::stepId)
                .collect(Collectors.toSet()));
    List<Item> items = new ArrayList<>();
    for (Question question : questions) {
      Optional<Value> value = question.value(design);
      List<Step> working = value.flatMap(grounds::step).map(grounds::of).orElse(List.of());
      // That a step is not needed rests on whatever went before it.
      Stream<Step> choices =
          working.isEmpty()
              ? items.stream().flatMap(item -> item.choices().stream()).distinct()
              : grounds.choicesBehind(working.get(working.size() - 1)).stream();
      List<Range> accepted =
          value
              .map(right -> signed(question, margins.accepted(question, right, working)))
              .orElse(isNeedless(question, design) ? List.of(Range.ZERO) : List.of());
      items.add(new Item(question, accepted, working, choices.toList()));
    }
    return items;
  }

  /** A beam that fails may have stopped short of a step that it needs. */
  private static boolean isNeedless(Question question, BeamDesign design) {
    return question.unit() != null && design.passes();
  }

  private static List<Range> signed(Question question, List<Range> ranges) {
    return SIZES.contains(question.name())
        ? Stream.concat(ranges.stream(), ranges.stream().map(Range::negated)).distinct().toList()
        : ranges;
  }

  public boolean isVerdict() {
    return question.unit() == null && question.name().equals("verdict");
  }

  /** Whether the answer is itself a thing to be chosen, such as a spacing. */
  public boolean isChosen() {
    return !working.isEmpty() && choices.contains(working.get(working.size() - 1));
  }
}
