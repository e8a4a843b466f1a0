package org.beamsheet.input.schedule;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Position;
import org.beamsheet.input.keys.Problems;
import org.beamsheet.input.table.RowAccount;
import org.beamsheet.input.table.TableException;
import org.beamsheet.input.table.TableFile;
import org.beamsheet.input.table.TableRow;
import org.beamsheet.input.value.TextDecoder;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.ForceImport;
import org.jspecify.annotations.Nullable;

/**
 * Reads beams from a CSV or XLSX file, a row each, as if they had been typed under beams. Every row
 * becomes a beam, an error or a line of the account.
 */
public final class ScheduleReader {
  private static final int MOST_TITLE_ROWS = 50;

  /** Units of load that a title may state for a whole table, other than the usual kN. */
  private static final Pattern OTHER_UNIT =
      Pattern.compile("(?i)\\b(?:(?:t|tf|mt|kgf?|kips?|lbf?)(?:/(?:m|ft)|[-.]m)|tonnes?|kips?)\\b");

  private static final Pattern NOTE = Pattern.compile("(?i)(?:notes?|n\\.?b\\.?)\\h*+(?::|$)");

  /** What became of the file's rows, and by beam id what looked amiss in each. */
  public record Result(ForceImport account, Map<String, List<String>> warnings) {}

  private final ScheduleFile schedule;
  private final Problems problems;
  private final Consumer<Item.Mapping> beams;
  private final RowAccount account = new RowAccount();
  private final RowWarnings warnings;
  private final StatedUnits statedUnits = new StatedUnits();
  private final Set<String> sheets = new LinkedHashSet<>();
  private final Set<String> headings = new HashSet<>();

  /** The rows of the present sheet until its headings are found, and then those of its beams. */
  private final List<TableRow> rows = new ArrayList<>();

  private @Nullable ScheduleTable table;
  private String sheet = "";
  private int titleRows;
  private boolean underHeader;
  private boolean underNote;
  private int used;

  private ScheduleReader(ScheduleFile schedule, Problems problems, Consumer<Item.Mapping> beams) {
    this.schedule = schedule;
    this.problems = problems;
    this.beams = beams;
    this.warnings = new RowWarnings(schedule.file().name());
  }

  public static Result read(
      ScheduleFile schedule, Problems problems, Consumer<Item.Mapping> beams) {
    ScheduleReader reader = new ScheduleReader(schedule, problems, beams);
    try {
      TableFile.read(schedule.file(), reader::accept);
    } catch (TableException e) {
      throw problems.fatal(e.in(schedule.file().name()));
    }
    return reader.finish();
  }

  private void accept(TableRow row) {
    sheets.add(row.sheet().name());
    if (!row.sheet().name().equals(sheet)) {
      endTable();
      statedUnits.clear();
      sheet = row.sheet().name();
      titleRows = 0;
    }
    if (!schedule.reads(sheet)) {
      account.leaveOut("sheets that the project file does not list", sheet);
    } else if (table != null && !startsAnother(table, row)) {
      underHeadings(table, row);
    } else if (table != null
        || (++titleRows <= MOST_TITLE_ROWS && ScheduleTable.isHeader(schedule, row))) {
      startTable(row);
    } else if (titleRows <= MOST_TITLE_ROWS) {
      rows.add(row);
    } else {
      leaveOutWithSheet(row);
    }
  }

