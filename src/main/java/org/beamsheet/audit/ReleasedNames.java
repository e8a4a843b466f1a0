package org.beamsheet.audit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The names that released versions gave their steps. Users' files hold them, so they tell a name
 * that has been retired from one that is mistyped.
 */
public final class ReleasedNames {
  private static final String LIST = read();
  private static final Predicate<String> SCOPE = under("[scopes]");
  private static final Predicate<String> UNSCOPED = under("[steps that could have no scope]");
  private static final Predicate<String> STEP = UNSCOPED.or(under("[steps with a scope]"));
  private static final Predicate<String> QUOTED =
      STEP.or(under("[other values that an explanation could quote]"));

  private ReleasedNames() {}

  /** Whether it is spelt as a released id, or as the end of one. */
  static boolean has(StepId id) {
    return STEP.test(id.name()) && id.scopes().stream().allMatch(SCOPE);
  }

  static boolean couldHaveNoScope(String name) {
    return UNSCOPED.test(name);
  }

  /** Whether a teacher's explanation could put it in braces. */
  public static boolean couldBeQuoted(String name) {
    return QUOTED.test(name);
  }

  private static Predicate<String> under(String heading) {
    int start = LIST.indexOf(heading) + heading.length();
    String words = LIST.substring(start, (LIST + "\n\n").indexOf("\n\n", start)).strip();
    return Pattern.compile(words.replaceAll("\\s+", "|")).asMatchPredicate();
  }

  private static String read() {
    try (InputStream in =
        requireNonNull(
            ReleasedNames.class.getResourceAsStream("/org/beamsheet/released-names.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
