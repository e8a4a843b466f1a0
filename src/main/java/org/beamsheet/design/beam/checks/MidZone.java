package org.beamsheet.design.beam.checks;

import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.MM;

import java.util.List;
import org.beamsheet.codes.is13920.Links;
import org.beamsheet.codes.is456.Shear;
import org.beamsheet.design.section.StirrupSpacing;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Cure;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Rule;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * What holds away from the supports of a span, and the check of stirrups that open out there,
 * whether they were given or designed.
 *
 * @param atSupports the limits on the spacing within {@code keepOut} of a face
 * @param limits those beyond
 * @param keepOut zero unless the beam is ductile
 */
record MidZone(
    SpanStirrups stirrups, StirrupSpacing atSupports, StirrupSpacing limits, Value keepOut) {
  static final Reading SPACING =
      new Reading("span_stirrups.open", "sv_open", MM, PRACTICE, "Mid-zone stirrups");
  static final Reading SHEAR =
      new Reading(
          "span_stirrups.shear_at_change", "V_z", KN, STATICS, "Shear where the mid-zone starts");
  static final Reading LENGTH =
      new Reading("span_stirrups.close_length", "l_close", MM, PRACTICE, "Length of the end zone");
  static final Rule CARRIES =
      Rule.detailing(
          "mid_zone",
          STATICS,
          "Mid-zone stirrups carry the shear",
          "Lengthen the end zone.",
          Cure.STIRRUPS);
  private static final Rule REACHES =
      Rule.detailing(
          "end_zone_length",
          STATICS,
          "End zone reaches the lesser shear",
          "Lengthen the end zone.",
          Cure.STIRRUPS);

  static Calc scope(Calc span) {
    return span.within("open", "mid-zone");
  }

  static MidZone record(Calc calc, SpanStirrups stirrups, StirrupSpacing atSupports) {
    CheckedBeam beam = stirrups.beam();
    calc.subheading(
        beam.line().count() > 1
            ? "Span " + (stirrups.span() + 1) + ": mid-zone stirrups"
            : "Mid-zone stirrups");
    if (!beam.isDuctile()) {
      return new MidZone(stirrups, atSupports, stirrups.limits(), Value.constant(0, MM));
    }
    Value most =
        calc.apply(
            Laps.areLikely(beam) ? Links.OPEN_SPACING_WITH_LAPS : Links.OPEN_SPACING, stirrups.d());
    // The least depth is on the safe side for a spacing, but the greatest for a length.
    return new MidZone(
        stirrups,
        atSupports,
        stirrups.limits().and(new StirrupSpacing.Limit(Links.OPEN_ENOUGH, most)),
        calc.apply(Links.CLOSE_LENGTH, beam.greatestDepth()));
  }

  /** The length of the end zone at one side, or at every support if that is null. */
  Reading length(@Nullable Side side) {
    return side == null
        ? LENGTH.giving(
            LENGTH.name(),
            LENGTH.title()
                + " from the face of "
                + (stirrups.ends().size() > 1 ? "each support" : "the support"))
        : LENGTH.giving(
            "l_" + side.label(),
            LENGTH.title()
                + " from the face of "
                + stirrups.beam().line().end(stirrups.span(), side).name());
  }

  /** Records what a spacing resists; absent where that cannot be set against an envelope. */
  Value resistance(Calc calc, Value spacing) {
    return stirrups.weakest().isAbsent() ? stirrups.weakest() : stirrups.resistance(calc, spacing);
  }

  /** Checks stirrups that are wider than those at an end, and start at {@code length} from it. */
  void check(Calc calc, ShearDemand.AtEnd end, Value length, Value spacing, Value resistance) {
    if (!atSupports.allows(spacing.number()) && keepOut.number() > 0) {
      calc.checkAtLeast(Links.LONG_ENOUGH, length, keepOut);
    }
    if (!resistance.isAbsent()) {
      limits.check(calc, spacing, List.of());
      calc.checkAtMost(
          Shear.STRENGTH.titled(CARRIES.title()),
          stirrups.demand().shearAt(calc, SHEAR, end, length),
          resistance);
      return;
    }
    ShearDemand.Middle beyond = stirrups.demand().beyond(calc, end, length, keepOut);
    if (beyond.from() > keepOut.number()) {
      calc.checkAtLeast(REACHES, length, Value.constant(beyond.from(), MM));
    }
    limits.check(calc, spacing, beyond.needs());
  }
}
