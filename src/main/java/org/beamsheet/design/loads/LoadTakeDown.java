package org.beamsheet.design.loads;

import static java.util.Objects.requireNonNull;
import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN_PER_M;
import static org.beamsheet.trace.Unit.KN_PER_M2;
import static org.beamsheet.trace.Unit.KN_PER_M3;
import static org.beamsheet.trace.Unit.M;
import static org.beamsheet.trace.Unit.MM;

import java.util.ArrayList;
import java.util.List;
import org.beamsheet.codes.is456.LoadFactors;
import org.beamsheet.codes.is875.LoadTables;
import org.beamsheet.codes.is875.Occupancy;
import org.beamsheet.codes.is875.WallMaterial;
import org.beamsheet.design.section.SectionData;
import org.beamsheet.model.Flange;
import org.beamsheet.model.Load;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Operands;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** Turns the entries of a project file into loads per metre. */
public final class LoadTakeDown {
  private static final Formula WALL =
      Formula.of(
          "load_take_down.wall", "w = gamma * t * h", KN_PER_M, STATICS, "Weight of the wall");
  private static final Formula STRIP =
      Formula.of("load_take_down.strip", "w = q * bs", KN_PER_M, STATICS, "Load from the slab");

  /** A load per metre and its kind. */
  public record Intensity(Load.Kind kind, String label, Value value) {}

  /** The dead and imposed load on a slab, per square metre; the second may be absent. */
  public record SlabLoad(Value dead, Value imposed) {}

  private LoadTakeDown() {}

  /** {@code underSlab} where a slab load already has the flange. */
  public static Value selfWeight(Calc calc, SectionData data, Value bf, boolean underSlab) {
    Operands size = Operands.of(data.get("b").in(M), data.get("D").in(M));
    if (bf.isAbsent()) {
      return calc.apply(LoadFactors.SELF_WEIGHT, size, bf, Value.absent("Df"));
    }
    Value thickness = data.get("Df").in(M);
    Flange flange = requireNonNull(data.spec().section().flange());
    Value width =
        flange.isolated() && flange.spacing() != null ? Value.constant(flange.spacing(), MM) : bf;
    return underSlab
        ? calc.apply(LoadFactors.WEB_WEIGHT, size, thickness)
        : calc.apply(LoadFactors.SELF_WEIGHT, size, width.in(M).as("bf"), thickness);
  }

  /** The uniform loads of one entry; {@code number} tells its symbols from the others'. */
  public static List<Intensity> uniform(Calc calc, Load load, int number) {
    if (load instanceof Load.Wall wall) {
      return List.of(wall(calc, wall, number));
    } else if (load instanceof Load.Slab slab) {
      return strip(calc, slab, number);
    }
    Load.Line line = (Load.Line) load;
    String label = label(load, line.kind());
    return List.of(
        new Intensity(
            line.kind(), label, calc.input("w_" + number, label, line.start(), KN_PER_M)));
  }

  public static String label(Load load, Load.Kind kind) {
    String what =
        switch (kind) {
          case DEAD -> "Dead load";
          case IMPOSED -> "Imposed load";
          case FACTORED -> "Factored load";
        };
    return named(what, load);
  }

  private static String named(String what, Load load) {
    return load.name().isEmpty() ? what : what + ": " + load.name();
  }

  private static Intensity wall(Calc calc, Load.Wall wall, int number) {
    Value thickness =
        calc.input("t_" + number, named("Thickness of wall", wall), wall.thickness(), MM);
    Value height = calc.input("h_" + number, "Height of the wall", M.fromBase(wall.height()), M);
    Reading reading =
        LoadTables.UNIT_WEIGHT.giving("gamma_" + number, LoadTables.UNIT_WEIGHT.title());
    Double given = wall.unitWeight();
    WallMaterial material =
        given != null ? null : WallMaterial.named(requireNonNull(wall.material())).orElseThrow();
    Value weight =
        material == null
            ? calc.input(reading.name(), reading.title(), requireNonNull(given), KN_PER_M3)
            : calc.lookUp(
                reading, material.unitWeight(), Text.of("{}, without plaster", material.label()));
    Value load =
        calc.apply(
            WALL.giving("w_" + number, WALL.title()),
            weight.as("gamma"),
            thickness.in(M).as("t"),
            height.as("h"));
    return new Intensity(Load.Kind.DEAD, named("Wall", wall), load);
  }

  public static SlabLoad slab(Calc calc, Load.Slab slab, int number) {
    Value thickness =
        calc.input("t_" + number, named("Thickness of slab", slab), slab.thickness(), MM);
    Value finishes = calc.input("qf_" + number, "Finishes", slab.finishes(), 0, KN_PER_M2);
    Value dead =
        calc.apply(
            LoadFactors.SLAB_WEIGHT.giving("qd_" + number, LoadFactors.SLAB_WEIGHT.title()),
            thickness.in(M).as("t"),
            finishes.as("qf"));
    Reading reading = LoadTables.OCCUPANCY.giving("qi_" + number, LoadTables.OCCUPANCY.title());
    if (slab.occupancy() != null) {
      Occupancy occupancy = Occupancy.named(slab.occupancy()).orElseThrow();
      calc.generallyNotChecked(
          "The concentrated loads, and the minimum load on a roof beam, of IS 875 Part 2.");
      return new SlabLoad(
          dead, calc.lookUp(reading, occupancy.load(), Text.literal(occupancy.label())));
    } else if (slab.imposed() == null) {
      calc.warn(null, "The slab is given no imposed load.");
      return new SlabLoad(dead, Value.absent("qi"));
    }
    return new SlabLoad(
        dead, calc.input(reading.name(), reading.title(), slab.imposed(), KN_PER_M2));
  }

  private static List<Intensity> strip(Calc calc, Load.Slab slab, int number) {
    SlabLoad load = slab(calc, slab, number);
    Value width =
        calc.input(
                "bs_" + number,
                "Width of slab carried",
                M.fromBase(requireNonNull(slab.width())),
                M)
            .as("bs");
    List<Intensity> loads = new ArrayList<>();
    loads.add(
        new Intensity(
            Load.Kind.DEAD,
            named("Slab, dead", slab),
            calc.apply(
                STRIP.giving("wd_" + number, "Dead load from the slab"),
                load.dead().as("q"),
                width)));
    if (!load.imposed().isAbsent()) {
      loads.add(
          new Intensity(
              Load.Kind.IMPOSED,
              named("Slab, imposed", slab),
              calc.apply(
                  STRIP.giving("wi_" + number, "Imposed load from the slab"),
                  load.imposed().as("q"),
                  width)));
    }
    return loads;
  }
}
