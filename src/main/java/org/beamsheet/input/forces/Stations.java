package org.beamsheet.input.forces;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.beamsheet.framing.Diagram;
import org.beamsheet.framing.Line;
import org.beamsheet.framing.Structure.Member;
import org.beamsheet.model.LineForces;
import org.beamsheet.model.MemberForces;
import org.beamsheet.model.MemberForces.Row;

/** An export's rows at their distances from the start joints of the model's members. */
final class Stations {
  /** The rows of one case that make one diagram: an envelope has two. */
  private record Curve(String combination, MemberForces.Bound bound) {}

  /** A station, and which of the rows there: a point load gives two. */
  private record Place(double station, int order) {}

  private final Export export;
  private final Set<String> cases;

  Stations(Export export, Set<String> cases) {
    this.export = export;
    this.cases = cases;
  }

  boolean arePeaks(Member member) {
    ExportMember exported = export.member(member.id());
    return exported != null && exported.layout() == ExportLayout.PEAKS;
  }

  /** Each diagram from the member's start; none if the export lacks the member. */
  Collection<List<Row>> curves(Member member) {
    ExportMember exported = export.member(member.id());
    if (exported == null) {
      return List.of();
    }
    return byCurve(
        exported.rows().stream()
            .filter(row -> row.combination().isEmpty() || cases.contains(row.combination()))
            .map(row -> placed(row, exported.layout(), member))
            .toList());
  }

  static Collection<List<Row>> byCurve(List<Row> rows) {
    Map<Curve, List<Row>> curves = new LinkedHashMap<>();
    rows.forEach(
        row ->
            curves
                .computeIfAbsent(
                    new Curve(row.combination(), row.bound()), unused -> new ArrayList<>())
                .add(row));
    curves.values().forEach(curve -> curve.sort(Comparator.comparingDouble(Row::station)));
    return curves.values();
  }

  /** STAAD.Pro measures from a member's offset end, and gives its end forces there. */
  private static Row placed(Row row, ExportLayout layout, Member member) {
    double station =
        switch (layout) {
          case END_FORCES ->
              Math.rint(
                  row.station() == 0
                      ? member.start().offset()
                      : member.length() - member.end().offset());
          case SECTION_FORCES -> row.station() + member.start().offset();
          default -> row.station();
        };
    return station == row.station() ? row : EndForces.at(row, station, row.moment(), row.shear());
  }

  /** The mean of the cases, in which sway to the two sides cancels and the weight is left. */
  List<Diagram.Sample> mean(Member member) {
    Collection<List<Row>> curves = arePeaks(member) ? List.of() : curves(member);
    Map<Place, List<Row>> byPlace =
        new TreeMap<>(Comparator.comparingDouble(Place::station).thenComparingInt(Place::order));
    for (List<Row> curve : curves) {
      int order = 0;
      for (int i = 0; i < curve.size(); i++) {
        order = i > 0 && curve.get(i - 1).station() == curve.get(i).station() ? order + 1 : 0;
        byPlace
            .computeIfAbsent(new Place(curve.get(i).station(), order), unused -> new ArrayList<>())
            .add(curve.get(i));
      }
    }
    return byPlace.values().stream()
        .filter(rows -> rows.size() == curves.size())
        .map(
            rows ->
                new Diagram.Sample(
                    rows.get(0).station(),
                    rows.stream().mapToDouble(Row::shear).sum() / rows.size(),
                    rows.stream().mapToDouble(Row::moment).sum() / rows.size()))
        .toList();
  }

  /** A diagram as seen from the left end of the line. */
  static List<LineForces.Station> inLine(Line.Piece piece, List<Row> curve) {
    List<LineForces.Station> stations = new ArrayList<>();
    for (Row row : curve) {
      Row seen =
          piece.reversed() ? EndForces.at(row, row.station(), row.moment(), -row.shear()) : row;
      stations.add(new LineForces.Station(piece.member().id(), piece.x(row.station()), seen));
    }
    if (piece.reversed()) {
      Collections.reverse(stations);
    }
    return stations;
  }
}
