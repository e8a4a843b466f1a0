package org.beamsheet.input.beam;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import org.beamsheet.codes.is875.Occupancy;
import org.beamsheet.codes.is875.WallMaterial;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Quantity;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.Load;
import org.jspecify.annotations.Nullable;

/**
 * Reads a load that is given by what is built: a wall, a slab or a stair, on those spans and that
 * stretch.
 */
public record BuiltLoads(
    String name, List<Integer> on, @Nullable Double from, @Nullable Double to) {
  @Nullable Load wall(Fields wall) {
    wall.require(Key.WALL_THICKNESS, "that of the wall, such as thickness: 230");
    wall.require(Key.HEIGHT, "that of the wall, such as height: 3 m");
    wall.require(Key.MATERIAL, "material: brick, or a unit_weight in kN/m3");
    Double thickness = wall.number(Key.WALL_THICKNESS);
    Double height = wall.number(Key.HEIGHT);
    String material = wall.value(Key.MATERIAL, BuiltLoads::material);
    Double unitWeight = wall.number(Key.UNIT_WEIGHT);
    double plaster = requireNonNullElse(wall.number(Key.PLASTER), 0.0);
    double openings = requireNonNullElse(wall.number(Key.OPENINGS), 0.0);
    return thickness == null || height == null
        ? null
        : new Load.Wall(
            name, on, thickness, height, material, unitWeight, plaster, openings, from, to);
  }

  @Nullable Load slab(Fields slab) {
    slab.require(Key.SLAB_THICKNESS, "that of the slab, such as thickness: 120");
    slab.require(
        Key.SLAB_WIDTH,
        "the tributary width, such as width: 3 m, or the other side of a two-way panel, such as panel: 4 m");
    Double thickness = slab.number(Key.SLAB_THICKNESS);
    List<Double> widths = widths(slab);
    Double width = widths.isEmpty() ? null : widths.get(0);
    Double endWidth = widths.size() > 1 ? widths.get(1) : null;
    double arm = requireNonNullElse(slab.number(Key.ARM), 0.0);
    if (slab.has(Key.ARM) && (slab.has(Key.PANEL) || endWidth != null)) {
      slab.reject(
          Key.ARM, "an arm is for a cantilever of one width; give one width, or remove arm");
    }
    Double panel = slab.number(Key.PANEL);
    Double finishes = slab.number(Key.FINISHES);
    Use use = use(slab, Key.SLAB_IMPOSED);
    return thickness == null
        ? null
        : new Load.Slab(
            name,
            on,
            thickness,
            width,
            endWidth,
            arm,
            panel,
            finishes,
            use.imposed(),
            use.occupancy(),
            from,
            to);
  }

  /** One, or two for a strip that tapers, perhaps to nothing. */
  private static List<Double> widths(Fields slab) {
    Item.Member given = slab.mapping().members().get(Key.SLAB_WIDTH.word());
    if (given == null || !(given.value() instanceof Item.Sequence)) {
      return slab.numbers(Key.SLAB_WIDTH);
    } else if (slab.items(Key.SLAB_WIDTH).size() > 2) {
      slab.reject(
          Key.SLAB_WIDTH,
          "a width that varies has two values, at its start and its end; write width: [0, 1.5]");
    }
    return slab.values(Key.SLAB_WIDTH, Quantity.TAPER::parse);
  }

  /** A slab of a floor's plan, which has no width until it is shared out. */
  public static Load.@Nullable Slab ofPlan(Fields slab) {
    slab.require(Key.SLAB_THICKNESS, "that of the slab, such as thickness: 120");
    Double thickness = slab.number(Key.SLAB_THICKNESS);
    Double finishes = slab.number(Key.FINISHES);
    Use use = use(slab, Key.SLAB_IMPOSED);
    return thickness == null
        ? null
        : new Load.Slab(
            slab.text(Key.LOAD_NAME),
            List.of(),
            thickness,
            null,
            null,
            0,
            null,
            finishes,
            use.imposed(),
            use.occupancy(),
            null,
            null);
  }

  @Nullable Load stair(Fields stair) {
    stair.require(Key.WAIST, "its thickness, such as waist: 150");
    stair.require(Key.RISER, "the height of a step, such as riser: 160");
    stair.require(Key.TREAD, "the going of a step, such as tread: 270");
    stair.require(
        Key.STAIR_WIDTH,
        "the length of flight that this beam carries, on plan, such as width: 1.5 m");
    Double waist = stair.number(Key.WAIST);
    Double riser = stair.number(Key.RISER);
    Double tread = stair.number(Key.TREAD);
    Double width = stair.number(Key.STAIR_WIDTH);
    Double finishes = stair.number(Key.STAIR_FINISHES);
    Use use = use(stair, Key.STAIR_IMPOSED);
    return waist == null || riser == null || tread == null || width == null
        ? null
        : new Load.Stair(
            name,
            on,
            waist,
            riser,
            tread,
            width,
            finishes,
            use.imposed(),
            use.occupancy(),
            from,
            to);
  }

  private record Use(@Nullable Double imposed, @Nullable String occupancy) {}

  private static Use use(Fields floor, Key key) {
    return Boolean.TRUE.equals(floor.value(key, text -> Character.isLetter(text.charAt(0))))
        ? new Use(null, floor.value(key, BuiltLoads::occupancy))
        : new Use(floor.number(key), null);
  }

  private static String occupancy(String text) {
    List<String> all = Arrays.stream(Occupancy.values()).map(Occupancy::label).toList();
    List<String> alike =
        all.stream().filter(label -> Words.bare(label).contains(Words.bare(text))).toList();
    return Fields.oneOf(text, alike.isEmpty() ? all : alike);
  }

  private static String material(String text) {
    if (Words.bare(text).contains("hollow")) {
      throw new BadValue(
          "hollow blocks differ too much in weight to be listed; give the maker's unit_weight in place of material");
    }
    return text.equalsIgnoreCase("AAC")
        ? WallMaterial.AAC.label()
        : Fields.oneOf(
            text, Arrays.stream(WallMaterial.values()).map(WallMaterial::label).toList());
  }
}
