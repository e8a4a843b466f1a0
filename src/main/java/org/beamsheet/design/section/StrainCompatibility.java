package org.beamsheet.design.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beamsheet.codes.is456.SteelCurves;
import org.beamsheet.codes.is456.StressBlocks;
import org.beamsheet.model.Materials;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Roots;
import org.beamsheet.trace.Value;

/**
 * A section's strength by integrating Figs 21 and 23 over its depth, with the bars where they lie.
 * It shares no formula with the hand methods, so it can catch them out. Units are N and mm.
 *
 * @param flangeWidth equal to the width where no flange is in compression
 */
public record StrainCompatibility(
    Materials materials,
    double width,
    double depth,
    double flangeWidth,
    double flangeThickness,
    List<Steel> bars) {
  private static final double ULTIMATE = 0.0035;
  private static final double AT_PEAK = StressBlocks.STRAIN_AT_PEAK;
  private static final double LEAST_AXIS = 1e-3;

  /** Steel at a depth from the compressed face. */
  public record Steel(double depth, double area) {}

  /** The resultants for one neutral axis: compression positive, moment about mid-depth. */
  public record State(double axis, double force, double moment) {}

  static StrainCompatibility of(ReinforcedSection section, Face tension, Value bf) {
    SectionData data = section.data();
    List<Steel> bars = new ArrayList<>();
    for (FaceLayout layout : section.layouts()) {
      for (int i = 0; i < layout.levels().size(); i++) {
        double level =
            layout.layers().isEmpty()
                ? statedLevel(section, layout, tension)
                : layout.levels().get(i).number();
        double area =
            layout.layers().isEmpty() ? layout.bars().area() : layout.layers().get(i).area();
        bars.add(new Steel(layout.face() == tension ? data.depth() - level : level, area));
      }
    }
    return new StrainCompatibility(
        data.spec().materials(),
        data.width(),
        data.depth(),
        bf.isAbsent() ? data.width() : bf.number(),
        bf.isAbsent() ? 0 : data.get("Df").number(),
        bars);
  }

  /** Where steel that was given only as an area is taken to lie, from its own face. */
  static double statedLevel(ReinforcedSection section, FaceLayout layout, Face tension) {
    return layout.face() == tension
        ? section.data().depth() - section.depth(tension).number()
        : section.compressionCover(tension).number();
  }

  /** The web alone, bent the other way. */
  StrainCompatibility reversed() {
    return new StrainCompatibility(
        materials,
        width,
        depth,
        width,
        0,
        bars.stream().map(steel -> new Steel(depth - steel.depth(), steel.area())).toList());
  }

  /** The state at failure under an axial force that leaves the neutral axis within the section. */
  public State under(double axialForce) {
    return at(Roots.find(x -> at(x).force() - axialForce, LEAST_AXIS, depth, 1e-3));
  }

  public State at(double axis) {
    double extreme =
        axis <= depth ? ULTIMATE : AT_PEAK * axis / (axis - depth * (1 - AT_PEAK / ULTIMATE));
    double curvature = extreme / axis;
    double force = 0;
    double moment = 0;
    // Simpson's rule is exact on each stretch: the stress is at most quadratic and the width fixed.
    double reach = Math.min(axis, depth);
    double[] cuts = {
      0, Math.min(flangeThickness, reach), Math.min(axis - AT_PEAK / curvature, reach), reach
    };
    Arrays.sort(cuts);
    for (int i = 1; i < cuts.length; i++) {
      double middle = (cuts[i - 1] + cuts[i]) / 2;
      double sixth = (middle < flangeThickness ? flangeWidth : width) * (cuts[i] - cuts[i - 1]) / 6;
      for (double y : new double[] {cuts[i - 1], middle, middle, middle, middle, cuts[i]}) {
        double part = sixth * concreteStress(curvature * (axis - y));
        force += part;
        moment += part * (depth / 2 - y);
      }
    }
    for (Steel steel : bars) {
      double strain = curvature * (axis - steel.depth());
      double part =
          steel.area() * (SteelCurves.stress(materials.steel(), strain) - concreteStress(strain));
      force += part;
      moment += part * (depth / 2 - steel.depth());
    }
    return new State(axis, force, moment);
  }

  private double concreteStress(double strain) {
    double share = Math.max(0, Math.min(strain / AT_PEAK, 1));
    return 0.67 / 1.5 * materials.concrete().fck() * (2 * share - share * share);
  }
}
