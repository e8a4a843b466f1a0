package org.beamsheet.input.value;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Helps to word an error. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;
  private static final Pattern FILLER = Pattern.compile("[\\h_-]");

  private Words() {}

  public static String quote(String text) {
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "'";
  }

  /** "a, b or c". */
  public static String anyOf(List<?> choices) {
    List<String> words = choices.stream().map(String::valueOf).toList();
    int last = words.size() - 1;
    return last == 0
        ? words.get(0)
        : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
  }

  /** The word without case, spaces, hyphens and underscores, which nobody remembers. */
  public static String bare(String word) {
    return FILLER.matcher(Typography.plain(word).toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** The candidate that the word is most likely a slip for. */
  public static Optional<String> nearest(String word, List<String> candidates) {
    String typed = bare(word);
    if (typed.length() > LONGEST_QUOTE) {
      return Optional.empty();
    }
    return candidates.stream()
        .filter(
            each ->
                distance(typed, bare(each)) <= (Math.min(typed.length(), each.length()) + 1) / 3)
        .min(Comparator.comparingInt(each -> distance(typed, bare(each))));
  }

  /** Edits between two words, where swapping neighbours counts as one. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
