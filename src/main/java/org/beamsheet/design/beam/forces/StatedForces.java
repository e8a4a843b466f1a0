package org.beamsheet.design.beam.forces;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.result.Result;
import org.beamsheet.design.section.ForceSet;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * What is known of forces that have no envelope, besides those of bending. Each default is that of
 * a source that does not know.
 */
public interface StatedForces {
  /** For a beam whose envelopes say it all, and for bars with no forces yet. */
  StatedForces NOTHING = List::of;

  /** The cases of shear. Each may act anywhere along the beam. */
  List<ForceSet> shears();

  /** Whether this is a member of a frame, of whose joints and neighbours nothing more is known. */
  default boolean isCutFromFrame() {
    return false;
  }

  /** Records what IS 13920 6.3.3 needs of the gravity load, or says why it cannot. */
  default Optional<Gravity> gravity(Calc calc, BeamLine line) {
    calc.notChecked(
        "The shear from hinges at the ends (IS 13920 6.3.3): it needs the span with its loads.");
    return Optional.empty();
  }

  /**
   * The part of the span, at least {@code keepOut} mm from each support, whose forces are known
   * apart.
   */
  default Optional<Stretch> middle(BeamLine line, double keepOut) {
    return Optional.empty();
  }

  /**
   * Records the greatest moment in service that puts a face in tension; absent if none is known.
   */
  default Value serviceMoment(Calc calc, Face tension) {
    return Value.absent("Ms");
  }

  /** The greatest forces at each end and in the span, where they are known by place. */
  default List<Reported> byPlace() {
    return List.of();
  }

  /** The gravity load of a member that may hinge. */
  interface Gravity {
    /** Records the length between the hinges. */
    Value hingeSpan(Calc calc);

    /**
     * Records the greatest shear of the member as a simple span, in a stretch or, given null,
     * anywhere.
     */
    Value shear(Calc calc, @Nullable Stretch within);
  }

  /**
   * A part of the span between two stations, in mm.
   *
   * @param fromSupports the distance from the face of each support that is sure to reach it
   * @param bounds records forces that bound those in it, a set for each face that may be in tension
   */
  record Stretch(
      double from, double to, double fromSupports, Function<Calc, List<ForceSet>> bounds) {}

  /** The results at a place, which lies at a share of the span from its left end. */
  record Reported(Place.Site site, double share, Map<Result, Value> results) {}
}
