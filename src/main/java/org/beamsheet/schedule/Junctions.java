package org.beamsheet.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.model.CarriedEnd;
import org.beamsheet.model.Load;
import org.beamsheet.model.Support;

/**
 * Where beams rest on beams. With level soffits the carried beam's bottom bars are cranked: SP 34
 * 8.12.
 */
public final class Junctions {
  private record Junction(String carrier, Load.Reaction load, boolean level) {}

  /** By the carried beam. */
  private final Map<String, List<Junction>> resting = new HashMap<>();

  public Junctions(ProjectDesign project) {
    for (BeamDesign carrier : project.beams()) {
      for (Junction junction : on(carrier)) {
        resting.computeIfAbsent(junction.load().beam(), id -> new ArrayList<>()).add(junction);
      }
    }
  }

  /** Those at which both depths are known. */
  private static List<Junction> on(BeamDesign carrier) {
    List<Junction> junctions = new ArrayList<>();
    for (Load.Reaction load : carrier.beam().carried()) {
      CarriedEnd end = load.source();
      Elevation beam = carrier.elevation().orElse(null);
      if (beam != null && end != null && end.size().depth() > 0) {
        boolean level =
            IntStream.range(0, beam.sizes().size())
                .anyMatch(
                    span ->
                        load.isOn(span) && beam.sizes().get(span).depth() <= end.size().depth());
        junctions.add(new Junction(carrier.beam().id(), load, level));
      }
    }
    return junctions;
  }

  /** For the beams that one carries, and then for those on which it rests. */
  List<String> remarks(BeamDesign design, Elevation beam) {
    List<String> remarks = new ArrayList<>();
    on(design).stream()
        .filter(Junction::level)
        .map(junction -> junction.load().beam())
        .distinct()
        .forEach(
            id ->
                remarks.add(
                    "This beam is no deeper than "
                        + id
                        + ": crank the bottom bars of "
                        + id
                        + " to lie above this beam's."));
    List<String> unknown = new ArrayList<>();
    for (Elevation.Support support : beam.supports()) {
      List<Junction> here =
          resting.getOrDefault(design.beam().id(), List.of()).stream()
              .filter(junction -> junction.load().support() == support.number())
              .toList();
      here.stream()
          .filter(Junction::level)
          .map(Junction::carrier)
          .distinct()
          .forEach(
              id ->
                  remarks.add(
                      "At support "
                          + support.label()
                          + ", crank the bottom bars to lie above those of "
                          + id
                          + ", which is no deeper."));
      if (here.isEmpty() && support.kind() == Support.Kind.BEAM) {
        unknown.add(support.label());
      }
    }
    if (!unknown.isEmpty()) {
      remarks.add(
          (unknown.size() == 1 ? "At support " : "At supports ")
              + String.join(", ", unknown)
              + ", if the carrying beam is no deeper, crank the bottom bars to lie above its own.");
    }
    return remarks;
  }
}
