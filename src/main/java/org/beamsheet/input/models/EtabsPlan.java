package org.beamsheet.input.models;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamsheet.framing.Structure.Joint;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Words;

/**
 * The geometry of an .e2k. Points, lines and areas are drawn once in plan, and stand on each storey
 * that is assigned them.
 */
final class EtabsPlan {
  /** A point in plan, and how far it lies below its storey, in mm. */
  private record Point(double x, double y, double below) {}

  /** The points of a line or an area, each so many storeys below that of the whole. */
  private record Figure(List<String> points, List<Double> down) {}

  private final ModelDraft draft;
  private final Map<String, Integer> storeys = new HashMap<>();

  /** From the top: each storey's level below the top one's, until the base gives the true ones. */
  private final List<Double> levels = new ArrayList<>();

  private final Facts<Point> points = new Facts<>("the point");
  private final Facts<Figure> lines = new Facts<>("the line");
  private final Facts<Figure> areas = new Facts<>("the area");
  private double depth;
  private boolean hasBase;

  EtabsPlan(ModelDraft draft) {
    this.draft = draft;
  }

  void storey(EtabsRecord record, double unit) {
    if (hasBase || storeys.put(record.word(1), levels.size()) != null) {
      throw record
          .origin()
          .error(
              "storeys are read only as one list from the top to the base; for several towers, export the model's tables");
    } else if (!record.has("ELEV") && record.number("HEIGHT") <= 0) {
      throw record.origin().error("the storey has no HEIGHT; export the model again");
    }
    ModelLimits.count(levels.size(), ModelLimits.GRIDS, "storeys", record.origin());
    levels.add(-depth);
    hasBase = record.has("ELEV");
    if (hasBase) {
      double top = record.number("ELEV") * unit + depth;
      levels.replaceAll(level -> ModelLimits.coordinate(level + top, record.origin()));
      storeys.forEach(
          (name, index) -> draft.elevations.put(name, levels.get(index), record.origin()));
    }
    depth += record.number("HEIGHT") * unit;
  }

  void point(EtabsRecord record, double unit) {
    points.put(
        record.word(1),
        new Point(
            record.number(2) * unit,
            record.number(3) * unit,
            record.words().size() > 4 ? record.number(4) * unit : 0),
        record.origin());
  }

  /** {@code LINE label kind start end storeys}: the start lies that many storeys down. */
  void line(EtabsRecord record) {
    lines.put(
        record.word(1),
        new Figure(List.of(record.word(3), record.word(4)), List.of(record.number(5), 0.0)),
        record.origin());
  }

  /** {@code AREA label kind n}, its points, and how many storeys down each lies. */
  void area(EtabsRecord record) {
    int corners = (int) Math.min(record.number(3), record.words().size());
    boolean level = record.words().size() == 4 + corners;
    areas.put(
        record.word(1),
        new Figure(
            IntStream.range(0, corners).mapToObj(i -> record.word(4 + i)).toList(),
            IntStream.range(0, corners)
                .mapToObj(i -> level ? 0 : record.number(4 + corners + i))
                .toList()),
        record.origin());
  }

  /** Each of these takes an assignment, which names the thing and then its storey. */
  List<Joint> ends(EtabsRecord assignment) {
    return joints(lines, assignment);
  }

  List<Joint> corners(EtabsRecord assignment) {
    return joints(areas, assignment);
  }

  Joint joint(EtabsRecord assignment) {
    return joint(assignment.word(1), 0, assignment);
  }

  private List<Joint> joints(Facts<Figure> figures, EtabsRecord assignment) {
    Figure figure =
        figures
            .get(assignment.word(1))
            .orElseThrow(() -> undefined(assignment.word(1), assignment));
    return IntStream.range(0, figure.points().size())
        .mapToObj(i -> joint(figure.points().get(i), figure.down().get(i), assignment))
        .toList();
  }

  private Joint joint(String name, double down, EtabsRecord assignment) {
    Point point = points.get(name).orElseThrow(() -> undefined(name, assignment));
    Integer storey = storeys.get(assignment.word(2));
    if (storey == null || !hasBase) {
      throw undefined(hasBase ? assignment.word(2) : "the base", assignment);
    } else if (down % 1 != 0 || storey + down < 0 || storey + down >= levels.size()) {
      throw assignment
          .origin()
          .error(
              Words.quote(assignment.word(1))
                  + " reaches beyond the storeys; export the model again");
    }
    return ModelLimits.joint(
        name,
        point.x(),
        point.y(),
        levels.get(storey + (int) down) - point.below(),
        assignment.origin());
  }

  private static BadValue undefined(String name, EtabsRecord assignment) {
    return assignment
        .origin()
        .error(Words.quote(name) + " is not defined above this line; give the whole file");
  }
}
