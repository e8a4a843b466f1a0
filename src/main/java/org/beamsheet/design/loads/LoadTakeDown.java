package org.beamsheet.design.loads;

import static java.util.Objects.requireNonNull;
import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN_M_PER_M;
import static org.beamsheet.trace.Unit.KN_PER_M;
import static org.beamsheet.trace.Unit.KN_PER_M2;
import static org.beamsheet.trace.Unit.KN_PER_M3;
import static org.beamsheet.trace.Unit.M;
import static org.beamsheet.trace.Unit.MM;
import static org.beamsheet.trace.Unit.PERCENT;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.beamsheet.codes.is456.LoadFactors;
import org.beamsheet.codes.is875.LoadTables;
import org.beamsheet.codes.is875.Occupancy;
import org.beamsheet.codes.is875.WallMaterial;
import org.beamsheet.design.section.SectionData;
import org.beamsheet.model.Flange;
import org.beamsheet.model.Load;
import org.beamsheet.model.Spelling;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Operands;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** Turns the entries of a project file into loads per metre. */
public final class LoadTakeDown {
  private static final Formula WALL =
      Formula.of(
          "load_take_down.wall",
          "w = (gamma * t + gamma_p * tp) * h",
          KN_PER_M,
          STATICS,
          "Weight of the wall");
  private static final Formula OPEN_WALL =
      Formula.of(
          "load_take_down.open_wall",
          "w = (gamma * t + gamma_p * tp) * h * (1 - p / 100)",
          KN_PER_M,
          STATICS,
          WALL.title());
  private static final Formula STRIP =
      Formula.of("load_take_down.strip", "w = q * bs", KN_PER_M, STATICS, "Load from the slab");

  private static final Formula TWIST =
      Formula.of("load_take_down.twist", "t = w * e", KN_M_PER_M, STATICS, "Torque from the slab");

  /** A load per metre and its kind. */
  public record Intensity(Load.Kind kind, String label, Value value) {}

  private LoadTakeDown() {}

  /** {@code underSlab} where a slab load already has the flange; {@code where} ends the title. */
  public static Value selfWeight(
      Calc calc, SectionData data, Value bf, boolean underSlab, String where) {
    Formula whole =
        LoadFactors.SELF_WEIGHT.giving("w_self", LoadFactors.SELF_WEIGHT.title() + where);
    Operands size = Operands.of(data.get("b").in(M), data.get("D").in(M));
    if (bf.isAbsent()) {
      return calc.apply(whole, size, bf, Value.absent("Df"));
    }
    Value thickness = data.get("Df").in(M);
    Flange flange = requireNonNull(data.spec().section().flange());
    Value width =
        flange.isolated() && flange.spacing() != null ? Value.constant(flange.spacing(), MM) : bf;
    return underSlab
        ? calc.apply(
            LoadFactors.WEB_WEIGHT.giving("w_self", LoadFactors.WEB_WEIGHT.title() + where),
            size,
            thickness)
        : calc.apply(whole, size, width.in(M).as("bf"), thickness);
  }

  /**
   * The loads per metre of an entry that is level; {@code number} tells its symbols from the
   * others'.
   */
  public static List<Intensity> level(Calc calc, Load load, int number) {
    if (load instanceof Load.Wall wall) {
      return List.of(wall(calc, wall, number));
    } else if (load instanceof Load.Floor floor) {
      return strip(calc, floor, number);
    }
    Load.Line line = (Load.Line) load;
    String label = label(load, line.kind());
    return List.of(
        new Intensity(
            line.kind(), label, calc.input("w_" + number, label, line.start(), KN_PER_M)));
  }

  /** Such as "Dead load: hoist". */
  public static String label(Load load, Load.Kind kind) {
    String what =
        load instanceof Load.Couple
            ? "couple, clockwise"
            : load instanceof Load.Torque ? "torque" : "load";
    String word = Spelling.of(kind);
    return named(Character.toUpperCase(word.charAt(0)) + word.substring(1) + " " + what, load);
  }

