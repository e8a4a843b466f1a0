package org.beamsheet.input.keys;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.beamsheet.input.InputException;
import org.beamsheet.input.value.InputLimits;

/** The errors of one run. One that many beams inherit is kept once. */
public final class Problems {
  private static final int BEAMS_NAMED = 3;

  private record Problem(Position position, String message) {}

  private final String fileName;
  private final Map<Problem, Set<String>> beamsByProblem = new LinkedHashMap<>();

  private int count;

  public Problems(String fileName) {
    this.fileName = fileName;
  }

  public void add(Position position, String message) {
    add(position, message, "");
  }

  /** Names the beam too, since the position may lie in {@code defaults}. */
  public void add(Position position, String message, String beamId) {
    count++;
    Set<String> beams =
        beamsByProblem.computeIfAbsent(new Problem(position, message), p -> new LinkedHashSet<>());
    if (!beamId.isEmpty()) {
      beams.add(beamId);
    }
    if (beamsByProblem.size() == InputLimits.ERRORS) {
      throw fatal(
          fileName
              + ": reading stopped after "
              + InputLimits.show(InputLimits.ERRORS)
              + " errors; correct these and run again");
    }
  }

  /** How often an error has been reported, repeats too. */
  public int count() {
    return count;
  }

  public boolean isEmpty() {
    return beamsByProblem.isEmpty();
  }

  /** Adds an error after which nothing more can be read. */
  public InputException fatal(Position position, String message) {
    add(position, message);
    return exception();
  }

  /** The same for an error that names its own place. */
  public InputException fatal(String line) {
    return new InputException(
        Stream.concat(exception().errors().stream(), Stream.of(line.replaceAll("\\p{Cc}", " ")))
            .toList());
  }

  public InputException exception() {
    return new InputException(
        beamsByProblem.entrySet().stream()
            .sorted(
                Map.Entry.comparingByKey(
                    Comparator.comparing((Problem p) -> p.position().table())
                        .thenComparingInt(p -> p.position().line())
                        .thenComparingInt(p -> p.position().column())))
            .map(entry -> line(entry.getKey(), entry.getValue()))
            .toList());
  }

  public String where(Position at) {
    return at.name(fileName);
  }

  private String line(Problem problem, Set<String> beams) {
    String line = where(problem.position()) + ": " + problem.message();
    return (line + naming(beams)).replaceAll("\\p{Cc}", " ");
  }

  private static String naming(Set<String> beams) {
    if (beams.isEmpty()) {
      return "";
    }
    String named = String.join(", ", beams.stream().limit(BEAMS_NAMED).toList());
    String rest =
        beams.size() > BEAMS_NAMED ? " and " + (beams.size() - BEAMS_NAMED) + " more" : "";
    return (beams.size() == 1 ? " (beam " : " (beams ") + named + rest + ")";
  }
}
