package org.beamsheet.design.beam.forces.analysed;

import java.util.List;
import java.util.stream.IntStream;
import org.beamsheet.design.beam.forces.CriticalSection;
import org.beamsheet.design.beam.forces.DesignForces;
import org.beamsheet.design.beam.forces.SpanActions;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.beam.geometry.SpanLengths;
import org.beamsheet.trace.Value;

/** What an analysis found, by span and by node. */
record LineActions(BeamLine line, DesignForces forces) {
  /** An end of a span; its hogging moment is absent at a simple or a free end. */
  record Node(int number, Value hogging, Value redistribution) {}

  List<SpanActions> spans() {
    return IntStream.range(0, line.count()).mapToObj(forces::span).toList();
  }

  SpanLengths lengths(int span) {
    return line.spans().get(span);
  }

  List<Node> nodes() {
    return IntStream.rangeClosed(0, line.count()).mapToObj(this::node).toList();
  }

  private Node node(int node) {
    int number = line.nodes().support(node);
    return forces.sections().stream()
        .filter(section -> section.atSupport() && section.index() == node)
        .findFirst()
        .map(section -> new Node(number, section.mu(), section.redistribution()))
        .orElse(new Node(number, Value.absent("Mu"), CriticalSection.NOT_REDISTRIBUTED));
  }
}
