package org.beamsheet.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.model.Bars;
import org.beamsheet.model.FaceBars;
import org.beamsheet.model.Stirrups;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Face;

/** Bars in the words of a remedy: with the numbers of a project file, but not its keys. */
final class BarWords {
  private BarWords() {}

  /** Of one entry from end to end, or of one a span. */
  static String through(List<FaceBars> spans, Face face) {
    return IntStream.range(0, spans.size())
            .mapToObj(
                span ->
                    FaceBars.inWords(spans.get(span).label())
                        + (spans.size() == 1 ? "" : " in span " + (span + 1)))
            .collect(Collectors.joining(", "))
        + " at the "
        + face.label();
  }

  /** All the extra bars that a face is to have. */
  static String extras(List<Bars.Extra> sets, Face face) {
    return sets.isEmpty()
        ? "omit the extra " + face.bars()
        : "make the extra "
            + face.bars()
            + " "
            + sets.stream().map(BarWords::extra).collect(Collectors.joining(", "))
            + (face == Face.TOP ? ", measured past the faces" : ", measured short of the faces");
  }

  private static String extra(Bars.Extra set) {
    String ends =
        Stream.concat(
                Stream.ofNullable(set.left()).map(left -> "left " + metres(left)),
                Stream.ofNullable(set.right()).map(right -> "right " + metres(right)))
            .collect(Collectors.joining(", "));
    return set.bars().label()
        + (set.layer() == 1 ? "" : " in layer " + set.layer())
        + (set.face() == Face.TOP ? " over support " : " in span ")
        + set.place()
        + (ends.isEmpty() ? "" : " (" + ends + ")");
  }

  static String stirrups(Stirrups kind, List<Bars.StirrupZones> spans) {
    return "stirrups "
        + (spans.isEmpty()
            ? kind.label()
            : IntStream.range(0, spans.size())
                .mapToObj(span -> zones(kind, spans.get(span), span + 1))
                .collect(Collectors.joining(", ")));
  }

  private static String zones(Stirrups kind, Bars.StirrupZones zones, int span) {
    List<String> ends = new ArrayList<>();
    if (zones.leftLength() > 0) {
      ends.add(kind.at(zones.left()).label() + " for the left " + metres(zones.leftLength()));
    }
    if (zones.rightLength() > 0) {
      ends.add(kind.at(zones.right()).label() + " for the right " + metres(zones.rightLength()));
    }
    return kind.at(zones.middle()).label()
        + " in span "
        + span
        + (ends.isEmpty() ? "" : " (" + String.join(", ", ends) + ")");
  }

  private static String metres(double mm) {
    return Digits.show(mm / 1000) + " m";
  }
}
