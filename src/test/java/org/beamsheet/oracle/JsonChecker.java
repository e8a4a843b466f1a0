package org.beamsheet.oracle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the JSON of a beam, and finds what a proof checker would object to there. */
public final class JsonChecker {
  private static final Pattern UNPRINTABLE =
      Pattern.compile("NaN|Infinity|\\bnull\\b|(?<![\\w.])([-−]0|0\\.0+)(?![\\d.])");
  private static final Pattern COMPARISON =
      Pattern.compile("(?:\\S+ = )?(-?[\\d.e-]+)(.*) ([≤≥<>]) (?:\\S+ = )?(-?[\\d.e-]+)\\2");

  private final List<String> faults = new ArrayList<>();
  private final Set<String> ids = new HashSet<>();

  private JsonChecker() {}

  /** {@code notes} are the sentences of the sheet that the JSON leaves out. */
  public static List<String> faults(Json beam, List<String> notes) {
    JsonChecker checker = new JsonChecker();
    beam.get("steps").items().forEach(checker::step);
    beam.get("checks").items().forEach(checker::check);
    boolean allOk =
        beam.get("checks").items().stream().allMatch(c -> c.get("ok").text().equals("true"));
    checker.require(allOk == beam.get("status").text().equals("pass"), "status against checks");
    checker.words(beam);
    notes.forEach(checker::printable);
    return checker.faults;
  }

  private void step(Json step) {
    String id = step.get("id").text();
    String kind = step.get("kind").text();
    for (Json used : step.get("uses").items()) {
      require(ids.contains(used.text()), id + " uses " + used.text() + ", not an earlier step");
    }
    require(ids.add(id), id + " is used twice");
    require(kind.equals("input") || !step.get("clause").text().isEmpty(), id + " cites nothing");
    String substituted = step.get("substituted").text();
    if (kind.equals("formula") || !substituted.isEmpty()) {
      BigDecimal shown = new BigDecimal(step.get("shown").text());
      double retyped = Calculator.evaluate(substituted);
      require(
          Math.abs(retyped - shown.doubleValue()) <= 1.0001 * shown.ulp().doubleValue(),
          id + ": " + substituted + " is " + retyped + ", printed " + shown);
      // A short number such as 2 has a wide last digit, so hold it to four figures too.
      require(
          Math.abs(retyped - shown.doubleValue()) <= 6e-4 * Math.abs(retyped) + 1e-6,
          id + ": " + substituted + " is " + retyped + ", rounded too far to " + shown);
    }
  }

  private void check(Json check) {
    String id = check.get("id").text();
    String statement = check.get("statement").text();
    boolean ok = check.get("ok").text().equals("true");
    require(ids.add(id), id + " is used twice");
    require(!check.get("clause").text().isEmpty(), id + " cites nothing");
    String utilisation = check.get("utilisation").text();
    require(
        utilisation.isEmpty() ? !ok : ok == (Double.parseDouble(utilisation) <= 1),
        id + " has the utilisation " + utilisation + " but ok is " + ok);
    Matcher sides = COMPARISON.matcher(statement);
    if (sides.matches()) {
      double left = Double.parseDouble(sides.group(1));
      double right = Double.parseDouble(sides.group(4));
      boolean holds =
          switch (sides.group(3)) {
            case "≤" -> ok && left <= right;
            case "≥" -> ok && left >= right;
            case "<" -> !ok && left < right;
            default -> !ok && left > right;
          };
      require(holds, id + " says " + statement + " and ok is " + ok);
    }
  }

  private void words(Json node) {
    printable(node.text());
    node.items().forEach(this::words);
    node.fields().values().forEach(this::words);
  }

  private void printable(String text) {
    require(!UNPRINTABLE.matcher(text).find(), "prints " + text);
  }

  private void require(boolean condition, String fault) {
    if (!condition) {
      faults.add(fault);
    }
  }
}
