package org.beamsheet.design.beam.forces.analysed;

import static org.beamsheet.trace.Unit.M;
import static org.beamsheet.trace.Unit.MM;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.beamsheet.analysis.Flexibility;
import org.beamsheet.codes.is456.SubstituteFrame;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.beam.geometry.Nodes;
import org.beamsheet.design.section.SectionData;
import org.beamsheet.model.Spans;
import org.beamsheet.model.Support;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Operands;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Value;
import org.jspecify.annotations.Nullable;

/**
 * The stiffness of a line's spans and columns, as the sheet has it. One section on knife edges
 * needs no step.
 */
final class LineStiffness {
  private static final Joint KNIFE_EDGE =
      new Joint(Value.absent("K_1"), Value.absent("K_2"), Value.absent("f"));

  private final BeamLine line;
  private final Nodes nodes;
  private final List<Value> ratios = new ArrayList<>();
  private final List<Joint> joints = new ArrayList<>();

  /**
   * The stiffness of the column above and below, and how easily they let the joint turn. What it
   * lacks is absent.
   */
  record Joint(Value above, Value below, Value flexibility) {}

  private LineStiffness(BeamLine line) {
    this.line = line;
    this.nodes = line.nodes();
  }

  static LineStiffness uniform(BeamLine line) {
    LineStiffness stiffness = new LineStiffness(line);
    stiffness.ratios.addAll(Collections.nCopies(line.count(), Value.unity("r")));
    stiffness.joints.addAll(Collections.nCopies(line.count() + 1, KNIFE_EDGE));
    return stiffness;
  }

  static LineStiffness record(Calc calc, BeamLine line, SectionData data) {
    LineStiffness stiffness = uniform(line);
    Spans spans = line.nodes().spans();
    boolean stepped = data.sizes().size() > 1;
    if (spans.hasColumns() || stepped) {
      calc.subheading("Stiffness");
      Value inertia =
          stepped
              ? stiffness.steppedSpans(calc, data)
              : calc.apply(SubstituteFrame.BEAM_INERTIA, data);
      stiffness.columns(calc, inertia);
    }
    return stiffness;
  }

  /** Gives the second moment of the first span, to which the others are referred. */
  private Value steppedSpans(Calc calc, SectionData data) {
    List<Value> inertias = new ArrayList<>();
    for (int span = 0; span < line.count(); span++) {
      Calc in = nodes.inSpan(calc, span);

      Formula inertia = SubstituteFrame.BEAM_INERTIA;
      inertias.add(
          in.apply(inertia.giving("Ib" + nodes.suffix(span), inertia.title()), data.inSpan(span)));
      if (inertias.get(span).number() != inertias.get(0).number()) {
        Formula ratio = SubstituteFrame.SPAN_FLEXIBILITY;
        ratios.set(
            span,
            in.apply(
                ratio.giving("r" + nodes.suffix(span), ratio.title()),
                inertias.get(0).as("I_1"),
                inertias.get(span).as("I_2")));
      }
    }
    return inertias.get(0);
  }

  /** Columns of one size share their steps. */
  private void columns(Calc calc, Value inertia) {
    Map<Support.Column, Joint> alike = new HashMap<>();
    boolean allAlike =
        nodes.spans().supports().stream()
                .map(Support::column)
                .filter(Objects::nonNull)
                .distinct()
                .count()
            == 1;
    for (int node = 0; node <= line.count(); node++) {
      Support.Column column = nodes.spans().at(node).column();
      if (column != null && allAlike && alike.containsKey(column)) {
        joints.set(node, alike.get(column));
      } else if (column != null) {
        Calc in = allAlike ? calc : calc.at(new Place.Support(nodes.support(node)));
        joints.set(
            node,
            joint(
                in,
                allAlike ? "" : "_" + nodes.support(node),
                column,
                line.widths().get(node),
                inertia));
        alike.put(column, joints.get(node));
      }
    }
  }

  private static Joint joint(
      Calc calc, String suffix, Support.Column column, Value along, Value inertia) {
    Operands size =
        Operands.of(
            along,
            calc.input("bc" + suffix, "Column, across the beam", column.across(), MM).as("bc"));
    Value above = storey(calc, "above", suffix, column.above(), size).as("K_1");
    Value below = storey(calc, "below", suffix, column.below(), size).as("K_2");
    Formula formula = SubstituteFrame.JOINT_FLEXIBILITY;
    return new Joint(
        above,
        below,
        calc.apply(formula.giving("f" + suffix, formula.title()), inertia.as("Ib"), above, below)
            .as("f"));
  }

  private static Value storey(
      Calc calc, String where, String suffix, @Nullable Double height, Operands size) {
    if (height == null) {
      return Value.absent("K");
    }
    String tag = "_" + where.charAt(0) + suffix;
    Formula formula =
        where.equals("above") ? SubstituteFrame.COLUMN_ABOVE : SubstituteFrame.COLUMN_BELOW;
    return calc.apply(
        formula.giving("K" + tag, formula.title()),
        size,
        calc.input("h" + tag, "Storey " + where, M.fromBase(height), M).as("h"));
  }

  /** Unity for a span like the first. */
  Value ratio(int span) {
    return ratios.get(span);
  }

  Joint joint(int node) {
    return joints.get(node);
  }

  boolean isStepped() {
    return ratios.stream().anyMatch(ratio -> !ratio.isConstant());
  }

  Flexibility flexibility() {
    return new Flexibility(
        ratios.stream().map(Value::number).toList(),
        joints.stream()
            .map(Joint::flexibility)
            .map(f -> f.isAbsent() ? Flexibility.NO_COLUMN : f.number())
            .toList());
  }

  boolean isSymmetrical() {
    Flexibility numbers = flexibility();
    int last = line.count();
    return IntStream.range(0, last)
        .allMatch(
            i ->
                numbers.spans().get(i).equals(numbers.spans().get(last - 1 - i))
                    && numbers.joints().get(i).equals(numbers.joints().get(last - i)));
  }
}
