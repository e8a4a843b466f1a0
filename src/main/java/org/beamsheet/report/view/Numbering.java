package org.beamsheet.report.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.report.tabular.Arrangement;
import org.beamsheet.report.tabular.Entries;
import org.beamsheet.report.tabular.GridRow;
import org.beamsheet.report.tabular.Piece;
import org.beamsheet.trace.Chapter;
import org.beamsheet.trace.Entry;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Unit;
import org.beamsheet.trace.Value;

/** The numbers of a standard sheet's rows, such as F3, and the row in which each step stands. */
final class Numbering {
  private final IdentityHashMap<Object, String> rows = new IdentityHashMap<>();
  private final Map<String, String> ofStep = new HashMap<>();
  private final Map<String, Entry> steps = new HashMap<>();

  private final Map<String, Set<Double>> meanings = new HashMap<>();
  private final Set<String> onLines = new HashSet<>();

  private final Arrangement sheet;

  Numbering(Arrangement sheet) {
    this.sheet = sheet;
    sheet.chapters().forEach(this::number);
  }

  private void number(Chapter chapter, List<Piece> pieces) {
    int count = 0;
    for (Piece piece : pieces) {
      if (piece instanceof Piece.Line line) {
        List<Entry> all = new ArrayList<>(line.step().alike());
        Optional.ofNullable(line.check()).ifPresent(check -> all.addAll(check.alike()));
        give(chapter.letter() + ++count, line, all);
      } else if (piece instanceof Piece.RunIn run) {
        List<Entry> all = run.items().stream().flatMap(item -> item.alike().stream()).toList();
        if (all.stream().anyMatch(Step.class::isInstance)) {
          give(chapter.letter() + ++count, run, all);
        }
      } else if (piece instanceof Piece.Grid grid) {
        for (GridRow row : grid.rows()) {
          if (!row.cells().isEmpty()) {
            give(chapter.letter() + ++count, row, row.entries());
          }
        }
      }
    }
  }

  private void give(String number, Object row, List<Entry> entries) {
    rows.put(row, number);
    for (Entry entry : entries) {
      ofStep.put(Entries.id(entry), number);
      steps.put(Entries.id(entry), entry);
      if (entry instanceof Step step) {
        meanings
            .computeIfAbsent(step.value().name(), key -> new HashSet<>())
            .add(step.value().base());
        if (row instanceof Piece && !Entries.isBars(step)) {
          onLines.add(step.value().name());
        }
      }
    }
  }

  /** Whether a line gives this value to this symbol, and the symbol has no other on the sheet. */
  boolean isOnlyOne(Value value) {
    return onLines.contains(value.name())
        && Set.of(value.base()).equals(meanings.get(value.name()));
  }

  /** Empty for a line that holds no step. */
  String of(Piece line) {
    return rows.getOrDefault(line, "");
  }

  String of(GridRow row) {
    return rows.getOrDefault(row, "");
  }

  /** The rows in which these values were found. */
  String of(List<Value> values) {
    return ofIds(values.stream().map(sheet::shownAt).toList());
  }

  /** The rows of the steps or checks with these ids. */
  String ofIds(List<String> ids) {
    return ids.stream()
        .filter(id -> !id.isEmpty())
        .flatMap(id -> Stream.ofNullable(ofStep.get(id)))
        .distinct()
        .sorted(
            Comparator.comparing((String row) -> row.charAt(0))
                .thenComparing(row -> Integer.parseInt(row.substring(1))))
        .collect(Collectors.joining(", "));
  }

  /** What those rows call them. A choice of bars gives both a number and a size. */
  String title(List<Value> values) {
    List<Entry> origins = new ArrayList<>();
    for (Value value : values) {
      if (!value.isConstant()
          && steps.get(sheet.shownAt(value)) instanceof Step step
          && !Entries.isBars(step)) {
        origins.add(step);
      }
    }
    if (origins.stream()
        .anyMatch(
            step ->
                values.stream().noneMatch(value -> value.base() == ((Step) step).value().base()))) {
      return "";
    }
    if (origins.isEmpty()
        && steps.get(sheet.shownAt(values.get(0))) instanceof Step bars
        && bars.value().unit() != Unit.NONE) {
      return "Spacing";
    } else if (origins.isEmpty()) {
      return values.get(0).unit() == Unit.NONE ? "Number of bars" : "Bar size";
    }
    return Items.title(origins);
  }
}
