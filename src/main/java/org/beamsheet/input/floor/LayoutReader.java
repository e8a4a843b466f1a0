package org.beamsheet.input.floor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamsheet.framing.floor.Layout;
import org.beamsheet.framing.floor.Layout.Holder;
import org.beamsheet.framing.floor.Layout.Patch;
import org.beamsheet.input.beam.BuiltLoads;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.InputLimits;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.FloorPlan;
import org.beamsheet.model.Level.Point;
import org.beamsheet.model.Load;

/** Reads what is drawn on one floor, and keeps the keys of each part. */
final class LayoutReader {
  /** In mm: nothing on a plan is shorter. */
  private static final double SHORTEST = 50;

  private final Fields floor;
  private final Points points;
  private final UnaryOperator<Fields> withDefaults;
  private final IdentityHashMap<Layout.Part, Fields> keys = new IdentityHashMap<>();
  private final List<Holder> holders = new ArrayList<>();
  private final List<Patch> patches = new ArrayList<>();
  private final List<Load.Slab> slabs = new ArrayList<>();
  private final List<Fields> slabKeys = new ArrayList<>();

  LayoutReader(Fields floor, Points points, UnaryOperator<Fields> withDefaults) {
    this.floor = floor;
    this.points = points;
    this.withDefaults = withDefaults;
  }

  /** A part that is at fault is reported and left out. */
  Layout read() {
    if (floor.items(Key.FLOOR_BEAMS).isEmpty()) {
      floor.reject(
          Key.FLOOR_BEAMS,
          "the floor has no beams; list them, each as {id: B1, from: 1/A, to: 2/A}");
    }
    List<Fields> beams = limited(Key.FLOOR_BEAMS);
    List<String> ids = beams.stream().map(beam -> beam.text(Key.ID)).toList();
    beams.forEach(beam -> beam(beam, ids));
    List<Fields> walls = limited(Key.WALLS);
    IntStream.range(0, walls.size()).forEach(n -> wall(walls.get(n), "W" + (n + 1)));
    limited(Key.SLABS).forEach(this::slab);
    checkSize();
    return new Layout(points.grid(), columns(), List.copyOf(holders), List.copyOf(patches));
  }

  private List<Fields> limited(Key key) {
    if (floor.items(key).size() > InputLimits.PLAN_PARTS) {
      floor.reject(
          key,
          "there are more "
              + key
              + " than the limit of "
              + InputLimits.show(InputLimits.PLAN_PARTS)
              + "; split the floor");
      return List.of();
    }
    return floor.maps(key);
  }

  private void checkSize() {
    List<Point> all =
        Stream.concat(
                holders.stream().flatMap(one -> Stream.of(one.from(), one.to())),
                patches.stream()
                    .map(Patch::area)
                    .flatMap(
                        area ->
                            Stream.of(
                                new Point(area.left(), area.bottom()),
                                new Point(area.right(), area.top()))))
            .toList();
    if (Math.max(
            all.stream().map(Point::x).distinct().count(),
            all.stream().map(Point::y).distinct().count())
        > InputLimits.PLAN_PLACES) {
      floor.reject(
          Key.GRID,
          "the floor has parts that start or stop at more than "
              + InputLimits.PLAN_PLACES
              + " places along one axis; split it");
    }
  }

  private List<Layout.Column> columns() {
    Map<Point, Layout.Column> columns = new LinkedHashMap<>();
    for (Fields entry : limited(Key.COLUMNS)) {
      entry.require(Key.COLUMN_X, "their size along x, such as x: 300");
      entry.require(Key.COLUMN_Y, "their size along y, such as y: 230");
      entry.require(
          Key.STOREY_BELOW, "the height of the storey under this floor, such as below: 3");
      Double x = entry.number(Key.COLUMN_X);
      Double y = entry.number(Key.COLUMN_Y);
      Double above = entry.number(Key.STOREY_ABOVE);
      Double below = entry.number(Key.STOREY_BELOW);
      List<Point> at =
          entry.has(Key.COLUMNS_AT)
              ? entry.values(Key.COLUMNS_AT, points::parse)
              : points.grid().crossings();
      if (x != null && y != null && below != null) {
        at.forEach(point -> columns.put(point, new Layout.Column(point, x, y, above, below)));
      }
    }
    return List.copyOf(columns.values());
  }

