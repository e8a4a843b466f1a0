package org.beamsheet.report.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.design.result.ForceDiagram;
import org.beamsheet.trace.Check;
import org.beamsheet.trace.Derivation;
import org.beamsheet.trace.Entry;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Trace;
import org.beamsheet.trace.Unit;
import org.beamsheet.trace.Value;

/**
 * Picks from a trace what the compact style prints: each rule where it is nearest to failing, every
 * failure, the beam's results and reactions, and all the steps that these rest on; and the moment
 * diagram.
 */
final class Abridged {
  private final Map<String, Step> steps = new HashMap<>();
  private final Set<String> kept = new HashSet<>();

  private Abridged(Trace trace) {
    trace.steps().forEach(step -> steps.put(step.id(), step));
  }

  static Trace of(BeamDesign design) {
    Trace trace = design.trace();
    Abridged picker = new Abridged(trace);
    for (Check check : BeamSheet.decisive(trace)) {
      picker.kept.add(check.id());
      picker.keep(check.statement().values());
    }
    picker.keep(design.results().values());
    design.reactions().forEach(at -> picker.keep(List.of(at.dead(), at.imposed(), at.factored())));
    trace.warnings().forEach(warning -> picker.keep(warning.text().values()));
    List<List<Entry>> divisions = divisions(trace);
    Set<Entry> words = Collections.newSetFromMap(new IdentityHashMap<>());
    divisions.stream()
        .filter(division -> division.stream().anyMatch(picker::isKept))
        .forEach(words::addAll);
    words.forEach(entry -> picker.keep(quoted(entry)));
    // Where bars change along the beam, only the elevation shows those of the places left out.
    boolean elevation = design.locations().size() > 1;
    return new Trace(
        withoutEmptyHeadings(
            trace.entries().stream()
                .filter(entry -> picker.prints(entry, words.contains(entry), elevation))
                .toList()));
  }

  private void keep(Collection<Value> values) {
    Deque<String> ids =
        values.stream().map(Value::stepId).collect(Collectors.toCollection(ArrayDeque::new));
    while (!ids.isEmpty()) {
      Step step = steps.get(ids.pop());
      if (step != null && kept.add(step.id())) {
        ids.addAll(step.uses());
      }
    }
  }

  private boolean isKept(Entry entry) {
    return (entry instanceof Step step && kept.contains(step.id()))
        || (entry instanceof Check check && kept.contains(check.id()));
  }

  private boolean prints(Entry entry, boolean amongKept, boolean elevation) {
    if (entry instanceof Step step) {
      return isKept(step) || step.derivation() instanceof Derivation.Given;
    } else if (entry instanceof Entry.Figure figure) {
      return (elevation && figure.subject() instanceof Elevation.View)
          || (figure.subject() instanceof ForceDiagram diagram && diagram.unit() == Unit.KN_M);
    } else if (entry instanceof Entry.Note note) {
      return amongKept && note.kind() == Entry.Note.Kind.REMARK;
    } else if (entry instanceof Entry.Decision) {
      return amongKept;
    }
    return entry instanceof Entry.Heading || entry instanceof Entry.Fact || isKept(entry);
  }

  private static List<Value> quoted(Entry entry) {
    if (entry instanceof Entry.Decision decision) {
      return Text.of("{}{}", decision.comparison().text(), decision.conclusion()).values();
    }
    return entry instanceof Entry.Note note ? note.text().values() : List.of();
  }

  /** The entries from each heading to the next. */
  private static List<List<Entry>> divisions(Trace trace) {
    List<List<Entry>> divisions = new ArrayList<>();
    for (Entry entry : trace.entries()) {
      if (divisions.isEmpty() || entry instanceof Entry.Heading) {
        divisions.add(new ArrayList<>());
      }
      divisions.get(divisions.size() - 1).add(entry);
    }
    return divisions;
  }

  private static List<Entry> withoutEmptyHeadings(List<Entry> entries) {
    Deque<Entry> rest = new ArrayDeque<>();
    for (int i = entries.size() - 1; i >= 0; i--) {
      boolean empty =
          entries.get(i) instanceof Entry.Heading heading
              && (rest.isEmpty()
                  || (rest.peek() instanceof Entry.Heading next
                      && next.level() <= heading.level()));
      if (!empty) {
        rest.push(entries.get(i));
      }
    }
    return List.copyOf(rest);
  }
}
