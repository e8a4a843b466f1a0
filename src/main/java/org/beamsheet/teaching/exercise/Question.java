package org.beamsheet.teaching.exercise;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.trace.Clause;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Unit;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * One step for a student to work.
 *
 * @param place the name of a {@link Location}; empty for the beam as a whole
 * @param name a result name; for a question that is answered in words, what it asks
 * @param unit null for a question that is answered in words
 * @param hint true whichever way the calculation goes
 * @param oneFormula whether its formula is the same whichever way the calculation goes
 */
public record Question(
    String place,
    String name,
    String title,
    @Nullable Unit unit,
    Clause clause,
    Text hint,
    boolean oneFormula) {

  static final String SIZE = "size";
  static final String BARS = "bars";
  static final String STIRRUPS = "stirrups";
  static final String VERDICT = "verdict";

  static Question of(String name, String title, Unit unit, Clause clause) {
    return new Question("", name, title, unit, clause, Text.EMPTY, false);
  }

  static Question inWords(String name, String title) {
    return new Question("", name, title, null, Clause.PRACTICE, Text.EMPTY, false);
  }

  Question hinting(String words) {
    return new Question(place, name, title, unit, clause, Text.of(words), oneFormula);
  }

  Question withFormula(boolean shown) {
    return new Question(place, name, title, unit, clause, hint, shown);
  }

  Question at(String location) {
    return new Question(location, name, title + ", " + location, unit, clause, hint, oneFormula);
  }

  /** Empty if it is answered in words, or the calculation has no need of it or stops short. */
  public Optional<Value> value(BeamDesign design) {
    if (unit == null) {
      return Optional.empty();
    }
    Optional<Value> found =
        place.isEmpty()
            ? Optional.ofNullable(design.results().get(name))
            : design.locations().stream()
                .filter(location -> location.name().equals(place))
                .flatMap(location -> Stream.ofNullable(location.results().get(name)))
                .findFirst()
                .or(() -> step(design, stepId()).map(Step::value));
    return found.map(value -> value.in(unit));
  }

  /** What its answer is called in a {@code hand} block. */
  public String handName(BeamDesign design) {
    return place.isEmpty()
        ? name
        : value(design).map(Value::stepId).filter(id -> !id.isEmpty()).orElse(stepId());
  }

  private String stepId() {
    return place.replace(" ", "") + "." + name;
  }

  static Optional<Step> step(BeamDesign design, String id) {
    return design.trace().steps().stream().filter(step -> step.id().equals(id)).findFirst();
  }

  /** The answer for the key. */
  public Text answer(BeamDesign design) {
    Text none = Text.literal(design.passes() ? "Not needed" : "Not needed, or not reached");
    if (unit != null) {
      return value(design).map(value -> Text.of("{}", value)).orElse(none);
    }
    BeamDesign.Outline outline = design.outline();
    String words =
        switch (name) {
          case SIZE -> outline.size();
          case BARS -> bars(outline);
          case STIRRUPS -> outline.stirrups();
          default -> verdict(design);
        };
    return words.isEmpty() ? none : Text.literal(words);
  }

  private static String bars(BeamDesign.Outline outline) {
    return Stream.of("bottom " + outline.bottom(), "top " + outline.top())
        .filter(face -> !face.endsWith(" "))
        .collect(Collectors.joining("; "));
  }

  private static String verdict(BeamDesign design) {
    return design.passes()
        ? "Yes"
        : design.trace().failures().stream()
            .map(check -> check.rule().title())
            .distinct()
            .collect(Collectors.joining("; ", "No: ", ""));
  }
}
