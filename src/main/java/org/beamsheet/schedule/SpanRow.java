package org.beamsheet.schedule;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.model.FaceBars;

/**
 * A row of the beam schedule. Lengths are in mm.
 *
 * @param span counted from 1; 0 for the one row of a beam that has no elevation
 * @param entries what each column holds, an entry for each group of bars
 */
public record SpanRow(int span, Map<SpanRow.Column, List<String>> entries) {
  /** What is said of a span. */
  public enum Column {
    SUPPORTS("Supports"),
    SIZE("Size"),
    CLEAR("Clear span"),
    BOTTOM("Bottom, through"),
    CURTAILED("Bottom, curtailed"),
    TOP("Top, through"),
    TOP_LEFT("Top, extra at left"),
    TOP_RIGHT("Top, extra at right"),
    STIRRUPS_LEFT("Stirrups, left end"),
    STIRRUPS_MIDDLE("Stirrups, middle"),
    STIRRUPS_RIGHT("Stirrups, right end"),
    SIDE("Side bars"),
    HANGERS("Hangers"),
    BENT_UP("Bent-up bars"),
    OTHER("Other");

    private final String heading;

    Column(String heading) {
      this.heading = heading;
    }

    public String heading() {
      return heading;
    }
  }

  public static final List<String> HEADINGS =
      Stream.of(Column.values()).map(Column::heading).toList();

  /** How to read the schedule. */
  public static final List<String> NOTES =
      List.of(
          "Lengths are in mm from the faces of the supports, which are named, or numbered from the left. Curtailed bars stop “short” of the left (L) and right (R) faces; an end with no figure runs into the support. A bar over a support is in both spans’ rows.");

  public static List<SpanRow> of(BeamDesign design) {
    return design
        .elevation()
        .map(
            beam ->
                IntStream.rangeClosed(1, beam.spans().size())
                    .mapToObj(span -> new SpanReading(beam, span).row(design.hangers()))
                    .toList())
        .orElseGet(() -> List.of(ofSection(design.outline())));
  }

  private static SpanRow ofSection(BeamDesign.Outline outline) {
    return new SpanRow(
        0,
        Map.of(
            Column.SIZE, entry(outline.size()),
            Column.BOTTOM, entry(FaceBars.inWords(outline.bottom())),
            Column.TOP, entry(FaceBars.inWords(outline.top())),
            Column.STIRRUPS_MIDDLE, entry(outline.stirrups()),
            Column.OTHER, entry("The most at any section; lengths are not scheduled")));
  }

  private static List<String> entry(String text) {
    return text.isEmpty() ? List.of() : List.of(text);
  }

  public List<String> in(Column column) {
    return entries.getOrDefault(column, List.of());
  }

  /** The entries under each of the {@link #HEADINGS}. */
  public List<List<String>> cells() {
    return Stream.of(Column.values()).map(this::in).toList();
  }
}
