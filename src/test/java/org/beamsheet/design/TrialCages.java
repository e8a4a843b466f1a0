package org.beamsheet.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.beamsheet.BeamText;
import org.beamsheet.model.BarGroup;
import org.beamsheet.model.Beam;
import org.beamsheet.oracle.Json;

/** The cages that an engineer would try by hand on a beam that the program failed to design. */
final class TrialCages {
  /** In mm: the cover and the stirrup at each side of a usual beam. */
  private static final double EDGE = 38;

  /** 26.3.2(a), for 20 mm aggregate. */
  private static final int LEAST_GAP = 25;

  /** In mm: Table 15 is met by bars this far apart. */
  private static final double WIDEST_PITCH = 150;

  private TrialCages() {}

  /**
   * In each size of the stock: the steel required and half as much again, with the other face light
   * or the same. Bars and stirrups that were given stay.
   */
  static List<BeamText> of(BeamText text, Json results) {
    Beam beam = text.beam();
    double room = results.number("b") - 2 * EDGE;
    double required = Math.max(results.number("Ast_req"), results.number("Ast_min", 0));
    boolean hogs = results.number("Mu_hog", 0) > results.number("Mu_sag", 0);
    List<BeamText> cages = new ArrayList<>();
    for (int diameter : beam.barSizes()) {
      for (double share : List.of(1.0, 1.5)) {
        List<String> main = face(share * required, diameter, room);
        for (List<String> other :
            List.of(face(results.number("Asc_req", 0), diameter, room), main)) {
          if (!main.isEmpty() && !other.isEmpty()) {
            cages.add(
                withFace(
                    withFace(text, "top", hogs ? main : other), "bottom", hogs ? other : main));
          }
        }
      }
    }
    return cages.stream().distinct().toList();
  }

  private static BeamText withFace(BeamText beam, String face, List<String> layers) {
    boolean given = ((Map<?, ?>) beam.keys().getOrDefault("bars", Map.of())).containsKey(face);
    return given ? beam : beam.with("bars", face, layers);
  }

  /** The fewest bars that give an area, in layers; empty if two layers will not hold them. */
  private static List<String> face(double area, int diameter, double room) {
    int gap = Math.max(LEAST_GAP, diameter);
    int inLayer = (int) ((room + gap) / (diameter + gap));
    int fewest = 1 + (int) Math.ceil((room - diameter) / (WIDEST_PITCH + diameter));
    int count = Math.max(fewest, (int) Math.ceil(area / new BarGroup(1, diameter).area()));
    if (count <= inLayer) {
      return List.of(count + "-" + diameter);
    }
    return count > 2 * inLayer || inLayer < 2
        ? List.of()
        : List.of(inLayer + "-" + diameter, Math.max(2, count - inLayer) + "-" + diameter);
  }
}
