package org.beamsheet.input.models;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.input.table.TextLine;
import org.beamsheet.input.value.Staad;
import org.beamsheet.model.SourceFile;

/** Cuts STAAD.Pro's input into records, from the .std itself or from its echo in the output. */
final class StaadText {
  private static final int LONGEST_RECORD = 1_000_000;

  /** A number further on than this is that of a row of results, not of an echoed line. */
  private static final int WIDEST_GAP = 20;

  private static final Pattern CONTINUED = Pattern.compile("(?:^|[ \\d])-$");

  /** Words that a user typed, which may end in a dash or hold a semicolon. */
  private static final Pattern JOB = Pattern.compile("(?i)(?:JOB|ENGINEER|CHECKER|APPROVED) .*");

  private final String file;
  private final Consumer<StaadRecord> reader;
  private final Notes notes;
  private final StringBuilder pending = new StringBuilder();
  private String place = "";
  private int echoed;
  private boolean hidden;

  private StaadText(String file, Consumer<StaadRecord> reader, Notes notes) {
    this.file = file;
    this.reader = reader;
    this.notes = notes;
  }

  static void read(SourceFile file, boolean echo, Consumer<StaadRecord> reader, Notes notes) {
    StaadText text = new StaadText(file.name(), reader, notes);
    TextLine.read(file, echo ? text::acceptEcho : text::accept);
    if (!text.pending.isEmpty()) {
      throw new Origin(file.name(), text.place)
          .error("the file stops within this command; give the whole file");
    }
  }

  /** Headings of pages, notes and results fall anywhere between the numbered lines. */
  private void acceptEcho(TextLine line) {
    Matcher echo = Staad.ECHO.matcher(line.text());
    int number =
        echo.matches() && !line.text().contains("-- PAGE NO.")
            ? Integer.parseInt(echo.group(1))
            : 0;
    String text = number == 0 ? "" : requireNonNullElse(echo.group(2), "");
    if (number > echoed && (number <= echoed + WIDEST_GAP || text.startsWith("STAAD "))) {
      if (number > echoed + 1) {
        notes.add(
            new Origin(file, line.place()),
            "The echo of the input skips a line's number. Unless that line is empty, give the .std instead.");
      }
      echoed = number;
      accept(new TextLine(line.number(), text));
    }
  }

  private void accept(TextLine line) {
    String text = line.text();
    if (hidden || text.startsWith("<!")) {
      // What stands between these marks is for the editor, not for the analysis.
      hidden = !text.endsWith("!>");
      return;
    } else if (text.isEmpty() || text.startsWith("*") || JOB.matcher(text).matches()) {
      return;
    }
    boolean continued = CONTINUED.matcher(text).find();
    String[] parts = text.substring(0, text.length() - (continued ? 1 : 0)).split(";", -1);
    for (int i = 0; i < parts.length && !parts[i].strip().startsWith("*"); i++) {
      place = pending.isEmpty() ? line.place() : place;
      if (!parts[i].isBlank()) {
        pending.append(parts[i]).append(' ');
      }
      if (pending.length() > LONGEST_RECORD) {
        throw line.error("the command is continued for too long; part it into several");
      } else if (i < parts.length - 1 || !continued) {
        flush();
      }
    }
  }

  private void flush() {
    StaadRecord record = new StaadRecord(new Origin(file, place), pending.toString().strip());
    pending.setLength(0);
    if (record.hasNext()) {
      reader.accept(record);
    }
  }
}
