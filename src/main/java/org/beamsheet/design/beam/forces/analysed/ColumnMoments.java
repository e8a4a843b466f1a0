package org.beamsheet.design.beam.forces.analysed;

import java.util.List;
import java.util.stream.IntStream;
import org.beamsheet.analysis.LoadPattern;
import org.beamsheet.codes.is456.SubstituteFrame;
import org.beamsheet.design.beam.geometry.Nodes;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Expression;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Value;

/**
 * What the substitute frame puts into its columns. No choice of bars bears on it, so a search
 * leaves it out.
 */
final class ColumnMoments {
  private ColumnMoments() {}

  static void record(Calc calc, SupportMoments line) {
    Nodes nodes = line.nodes();
    if (!calc.isRecording() || !nodes.spans().hasColumns()) {
      return;
    }
    calc.subheading("Moments in the columns");
    IntStream.rangeClosed(0, nodes.count())
        .filter(nodes.spans()::isColumn)
        .forEach(node -> atJoint(calc, line, node));
    calc.notChecked("The columns, their shortening, and sway of the frame (22.4.2.1).");
    if (nodes.spans().isSingleAndDeterminate()) {
      calc.notChecked("The deflection that the turning of the column adds at the free end.");
    }
  }

  /** Redistribution only brings the two sides closer, so the elastic moments govern. */
  private static void atJoint(Calc calc, SupportMoments line, int node) {
    Nodes nodes = line.nodes();
    if (line.stiffness().joint(node).below().isAbsent()) {
      calc.warn(
          null,
          "The column at {} has no storey below, so the beam hangs from it. If it stands on one, give that storey.",
          nodes.name(node));
    }
    LoadPattern pattern = line.beam().worstForColumns(node);
    line.prepare(calc, pattern, List.of(node));
    List<Integer> cuts = line.beam().cuts(node);
    Expression moment = Expression.of(line.at(calc, pattern, cuts.get(0)));
    if (cuts.size() > 1) {
      moment = moment.minus(Expression.of(line.at(calc, pattern, cuts.get(1))));
    }
    Calc in = Reactions.at(calc, nodes, node);
    Reading reading = SubstituteFrame.JOINT_MOMENT;
    Value total =
        moment
            .size()
            .record(in, reading.giving(reading.name(), line.title(calc, pattern, reading.title())));
    LineStiffness.Joint joint = line.stiffness().joint(node);
    if (!joint.above().isAbsent() && !joint.below().isAbsent()) {
      in.apply(SubstituteFrame.SHARE_ABOVE, total, joint.above(), joint.below());
      in.apply(SubstituteFrame.SHARE_BELOW, total, joint.above(), joint.below());
    }
  }
}
