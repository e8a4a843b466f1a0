package org.beamsheet.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A finished calculation: its entries in the order in which they are read.
 *
 * @param remedy what to change so that a failing beam passes, in words; otherwise empty
 */
public record Trace(List<Entry> entries, String remedy) {
  public Trace {
    entries = List.copyOf(entries);
  }

  public Trace(List<Entry> entries) {
    this(entries, "");
  }

  /** With a remedy. A failure keeps its own advice only if that agrees with it. */
  public Trace remediedBy(String words, Predicate<Check> agrees) {
    return new Trace(
        entries.stream()
            .map(
                entry ->
                    entry instanceof Check check && !check.ok() && !agrees.test(check)
                        ? check.withoutAdvice()
                        : entry)
            .toList(),
        words);
  }

  public <T extends Entry> List<T> all(Class<T> type) {
    List<T> found = new ArrayList<>();
    for (Entry entry : entries) {
      if (type.isInstance(entry)) {
        found.add(type.cast(entry));
      }
    }
    return found;
  }

  public Trace followedBy(Trace more) {
    return new Trace(Stream.concat(entries.stream(), more.entries.stream()).toList(), remedy);
  }

  public List<Step> steps() {
    return all(Step.class);
  }

  public List<Check> checks() {
    return all(Check.class);
  }

  public List<Check> failures() {
    List<Check> failures = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry instanceof Check check && !check.ok()) {
        failures.add(check);
      }
    }
    return failures;
  }

  public boolean passes() {
    return failures().isEmpty();
  }

  public List<Entry.Note> warnings() {
    return notes(kind -> kind == Entry.Note.Kind.WARNING);
  }

  public List<Entry.Note> notChecked() {
    return notes(Entry.Note.Kind::isExclusion);
  }

  private List<Entry.Note> notes(Predicate<Entry.Note.Kind> wanted) {
    return all(Entry.Note.class).stream()
        .filter(note -> wanted.test(note.kind()))
        .distinct()
        .toList();
  }

  /** The worst failure or, if all pass, the limit state that is most used. */
  public Optional<Check> governing() {
    return checks().stream()
        .filter(check -> !check.ok() || check.rule().measuresUse())
        .max(
            Comparator.comparing((Check check) -> !check.ok())
                .thenComparing(check -> check.rule().measuresUse())
                .thenComparingDouble(check -> check.utilisation().orElse(Double.MAX_VALUE)));
  }
}
