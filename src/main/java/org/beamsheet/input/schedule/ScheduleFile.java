package org.beamsheet.input.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beamsheet.input.files.NamedFiles;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.value.InputLimits;
import org.beamsheet.input.value.Units;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.ForceImport;
import org.beamsheet.model.SourceFile;

/**
 * A schedule as the project file names it.
 *
 * @param sheets those to read; empty for all
 * @param headings what the project file says that headings stand for
 * @param entry the keys under {@code schedule}, to place an error
 */
public record ScheduleFile(
    SourceFile file, List<String> sheets, Map<String, String> headings, Fields entry) {
  private static final String IGNORE = "ignore";

  /** Each entry under {@code schedule} is a path, or a map with one. */
  public static List<ScheduleFile> read(Fields project, NamedFiles files) {
    Function<String, SourceFile> open = name -> files.read(name, InputLimits.SCHEDULE_MEGABYTES);
    if (project.items(Key.SCHEDULE).stream().noneMatch(Item.Mapping.class::isInstance)) {
      return project.values(Key.SCHEDULE, open).stream()
          .map(file -> new ScheduleFile(file, List.of(), Map.of(), project))
          .toList();
    }
    List<ScheduleFile> schedules = new ArrayList<>();
    for (Item item : project.items(Key.SCHEDULE)) {
      Fields entry = requireNonNull(project.asMap(Key.SCHEDULE, asMap(item)));
      entry.require(Key.SCHEDULE_FILE, "the schedule, such as file: beams.xlsx");
      SourceFile file = entry.value(Key.SCHEDULE_FILE, open);
      List<String> sheets = entry.values(Key.SHEETS, name -> name);
      Map<String, String> headings = headings(entry);
      if (file != null) {
        schedules.add(new ScheduleFile(file, sheets, headings, entry));
      }
    }
    return schedules;
  }

  private static Item asMap(Item item) {
    Item.Member path = new Item.Member(item.position(), item, false);
    return item instanceof Item.Mapping
        ? item
        : new Item.Mapping(item.position(), Map.of(Key.SCHEDULE_FILE.word(), path));
  }

  private static Map<String, String> headings(Fields entry) {
    Map<String, String> headings = new LinkedHashMap<>();
    for (Item item : entry.items(Key.HEADINGS)) {
      if (item instanceof Item.Mapping map) {
        map.members().forEach((heading, member) -> headings.put(heading, meaning(member, entry)));
      } else {
        entry.reject(
            Key.HEADINGS,
            "headings holds each heading with its key; write headings: {UDL: factored, Grid: ignore}");
      }
    }
    return headings;
  }

  /** One that is bad is reported here, and its column is then left out. */
  private static String meaning(Item.Member member, Fields entry) {
    String meaning = member.value() instanceof Item.Scalar scalar ? scalar.text() : "";
    if (!meaning.equalsIgnoreCase(IGNORE)
        && (meaning.length() > InputLimits.VALUE_LENGTH
            || ScheduleColumn.find(meaning).isEmpty())) {
      entry.reject(
          member.value().position(),
          "headings: "
              + Words.quote(meaning)
              + " is no heading of a schedule; write one such as span (mm), dead or load2.at, or "
              + IGNORE);
      return IGNORE;
    }
    return meaning;
  }

  /** A single letter keeps its case, since D is not d. */
  private static String bare(String heading) {
    return heading.length() == 1 ? heading : Words.bare(heading.replaceAll("\\s", ""));
  }

  boolean reads(String sheet) {
    return sheets.isEmpty() || sheets.stream().anyMatch(sheet::equalsIgnoreCase);
  }

  /** The heading in the program's words, with its unit; one to be left out starts with #. */
  String translate(String heading) {
    String listed = listedAs(heading).orElse(null);
    if (listed == null) {
      return heading;
    }
    String meaning = requireNonNull(headings.get(listed));
    String unit = ScheduleColumn.Heading.of(heading).unit();
    // Brackets that the project file quotes need not hold a unit, as in Load (self).
    boolean keepsUnit =
        !unit.isEmpty()
            && ScheduleColumn.Heading.of(meaning).unit().isEmpty()
            && (!bare(listed).equals(bare(heading)) || Units.named(unit).isPresent());
    return meaning.equalsIgnoreCase(IGNORE)
        ? "#" + heading
        : meaning + (keepsUnit ? " (" + unit + ")" : "");
  }

  /** The project file may give a heading with its unit or without. */
  private Optional<String> listedAs(String heading) {
    return headings.isEmpty()
        ? Optional.empty()
        : Stream.of(heading, ScheduleColumn.Heading.of(heading).name())
            .flatMap(
                name ->
                    headings.keySet().stream().filter(listed -> bare(listed).equals(bare(name))))
            .findFirst();
  }

  /** A misspelt name would leave a sheet unread, or a column read as something else. */
  void rejectUnused(Set<String> sheetsFound, Set<String> headingsFound) {
    for (String sheet : sheets) {
      if (sheetsFound.stream().noneMatch(sheet::equalsIgnoreCase)) {
        String cure =
            sheetsFound.contains("") ? "remove the key" : "it has " + ForceImport.some(sheetsFound);
        entry.reject(
            Key.SHEETS,
            "sheets: "
                + file.name()
                + " has no rows on a sheet "
                + Words.quote(sheet)
                + "; "
                + cure);
      }
    }
    Set<String> unused = new LinkedHashSet<>(headings.keySet());
    headingsFound.forEach(heading -> listedAs(heading).ifPresent(unused::remove));
    for (String heading : unused) {
      entry.reject(
          Key.HEADINGS,
          "headings: "
              + file.name()
              + " has no column "
              + Words.quote(heading)
              + "; correct or remove it");
    }
  }
}