  /** Headings that are only repeated, as on each page, keep their row of units. */
  private boolean startsAnother(ScheduleTable present, TableRow row) {
    return row.cells().stream()
            .noneMatch(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(0)))
        && !row.cells().equals(present.header().cells())
        && ScheduleTable.isHeader(schedule, row.unmerged());
  }

  private void startTable(TableRow header) {
    if (table == null) {
      rows.forEach(this::leaveOutTitle);
      rows.clear();
    }
    endTable();
    if (sheet.isEmpty()) {
      TextDecoder.beforeDamage(schedule.file().bytes())
          .ifPresent(
              before ->
                  problems.add(
                      new Position(Position.after(before).line(), 0, schedule.file().name()),
                      "a character here was damaged in saving, or is in a local code page; save the file as CSV UTF-8 or XLSX"));
    }
    account.leaveOut(RowAccount.HEADINGS);
    headings.addAll(header.cells());
    table = new ScheduleTable(schedule, header, problems);
    underHeader = true;
  }

  private void endTable() {
    if (table == null) {
      rows.forEach(this::leaveOutWithSheet);
    } else {
      warnings.add(table, rows);
      statedUnits.check(table, rows, problems);
    }
    rows.clear();
    table = null;
    underNote = false;
  }

  private void leaveOutTitle(TableRow row) {
    if (row.numbers() >= 3) {
      account.leaveOut("rows of numbers outside the columns that are read", row.place());
      warnIfAboveHeadings(row);
      return;
    } else if (underNote) {
      account.leaveOut("notes", Words.quote(row.cell(row.firstFilled())));
    } else if (table != null && row.isBanner()) {
      account.leaveOut("subheadings", Words.quote(row.cell(row.firstFilled())));
    } else {
      account.leaveOut(RowAccount.HEADINGS);
    }
    statedUnits.add(row);
    Matcher unit = OTHER_UNIT.matcher(String.join(" ", row.cells()));
    if (unit.find()) {
      account.warn(
          "The unit "
              + unit.group()
              + " in the title at "
              + row.place()
              + " is not applied. A column's unit stands in its heading, or in a row under it.");
    }
  }

  /** Sorting a sheet with its headings leaves some beams above them. */
  private void warnIfAboveHeadings(TableRow row) {
    if (table == null) {
      account.warn(
          "The numbers at "
              + row.place()
              + " stand above the headings, so no beam is made of them.");
    }
  }

  private void leaveOutWithSheet(TableRow row) {
    account.leaveOut("sheets without the headings of a schedule", sheet);
    if (row.numbers() >= 2) {
      account.warn(
          "The sheet "
              + Words.quote(sheet)
              + " has rows of numbers but no headings that are known in its first "
              + MOST_TITLE_ROWS
              + " rows, so no beam of it is designed. Give its headings under headings, or list the other sheets under sheets.");
    }
  }

  private void underHeadings(ScheduleTable in, TableRow row) {
    if (!in.isSound()) {
      return;
    } else if (row.cells().equals(in.header().cells())) {
      account.leaveOut(RowAccount.HEADINGS);
      underHeader = true;
      return;
    }
    underNote = isNote(row);
    if (in.isTotal(row)) {
      account.leaveOut(RowAccount.TOTALS, row.place());
    } else if (underNote || row.isBanner() || in.readsNothingOf(row)) {
      leaveOutTitle(row);
    } else if (underHeader && in.takeUnits(row.unmerged())) {
      account.leaveOut(RowAccount.HEADINGS);
    } else {
      in.beam(row).ifPresent(beam -> take(row, beam));
    }
    underHeader = false;
  }

  /** A lone cell that says "Note:", or a sentence under one. A lone mark may be a beam. */
  private boolean isNote(TableRow row) {
    String text = row.cell(row.firstFilled());
    return row.isLone()
        && (NOTE.matcher(text).lookingAt() || (underNote && text.split(" ", 3).length == 3));
  }

  private void take(TableRow row, Item.Mapping beam) {
    used++;
    rows.add(row);
    beams.accept(beam);
  }

  private Result finish() {
    endTable();
    String name = schedule.file().name();
    schedule.rejectUnused(sheets, headings);
    if (used == 0 && problems.isEmpty()) {
      problems.add(
          new Position(1, 0, name),
          "there are no beams; write a row of headings, such as id, span, width, depth, dead, imposed, and a beam in each row under it");
    }
    warnings.sumUp(account);
    return new Result(
        new ForceImport(
            ForceImport.Kind.SCHEDULE,
            name,
            used,
            used,
            List.of(),
            account.leftOut(),
            account.warnings()),
        warnings.byBeam());
  }
}
