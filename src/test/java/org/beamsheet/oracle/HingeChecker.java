package org.beamsheet.oracle;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.beamsheet.model.Stirrups;
import org.beamsheet.oracle.BuiltBeam.Extent;
import org.beamsheet.oracle.BuiltSection.Purpose;
import org.beamsheet.oracle.StiffnessLine.Piece;

/** The links of one span of a ductile beam, by IS 13920 6.3.3 to 6.3.5. */
record HingeChecker(
    BuiltBeam built, int span, EffectiveSpan effective, Loading loading, Faults faults) {
  private static final double ROUNDING = 1.01;

  void check(double[] stations) {
    Extent clear = built.clear(span);
    double swayLeft = sway(true);
    double swayRight = sway(false);
    for (double at : stations) {
      if (clear.from() < at && at < clear.to() && built.stirrupsAt(at).isPresent()) {
        double gravity = gravityShear(at);
        checkLinks(at, Math.max(gravity + swayLeft, swayRight - gravity));
      }
    }
    for (BarRun run : built.runs()) {
      for (double tip : run.through() ? List.<Double>of() : List.of(run.from(), run.to())) {
        if (clear.from() < tip && tip < clear.to() && swayLeft + swayRight > 0) {
          double gravity = gravityShear(tip);
          checkCutOff(tip, Math.max(gravity + swayLeft, swayRight - gravity));
        }
      }
    }
    checkCloseLinks(span, clear.from() + 0.2, 1);
    checkCloseLinks(span + 1, clear.to() - 0.2, -1);
  }

  /** The shear from a hinge at each joint, hogging at one and sagging at the other. */
  private double sway(boolean hoggingAtLeft) {
    Extent clear = built.clear(span);
    if (built.beam().spans().isCantilever(span)) {
      return 0;
    }
    double moments =
        hinge(span, clear.from(), hoggingAtLeft) + hinge(span + 1, clear.to(), !hoggingAtLeft);
    return 1.4 * moments / (clear.length() / 1e3);
  }

  /** Every bar at the face counts in full, since a stronger hinge gives more shear. */
  private double hinge(int node, double face, boolean hogging) {
    return built.isJoint(node)
        ? SectionChecker.of(built.beam(), built.section(face, effective.flange()))
            .momentOfResistance(hogging, 0)
        : 0;
  }

  /** Of the clear span under 1.2 times its load, simply supported or as a cantilever. */
  private double gravityShear(double at) {
    double left = effective.metresTo(built.clear(span).from());
    double right = effective.metresTo(built.clear(span).to());
    boolean cantilever = built.beam().spans().isCantilever(span);
    double heldAtLeft = built.isJoint(span) ? 1 : 0;
    double shear = 0;
    for (Piece load : loading.on(span)) {
      if (!loading.isOverSupport(load)) {
        double reaction =
            cantilever
                ? heldAtLeft * load.total()
                : between(load, left, right, x -> (right - x) / (right - left));
        shear += reaction - between(load, cantilever ? -1 : left, effective.metresTo(at), x -> 1);
      }
    }
    return shear * 1.2 / Loading.FACTOR;
  }

  private static double between(Piece load, double from, double to, DoubleUnaryOperator weight) {
    return load.times(to, weight) - load.times(from, weight);
  }

  /** The concrete takes no share (6.3.4), and links are nowhere wider than d/2 (6.3.5.2). */
  private void checkLinks(double at, double shear) {
    SectionChecker section = SectionChecker.of(built.beam(), built.section(at, null));
    double d = greaterDepth(at);
    String place = StationChecker.place(at);
    faults.atMost("hinge shear, 6.3.3", place, shear, ROUNDING * section.stirrupForce() * d / 1e3);
    faults.atMost("links at d/2, 6.3.5.2", place, section.section().stirrups().spacing(), d / 2);
  }

  /** No bar stops within a hinge, nor where the shear is over two thirds of the resistance. */
  private void checkCutOff(double at, double shear) {
    Extent clear = built.clear(span);
    double d = greaterDepth(at);
    String place = StationChecker.place(at);
    faults.atMost(
        "bars stop in a hinge", place, built.isJoint(span) ? 2 * d : 0, at - clear.from() + 1);
    faults.atMost(
        "bars stop in a hinge", place, built.isJoint(span + 1) ? 2 * d : 0, clear.to() - at + 1);
    double links =
        SectionChecker.of(built.beam(), built.section(at, null)).stirrupForce() * d / 1e3;
    faults.atMost("hinge shear at a cut-off, 26.2.3.2(a)", place, shear, ROUNDING * 2 / 3 * links);
  }

  /** A hinge may form either way, so the greater depth sets the length of the close links. */
  private void checkCloseLinks(int node, double face, int inwards) {
    if (!built.isJoint(node)) {
      return;
    }
    double d = greaterDepth(face);
    int thinnest =
        built.runs().stream()
            .filter(run -> run.purpose() != Purpose.SIDE && run.covers(face))
            .mapToInt(BarRun::diameter)
            .min()
            .orElse(Integer.MAX_VALUE);
    double end = face + inwards * Math.min(2 * d, built.clear(span).length());
    for (BuiltBeam.Zone zone : built.zones()) {
      if (zone.extent().overlap(Math.min(face, end), Math.max(face, end)) > 2) {
        Stirrups links = zone.stirrups();
        double most = Math.min(100, Math.min(d / 4, 6.0 * thinnest));
        faults.atMost("close links over 2d, 6.3.5", zone.extent(), links.spacing(), most);
      }
    }
  }

  private double greaterDepth(double at) {
    return Math.max(built.effectiveDepth(at, true), built.effectiveDepth(at, false));
  }
}
