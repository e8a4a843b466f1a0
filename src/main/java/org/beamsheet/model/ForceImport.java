package org.beamsheet.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * What became of every row of an export of forces, or of a schedule. Empty rows are not counted.
 *
 * @param members how many beams came from the file
 * @param cases the combinations that were used, in the order of the file
 * @param warnings what looked amiss in the file as a whole
 */
public record ForceImport(
    Kind kind,
    String file,
    int members,
    int used,
    List<String> cases,
    List<LeftOut> leftOut,
    List<String> warnings) {
  private static final int MOST_NAMES = 12;

  /** What the file is. */
  public enum Kind {
    EXPORT,
    SCHEDULE,
    /** An analysis model: its rows are its members, and it gives lines. */
    MODEL
  }

  /** Rows that were left out for one reason, with the names of their cases or members. */
  public record LeftOut(String reason, int rows, List<String> names) {}

  public int rows() {
    return used + leftOut.stream().mapToInt(LeftOut::rows).sum();
  }

  /**
   * A sentence on the rows that were used, one for each reason to leave rows out, then the
   * warnings.
   */
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        used
            + " of "
            + count(rows(), rowNoun())
            + " used, for "
            + count(members, kind == Kind.EXPORT ? "member" : kind == Kind.MODEL ? "line" : "beam")
            + naming(cases)
            + ".");
    leftOut.forEach(
        some ->
            sentences.add(
                count(some.rows(), rowNoun())
                    + " left out: "
                    + some.reason()
                    + naming(some.names())
                    + "."));
    warnings.forEach(warning -> sentences.add("Warning: " + warning));
    return sentences;
  }

  private String rowNoun() {
    return kind == Kind.MODEL ? "member" : "row";
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String naming(List<String> names) {
    return names.isEmpty() ? "" : " [" + some(names) + "]";
  }

  /** The first few names, and how many more there are. */
  public static String some(Collection<String> names) {
    String first = String.join(", ", names.stream().limit(MOST_NAMES).toList());
    return names.size() > MOST_NAMES
        ? first + " and " + (names.size() - MOST_NAMES) + " more"
        : first;
  }
}
