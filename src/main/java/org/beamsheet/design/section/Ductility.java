package org.beamsheet.design.section;

import static org.beamsheet.trace.Clause.is13920;
import static org.beamsheet.trace.Unit.NONE;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.beamsheet.codes.is13920.DuctileBeam;
import org.beamsheet.codes.is13920.Hinges;
import org.beamsheet.codes.is13920.Links;
import org.beamsheet.design.result.Result;
import org.beamsheet.design.result.Results;
import org.beamsheet.model.BarGroup;
import org.beamsheet.model.Materials;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Chapter;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** The rules of IS 13920 that hold for a section, whatever the rest of the beam. */
public final class Ductility {
  private Ductility() {}

  public static void checkMaterialsAndWidth(Calc calc, SectionData data) {
    calc.heading(Chapter.DUCTILITY, "Ductile beam: materials and proportions");
    calc.checkAtLeast(DuctileBeam.CONCRETE, data.get("fck"), DuctileBeam.LEAST_GRADE);
    if (data.fck() < 25) {
      calc.warn(is13920("5.2"), "A building over 15 m high in zones III to V needs M25 or better.");
    }
    checkSteel(calc, data.steel());
    Materials.Steel links = data.spec().materials().stirrupSteel();
    if (links != null && !links.equals(data.steel())) {
      checkSteel(calc.within("links", "stirrups"), links);
    }
    calc.checkAtLeast(DuctileBeam.WIDTH, data.get("b"), DuctileBeam.LEAST_WIDTH);
    if (data.width() <= DuctileBeam.PREFERRED_WIDTH_RATIO * data.depth()) {
      calc.warn(is13920("6.1.1"), "The width should preferably be more than 0.3 of the depth.");
    }
    calc.notChecked(
        "The steel's test certificate: its ratio of tensile to proof stress, and its actual proof stress (IS 13920 5.3).");
    calc.notChecked(
        "The joints, the columns, and the beam's width against theirs (IS 13920 6.1.4).");
  }

  private static void checkSteel(Calc calc, Materials.Steel steel) {
    OptionalDouble elongation = DuctileBeam.elongation(steel);
    if (elongation.isEmpty()) {
      calc.fail(DuctileBeam.STEEL, Text.of("{} is not among the grades admitted", steel.label()));
      return;
    }
    Value guaranteed =
        calc.lookUp(DuctileBeam.ELONGATION, elongation.getAsDouble(), Text.literal(steel.label()));
    calc.checkAtLeast(DuctileBeam.STEEL, guaranteed, DuctileBeam.LEAST_ELONGATION);
  }

  public static void checkDepth(Calc calc, SectionData data, Value clearSpan) {
    calc.checkAtMost(
        DuctileBeam.DEPTH,
        data.get("D"),
        calc.apply(DuctileBeam.GREATEST_DEPTH, clearSpan.as("ln")));
  }

  /** Clause 6.2.1, for both faces. */
  public static void checkLeastSteel(ReinforcedSection section, Results results) {
    for (Face face : Face.values()) {
      Calc calc = section.calc().about(face);
      if (!section.has(face)) {
        calc.fail(DuctileBeam.TWO_BARS, Text.of("the {} face has no bars", face.label()));
        continue;
      }
      FaceLayout bars = section.layout(face);
      if (!bars.layers().isEmpty()) {
        calc.checkAtLeast(
            DuctileBeam.TWO_BARS,
            bars.choice().part("n_12", largeBars(bars), NONE),
            Value.constant(2, NONE));
      }
      Value stated = section.depth(face);
      Value least = calc.apply(DuctileBeam.MINIMUM, stated, section.data());
      results.offer(Result.AST_MIN, least);
      Value real = section.realDepth(face).orElse(stated);
      calc.checkAtLeast(
          DuctileBeam.AT_LEAST_MINIMUM,
          bars.area(),
          real.number() > stated.number()
              ? calc.apply(
                  DuctileBeam.MINIMUM
                      .keyed("ductile_beam.minimum_at_real_depth")
                      .giving("As_min_real", "The same at the depth that the bars reach"),
                  real,
                  section.data())
              : least);
    }
  }

  private static int largeBars(FaceLayout bars) {
    return bars.layers().stream()
        .flatMap(layer -> layer.groups().stream())
        .filter(group -> group.diameter() >= DuctileBeam.LEAST_BAR)
        .mapToInt(BarGroup::count)
        .sum();
  }

  public static void checkMostSteel(ReinforcedSection section, Face face, Results results) {
    Calc calc = section.calc();
    Value most = calc.apply(DuctileBeam.MAXIMUM, section.leastDepth(face), section.data());
    results.offer(-most.number(), Map.of(Result.AST_MAX, most));
    calc.about(face).checkAtMost(DuctileBeam.AT_MOST_MAXIMUM, section.layout(face).area(), most);
  }

  /** Clause 6.2.3, for a section at the face of a joint. */
  public static void checkJointFace(ReinforcedSection section) {
    Calc calc = section.calc();
    Value half = calc.apply(DuctileBeam.HALF, section.layout(Face.TOP).area().as("As"));
    calc.about(Face.BOTTOM)
        .checkAtLeast(DuctileBeam.AT_JOINT, section.layout(Face.BOTTOM).area(), half);
  }

  public static void checkLinks(Calc calc, SectionData data) {
    calc.checkAtLeast(Links.BAR, data.get("phi_s"), Links.LEAST_BAR);
    calc.note(
        is13920("6.3.1, 6.3.5.1"),
        "The stirrups are closed, with 135° hooks and tails of {=}. The first lies within 50 mm of the joint's face.",
        calc.apply(Links.HOOK, data));
  }

  public static Value concreteShare(Calc calc) {
    return calc.lookUp(Links.NO_CONCRETE, 0, Text.of("none is counted in a ductile beam"));
  }

  /** The thinnest of these bars sets the limit. */
  public static StirrupSpacing.Limit closeLinks(Calc calc, Value d, List<FaceLayout> bars) {
    FaceLayout thinnest =
        Collections.min(bars, Comparator.comparingDouble(layout -> layout.smallest().number()));
    return new StirrupSpacing.Limit(
        Links.CLOSE_ENOUGH,
        calc.apply(Links.CLOSE_SPACING, d, thinnest.smallest()),
        thinnest.face());
  }

  /** Records what a hinge resists by strain compatibility. */
  public static Value hingeByStrains(Calc calc, ReinforcedSection section, Face tension, Value bf) {
    return HingeMoment.record(
        calc.within(tension.bending(), tension.bending() + " hinge"), section, tension, bf);
  }

  /** A stronger hinge draws more shear, so it is no less than Annex G gave, if that was applied. */
  public static Value hinge(Calc calc, Face tension, Value byStrains, Value byAnnexG) {
    return calc.apply(
        Hinges.NOT_BELOW_ANNEX_G.as(
            tension == Face.TOP ? Links.HOGGING_HINGE : Links.SAGGING_HINGE),
        byStrains.as("M_sc"),
        byAnnexG.as("MR"));
  }
}
