package org.beamsheet.report.view;

import java.util.List;
import org.beamsheet.report.tabular.Entries;
import org.beamsheet.trace.Entry;

/** The element ids of one beam. They hold its number, so no two beams share one. */
public record Anchors(int beamNumber) {
  public String beam() {
    return "b" + beamNumber;
  }

  String part(int number) {
    return beam() + "_part" + number;
  }

  String summary() {
    return beam() + "_summary";
  }

  /** The anchor of a step or a check. */
  public String step(String id) {
    StringBuilder anchor = new StringBuilder(beam()).append('-');
    for (int i = 0; i < id.length(); i++) {
      char c = id.charAt(i);
      if ((c < 128 && Character.isLetterOrDigit(c)) || "._-".indexOf(c) >= 0) {
        anchor.append(c);
      } else {
        anchor.append('~').append(Integer.toHexString(c)).append('~');
      }
    }
    return anchor.toString();
  }

  /** Those of steps and checks. */
  List<String> of(List<Entry> entries) {
    return entries.stream().map(Entries::id).filter(id -> !id.isEmpty()).map(this::step).toList();
  }

  /** The anchors of the steps and checks that a row shows. */
  public static List<String> in(Row row) {
    if (row instanceof Row.Working working) {
      return List.of(working.anchor());
    } else if (row instanceof Row.Checked checked) {
      return List.of(checked.verdict().anchor());
    } else if (row instanceof Row.Numbered line) {
      return line.items().stream().flatMap(item -> item.anchors().stream()).toList();
    } else if (row instanceof Row.Tabulated table) {
      return table.quantities().stream()
          .flatMap(quantity -> quantity.cells().stream())
          .flatMap(cell -> cell.anchors().stream())
          .toList();
    }
    return row instanceof Row.Input input && !input.anchor().isEmpty()
        ? List.of(input.anchor())
        : List.of();
  }
}
