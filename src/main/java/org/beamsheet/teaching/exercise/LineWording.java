package org.beamsheet.teaching.exercise;

import static org.beamsheet.teaching.exercise.Wording.listed;
import static org.beamsheet.teaching.exercise.Wording.metres;
import static org.beamsheet.teaching.exercise.Wording.number;
import static org.beamsheet.teaching.exercise.Wording.optional;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.model.Bars;
import org.beamsheet.model.FaceBars;
import org.beamsheet.model.Section;
import org.beamsheet.model.Spans;
import org.beamsheet.model.Spelling;
import org.beamsheet.model.Support;
import org.beamsheet.trace.Face;

/** What changes along a beam: its supports, its sizes and its bars. */
final class LineWording {
  private LineWording() {}

  /** Empty unless it rests on a wall, a beam or a column. */
  static String supports(Spans spans) {
    Set<Support.Kind> built = EnumSet.of(Support.Kind.WALL, Support.Kind.BEAM, Support.Kind.COLUMN);
    return spans.supports().stream().noneMatch(support -> built.contains(support.kind()))
        ? ""
        : spans.supports().stream()
            .map(LineWording::support)
            .collect(Collectors.joining("; ", "From the left it has ", "."));
  }

  private static String support(Support support) {
    Support.Column column = support.column();
    if (column != null) {
      Double above = column.above();
      Double below = column.below();
      return "a column "
          + number(column.along())
          + " mm along it and "
          + number(column.across())
          + " mm across"
          + (above == null ? "" : ", " + metres(above) + " high above")
          + (below == null ? "" : ", " + metres(below) + " high below");
    }
    return switch (support.kind()) {
      case FREE -> "a free end";
      case WALL -> "a wall";
      case BEAM -> "a carrying beam";
      default -> "a " + Spelling.of(support.kind()) + " support";
    };
  }

  static String sizes(List<Section.InSpan> sizes) {
    return listed(
        bySpan(
            sizes,
            size ->
                number(size.width()) + " mm wide by " + number(size.depth()) + " mm deep overall"));
  }

  static String face(Bars bars, Face face) {
    FaceBars through = bars.in(face);
    List<FaceBars> spans = bars.bySpan().getOrDefault(face, List.of());
    Stream<String> main =
        Stream.ofNullable(through)
            .map(
                all ->
                    spans.isEmpty()
                        ? Wording.steel(all)
                        : String.join("; ", bySpan(spans, Wording::steel)))
            .map(steel -> "The " + face.label() + " steel is " + steel + ".");
    return Stream.concat(main, bars.extraIn(face).stream().map(LineWording::extra))
        .collect(Collectors.joining(" "));
  }

  private static String extra(Bars.Extra set) {
    boolean top = set.face() == Face.TOP;
    String reach = top ? " mm past the " : " mm short of the ";
    return (top ? "Over support " : "In the bottom of span ")
        + set.place()
        + " add "
        + Wording.group(set.bars())
        + (set.layer() == 1 ? "" : " in layer " + set.layer())
        + optional(", ending ", set.left(), reach + "left face")
        + optional(", ending ", set.right(), reach + "right face")
        + ".";
  }

  static String zones(List<Bars.StirrupZones> zones) {
    return zones.isEmpty()
        ? ""
        : "Their spacing is " + String.join("; ", bySpan(zones, LineWording::spacings)) + ".";
  }

  private static String spacings(Bars.StirrupZones zones) {
    return listed(
        Stream.of(
                zones.leftLength() == 0
                    ? ""
                    : number(zones.left())
                        + " mm for "
                        + metres(zones.leftLength())
                        + " from the left face",
                zones.rightLength() == 0
                    ? ""
                    : number(zones.right())
                        + " mm for "
                        + metres(zones.rightLength())
                        + " from the right face",
                number(zones.middle())
                    + (zones.leftLength() + zones.rightLength() == 0 ? " mm" : " mm elsewhere"))
            .filter(words -> !words.isEmpty())
            .toList());
  }

  private static <T> List<String> bySpan(List<T> items, Function<T, String> words) {
    return IntStream.range(0, items.size())
        .mapToObj(i -> words.apply(items.get(i)) + (items.size() == 1 ? "" : " in span " + (i + 1)))
        .toList();
  }
}
