package org.beamsheet.report.view;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The titles of the released version, by which teachers' explanations may still name steps. */
final class ReleasedTitles {
  private static final Pattern NUMBER = Pattern.compile("(?<=[a-z] )\\d+\\b");
  private static final Map<String, List<String>> BY_KEY = read();

  private ReleasedTitles() {}

  /**
   * What a step was called. Where its key had several titles, the one most like its present one.
   */
  static Optional<String> of(String key, String title) {
    Set<String> now = words(NUMBER.matcher(title).replaceAll("#"));
    return BY_KEY.getOrDefault(key, List.of()).stream()
        .min(Comparator.comparingInt(old -> unlikeness(words(old), now)))
        .map(old -> numbered(old, title));
  }

  /** A shared word, such as "top", outweighs any difference in length. */
  private static int unlikeness(Set<String> old, Set<String> now) {
    return old.size() - 100 * (int) old.stream().filter(now::contains).count();
  }

  private static Set<String> words(String title) {
    return new HashSet<>(Arrays.asList(title.toLowerCase(Locale.ROOT).split("[^\\w#]+", -1)));
  }

  private static String numbered(String old, String title) {
    String filled = old;
    Matcher numbers = NUMBER.matcher(title);
    while (numbers.find()) {
      filled = filled.replaceFirst("#", numbers.group());
    }
    return filled;
  }

  private static Map<String, List<String>> read() {
    try (InputStream in =
        requireNonNull(
            ReleasedTitles.class.getResourceAsStream("/org/beamsheet/released-titles.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> List.of(line.split("\\|", -1)))
          .collect(
              Collectors.toMap(cells -> cells.get(0), cells -> cells.subList(1, cells.size())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
