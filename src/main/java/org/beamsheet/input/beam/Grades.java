package org.beamsheet.input.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.beamsheet.input.InputException;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.model.Materials;

/** Reads a pair of grades that come from no file. */
public final class Grades {
  private Grades() {}

  /**
   * Reads the grades as a project file writes them.
   *
   * @throws InputException if either is not a grade
   */
  public static Materials read(String concrete, String steel) {
    List<String> errors = new ArrayList<>();
    Optional<Materials.Concrete> first =
        read("concrete", concrete, MaterialReader::concrete, errors);
    Optional<Materials.Steel> second = read("steel", steel, MaterialReader::steel, errors);
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
    return new Materials(first.orElseThrow(), second.orElseThrow(), null);
  }

  private static <T> Optional<T> read(
      String what, String text, Function<String, T> reader, List<String> errors) {
    try {
      return Optional.of(reader.apply(text));
    } catch (BadValue e) {
      errors.add(what + ": " + e.getMessage());
      return Optional.empty();
    }
  }
}
