package org.beamsheet.input.models;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.input.table.TextLine;
import org.beamsheet.input.value.Units;
import org.beamsheet.model.SourceFile;

/**
 * SAP2000's model text (.s2k, .$2k): its tables, with each row as pairs such as {@code Joint=1}.
 */
final class SapText {
  private static final Pattern PAIR =
      Pattern.compile("(?<!\\S)(\\w{1,60}+)=(?:\"([^\"]*+)\"|(\\S*+))");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d*+,\\d++(?:E[-+]?\\d++)?");
  private static final Pattern UNITS = Pattern.compile("CurrUnits=\"(\\w++), *+(\\w++)");
  private static final int LONGEST_ROW = 100_000;

  private final String file;
  private final BiConsumer<ModelTable, ModelRow> reader;
  private final Notes notes;
  private final Map<Units.Kind, Double> units = new EnumMap<>(Units.Kind.class);
  private final StringBuilder pending = new StringBuilder();
  private String title = "";
  private boolean wanted;

  private SapText(String file, BiConsumer<ModelTable, ModelRow> reader, Notes notes) {
    this.file = file;
    this.reader = reader;
    this.notes = notes;
  }

  static void read(SourceFile file, BiConsumer<ModelTable, ModelRow> reader, Notes notes) {
    SapText text = new SapText(file.name(), reader, notes);
    // The units hold for the whole file, but may stand near its end.
    TextLine.read(file, text::takeUnits);
    if (text.units.isEmpty()) {
      throw new Origin(file.name(), "")
          .error("it has no table PROGRAM CONTROL to give its units; export the whole model");
    }
    TextLine.read(file, text::accept);
  }

  private void takeUnits(TextLine line) {
    Matcher stated = UNITS.matcher(line.text());
    if (stated.find()) {
      units.putAll(
          EtabsRecord.units(stated.group(1), stated.group(2), new Origin(file, line.place())));
    }
  }

  private void accept(TextLine line) {
    String text = line.text();
    if (text.startsWith("TABLE:") || text.startsWith("END TABLE")) {
      title = text.substring("TABLE:".length()).replace('"', ' ').strip();
      wanted = ModelTable.titled(title).isPresent() || ModelTable.matters(title);
      pending.setLength(0);
    } else if (wanted && pending.append(text).append(' ').length() > LONGEST_ROW) {
      throw line.error("the row is continued for too long; give the file as SAP2000 wrote it");
    } else if (wanted && !text.endsWith(" _")) {
      row(line, PAIR.matcher(pending.toString()).results().toList());
      pending.setLength(0);
    }
  }

  private void row(TextLine line, List<MatchResult> pairs) {
    Headings headings = new Headings(pairs.stream().map(pair -> pair.group(1)).toList());
    List<String> cells =
        pairs.stream()
            .map(pair -> requireNonNullElse(pair.group(2), pair.group(3)))
            .map(cell -> DECIMAL_COMMA.matcher(cell).matches() ? cell.replace(',', '.') : cell)
            .toList();
    Origin origin = new Origin(file, line.place());
    // A row leaves out its empty cells, so the title alone says what it is.
    ModelTable.titled(title)
        .ifPresentOrElse(
            table -> reader.accept(table, new ModelRow(line.asRow(cells), headings, units, origin)),
            () -> TableFinder.noteUnread(title, headings, origin, notes));
  }
}