  /**
   * Both ends or corners; none if one is at fault. The three kinds of part spell these keys alike.
   */
  private List<Point> ends(Fields part) {
    part.require(Key.BEAM_FROM, "the point where it starts, such as from: 1/A");
    part.require(Key.BEAM_TO, "the point where it ends, such as to: 2/A");
    Point from = part.value(Key.BEAM_FROM, points::parse);
    Point to = part.value(Key.BEAM_TO, points::parse);
    if (from == null || to == null) {
      return List.of();
    } else if (Math.hypot(to.x() - from.x(), to.y() - from.y()) < SHORTEST) {
      part.reject(Key.BEAM_TO, "it ends where it starts; correct 'from' or 'to'");
      return List.of();
    }
    return List.of(from, to);
  }

  private void beam(Fields own, List<String> ids) {
    own.require(Key.ID, "the beam's mark, such as id: B1");
    String id = own.value(Key.ID, String::strip);
    own.given(
            Key.SPAN,
            Key.CLEAR_SPAN,
            Key.EFFECTIVE_SPAN,
            Key.SUPPORTS,
            Key.SUPPORT_WIDTH,
            Key.CONSTRUCTION,
            Key.FORCES,
            Key.ACTIONS)
        .forEach(
            key ->
                own.reject(
                    key,
                    "the plan gives this beam its spans, its supports and its forces; remove "
                        + key));
    if (holders.stream().anyMatch(other -> other.name().equals(id))) {
      own.reject(Key.ID, "another beam of this floor has this id; give each beam its own");
    }
    List<String> on =
        own.values(
            Key.ON,
            other -> {
              if (!ids.contains(other) || other.equals(id)) {
                throw new BadValue(
                    "this floor has no other beam "
                        + Words.quote(other)
                        + "; write the id of the beam that carries this one");
              }
              return other;
            });
    List<Point> ends = ends(own);
    Fields beam = withDefaults.apply(own);
    double width =
        beam.map(Key.SECTION).numbers(Key.WIDTH).stream().min(Double::compare).orElse(0.0);
    if (id != null && !ends.isEmpty()) {
      add(new Holder(id, false, ends.get(0), ends.get(1), width, on), beam);
    }
  }

  private void wall(Fields wall, String name) {
    wall.require(Key.BEARING_WIDTH, "that of the wall, such as thickness: 230");
    Double thickness = wall.number(Key.BEARING_WIDTH);
    List<Point> ends = ends(wall);
    if (thickness != null && !ends.isEmpty()) {
      add(new Holder(name, true, ends.get(0), ends.get(1), thickness, List.of()), wall);
    }
  }

  private void add(Holder holder, Fields fields) {
    holders.add(holder);
    keys.put(holder, fields);
  }

  private void slab(Fields slab) {
    boolean opening = slab.flag(Key.OPENING, false);
    Load.Slab load = opening ? null : BuiltLoads.ofPlan(slab);
    if (opening) {
      slab.given(Key.PLAN_THICKNESS, Key.PLAN_FINISHES, Key.PLAN_IMPOSED, Key.SLAB_SPANS)
          .forEach(
              key ->
                  slab.reject(
                      key, "an opening has no " + key + "; remove that, or remove 'opening'"));
    }
    Layout.Way way =
        slab.has(Key.SLAB_SPANS)
            ? Layout.Way.valueOf(slab.word(Key.SLAB_SPANS, "x", "y").toUpperCase(Locale.ROOT))
            : Layout.Way.AS_HELD;
    List<Point> corners = ends(slab);
    if (corners.isEmpty() || (load == null && !opening)) {
      return;
    }
    Point a = corners.get(0);
    Point b = corners.get(1);
    if (a.x() == b.x() || a.y() == b.y()) {
      slab.reject(Key.CORNER_TO, "the slab has no area; give two opposite corners");
      return;
    }
    Patch patch =
        new Patch(
            new FloorPlan.Area(
                Math.min(a.x(), b.x()),
                Math.min(a.y(), b.y()),
                Math.max(a.x(), b.x()),
                Math.max(a.y(), b.y())),
            opening ? Patch.OPENING : slabs.size(),
            way);
    patches.add(patch);
    keys.put(patch, slab);
    if (load != null) {
      slabs.add(load);
      slabKeys.add(slab);
    }
  }

  /** Those of a beam have the defaults under them. */
  Fields keysOf(Layout.Part part) {
    return requireNonNull(keys.get(part));
  }

  List<Load.Slab> slabs() {
    return List.copyOf(slabs);
  }

  Fields keysOfSlab(int slab) {
    return slabKeys.get(slab);
  }
}
