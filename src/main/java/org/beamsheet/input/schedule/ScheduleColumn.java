package org.beamsheet.input.schedule;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Typography;
import org.beamsheet.input.value.Units;
import org.beamsheet.input.value.Words;

/**
 * What a column of a schedule holds.
 *
 * @param path the keys from the beam down to the value
 * @param label the number of a load, or the name of a hand value; else empty
 * @param unit that of the column's bare numbers; empty if the heading has none
 */
record ScheduleColumn(List<Key> path, String label, String unit) {
  /** Keys of the entries of a list, which a row cannot hold. */
  private static final Set<Key> NEED_A_LIST =
      EnumSet.of(Key.EXTRA, Key.SUPPORT_NAME, Key.ON_WALL, Key.ON_BEAM, Key.COLUMN);

  private static final Pattern WITH_UNIT =
      Pattern.compile("([^(\\[,]*+)(?:[(\\[]([^)\\]]*+)[)\\]]|,(.*))");
  private static final Pattern LAST_WORD = Pattern.compile("(?i)(.+?)(?: in)?[ _]([^ _]++)");
  private static final Pattern NUMBERED_LOAD = Pattern.compile("loads?(\\d{1,3})(\\D.*)");
  private static final Pattern HAND = Pattern.compile("(?i)hand\\.(.+)");
  private static final Pattern SERIAL = Pattern.compile("(?:s|sl|sr|serial)(?:no|number)|s/?n");
  private static final Set<Key> LOAD_KINDS =
      Set.of(Key.DEAD, Key.IMPOSED, Key.FACTORED, Key.WALL, Key.SLAB);
  private static final List<List<Key>> PATHS = paths(List.of(), Key.Group.BEAM);

  /** The floor, which goes before the mark in a beam's id. */
  private static final ScheduleColumn STOREY = new ScheduleColumn(List.of(Key.STORIES), "", "");

  /** The width and the depth in one cell, as in 230 x 450. */
  private static final ScheduleColumn SIZE = new ScheduleColumn(List.of(Key.SECTION), "", "");

  /** A heading parted from its unit, which is empty if it has none. */
  record Heading(String name, String unit) {
    static Heading of(String heading) {
      String text = Typography.plain(heading).replaceAll("\\s+", " ");
      Matcher bracketed = WITH_UNIT.matcher(text);
      if (bracketed.matches()) {
        String unit = requireNonNullElse(bracketed.group(2), bracketed.group(3)).strip();
        return new Heading(bracketed.group(1).strip(), unit.replaceFirst("(?i)^in (?=\\S)", ""));
      }
      Matcher last = LAST_WORD.matcher(text);
      return last.matches()
              && !HAND.matcher(text).matches()
              && Units.named(last.group(2)).isPresent()
          ? new Heading(last.group(1), last.group(2))
          : new Heading(text, "");
    }
  }

  private static List<List<Key>> paths(List<Key> above, Key.Group group) {
    List<List<Key>> paths = new ArrayList<>();
    for (Key key : group.keys()) {
      List<Key> path = Stream.concat(above.stream(), Stream.of(key)).toList();
      Key.Group inner = key.inner();
      if (NEED_A_LIST.contains(key)) {
        continue;
      }
      if (inner == null || key == Key.SUPPORTS || key == Key.STRESS_BLOCK || isInOneCell(key)) {
        paths.add(path);
      }
      if (inner != null && key != Key.FORCES && !isInOneCell(key)) {
        paths.addAll(paths(path, inner));
      }
    }
    return paths;
  }

  /** A row gives these for the whole beam, not span by span. */
  private static boolean isInOneCell(Key key) {
    return key == Key.BOTTOM || key == Key.TOP || key == Key.STIRRUPS;
  }

  /** A column of serial numbers, or one that its heading marks as a comment. */
  static boolean isPassedOver(String heading) {
    return heading.startsWith("#") || SERIAL.matcher(bare(heading)).matches();
  }

