package org.beamsheet.input.models;

import static org.beamsheet.trace.Clause.GEOMETRY;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamsheet.input.table.TableException;
import org.beamsheet.input.table.TextLine;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Staad;
import org.beamsheet.model.SourceFile;

/** The kinds of file that hold a model, or a part of one. The content decides, not the name. */
public enum ModelFormat {
  STAAD_INPUT("STAAD.Pro input"),
  STAAD_OUTPUT("STAAD.Pro output"),
  ETABS_TEXT("ETABS model text"),
  ETABS_TABLES("ETABS model tables"),
  SAP2000_TEXT("SAP2000 model text"),
  SAP2000_TABLES("SAP2000 model tables"),
  GEOMETRY_TABLE("table of members' coordinates");

  private static final Pattern INPUT = Pattern.compile("(?im)^ *+STAAD ++(?:SPA|PLA|FLO|TRU)");
  private static final Pattern ECHO = Pattern.compile("(?m)^ *+\\d++\\. ++JOI\\w*+ ++COO");
  private static final Pattern E2K =
      Pattern.compile("(?m)^ *+\\$ (?:PROGRAM INFORMATION|STORIES|CONTROLS)");
  private static final Pattern S2K = Pattern.compile("(?m)^TABLE: ++\"[^\"\\r\\n]*+\"\\s++\\w++=");

  private final String words;

  ModelFormat(String words) {
    this.words = words;
  }

  /**
   * Empty for a file that places no joint or member, such as one of forces and sections alone. A
   * damaged table is known by what comes before the damage.
   */
  public static Optional<ModelFormat> of(SourceFile file) {
    String sample = TextLine.sample(file);
    if (Staad.isOutput(sample)) {
      return ECHO.matcher(sample).find() ? Optional.of(STAAD_OUTPUT) : Optional.empty();
    }
    return ofText(sample).or(() -> ofTables(tablesIn(file)));
  }

  /** Empty for a file that can only be tables. */
  static Optional<ModelFormat> ofText(String sample) {
    if (Staad.isOutput(sample)) {
      return Optional.of(STAAD_OUTPUT);
    } else if (INPUT.matcher(sample).find()) {
      return Optional.of(STAAD_INPUT);
    } else if (E2K.matcher(sample).find()) {
      return Optional.of(ETABS_TEXT);
    }
    return S2K.matcher(sample).find() ? Optional.of(SAP2000_TEXT) : Optional.empty();
  }

  /**
   * Whether it has any table of a model, even one that only adds to others, as that of sections
   * does.
   */
  public static boolean hasTables(SourceFile file) {
    return !tablesIn(file).isEmpty();
  }

  private static Set<ModelTable> tablesIn(SourceFile file) {
    Set<ModelTable> tables = EnumSet.noneOf(ModelTable.class);
    try {
      TableFinder.read(file, (table, row) -> tables.add(table), new Notes());
    } catch (TableException | BadValue e) {
      return tables;
    }
    return tables;
  }

  private static Optional<ModelFormat> ofTables(Set<ModelTable> tables) {
    return tables.stream()
        .flatMap(
            table ->
                switch (table) {
                  case GEOMETRY -> Stream.of(GEOMETRY_TABLE);
                  case ETABS_FRAMES, ETABS_POINTS, ETABS_WALLS -> Stream.of(ETABS_TABLES);
                  case SAP_FRAMES, SAP_JOINTS, SAP_AREAS -> Stream.of(SAP2000_TABLES);
                  default -> Stream.<ModelFormat>empty();
                })
        .findFirst();
  }

  @Override
  public String toString() {
    return words;
  }
}