  /** For an entry that has several kinds of load: Pd_3, Pi_3 and Pf_3. */
  public static String symbol(String letter, Load.Kind kind, int number) {
    return letter + Spelling.of(kind).charAt(0) + "_" + number;
  }

  public static String named(String what, Load load) {
    return load.name().isEmpty() ? what : what + ": " + load.name();
  }

  private static Intensity wall(Calc calc, Load.Wall wall, int number) {
    Value thickness =
        calc.input("t_" + number, named("Thickness of wall", wall), wall.thickness(), MM);
    Value height = calc.input("h_" + number, "Height of the wall", M.fromBase(wall.height()), M);
    Value weight = unitWeight(calc, wall, number);
    Operands plaster = Operands.of(Value.absent("tp"), Value.absent("gamma_p"));
    if (wall.plaster() > 0) {
      plaster =
          Operands.of(
              calc.input("tp_" + number, "Plaster, both faces", wall.plaster(), MM).in(M).as("tp"),
              calc.lookUp(
                      LoadTables.PLASTER.giving("gamma_p" + number, LoadTables.PLASTER.title()),
                      LoadTables.CEMENT_PLASTER,
                      Text.of("cement plaster"))
                  .as("gamma_p"));
    }
    Value open =
        wall.openings() > 0
            ? calc.input("p_" + number, "Openings", wall.openings(), PERCENT)
            : Value.absent("p");
    Value load =
        calc.apply(
            (open.isAbsent() ? WALL : OPEN_WALL).giving("w_" + number, WALL.title()),
            weight.as("gamma"),
            thickness.in(M).as("t"),
            plaster,
            height.as("h"),
            open.as("p"));
    return new Intensity(Load.Kind.DEAD, named("Wall", wall), load);
  }

  private static Value unitWeight(Calc calc, Load.Wall wall, int number) {
    Reading reading =
        LoadTables.UNIT_WEIGHT.giving("gamma_" + number, LoadTables.UNIT_WEIGHT.title());
    Double given = wall.unitWeight();
    if (given != null) {
      return calc.input(reading.name(), reading.title(), given, KN_PER_M3);
    }
    WallMaterial material = WallMaterial.named(requireNonNull(wall.material())).orElseThrow();
    return material.isInStandard()
        ? calc.lookUp(
            reading, material.unitWeight(), Text.of("{}, without plaster", material.label()))
        : calc.input(
            reading.name(),
            "Unit weight of " + material.label() + " masonry, not in IS 875",
            null,
            material.unitWeight(),
            KN_PER_M3);
  }

  /** The dead load, and any imposed load, on a square metre of plan. */
  public static Map<Load.Kind, Value> floor(Calc calc, Load.Floor floor, int number) {
    Map<Load.Kind, Value> loads = new EnumMap<>(Load.Kind.class);
    loads.put(
        Load.Kind.DEAD,
        floor instanceof Load.Stair stair
            ? flight(calc, stair, number)
            : slab(calc, (Load.Slab) floor, number));
    Reading reading =
        LoadTables.OCCUPANCY.giving("qi_" + number, "Imposed load on the " + noun(floor));
    String use = floor.occupancy();
    Double given = floor.imposed();
    if (use != null) {
      Occupancy occupancy = Occupancy.named(use).orElseThrow();
      calc.generallyNotChecked(
          "The concentrated loads of IS 875 Part 2, and its load on the edge of a balcony.");
      loads.put(
          Load.Kind.IMPOSED,
          calc.lookUp(reading, occupancy.load(), Text.literal(occupancy.label())));
    } else if (given != null) {
      loads.put(Load.Kind.IMPOSED, calc.input(reading.name(), reading.title(), given, KN_PER_M2));
    } else {
      calc.warn(null, "The {} is given no imposed load.", noun(floor));
    }
    return loads;
  }

