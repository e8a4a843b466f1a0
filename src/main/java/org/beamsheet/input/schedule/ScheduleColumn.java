package org.beamsheet.input.schedule;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
  private static final Pattern WITH_UNIT =
      Pattern.compile("([^(\\[,]*+)(?:[(\\[]([^)\\]]*+)[)\\]]|,(.*))");
  private static final Pattern NUMBERED_LOAD = Pattern.compile("loads?(\\d{1,3})(\\D.*)");
  private static final Pattern HAND = Pattern.compile("(?i)hand\\.(.+)");
  private static final Pattern SERIAL = Pattern.compile("(?:s|sl|sr|serial)no");
  private static final Set<Key> LOAD_KINDS =
      Set.of(Key.DEAD, Key.IMPOSED, Key.FACTORED, Key.WALL, Key.SLAB);
  private static final List<List<Key>> PATHS = paths(List.of(), Key.Group.BEAM);

  /** The headings of schedules as offices write them. */
  private static final Map<String, String> USUAL =
      Map.ofEntries(
          Map.entry("mark", "id"),
          Map.entry("beam", "id"),
          Map.entry("beamid", "id"),
          Map.entry("beamno", "id"),
          Map.entry("beammark", "id"),
          Map.entry("b", "width"),
          Map.entry("breadth", "width"),
          Map.entry("overalldepth", "depth"),
          Map.entry("spans", "span"),
          Map.entry("dl", "dead"),
          Map.entry("deadload", "dead"),
          Map.entry("ll", "imposed"),
          Map.entry("live", "imposed"),
          Map.entry("liveload", "imposed"),
          Map.entry("imposedload", "imposed"),
          Map.entry("mu", "moment"),
          Map.entry("vu", "shear"),
          Map.entry("tu", "torsion"),
          Map.entry("axial", "actionsaxial"),
          Map.entry("remarks", "notes"));

  private static List<List<Key>> paths(List<Key> above, Key.Group group) {
    List<List<Key>> paths = new ArrayList<>();
    for (Key key : group.keys()) {
      List<Key> path = Stream.concat(above.stream(), Stream.of(key)).toList();
      Key.Group inner = key.inner();
      if (inner == null || key == Key.SUPPORTS || key == Key.STRESS_BLOCK) {
        paths.add(path);
      }
      if (inner != null && key != Key.FORCES) {
        paths.addAll(paths(path, inner));
      }
    }
    return paths;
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
    String text = Typography.plain(heading).replaceAll("\\s+", " ");
    Matcher withUnit = WITH_UNIT.matcher(text);
    boolean hasUnit = withUnit.matches();
    String name = hasUnit ? withUnit.group(1).strip() : text;
    String unit = hasUnit ? requireNonNullElse(withUnit.group(2), withUnit.group(3)).strip() : "";
    Matcher hand = HAND.matcher(name);
    if (hand.matches()) {
      return new ScheduleColumn(List.of(Key.HAND), hand.group(1), unit);
    }
    Matcher load = NUMBERED_LOAD.matcher(bare(name));
    String label = load.matches() ? load.group(1) : "";
    List<Key> path = path(name, label.isEmpty() ? bare(name) : "loads" + load.group(2));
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

  private static List<Key> path(String name, String typed) {
    String word = USUAL.getOrDefault(typed, typed);
    for (int omitted = 0; omitted <= 1; omitted++) {
      List<List<Key>> found = ending(word, omitted);
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    List<String> likely =
        word.equals("d")
            ? List.of("depth", "effective_depth")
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
              + Words.anyOf(likely));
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
            + " # before the heading to leave the column out");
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
