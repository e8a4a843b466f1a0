package org.beamsheet.input.floor;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.beamsheet.framing.floor.FramedFloor;
import org.beamsheet.framing.floor.Layout;
import org.beamsheet.framing.floor.Layout.Holder;
import org.beamsheet.framing.floor.Standing;
import org.beamsheet.input.keys.Defaults;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.keys.Problems;
import org.beamsheet.input.value.InputLimits;
import org.beamsheet.model.FloorPlan;
import org.jspecify.annotations.Nullable;

/** Reads the floors of a project, and hands over each beam as if it had been typed. */
public final class FloorReader {
  private record Floor(
      String id, LayoutReader plan, FramedFloor framed, @Nullable FramedFloor like) {}

  private final Fields defaults;
  private final Problems problems;
  private final Map<String, FramedFloor> sound = new HashMap<>();
  private final Map<String, Item.Mapping> earlier = new HashMap<>();

  private FloorReader(Fields defaults, Problems problems) {
    this.defaults = defaults;
    this.problems = problems;
  }

  /**
   * A floor that is at fault is reported, and gives no beams. Each beam has the defaults under it.
   */
  public static List<FloorPlan> read(Fields file, Problems problems, Consumer<Item.Mapping> beams) {
    if (file.items(Key.FLOORS).size() > InputLimits.FLOORS) {
      file.reject(
          Key.FLOORS,
          "there are more floors than the limit of " + InputLimits.FLOORS + "; split the project");
      return List.of();
    }
    FloorReader reader = new FloorReader(file.map(Key.DEFAULTS), problems);
    List<FloorPlan> plans = new ArrayList<>();
    Floor below = null;
    // A floor's beams wait for the next floor, which may stand on them.
    for (Fields keys : file.maps(Key.FLOORS)) {
      Floor floor = reader.floor(keys);
      if (below != null) {
        plans.add(plan(below, floor, beams));
      }
      below = floor;
    }
    if (below != null) {
      plans.add(plan(below, null, beams));
    }
    return List.copyOf(plans);
  }

  private @Nullable Floor floor(Fields typed) {
    int before = problems.count();
    typed.require(Key.FLOOR_ID, "the floor's name, such as id: First");
    String id = requireNonNullElse(typed.value(Key.FLOOR_ID, String::strip), "");
    Item.Mapping whole = Repeats.writtenOut(typed, earlier);
    if (earlier.putIfAbsent(id, whole) != null && !id.isEmpty()) {
      typed.reject(Key.FLOOR_ID, "another floor has this id; give each floor its own");
    }
    Fields keys = new Fields(whole, problems, "");
    Points points = problems.count() > before ? null : Points.read(keys);
    if (points == null) {
      return null;
    }
    LayoutReader plan =
        new LayoutReader(
            keys,
            points,
            own ->
                new Fields(
                    Defaults.merge(defaults.mapping(), own.mapping(), Key.Group.FLOOR_BEAM),
                    problems,
                    ""));
    Layout layout = plan.read();
    if (problems.count() > before) {
      return null;
    }
    String which = typed.has(Key.LIKE) ? " (floor " + id + ")" : "";
    FramedFloor framed =
        new FramedFloor(
            layout,
            (part, words) -> problems.add(plan.keysOf(part).mapping().position(), words + which));
    if (problems.count() > before) {
      return null;
    }
    sound.put(id, framed);
    return new Floor(id, plan, framed, sound.get(typed.text(Key.LIKE)));
  }

  private static FloorPlan plan(Floor floor, @Nullable Floor above, Consumer<Item.Mapping> beams) {
    FramedFloor framed = floor.framed();
    List<FloorPlan.Bearer> bearers = framed.bearers();
    List<FloorPlan.Bearer> stopping =
        above == null
            ? List.of()
            : above.framed().bearers().stream()
                .filter(upper -> upper.standsOn(bearers) < 0)
                .toList();
    Set<String> named =
        framed.beams().stream()
            .flatMap(beam -> floor.plan().keysOf(beam).maps(Key.LOADS).stream())
            .map(load -> load.text(Key.LOAD_NAME).strip())
            .collect(Collectors.toSet());
    FramedFloor like = floor.like();
    List<FloorPlan.Member> members = new ArrayList<>();
    for (Holder beam : framed.beams()) {
      BeamKeys keys = new BeamKeys(floor.id(), framed, floor.plan(), beam);
      beams.accept(keys.keys());
      Map<FloorPlan.Bearer, Boolean> standing = new LinkedHashMap<>();
      stopping.stream()
          .filter(upper -> Standing.bearsOn(upper, beam, framed))
          .forEach(upper -> standing.put(upper, named.contains(upper.name())));
      members.add(
          keys.member(
              standing, like != null && like.has(beam.name()) ? like.line(beam.name()) : null));
    }
    return new FloorPlan(
        framed.level(floor.id()),
        floor.plan().slabs(),
        framed.panels(),
        framed.openings(),
        framed.changes(),
        bearers,
        List.copyOf(members));
  }
}
