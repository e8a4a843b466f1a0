package org.beamsheet.marking;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.Result;
import org.beamsheet.model.Spans;
import org.beamsheet.teaching.exercise.Question;
import org.beamsheet.teaching.exercise.Questions;
import org.beamsheet.trace.Unit;

/**
 * A step of a paper, which is worth one mark.
 *
 * @param problem from 1, as the paper numbers it; so too {@code number}
 * @param severalSpans whether extra bars may be chosen
 */
record Task(int problem, int number, Question question, boolean severalSpans) {
  /** What is written for a step. */
  enum Kind {
    NUMBER,
    SIZE,
    BARS,
    STIRRUPS,
    VERDICT,
    /** Other words, which only the teacher can judge. */
    WORDS
  }

  /**
   * A cell of the answer sheet.
   *
   * @param part for bars, their key under {@code bars}; otherwise empty
   */
  record Slot(String step, String part) {}

  static List<Task> of(int problem, BeamDesign key) {
    List<Question> questions = Questions.of(key);
    Spans spans = key.beam().spans();
    return IntStream.range(0, questions.size())
        .mapToObj(
            i -> new Task(problem, i + 1, questions.get(i), spans != null && spans.count() > 1))
        .toList();
  }

  Kind kind() {
    if (question.unit() != null) {
      return Kind.NUMBER;
    }
    return switch (question.name()) {
      case "size" -> Kind.SIZE;
      case "bars" -> Kind.BARS;
      case "stirrups" -> Kind.STIRRUPS;
      case "verdict" -> Kind.VERDICT;
      default -> Kind.WORDS;
    };
  }

  boolean asks(Result result) {
    return kind() == Kind.NUMBER && question.name().equals(result.symbol());
  }

  /** Such as 1.3, for the third step of the first problem. */
  String label() {
    return problem + "." + number;
  }

  /** Its label and what it asks for, in a few characters. */
  String shortName() {
    return label() + " " + question.id();
  }

  Slot slot() {
    return new Slot(label(), "");
  }

  List<Slot> slots() {
    return kind() == Kind.BARS
        ? Stream.of("bottom", "top", "extra").map(part -> new Slot(label(), part)).toList()
        : List.of(slot());
  }

  /** Those that the blank answer sheet has. */
  List<Slot> columns() {
    return slots().stream().filter(slot -> severalSpans || !slot.part().equals("extra")).toList();
  }

  String unit() {
    Unit unit = question.unit();
    return unit == null ? "" : unit.symbol();
  }

  /** Over the column of one of its cells. */
  String heading(Slot slot) {
    String form =
        switch (kind()) {
          case NUMBER, WORDS -> unit();
          case SIZE -> "b x D, mm";
          case BARS -> "";
          case STIRRUPS -> "mm";
          case VERDICT -> "yes or no";
        };
    return (label() + " " + name(slot)) + (form.isEmpty() ? "" : " (" + form + ")");
  }

  String name(Slot slot) {
    return slot.part().isEmpty() ? question.id() : slot.part() + " bars";
  }

  /** How to write the answer, with no number that could be taken for it. */
  String form() {
    return switch (kind()) {
      case NUMBER ->
          unit().isEmpty()
              ? "A number"
              : "A number in " + unit() + ", or with another unit after it";
      case SIZE -> "Width x overall depth, in mm";
      case BARS ->
          "For each face, count-diameter, with + between sizes and a comma between layers"
              + (severalSpans ? ". Any extra bars as in a project file" : "");
      case STIRRUPS -> "Legs, diameter and spacing, as 2L-diameter@spacing";
      case VERDICT -> "Yes or no";
      case WORDS -> "Words";
    };
  }
}
