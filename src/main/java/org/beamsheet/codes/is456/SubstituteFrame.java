package org.beamsheet.codes.is456;

import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.M;
import static org.beamsheet.trace.Unit.MM3;
import static org.beamsheet.trace.Unit.MM4;
import static org.beamsheet.trace.Unit.NONE;

import org.beamsheet.trace.Clause;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Reading;

/**
 * A floor's beams with the columns above and below, fixed at their far ends: 22.3.1, 22.4.2 and
 * 22.6.1.
 */
public final class SubstituteFrame {
  public static final Clause CLAUSE = is456("22.4.2");

  public static final Formula BEAM_INERTIA =
      Formula.of(
          "frame.beam_inertia",
          "Ib = b * D^3 / 12",
          MM4,
          is456("22.3.1(a)"),
          "Second moment of the web");

  public static final Formula SPAN_FLEXIBILITY =
      Formula.of("frame.span_flexibility", "r = I_1 / I_2", NONE, STATICS, "Relative flexibility");

  public static final Formula COLUMN_ABOVE =
      Formula.of(
          "frame.column_stiffness_above",
          "K_a = bc * ls^3 / (12 * h)",
          MM3,
          is456("22.3.1(a)"),
          "Stiffness of the column above");

  public static final Formula COLUMN_BELOW =
      COLUMN_ABOVE
          .keyed("frame.column_stiffness_below")
          .giving("K_b", "Stiffness of the column below");

  /**
   * A column fixed at its far end turns by M / (4 E K), and the equations hold 6 EI times each
   * turn.
   */
  public static final Formula JOINT_FLEXIBILITY =
      Formula.of(
          "frame.joint_flexibility",
          "f = 1.5 * Ib / (K_1 + K_2)",
          M,
          CLAUSE,
          "Flexibility of the joint");

  public static final Reading JOINT_MOMENT =
      new Reading("frame.joint_moment", "Mc", KN_M, CLAUSE, "Maximum moment on the columns");

  public static final Formula SHARE_ABOVE =
      Formula.of(
          "frame.share_above",
          "Mc_a = Mc * K_1 / (K_1 + K_2)",
          KN_M,
          CLAUSE,
          "Share of the column above");

  public static final Formula SHARE_BELOW =
      Formula.of(
          "frame.share_below",
          "Mc_b = Mc * K_2 / (K_1 + K_2)",
          KN_M,
          CLAUSE,
          "Share of the column below");

  public static final Reading FACE_MOMENT =
      new Reading("frame.face_moment", "Mf", KN_M, is456("22.6.1"), "Hogging moment at the face");

  private SubstituteFrame() {}
}
