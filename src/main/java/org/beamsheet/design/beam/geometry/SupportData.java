package org.beamsheet.design.beam.geometry;

import static org.beamsheet.trace.Unit.MM;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.beamsheet.model.Spans;
import org.beamsheet.model.Spelling;
import org.beamsheet.model.Support;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Value;

/** Puts the supports on the sheet: what they are, and their widths. */
final class SupportData {
  private SupportData() {}

  /** Gives the width at each node, absent at a free end. */
  static List<Value> record(Calc calc, Nodes nodes) {
    Spans spans = nodes.spans();
    if (calc.isRecording()) {
      calc.fact(
          "Supports", spans.supports().isEmpty() ? ends(spans) : listed(nodes), !spans.endsGiven());
    }
    return widths(calc, nodes);
  }

  private static String ends(Spans spans) {
    if (spans.isSingleAndDeterminate()) {
      return spans.isCantilever(0) ? "cantilever" : "simply supported";
    }
    String left = Spelling.of(spans.left());
    String right = Spelling.of(spans.right());
    return left.equals(right)
        ? left + " at both ends"
        : left + " at the left end, " + right + " at the right";
  }

  /** Such as "column at 1 (A1), 2 (A2); wall at 3; free at the right end". */
  private static String listed(Nodes nodes) {
    Map<Support.Kind, List<String>> places = new LinkedHashMap<>();
    for (int node = 0; node <= nodes.count(); node++) {
      String end = node == 0 ? "the left end" : "the right end";
      places
          .computeIfAbsent(nodes.restsOn(node), kind -> new ArrayList<>())
          .add(nodes.isFree(node) ? end : nodes.name(node).substring("support ".length()));
    }
    return places.entrySet().stream()
        .map(kind -> Spelling.of(kind.getKey()) + " at " + String.join(", ", kind.getValue()))
        .collect(Collectors.joining("; "));
  }

  private static List<Value> widths(Calc calc, Nodes nodes) {
    Spans spans = nodes.spans();
    List<Double> given = spans.supportWidths();
    boolean someAssumed = spans.supports().stream().anyMatch(Support::widthAssumed);
    Value common =
        given.stream().distinct().count() > 1 || (someAssumed && !given.isEmpty())
            ? null
            : calc.input(
                "ls",
                "Width of support",
                given.isEmpty() ? null : given.get(0),
                Spans.USUAL_SUPPORT_WIDTH,
                MM);
    List<Value> widths = new ArrayList<>();
    for (int node = 0; node <= nodes.count(); node++) {
      int number = nodes.support(node);
      if (nodes.isFree(node)) {
        widths.add(Value.absent("ls"));
      } else if (common != null) {
        widths.add(common);
      } else {
        Double width = spans.at(node).widthAssumed() ? null : given.get(number - 1);
        widths.add(
            calc.input(
                    "ls_" + number,
                    "Width of support " + number,
                    width,
                    Spans.USUAL_SUPPORT_WIDTH,
                    MM)
                .as("ls"));
      }
    }
    return widths;
  }
}
