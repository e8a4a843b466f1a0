package org.beamsheet.report.view;

import freemarker.core.TemplateHTMLOutputModel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beamsheet.model.FaceBars;
import org.beamsheet.report.math.Equation;
import org.beamsheet.trace.Check;
import org.beamsheet.trace.Clause;
import org.beamsheet.trace.Derivation;
import org.beamsheet.trace.Entry;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Trace;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/** Turns the entries of one trace, taken in order, into rows. */
final class Rows {
  /** A fact of more characters than this is too long for the result column. */
  private static final int SHORT_FACT = 24;

  private final Deque<Row.Heading> parts;

  /** Whether fractions stay in the line, inputs run together and choices go without reasons. */
  private final boolean terse;

  private final Anchors anchors;
  private final Medium medium;
  private final Prose prose;
  private final Map<String, Set<Row.Link>> users = new HashMap<>();
  private int figures;

  Rows(Trace trace, List<Row.Heading> parts, boolean terse, Anchors anchors, Medium medium) {
    this.terse = terse;
    this.parts = new ArrayDeque<>(parts);
    this.anchors = anchors;
    this.medium = medium;
    this.prose = new Prose(medium);
    for (Step step : trace.steps()) {
      noteUse(step.uses(), step.id(), step.title());
    }
    for (Check check : trace.checks()) {
      noteUse(
          check.statement().values().stream().map(Value::stepId).toList(),
          check.id(),
          "Check: " + check.label());
    }
  }

  private void noteUse(List<String> used, String id, String title) {
    Row.Link link = new Row.Link(anchors.step(id), title);
    used.forEach(stepId -> users.computeIfAbsent(stepId, key -> new LinkedHashSet<>()).add(link));
  }

  /** The numbered headings of a trace. */
  static List<Row.Heading> parts(Trace trace, Anchors anchors) {
    List<Row.Heading> parts = new ArrayList<>();
    for (Entry.Heading heading : trace.all(Entry.Heading.class)) {
      if (heading.level() == 1) {
        int number = parts.size() + 1;
        parts.add(
            new Row.Heading(1, Integer.toString(number), heading.title(), anchors.part(number)));
      }
    }
    return parts;
  }

  /** The rows in groups that stay on one page: a row with the headings above it. */
  List<List<Row>> blocks(Trace trace) {
    List<List<Row>> blocks = new ArrayList<>();
    List<Row> block = new ArrayList<>();
    for (Entry entry : trace.entries()) {
      for (Row row : of(entry)) {
        if (terse && row instanceof Row.Input && block.isEmpty() && endsWithInput(blocks)) {
          blocks.get(blocks.size() - 1).add(row);
          continue;
        }
        block.add(row);
        if (!(row instanceof Row.Heading)) {
          blocks.add(block);
          block = new ArrayList<>();
        }
      }
    }
    return blocks;
  }

  private static boolean endsWithInput(List<List<Row>> blocks) {
    List<Row> last = blocks.isEmpty() ? List.of() : blocks.get(blocks.size() - 1);
    return !last.isEmpty() && last.get(last.size() - 1) instanceof Row.Input;
  }

  private List<? extends Row> of(Entry entry) {
    if (entry instanceof Entry.Table table) {
      return Tables.rows(table, prose);
    }
    boolean listedAtEnd = entry instanceof Entry.Note note && note.kind().isExclusion();
    return listedAtEnd ? List.of() : List.of(row(entry));
  }

  private Row row(Entry entry) {
    if (entry instanceof Step step) {
      return step(step);
    } else if (entry instanceof Check check) {
      return new Row.Checked(Verdict.of(check, anchors), prose.statement(check.statement()));
    } else if (entry instanceof Entry.Heading heading) {
      return heading.level() == 1 ? parts.pop() : new Row.Heading(2, "", heading.title(), "");
    } else if (entry instanceof Entry.Fact fact) {
      return new Row.Input(
          "",
          fact.title(),
          prose.of(Text.literal(fact.text())),
          fact.text().length() > SHORT_FACT,
          fact.assumed(),
          List.of());
    } else if (entry instanceof Entry.Decision decision) {
      return new Row.Decision(
          decision.clause().text(),
          prose.statement(decision.comparison().text()),
          prose.of(decision.conclusion()));
    } else if (entry instanceof Entry.Figure figure) {
      return new Row.Figure(++figures, figure.caption(), Prose.markup(medium.figure(figure)));
    }
    return note((Entry.Note) entry, prose);
  }

  static Row.Note note(Entry.Note note, Prose prose) {
    return new Row.Note(
        reference(note.clause()), prose.of(note.text()), note.kind() == Entry.Note.Kind.WARNING);
  }

  private Row step(Step step) {
    String anchor = anchors.step(step.id());
    List<Row.Link> usedBy = List.copyOf(users.getOrDefault(step.id(), Set.of()));
    TemplateHTMLOutputModel result =
        step.derivation() instanceof Derivation.Chosen chosen && !chosen.what().isEmpty()
            ? prose.of(Text.literal(FaceBars.inWords(chosen.what())))
            : prose.result(step.value());
    if (step.derivation() instanceof Derivation.Given given) {
      return new Row.Input(anchor, step.title(), result, false, given.assumed(), usedBy);
    }
    String equation =
        (terse ? Equation.inLine(step) : Equation.of(step)).map(medium::equation).orElse("");
    return new Row.Working(
        anchor,
        reference(step.clause()),
        step.title(),
        Prose.markup(equation),
        prose.of(
            terse && step.derivation() instanceof Derivation.Chosen ? Text.EMPTY : step.remark()),
        result,
        usedBy);
  }

  static String reference(@Nullable Clause clause) {
    return clause == null ? "" : clause.text();
  }
}
