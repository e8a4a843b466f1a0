package org.beamsheet.input.value;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Undoes what word processors, web pages and PDFs do to plain typing. */
public final class Typography {
  private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");
  private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\uFEFF]");
  private static final Pattern DASH =
      Pattern.compile("[\\u2010-\\u2015\\u2212\\u00AD\\uFE63\\uFF0D]");
  private static final Pattern BULLET =
      Pattern.compile("(?m)^( *+)[\\u2010-\\u2015\\u2212•](?= ++(?:\\{|([A-Za-z_]++):))");
  private static final Pattern QUOTED = Pattern.compile("[“„][^“”]*+[”“]|‘[^‘]*’");

  private Typography() {}

  /** A number, a unit, a grade or a set of bars with plain spaces and hyphens. */
  public static String plain(String value) {
    return isAscii(value) ? value : DASH.matcher(spaced(value)).replaceAll("-").strip();
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /** The text with one kind of space, and none that cannot be seen. */
  public static String spaced(String text) {
    if (text.chars().allMatch(c -> c < 0x80)) {
      return text;
    }
    return INVISIBLE.matcher(ODD_SPACE.matcher(text).replaceAll(" ")).replaceAll("");
  }

  /**
   * A whole file, with a hyphen for each long dash or bullet that opens a list entry.
   *
   * @param isKey tells the first key of an entry from the first word of a line of prose
   */
  public static String yaml(String text, Predicate<String> isKey) {
    if (isAscii(text)) {
      return text;
    }
    return BULLET
        .matcher(spaced(text))
        .replaceAll(
            bullet -> bullet.group(2) == null || isKey.test(bullet.group(2)) ? "$1-" : "$0");
  }

  /** The text without the curly quotes that enclose all of it. */
  public static String unquoted(String text) {
    return !text.isEmpty() && text.charAt(0) > 0x7F && QUOTED.matcher(text).matches()
        ? text.substring(1, text.length() - 1).strip()
        : text;
  }
}
