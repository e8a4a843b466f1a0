package org.beamsheet.report.view;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.design.ColumnLoad;
import org.beamsheet.design.TakeDown;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.drawing.Drawings;
import org.beamsheet.drawing.KeyPlan;
import org.beamsheet.model.FloorPlan;
import org.beamsheet.model.Load;
import org.beamsheet.trace.CalculatorText;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Step;

/**
 * The take-down of the floors that were given by their plans, for {@code floors.ftl}.
 *
 * @param building the loads down the columns, if there are several floors and all are known
 */
public record FloorsView(List<FloorsView.Floor> floors, List<FloorsView.Listing> building) {
  /** In points: what a page has left under the part's opening. */
  private static final double HEIGHT = 540;

  /** One floor: its load plan, then its tables. */
  public record Floor(List<PlansView.Plan> plans, List<Listing> tables) {}

  /**
   * A table of text.
   *
   * @param widths in per cent
   * @param amounts how many of its columns, from the right, are numbers
   * @param totals how many of its rows, from the foot, are totals
   */
  public record Listing(
      String title,
      List<String> header,
      List<Integer> widths,
      int amounts,
      int totals,
      List<List<String>> rows,
      List<String> notes) {}

  /** The part of a report, or none if no beam is on such a floor. */
  static List<Part> part(ProjectDesign design) {
    Set<String> ids =
        design.beams().stream().map(beam -> beam.beam().id()).collect(Collectors.toSet());
    List<FloorPlan> floors =
        design.project().floors().stream()
            .filter(
                floor -> floor.beams().stream().map(FloorPlan.Member::id).anyMatch(ids::contains))
            .toList();
    return floors.isEmpty()
        ? List.of()
        : List.of(Part.of("floors", "Loads on the floors", medium -> of(design, floors, medium)));
  }

  private static FloorsView of(ProjectDesign design, List<FloorPlan> plans, Medium medium) {
    List<Floor> floors = new ArrayList<>();
    List<TakeDown> known = new ArrayList<>();
    for (FloorPlan plan : plans) {
      Optional<TakeDown> takeDown = TakeDown.of(plan, design);
      takeDown.ifPresent(known::add);
      floors.add(
          new Floor(
              KeyPlan.ofLoads(design, plan, Drawings.MAX_WIDTH, HEIGHT).stream()
                  .map(one -> PlansView.plan(one, medium))
                  .toList(),
              Stream.concat(
                      Stream.of(slabs(plan, takeDown.isPresent())),
                      takeDown.stream().flatMap(one -> Stream.of(load(one), bearers(one))))
                  .toList()));
    }
    return new FloorsView(
        floors,
        known.size() > 1 && known.size() == design.project().floors().size()
            ? List.of(building(known))
            : List.of());
  }

  private static Listing slabs(FloorPlan floor, boolean isWhole) {
    List<List<String>> rows = new ArrayList<>();
    for (int n = 0; n < floor.slabs().size(); n++) {
      int index = n;
      Load.Slab slab = floor.slabs().get(n);
      String panels =
          floor.panels().stream()
              .filter(panel -> panel.shares().stream().anyMatch(share -> share.slab() == index))
              .map(FloorPlan.Panel::name)
              .collect(Collectors.joining(", "));
      if (!panels.isEmpty()) {
        rows.add(
            List.of(
                panels,
                Stream.of(slab.name(), requireNonNullElse(slab.occupancy(), ""))
                    .filter(words -> !words.isEmpty())
                    .collect(Collectors.joining("; ")),
                Digits.show(slab.thickness()),
                Digits.show(requireNonNullElse(slab.finishes(), 0.0)),
                Digits.show(TakeDown.intensity(slab, Load.Kind.DEAD)),
                Digits.show(TakeDown.intensity(slab, Load.Kind.IMPOSED))));
      }
    }
    List<String> notes =
        new ArrayList<>(
            List.of(
                "The dead load is 25 kN/m³ × the thickness, and the finishes (IS 456 19.2.1)."));
    if (!isWhole) {
      notes.add(
          "The loads on the columns and walls are NOT GIVEN: they need every beam of the floor, and one is left out of this report or its calculation stops.");
    }
    return new Listing(
        "Slabs: " + floor.id(),
        List.of(
            "In panels",
            "Use",
            "Thickness, mm",
            "Finishes, kN/m²",
            "Dead, kN/m²",
            "Imposed, kN/m²"),
        List.of(18, 24, 14, 15, 13, 16),
        4,
        0,
        rows,
        notes);
  }

