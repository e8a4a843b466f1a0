package org.beamsheet.model;

import java.util.List;
import java.util.Set;
import org.beamsheet.trace.Side;
import org.jspecify.annotations.Nullable;

/**
 * A line of spans. A cantilever is fixed at the left and free at the right.
 *
 * @param supportWidths one for each support from the left (a free end has none), or empty
 * @param namedEnds those that the user described; any other is assumed to be simple
 * @param supports one for each end and joint from the left, or empty
 */
public record Spans(
    Measure measure,
    List<Double> lengths,
    List<Double> supportWidths,
    End left,
    End right,
    Set<Side> namedEnds,
    @Nullable Double lateralRestraint,
    Construction construction,
    List<Support> supports) {

  /** In mm, where none is given: that of a one-brick wall. */
  public static final double USUAL_SUPPORT_WIDTH = 230;

  /** Those of a lone section. */
  public static final Spans NO_SPANS =
      new Spans(
          Measure.EFFECTIVE,
          List.of(),
          List.of(),
          End.SIMPLE,
          End.SIMPLE,
          Set.of(),
          null,
          Construction.BEAM,
          List.of());

  /** What a continuous span rests on, which decides its effective span. */
  public enum Construction {
    BEAM,
    ON_BEARINGS,
    FRAME,
    /** Every span is between centres, as on a plan. No case of 22.2 is longer. */
    CENTRES
  }

  /** Between what the lengths are measured. */
  public enum Measure {
    CENTRES,
    CLEAR,
    EFFECTIVE
  }

  /**
   * How an end of the line is held. One on a column counts as fixed: {@link #at} tells them apart.
   */
  public enum End {
    SIMPLE,
    FIXED,
    FREE
  }

  /** The support at an end or a joint, counted from 0. */
  public Support at(int node) {
    if (!supports.isEmpty()) {
      return supports.get(node);
    }
    End end = node == 0 ? left : node == count() ? right : End.SIMPLE;
    return new Support(Support.Kind.valueOf(end.name()), "", null);
  }

  public boolean isColumn(int node) {
    return !supports.isEmpty() && supports.get(node).kind() == Support.Kind.COLUMN;
  }

  public boolean hasColumns() {
    return supports.stream().anyMatch(support -> support.kind() == Support.Kind.COLUMN);
  }

  public boolean endsGiven() {
    return !namedEnds.isEmpty();
  }

  public int count() {
    return lengths.size();
  }

  public int supportCount() {
    return count() + 1 - (left == End.FREE ? 1 : 0) - (right == End.FREE ? 1 : 0);
  }

  /** Whether the span, counted from 0, has a free end. */
  public boolean isCantilever(int span) {
    return (span == 0 && left == End.FREE) || (span == count() - 1 && right == End.FREE);
  }

  /**
   * Whether this is one simple span or a cantilever, which has its greatest moment at one place.
   */
  public boolean isSingleAndDeterminate() {
    return count() == 1 && (isCantilever(0) || (left == End.SIMPLE && right == End.SIMPLE));
  }
}
