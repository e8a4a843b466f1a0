package org.beamsheet.design.beam.checks;

import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.trace.Calc;

/**
 * Where extra bars are designed to stop, in mm from the face of the support.
 *
 * @param why what took them past the end that flexure and bond allow; empty if nothing did
 */
record CutOffPoint(double t, String why) {
  private static final double STEP = 50;

  /** Top bars are as long on both sides of a support if that adds no more than this, in mm. */
  private static final double LITTLE = 300;

  /** {@code byOffice} adds the office's least length to the code's. */
  static CutOffPoint ofTop(CutOff cutOff, boolean byOffice) {
    BeamLine line = cutOff.beam().line();
    int node = cutOff.end().node();
    double longer =
        Math.max(line.clear(Math.max(node - 1, 0)), line.clear(Math.min(node, line.count() - 1)));
    CutOffPoint point =
        new CutOffPoint(up(least(cutOff)), "")
            .atLeast(cutOff.anchoredEnd(), "to anchor the bars at every section")
            .atLeast(cutOff.hinge(cutOff.end()), "to clear the hinge")
            .atLeast(byOffice ? longer / 4 : 0, "to a quarter of the longer clear span");
    while (point.t < cutOff.end().clear() && !cutOff.mayStop(point.t)) {
      point = new CutOffPoint(point.t + STEP, "until the shear allows");
    }
    return point;
  }

  /** At or before the face if the bars may not stop. */
  static CutOffPoint ofBottom(CutOff cutOff) {
    CutOffPoint point = new CutOffPoint(down(least(cutOff)), "");
    double anchored = down(cutOff.anchoredEnd());
    if (anchored < point.t) {
      point = new CutOffPoint(anchored, "to anchor the bars at every section");
    }
    double hinge = cutOff.hinge(cutOff.end());
    while (point.t > 0 && (point.t < hinge || !cutOff.mayStop(point.t))) {
      point = new CutOffPoint(point.t - STEP, "until the shear allows");
    }
    return point;
  }

  /** As long as the same bars are on the other side of the support, where that costs little. */
  CutOffPoint matching(double other, CutOff cutOff) {
    return other > t && other <= t + LITTLE && other < cutOff.end().clear() && cutOff.mayStop(other)
        ? new CutOffPoint(other, "to match the other side")
        : this;
  }

  private CutOffPoint atLeast(double length, String reason) {
    return up(length) > t ? new CutOffPoint(up(length), reason) : this;
  }

  private static double least(CutOff cutOff) {
    return Calc.quietly(cutOff::leastEnd).orElseThrow().number();
  }

  private static double up(double length) {
    return Math.ceil(length / STEP) * STEP;
  }

  private static double down(double length) {
    return Math.floor(length / STEP) * STEP;
  }
}
