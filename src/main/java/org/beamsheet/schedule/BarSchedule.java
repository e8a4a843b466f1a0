package org.beamsheet.schedule;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.design.result.ProjectDesign;

/**
 * The bars and concrete of the beams that have an elevation. Totals are sums of the printed lines.
 */
public record BarSchedule(List<BeamBars> beams) {
  /** How to read the bending schedule. */
  private static final List<String> BENDING_NOTES =
      List.of(
          "Dimensions are in mm, to the outside of the bar; a radius is the inner one. Shapes lie as they are fixed, unless “reversed” end for end. A bar is placed by its left end, from the face of a support; “into” is from the right face.",
          "A cutting length is that of the centre line, rounded up to 25 mm (IS 2502:1963 5.1.1). With bar diameter φ and radius r, an end turned through θ radians adds θ (r + φ/2) + tail − (r + φ), at least 75, and a stirrup’s corner deducts 2 (r + φ) − (π/2) (r + φ/2).",
          "Stirrups start within 50 mm of each face and are spread evenly in each zone, at no more than its spacing. None is in a support.");

  /** What the quantities hold. */
  public static final List<String> QUANTITY_NOTES =
      List.of(
          "Mass is by IS 1786:2008 Table 1. Wastage, spacer bars, chairs and binding wire are left out.",
          "Gross concrete is the web at full depth from end to end. Net concrete is the web between the supports, below the flange if the beam has one.");

  public static final List<String> NOTES =
      Stream.concat(BENDING_NOTES.stream(), QUANTITY_NOTES.stream()).toList();

  /**
   * The steel of one grade and diameter.
   *
   * @param length in metres
   * @param mass in kg
   * @param passes false if a failing beam has some of it
   */
  public record Steel(
      String grade,
      int diameter,
      BigDecimal length,
      BigDecimal unitMass,
      BigDecimal mass,
      boolean passes) {}

  /** The concrete of one grade in m³, and the steel in it in kg. */
  public record Concrete(
      String grade, BigDecimal gross, BigDecimal net, BigDecimal steel, boolean passes) {}

  public static BarSchedule of(ProjectDesign design) {
    return new BarSchedule(
        design.beams().stream().flatMap(beam -> BeamBars.of(beam).stream()).toList());
  }

  public List<Steel> steel() {
    List<BarItem> items =
        beams.stream()
            .flatMap(beam -> beam.toCut().stream())
            .sorted(
                Comparator.comparing(BarItem::grade)
                    .thenComparingInt(item -> item.shape().diameter()))
            .toList();
    Set<Object> failing =
        beams.stream()
            .filter(beam -> !beam.design().passes())
            .flatMap(beam -> beam.toCut().stream())
            .map(BarSchedule::stock)
            .collect(Collectors.toSet());
    List<Steel> steel = new ArrayList<>();
    for (List<BarItem> alike : BeamBars.groups(items, BarSchedule::stock)) {
      BarItem one = alike.get(0);
      steel.add(
          new Steel(
              one.grade(),
              one.shape().diameter(),
              sum(alike, BarItem::totalLength),
              one.unitMass(),
              sum(alike, BarItem::mass),
              !failing.contains(stock(one))));
    }
    return steel;
  }

  private static Object stock(BarItem item) {
    return List.of(item.grade(), item.shape().diameter());
  }

  public List<Concrete> concrete() {
    return BeamBars.groups(beams, BarSchedule::grade).stream()
        .map(
            alike ->
                new Concrete(
                    grade(alike.get(0)),
                    sum(alike, BeamBars::grossVolume),
                    sum(alike, BeamBars::netVolume),
                    sum(alike, BeamBars::mass),
                    new BarSchedule(alike).passes()))
        .sorted(Comparator.comparing(Concrete::grade))
        .toList();
  }

  private static String grade(BeamBars beam) {
    return beam.design().beam().materials().concrete().label();
  }

  /** In kg. */
  public BigDecimal mass() {
    return sum(beams, BeamBars::mass);
  }

  public boolean passes() {
    return beams.stream().allMatch(beam -> beam.design().passes());
  }

  static <T> BigDecimal sum(List<T> all, Function<T, BigDecimal> amount) {
    return all.stream().map(amount).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
