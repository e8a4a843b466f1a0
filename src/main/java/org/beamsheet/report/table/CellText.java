package org.beamsheet.report.table;

import java.util.regex.Pattern;

/** Text as a spreadsheet's cell can hold it. */
final class CellText {
  /** Excel calls a workbook with a longer cell damaged, and spills one in a CSV onto new rows. */
  private static final int LONGEST = 32_767;

  /** Control characters but the line feed, other line breaks, and what XML cannot hold. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]");

  private CellText() {}

  /** Keeps line feeds. Text that is cut ends with an ellipsis. */
  static String of(String text) {
    String printable = UNPRINTABLE.matcher(text).replaceAll(" ");
    if (printable.length() <= LONGEST) {
      return printable;
    }
    int end = LONGEST - 1;
    return printable.substring(0, Character.isLowSurrogate(printable.charAt(end)) ? end - 1 : end)
        + "…";
  }
}