  private static Listing load(TakeDown floor) {
    List<List<String>> rows = new ArrayList<>();
    for (int n = 0; n < floor.panels().size(); n++) {
      FloorPlan.Panel panel = floor.floor().panels().get(n);
      String action =
          panel.isTwoWay() ? "two-way" : panel.isCantilever() ? "cantilever" : "one-way";
      String holders =
          panel.shares().stream()
              .map(FloorPlan.Share::holder)
              .distinct()
              .collect(Collectors.joining(", "));
      rows.add(
          row(
              "Panel " + panel.name(),
              metres(panel.area().alongX())
                  + " × "
                  + metres(panel.area().alongY())
                  + " m, "
                  + action
                  + ", on "
                  + holders,
              floor.panels().get(n)));
    }
    floor
        .beams()
        .forEach(
            beam ->
                rows.add(
                    row(
                        "Beam " + beam.name().substring(floor.floor().id().length() + 1),
                        "Self-weight, and the walls and other loads given for it",
                        beam)));
    rows.add(totalRow("Total", floor.load()));
    return new Listing(
        "Load on the floor: " + floor.floor().id(),
        List.of("Item", "What", "Dead, kN", "Imposed, kN"),
        List.of(12, 46, 22, 20),
        2,
        1,
        rows,
        List.of(
            "A panel's load is in kN/m² × m², between the centre lines of its beams and walls and less any opening."));
  }

  private static Listing bearers(TakeDown floor) {
    List<List<String>> rows = new ArrayList<>();
    for (int n = 0; n < floor.bearers().size(); n++) {
      TakeDown.Line line = floor.bearers().get(n);
      rows.add(
          row(
              floor.floor().bearers().get(n).label(),
              line.from().isEmpty() ? "Nothing on this floor" : String.join(", ", line.from()),
              line));
    }
    rows.add(totalRow("Sum", floor.sum()));
    rows.add(totalRow("Load on the floor", floor.load()));
    List<String> notes =
        new ArrayList<>(
            List.of(
                floor.balances()
                    ? "The sum equals the load on the floor, within the rounding to four figures."
                    : "The sum DOES NOT EQUAL the load on the floor: do not use this table.",
                "Each beam's term is its reaction on its sheet. The weights of the columns and bearing walls are not included."));
    if (floor.bearers().stream().anyMatch(TakeDown.Line::isAdjusted)) {
      notes.add(
          "A last term with no beam or panel takes off what the sheets have in excess of a floor that is loaded all at once: they take each carried beam's reaction at its maximum, and a roof's load at no less than its minimum.");
    }
    return new Listing(
        "Columns and walls: " + floor.floor().id(),
        List.of("Support", "From", "Dead, kN", "Imposed, kN"),
        List.of(18, 18, 32, 32),
        2,
        2,
        rows,
        notes);
  }

  private static Listing building(List<TakeDown> floors) {
    List<List<String>> rows =
        ColumnLoad.down(floors).stream()
            .map(
                one ->
                    List.of(
                        one.floor(),
                        one.bearer().label() + (one.stops() ? "; STOPS on the floor below" : ""),
                        worked(one.load().dead()),
                        worked(one.load().imposed()),
                        String.valueOf(one.floors()),
                        one.reduction() == 0 ? "none" : worked(one.reduced())))
            .toList();
    return new Listing(
        "Loads down the building",
        List.of(
            "Under floor",
            "Support",
            "Dead, kN",
            "Imposed, kN",
            "Floors",
            "Imposed after reduction, kN"),
        List.of(11, 15, 20, 20, 7, 27),
        4,
        0,
        rows,
        List.of(
            "The reduction is that of IS 875 Part 2, 3.2.1, by the floors carried. It is not for storage, warehouses, garages or plant: none is shown under a floor with such an occupancy, and a load that is given as a number is taken to be none of these. No beam uses it. The load of a support that stops is in the floors below only as far as it is given among their loads."));
  }

  private static List<String> row(String name, String what, TakeDown.Line line) {
    return List.of(name, what, worked(line.dead()), worked(line.imposed()));
  }

  private static List<String> totalRow(String name, TakeDown.Line line) {
    return List.of(name, "", line.dead().value().shown(), line.imposed().value().shown());
  }

  /** Such as 4.5 × 12 = 54, or one number if that is all. */
  private static String worked(Step step) {
    String sum = step.substituted().map(CalculatorText::of).orElse(step.value().shown());
    return (sum.equals(step.value().shown()) ? sum : sum + " = " + step.value().shown())
        .replace('*', '×')
        .replace('-', '−');
  }

  private static String metres(double mm) {
    return Digits.show(mm / 1000);
  }
}
