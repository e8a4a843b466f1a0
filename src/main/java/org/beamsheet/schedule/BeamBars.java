package org.beamsheet.schedule;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.model.Materials;

/** The bars to cut for one beam, and its concrete. */
public record BeamBars(
    BeamDesign design,
    Elevation elevation,
    List<Piece> pieces,
    List<StirrupSet> stirrups,
    List<BarItem> items) {

  /** Empty for a beam that has no elevation. */
  public static Optional<BeamBars> of(BeamDesign design) {
    return design.elevation().map(elevation -> of(design, elevation));
  }

  private static BeamBars of(BeamDesign design, Elevation elevation) {
    Materials materials = design.beam().materials();
    List<Piece> pieces =
        elevation.bars().stream()
            .sorted(Comparator.comparing(Elevation.BarRun::purpose))
            .flatMap(run -> Piece.of(run).stream())
            .toList();
    List<StirrupSet> stirrups = StirrupSet.of(elevation);
    Map<BarShape, Integer> marks = new HashMap<>();
    Function<BarShape, Integer> mark =
        shape -> {
          marks.putIfAbsent(shape, marks.size() + 1);
          return requireNonNull(marks.get(shape));
        };
    List<BarItem> items = new ArrayList<>();
    for (List<Piece> alike : groups(pieces, piece -> List.of(piece.role(), piece.shape()))) {
      Piece one = alike.get(0);
      items.add(
          new BarItem(
              mark.apply(one.shape()),
              one.role(),
              placing(alike, elevation),
              materials.steel().label(),
              one.shape(),
              count(alike)));
    }
    String grade = requireNonNullElse(materials.stirrupSteel(), materials.steel()).label();
    for (List<StirrupSet> span :
        groups(
            stirrups,
            set ->
                List.of(
                    set.span(), set.zone().stirrups().legs(), set.zone().stirrups().diameter()))) {
      int places = span.stream().mapToInt(set -> set.places().size()).sum();
      String placing = span.stream().map(StirrupSet::label).collect(Collectors.joining(", "));
      List<BarShape> legs =
          StirrupSet.shapes(
              span.get(0).zone().stirrups(),
              elevation.width(),
              elevation.depth(),
              elevation.cover());
      for (List<BarShape> alike : groups(legs, shape -> shape)) {
        BarShape shape = alike.get(0);
        items.add(
            new BarItem(
                mark.apply(shape),
                (shape instanceof BarShape.Tie ? "Stirrup legs" : "Stirrups")
                    + ", span "
                    + span.get(0).span(),
                alike.size() == 1 ? placing : alike.size() + " each at " + placing,
                grade,
                shape,
                places * alike.size()));
      }
    }
    return new BeamBars(design, elevation, pieces, stirrups, items);
  }

  private static String placing(List<Piece> alike, Elevation beam) {
    return groups(alike, piece -> Math.round(piece.from())).stream()
        .map(together -> count(together) + " from " + together.get(0).start(beam))
        .collect(Collectors.joining("; "));
  }

  private static int count(List<Piece> pieces) {
    return pieces.stream().mapToInt(Piece::count).sum();
  }

  /** In the order in which each group is first met. */
  static <T> Collection<List<T>> groups(List<T> all, Function<T, Object> key) {
    return all.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  public int markOf(BarShape shape) {
    return items.stream()
        .filter(item -> item.shape().equals(shape))
        .findFirst()
        .orElseThrow()
        .mark();
  }

  /** In kg. */
  public BigDecimal mass() {
    return BarSchedule.sum(items, BarItem::mass);
  }

  /** In m³: the web at its full depth from end to end, over the supports. */
  public BigDecimal grossVolume() {
    return volume(elevation.depth(), elevation.length());
  }

  /** In m³: the web below any flange, between the faces of the supports. */
  public BigDecimal netVolume() {
    return volume(
        elevation.depth() - elevation.flangeThickness(),
        elevation.spans().stream().mapToDouble(span -> span.to() - span.from()).sum());
  }

  private BigDecimal volume(double depth, double length) {
    return BigDecimal.valueOf(elevation.width() * depth * length)
        .movePointLeft(9)
        .setScale(3, RoundingMode.HALF_UP);
  }
}
