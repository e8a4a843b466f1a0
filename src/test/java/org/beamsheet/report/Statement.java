package org.beamsheet.report;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.report.Amounts.Amount;

/**
 * Printed mathematics of the form "symbols = formula = numbers = result", where any may be missing.
 */
record Statement(List<String> symbols, List<String> sides) {
  static final Pattern SYMBOL = Pattern.compile("\\[[^]]+]");
  private static final Pattern FORM = Pattern.compile("«((?:\\[[^]]+],?)+)((?:=[^»≤≥<>]*)?)»");

  static Statement of(String text) {
    Matcher found = FORM.matcher(text);
    return found.lookingAt()
        ? new Statement(
            SYMBOL.matcher(found.group(1)).results().map(MatchResult::group).toList(),
            found.group(2).isEmpty() ? List.of() : List.of(found.group(2).substring(1).split("=")))
        : new Statement(List.of(), List.of());
  }

  Optional<String> formula() {
    return sides.stream().filter(side -> side.contains("[")).findFirst();
  }

  Optional<String> numbers() {
    return sides.stream()
        .filter(side -> !side.contains("[") && Amounts.of(side).isEmpty())
        .findFirst();
  }

  Optional<Amount> result() {
    return sides.isEmpty() ? Optional.empty() : Amounts.of(sides.get(sides.size() - 1));
  }

  /** Whether it has numbers, and they give these digits. */
  boolean gives(Amount amount) {
    return numbers().filter(numbers -> amount.isRounded(Amounts.typedIn(numbers))).isPresent();
  }
}