  private static String noun(Load.Floor floor) {
    return floor instanceof Load.Stair ? "stair" : "slab";
  }

  private static Value slab(Calc calc, Load.Slab slab, int number) {
    Value thickness =
        calc.input("t_" + number, named("Thickness of slab", slab), slab.thickness(), MM);
    return calc.apply(
        LoadFactors.SLAB_WEIGHT.giving("qd_" + number, LoadFactors.SLAB_WEIGHT.title()),
        thickness.in(M).as("t"),
        finishes(calc, slab, number));
  }

  private static Value flight(Calc calc, Load.Stair stair, int number) {
    return calc.apply(
        LoadFactors.FLIGHT_WEIGHT.giving("qd_" + number, LoadFactors.FLIGHT_WEIGHT.title()),
        calc.input("t_" + number, named("Waist of stair", stair), stair.waist(), MM).in(M).as("t"),
        calc.input("r_" + number, "Riser", stair.riser(), MM).in(M).as("r"),
        calc.input("g_" + number, "Tread", stair.tread(), MM).in(M).as("g"),
        finishes(calc, stair, number));
  }

  private static Value finishes(Calc calc, Load.Floor floor, int number) {
    return calc.input("qf_" + number, "Finishes", floor.finishes(), 0, KN_PER_M2).as("qf");
  }

  private static List<Intensity> strip(Calc calc, Load.Floor floor, int number) {
    Map<Load.Kind, Value> area = floor(calc, floor, number);
    Value width =
        floor instanceof Load.Stair stair
            ? calc.input("bs_" + number, "Length of flight carried", M.fromBase(stair.width()), M)
            : calc.input(
                "bs_" + number,
                "Width of slab carried",
                M.fromBase(requireNonNull(((Load.Slab) floor).width())),
                M);
    return over(calc, floor, area, width, String.valueOf(number), "");
  }

  /** The loads per metre at one end of a strip that tapers. */
  public static List<Intensity> atEnd(
      Calc calc, Load.Slab slab, Map<Load.Kind, Value> area, int number, Side end) {
    boolean first = end == Side.LEFT;
    String tag = number + (first ? "_L" : "_R");
    String where = first ? ", at its start" : ", at its end";
    double width = requireNonNull(first ? slab.width() : slab.endWidth());
    return over(
        calc,
        slab,
        area,
        calc.input("bs_" + tag, "Width of slab" + where, M.fromBase(width), M),
        tag,
        where);
  }

  /** The torques per metre of a strip that hangs from one side of the beam. */
  public static List<Intensity> twist(
      Calc calc, Load.Slab slab, List<Intensity> loads, int number) {
    Value arm =
        calc.input(
            "ea_" + number, "Beam to the middle of the cantilever", M.fromBase(slab.arm()), M);
    return loads.stream()
        .map(
            load -> {
              String label = "Torque from the slab, " + Spelling.of(load.kind());
              return new Intensity(
                  load.kind(),
                  label,
                  calc.apply(
                      TWIST.giving(symbol("t", load.kind(), number), label),
                      load.value().as("w"),
                      arm.as("e")));
            })
        .toList();
  }

  private static List<Intensity> over(
      Calc calc,
      Load.Floor floor,
      Map<Load.Kind, Value> area,
      Value width,
      String tag,
      String where) {
    List<Intensity> loads = new ArrayList<>();
    area.forEach(
        (kind, q) -> {
          String title =
              (kind == Load.Kind.DEAD ? "Dead" : "Imposed")
                  + " load from the "
                  + noun(floor)
                  + where;
          loads.add(
              new Intensity(
                  kind,
                  named(
                      (floor instanceof Load.Stair ? "Stair, " : "Slab, ") + Spelling.of(kind),
                      floor),
                  calc.apply(
                      STRIP.giving("w" + Spelling.of(kind).charAt(0) + "_" + tag, title),
                      q.as("q"),
                      width.as("bs"))));
        });
    return loads;
  }
}
