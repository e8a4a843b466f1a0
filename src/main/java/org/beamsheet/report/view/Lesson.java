package org.beamsheet.report.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.teaching.Idea;
import org.beamsheet.teaching.Ideas;
import org.beamsheet.teaching.Known;
import org.beamsheet.trace.Derivation;
import org.beamsheet.trace.Entry;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Trace;

/** The sheet of one beam in the teaching style: its rows, with explanations and more figures. */
final class Lesson {
  /** The reason and the meaning of a step or a figure. */
  private record Said(Text why, Text meaning) {}

  private final Explanations explanations;
  private final Anchors anchors;
  private final Prose prose;
  private final Known known = new Known();

  private final Map<String, Said> byAnchor = new HashMap<>();
  private final Map<Integer, Said> byFigureNumber = new HashMap<>();

  private final Map<String, Row.Link> firstGiven = new HashMap<>();

  private Lesson(Explanations explanations, Anchors anchors, Medium medium) {
    this.explanations = explanations;
    this.anchors = anchors;
    this.prose = new Prose(medium);
  }

  static BeamSheet sheet(
      BeamDesign design, Explanations explanations, Anchors anchors, Medium medium) {
    Lesson lesson = new Lesson(explanations, anchors, medium);
    BeamDesign illustrated =
        new BeamDesign(
            design.beam(),
            lesson.read(design),
            design.results(),
            design.locations(),
            design.outline(),
            design.hangers(),
            design.audit());
    BeamSheet plain = BeamSheet.of(illustrated, false, anchors, medium);
    return new BeamSheet(
        plain.summary(),
        false,
        lesson.explained(plain.blocks()),
        plain.checks(),
        plain.warnings(),
        plain.notChecked(),
        null);
  }

  /** Words every step, and gives a copy of the trace with the figures in their places. */
  private Trace read(BeamDesign design) {
    Ideas ideas = new Ideas(design, known);
    List<Entry> entries = new ArrayList<>();
    int figures = 0;
    for (Entry entry : design.trace().entries()) {
      entries.add(entry);
      if (entry instanceof Entry.Figure) {
        figures++;
      } else if (entry instanceof Step step) {
        if (!(step.derivation() instanceof Derivation.Given)) {
          known.enter(step);
          byAnchor.put(
              anchors.step(step.id()),
              say(
                  step.key(),
                  step.title(),
                  name ->
                      name.equals("this")
                          ? Optional.of(step.value())
                          : Known.operand(step, name).or(() -> known.find(name))));
        }
        known.add(step);
      }
      for (Idea idea : ideas.after(entry)) {
        entries.add(idea.figure());
        byFigureNumber.put(
            ++figures,
            say(
                idea.key(),
                idea.figure().caption(),
                name ->
                    idea.values().stream()
                        .filter(value -> value.role().equals(name))
                        .findFirst()
                        .or(() -> known.find(name))));
      }
    }
    return new Trace(entries, design.trace().remedy());
  }

  private Said say(String key, String title, Sentence.Values values) {
    return explanations.explains(key, title)
        ? new Said(
            explanations.say(key, title, Explanations.Kind.WHY, values),
            explanations.say(key, title, Explanations.Kind.SO, values))
        : new Said(Text.of("No explanation has been written for this step."), Text.EMPTY);
  }

  private List<List<Row>> explained(List<List<Row>> blocks) {
    List<List<Row>> explained = new ArrayList<>();
    String part = "";
    for (List<Row> block : blocks) {
      List<Row> rows = new ArrayList<>();
      for (Row row : block) {
        rows.add(row);
        if (row instanceof Row.Heading heading && heading.level() == 1) {
          part = heading.number();
        } else if (row instanceof Row.Working step && byAnchor.containsKey(step.anchor())) {
          rows.add(
              row(byAnchor.get(step.anchor()), new Row.Link(step.anchor(), "part " + part), false));
        } else if (row instanceof Row.Figure figure
            && byFigureNumber.containsKey(figure.number())) {
          rows.add(
              row(
                  byFigureNumber.get(figure.number()),
                  new Row.Link("", "Figure " + figure.number()),
                  true));
        }
      }
      explained.add(rows);
    }
    return explained;
  }

  /** A reason that the sheet has already given becomes a pointer to it. */
  private Row row(Said words, Row.Link here, boolean ofFigure) {
    Row.Link earlier =
        words.why().isEmpty() ? null : firstGiven.putIfAbsent(words.why().plain(), here);
    return new Row.Explained(
        prose.of(earlier == null ? words.why() : Text.EMPTY),
        prose.of(words.meaning()),
        earlier,
        ofFigure);
  }
}
