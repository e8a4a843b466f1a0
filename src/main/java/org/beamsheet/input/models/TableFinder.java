package org.beamsheet.input.models;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.input.table.TableException;
import org.beamsheet.input.table.TableFile;
import org.beamsheet.input.table.TableRow;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Units;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.SourceFile;
import org.jspecify.annotations.Nullable;

/** Finds a model's tables in a workbook or in text, among tables of any other kind. */
final class TableFinder {
  private static final Pattern TITLE = Pattern.compile("(?i)table\\h*+:");

  /** The macro writes metres, and does not say so. */
  private static final Map<Units.Kind, Double> METRES = Map.of(Units.Kind.LENGTH, 1000.0);

  private final String file;
  private final BiConsumer<ModelTable, ModelRow> reader;
  private final Notes notes;
  private @Nullable ModelTable table;
  private @Nullable BadValue fault;
  private Headings headings = new Headings(List.of());
  private String sheet = "";
  private String title = "";
  private boolean underTitle;
  private boolean underHeadings;

  private TableFinder(String file, BiConsumer<ModelTable, ModelRow> reader, Notes notes) {
    this.file = file;
    this.reader = reader;
    this.notes = notes;
  }

  /** Hands over each row of data of the tables that are known. */
  static void read(SourceFile file, BiConsumer<ModelTable, ModelRow> reader, Notes notes) {
    TableFinder finder = new TableFinder(file.name(), reader, notes);
    try {
      TableFile.read(file, finder::acceptOrKeepFault);
    } catch (TableException e) {
      throw finder.fault == null ? e : finder.fault;
    }
  }

  /** A workbook's reader takes any other exception for damage to the file. */
  private void acceptOrKeepFault(TableRow row) {
    try {
      accept(row);
    } catch (BadValue e) {
      fault = e;
      throw row.error("the row cannot be read");
    }
  }

  /** Names a table that is not read, if it matters. */
  static void noteUnread(String title, Headings headings, Origin origin, Notes notes) {
    Optional<String> lacking = ModelTable.titled(title).flatMap(known -> known.lacking(headings));
    if (lacking.isPresent() || ModelTable.matters(title)) {
      notes.add(
          origin,
          "The table "
              + Words.quote(title)
              + " is not read"
              + lacking
                  .map(column -> ", as it has no column " + column.replace("|", " or "))
                  .orElse("")
              + ".");
    }
  }

  private void accept(TableRow row) {
    Matcher titled = TITLE.matcher(row.cell(row.firstFilled()));
    boolean isTitle = titled.lookingAt();
    if (isTitle || !sheet.equals(row.sheet().name())) {
      table = null;
      sheet = row.sheet().name();
      title = isTitle ? row.cell(row.firstFilled()).substring(titled.end()).strip() : "";
      underTitle = isTitle;
    }
    boolean units = table != null && underHeadings && isUnits(table, row.unmerged());
    if (isTitle || (!units && isNote(row)) || startsTable(row)) {
      return;
    } else if (table == null) {
      if (underTitle) {
        noteUnread(title, new Headings(row.cells()), new Origin(file, row.place()), notes);
      }
    } else if (units) {
      headings.takeUnits(row.unmerged().cells());
    } else {
      reader.accept(
          table,
          new ModelRow(
              row,
              headings,
              table == ModelTable.GEOMETRY ? METRES : Map.of(),
              new Origin(file, row.place())));
    }
    underTitle = false;
    underHeadings = false;
  }

  /** A lone cell, unless it has numbers enough to be a row whose cells have run together. */
  private static boolean isNote(TableRow row) {
    return row.isLone() && row.cell(row.firstFilled()).split("\\d++(?:[.,]\\d++)?", -1).length < 7;
  }

  private boolean startsTable(TableRow row) {
    if (row.cells().stream()
        .anyMatch(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(0)))) {
      return false;
    }
    Headings found = new Headings(row.cells());
    ModelTable known = ModelTable.of(title, found).orElse(null);
    if (known != null) {
      table = known;
      headings = found;
      underHeadings = true;
    } else if (found.place("Output Case|L/C") >= 0) {
      table = null;
      return true;
    }
    return known != null;
  }

  /** SAP2000 writes Text under a column of names, and ETABS nothing. */
  private boolean isUnits(ModelTable known, TableRow row) {
    return row.numbers() == 0 && row.cell(headings.place(known.key())).matches("(?i)|Text|-");
  }
}