  static Optional<ScheduleColumn> find(String heading) {
    try {
      return Optional.of(of(heading));
    } catch (BadValue e) {
      return Optional.empty();
    }
  }

  static ScheduleColumn of(String heading) {
    Heading typed = Heading.of(heading);
    String name = typed.name();
    String unit = typed.unit();
    String usual = name.equals("D") ? "depth" : UsualHeadings.key(bare(name));
    if (usual.equals("storey") || usual.equals("size")) {
      return (usual.equals("size") ? SIZE : STOREY).in(unit);
    }
    Matcher hand = HAND.matcher(name);
    if (hand.matches()) {
      return new ScheduleColumn(List.of(Key.HAND), hand.group(1), unit);
    }
    Matcher load = NUMBERED_LOAD.matcher(bare(name));
    String label = load.matches() ? load.group(1) : "";
    List<Key> path = path(name, label.isEmpty() ? usual : "loads" + load.group(2));
    if (label.isEmpty() && path.get(0) == Key.LOADS && !LOAD_KINDS.contains(path.get(1))) {
      throw new BadValue(
          Words.quote(name)
              + " does not say which load it belongs to; number the load's columns, as in load1.dead and load1."
              + path.get(1));
    }
    return new ScheduleColumn(path, label, "").in(unit);
  }

  ScheduleColumn in(String other) {
    if (Units.named(other).isEmpty()) {
      throw new BadValue(
          Words.quote(other) + " is not a known unit; write one such as mm or kN/m, or none");
    }
    return new ScheduleColumn(path, label, other);
  }

  private static List<Key> path(String name, String word) {
    for (int omitted = 0; omitted <= 1; omitted++) {
      List<List<Key>> found = ending(word, omitted);
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    List<String> likely =
        !UsualHeadings.meanings(word).isEmpty()
            ? UsualHeadings.meanings(word)
            : Stream.concat(
                    Stream.of(1, 2).flatMap(omitted -> ending(word, omitted).stream()),
                    PATHS.stream()
                        .filter(path -> path.size() > 1 && bare(path.get(0).word()).equals(word)))
                .map(path -> dotted(path, 0))
                .toList();
    if (!likely.isEmpty()) {
      throw new BadValue(
          "the heading "
              + Words.quote(name)
              + " does not say enough; write "
              + Words.anyOf(likely)
              + ", there or under the schedule's headings in the project file");
    }
    String advice =
        Words.nearest(
                name, PATHS.stream().map(path -> dotted(path, path.size() > 1 ? 1 : 0)).toList())
            .map(near -> "did you mean '" + near + "'? If not, put")
            .orElse("write a key of the project file, or put");
    throw new BadValue(
        "unknown column "
            + Words.quote(name)
            + "; "
            + advice
            + " # before the heading to leave the column out, or give its key under the schedule's headings in the project file");
  }

  private static List<List<Key>> ending(String word, int omitted) {
    return PATHS.stream()
        .filter(path -> path.size() > omitted && bare(dotted(path, omitted)).equals(word))
        .toList();
  }

  private static String dotted(List<Key> path, int omitted) {
    return path.stream().skip(omitted).map(Key::word).collect(Collectors.joining("."));
  }

  private static String bare(String name) {
    return Words.bare(name.replace(".", ""));
  }

  Key key() {
    return path.get(path.size() - 1);
  }

  /** The key as an error names it. */
  String name() {
    return key() == Key.STORIES ? "floor" : key().word();
  }

  /** The names of the maps down to the value. Each load has a name of its own, to keep it apart. */
  List<String> place() {
    List<String> names = new ArrayList<>(path.stream().map(Key::word).toList());
    if (path.get(0) == Key.LOADS) {
      names.add(1, label.isEmpty() ? path.get(1).word() : label);
    } else if (!label.isEmpty()) {
      names.add(label);
    }
    return names;
  }
}
