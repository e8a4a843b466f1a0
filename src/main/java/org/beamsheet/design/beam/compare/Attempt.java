package org.beamsheet.design.beam.compare;

import static java.util.Objects.requireNonNull;
import static org.beamsheet.trace.Unit.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Check;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/** A method tried for comparison: its result, or null if the section is beyond its reach. */
record Attempt<T>(String title, @Nullable T result) {
  static final Text NONE = Text.literal("–");

  /** Records the working, unless it would fail: that is no fault of the beam. */
  static <T> Attempt<T> of(Calc calc, String title, Function<Calc, T> method) {
    calc.subheading(title);
    Optional<Check> failure =
        Calc.firstFailure(Set.of(), trial -> requireNonNull(method.apply(trial)));
    if (failure.isEmpty()) {
      return new Attempt<>(title, method.apply(calc));
    }
    // As plain words, since the steps that it quotes are not on the sheet.
    Text reason = Text.literal(failure.get().statement().plain());
    calc.note(failure.get().rule().clause(), "This method does not reach the section: {}.", reason);
    return new Attempt<>(title, null);
  }

  /** The method that the sheet has followed, whose working is above. */
  static <T> Attempt<T> followed(String title, T result) {
    return new Attempt<>(title + " (this sheet)", result);
  }

  /** A row of a table of {@code width} columns, the first of which is the title. */
  List<Text> row(int width, Function<T, List<Text>> cells) {
    List<Text> row = new ArrayList<>(List.of(Text.literal(title)));
    if (result == null) {
      row.add(Text.literal("out of reach"));
      row.addAll(Collections.nCopies(width - 2, NONE));
    } else {
      row.addAll(cells.apply(result));
    }
    return row;
  }

  /** A number for a column whose heading has the unit. */
  static Text cell(@Nullable Value value) {
    return value == null ? NONE : Text.of("{}", value.number());
  }

  static List<Text> header(String... patterns) {
    return Stream.of(patterns).map(Text::of).toList();
  }
}
