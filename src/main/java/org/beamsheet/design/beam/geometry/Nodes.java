package org.beamsheet.design.beam.geometry;

import org.beamsheet.model.Spans;
import org.beamsheet.model.Support;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Side;

/**
 * The ends of the spans of a line, free ends too, and their names. Spans and nodes are counted from
 * 0.
 */
public record Nodes(Spans spans) {
  /** How the beam is held at a node. */
  public enum Kind {
    SIMPLE_END,
    FIXED_END,
    FREE_END,
    INTERIOR
  }

  public int count() {
    return spans.count();
  }

  public Kind kind(int node) {
    if (node > 0 && node < count()) {
      return Kind.INTERIOR;
    }
    return switch (node == 0 ? spans.left() : spans.right()) {
      case SIMPLE -> Kind.SIMPLE_END;
      case FIXED -> Kind.FIXED_END;
      case FREE -> Kind.FREE_END;
    };
  }

  /** What the beam rests on at a node. */
  public Support.Kind restsOn(int node) {
    return spans.at(node).kind();
  }

  /** Such as "support 2", or "support 2 (A4)" if it has a name. */
  public String name(int node) {
    String own = spans.at(node).name();
    return isFree(node)
        ? "the free end"
        : "support " + support(node) + (own.isEmpty() ? "" : " (" + own + ")");
  }

  public boolean isFree(int node) {
    return kind(node) == Kind.FREE_END;
  }

  public boolean carriesMoment(int node) {
    return kind(node) == Kind.INTERIOR || kind(node) == Kind.FIXED_END;
  }

  public boolean isContinuous(int span) {
    return carriesMoment(span) || carriesMoment(span + 1);
  }

  public static int node(int span, Side side) {
    return side == Side.LEFT ? span : span + 1;
  }

  /** The supported end of a span whose other end is free. */
  public Side root(int span) {
    return isFree(span) ? Side.RIGHT : Side.LEFT;
  }

  /** Counted from 1; 0 at a free end. */
  public int support(int node) {
    return isFree(node) ? 0 : node + (isFree(0) ? 0 : 1);
  }

  public Calc inSpan(Calc calc, int span) {
    return calc.at(new Place.Span(span + 1, count() > 1));
  }

  /** The one support of a cantilever is no place of its own. */
  public Calc atSupport(Calc calc, int node) {
    return spans.isSingleAndDeterminate() ? calc : calc.at(new Place.Support(support(node)));
  }

  /**
   * An overhang loads the end of a span but does not stiffen it, and a column may be too slight to.
   */
  public boolean isRestrained(int span) {
    return restsOn(span) == Support.Kind.FIXED
        || restsOn(span + 1) == Support.Kind.FIXED
        || (span > 0 && !spans.isCantilever(span - 1))
        || (span + 1 < count() && !spans.isCantilever(span + 1));
  }

  /** A title that says which span it belongs to. */
  public String titled(String title, int span) {
    return count() == 1 ? title : title + ", span " + (span + 1);
  }

  /** What a symbol takes to say which span it belongs to. */
  public String suffix(int span) {
    return count() == 1 ? "" : "_" + (span + 1);
  }
}
