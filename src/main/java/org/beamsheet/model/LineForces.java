package org.beamsheet.model;

import java.util.List;

/**
 * Where the rows of an export lie along a line of members that is designed as one beam. Distances
 * are in mm from the left end of a span: the centre line of its support, or its free end.
 *
 * @param spans from the left, one for each of the beam's, whose lengths are between centres
 * @param lines how many like lines the rows are of, which share the design
 */
public record LineForces(List<Span> spans, int lines) {

  public LineForces(List<Span> spans) {
    this(spans, 1);
  }

  /**
   * One span.
   *
   * @param stations in any order, except that two of one member and case at one place, on the two
   *     sides of a point load, are from the left; those of like lines may be put together
   * @param carried the beams that rest on it; those at one place act together
   */
  public record Span(List<Station> stations, List<Carried> carried) {}

  /**
   * A row at its place in the span.
   *
   * @param row with the sign of its shear as seen from the line's left end, so reversed in a member
   *     that runs to the left; its station is still the member's own, which the sheet cites
   */
  public record Station(String member, double x, MemberForces.Row row) {}

  /**
   * A beam that rests on a span.
   *
   * @param reaction its greatest, factored, in kN downwards
   * @param member with {@code row}, where the reaction was read
   */
  public record Carried(
      String label,
      double x,
      Section.InSpan size,
      double reaction,
      String member,
      MemberForces.Row row) {}

  public List<MemberForces.Row> rows() {
    return spans.stream().flatMap(span -> span.stations().stream()).map(Station::row).toList();
  }

  LineForces withoutTorsion() {
    return new LineForces(spans.stream().map(LineForces::withoutTorsion).toList(), lines);
  }

  private static Span withoutTorsion(Span span) {
    return new Span(
        span.stations().stream()
            .map(one -> new Station(one.member(), one.x(), one.row().withoutTorsion()))
            .toList(),
        span.carried());
  }
}
