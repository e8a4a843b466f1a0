package org.beamsheet.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A load on a beam. Positions are in mm from the left end of the effective span. */
public sealed interface Load {
  /** The position of a span's free end, whichever end that is. */
  double TIP = Double.POSITIVE_INFINITY;

  /** The user's label, or empty. */
  String name();

  /** The spans that carry it, in order and counted from 1; empty for every span. */
  List<Integer> spans();

  /** Whether that span, counted from 0, carries it. */
  default boolean isOn(int span) {
    return spans().isEmpty() || spans().contains(span + 1);
  }

  /** Where it acts, if at one point; it may be {@link #TIP}. */
  default @Nullable Double point() {
    return null;
  }

  /** Where a distributed load starts; null at the start of the span. */
  default @Nullable Double from() {
    return null;
  }

  /** Where a distributed load ends; null at the end of the span. */
  default @Nullable Double to() {
    return null;
  }

  /** Whether it has one intensity wherever it lies. */
  default boolean isLevel() {
    return this instanceof Wall
        || this instanceof Stair
        || (this instanceof Slab slab && slab.width() != null && slab.endWidth() == null)
        || (this instanceof Line line && line.start() == line.end());
  }

  /** Whether it has one intensity over the whole of a span. */
  default boolean isUniform() {
    return isLevel() && from() == null && to() == null;
  }

  /** Whether it turns the beam about its axis. */
  default boolean twists() {
    return this instanceof Torque || (this instanceof Slab slab && slab.arm() != 0);
  }

  /** Whether it is given with its factor applied, which hides its service value. */
  default boolean isFactored() {
    return (this instanceof Line line && line.kind() == Kind.FACTORED)
        || (this instanceof Point point && point.kind() == Kind.FACTORED)
        || (this instanceof Couple couple && couple.moments().containsKey(Kind.FACTORED))
        || (this instanceof Reaction reaction
            && reaction.source() != null
            && reaction.source().forces().containsKey(Kind.FACTORED));
  }

  /** Whether a load is always there, may be absent, or is given with its factor applied. */
  enum Kind {
    DEAD,
    IMPOSED,
    FACTORED
  }

  /** A load in kN/m that varies linearly. */
  record Line(
      String name,
      List<Integer> spans,
      Kind kind,
      double start,
      double end,
      @Nullable Double from,
      @Nullable Double to)
      implements Load {}

  /** A load in kN. */
  record Point(String name, List<Integer> spans, Kind kind, double force, double at)
      implements Load {
    @Override
    public Double point() {
      return at;
    }
  }

  /** A clockwise moment in kNm, of each kind that is given. */
  record Couple(String name, List<Integer> spans, Map<Kind, Double> moments, double at)
      implements Load {
    @Override
    public Double point() {
      return at;
    }
  }

  /**
   * A moment about the beam's axis, of each kind that is given: in kNm at a point, else in kNm/m.
   * The two signs are the two senses.
   */
  record Torque(
      String name,
      List<Integer> spans,
      Map<Kind, Double> moments,
      @Nullable Double point,
      @Nullable Double from,
      @Nullable Double to)
      implements Load {}

  /**
   * A support of another beam, which rests here.
   *
   * @param support counted from 1 at the left of that beam
   * @param source null until that beam has been designed
   */
  record Reaction(
      String name,
      List<Integer> spans,
      String beam,
      int support,
      double at,
      @Nullable CarriedEnd source)
      implements Load {
    @Override
    public Double point() {
      return at;
    }

    public Reaction with(CarriedEnd found) {
      return new Reaction(name, spans, beam, support, at, found);
    }

    /** Such as "SB1, support 1". */
    public String label() {
      return beam + ", support " + support;
    }
  }

  /**
   * A wall of a named material or of a unit weight in kN/m³.
   *
   * @param plaster on both faces together, in mm
   * @param openings per cent of its area
   */
  record Wall(
      String name,
      List<Integer> spans,
      double thickness,
      double height,
      @Nullable String material,
      @Nullable Double unitWeight,
      double plaster,
      double openings,
      @Nullable Double from,
      @Nullable Double to)
      implements Load {}

  /** What is walked on. Loads are in kN/m²; an occupancy stands in for the imposed load. */
  sealed interface Floor extends Load {
    @Nullable Double finishes();

    @Nullable Double imposed();

    @Nullable String occupancy();
  }

  /**
   * A strip of tributary {@code width}, or a two-way panel whose other side is {@code panel}.
   *
   * @param endWidth null unless the strip tapers
   * @param arm from the beam's axis to the middle of a strip that twists it, else 0; the two signs
   *     are the two sides
   */
  record Slab(
      String name,
      List<Integer> spans,
      double thickness,
      @Nullable Double width,
      @Nullable Double endWidth,
      double arm,
      @Nullable Double panel,
      @Nullable Double finishes,
      @Nullable Double imposed,
      @Nullable String occupancy,
      @Nullable Double from,
      @Nullable Double to)
      implements Floor {}

  /** A flight, of which the beam carries a length {@code width} on plan. */
  record Stair(
      String name,
      List<Integer> spans,
      double waist,
      double riser,
      double tread,
      double width,
      @Nullable Double finishes,
      @Nullable Double imposed,
      @Nullable String occupancy,
      @Nullable Double from,
      @Nullable Double to)
      implements Floor {}
}
