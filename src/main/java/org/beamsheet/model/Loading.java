package org.beamsheet.model;

import java.util.List;

/**
 * What a beam must carry: the one way in which the design of one beam differs from that of another.
 */
public sealed interface Loading {
  /**
   * Loads on spans, self-weight among them, with any factored axial force and torsion that act all
   * along.
   */
  record OnSpans(List<Load> loads, double axial, double torsion) implements Loading {}

  /** Load cases on one section. */
  record OnSection(List<Actions> cases) implements Loading {}

  /** The rows of an analysis program's export. */
  record Imported(MemberForces forces) implements Loading {}

  /** None is given: the question is what the bars can carry. */
  record ToBeFound() implements Loading {}
}
