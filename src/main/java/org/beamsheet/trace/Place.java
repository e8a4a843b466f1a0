package org.beamsheet.trace;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where in a beam a step or a check belongs: a path of parts, such as span 2, its left end, the top
 * bars. Ids and labels are printed from it and never read back.
 *
 * @param outer the place that this one lies in; null for the beam as a whole
 * @param face the bars that the working is about, if it is about those of one face
 */
public record Place(@Nullable Place outer, Part part, @Nullable Face face) {
  public static final Place BEAM = new Place(null, new Topic("", ""), null);

  /** One step of the path. Either of its names may be empty. */
  public sealed interface Part {
    String id();

    String label();
  }

  /**
   * A part that starts a path afresh, since no span lies within a support nor a support in a span.
   */
  public sealed interface Site extends Part {}

  /**
   * A span, from 1 at the left. It is not {@code named} where there is no other place to confuse it
   * with.
   */
  public record Span(int number, boolean named) implements Site {
    @Override
    public String id() {
      return "span" + number;
    }

    @Override
    public String label() {
      return named ? "span " + number : "";
    }
  }

  /** A support, from 1 at the left. */
  public record Support(int number) implements Site {
    @Override
    public String id() {
      return "support" + number;
    }

    @Override
    public String label() {
      return "support " + number;
    }
  }

  /** The section of a problem that has no span. */
  public record LoneSection() implements Site {
    @Override
    public String id() {
      return "section";
    }

    @Override
    public String label() {
      return "";
    }
  }

  /** An end of a span or of the beam. */
  public record End(Side side) implements Part {
    @Override
    public String id() {
      return side.label();
    }

    @Override
    public String label() {
      return side.label() + " end";
    }
  }

  /** The bars of one face. */
  public record InFace(Face face) implements Part {
    @Override
    public String id() {
      return face.label();
    }

    @Override
    public String label() {
      return face.bars();
    }
  }

  /** A load case, from 1. */
  public record LoadCase(int number, String label) implements Part {
    @Override
    public String id() {
      return "case" + number;
    }
  }

  /** A piece of working that is kept apart from its neighbours, such as that at the real depth. */
  public record Topic(String id, String label) implements Part {}

  public Place then(Part next) {
    return new Place(
        next instanceof Site ? BEAM : this, next, next instanceof InFace bars ? bars.face() : face);
  }

  public Place facing(Face bars) {
    return new Place(outer, part, bars);
  }

  /** The innermost part of a kind. */
  public <T extends Part> Optional<T> find(Class<T> kind) {
    if (kind.isInstance(part)) {
      return Optional.of(kind.cast(part));
    }
    return outer == null ? Optional.empty() : outer.find(kind);
  }

  /** Such as {@code span2.left}. */
  public String id() {
    return outer == null ? "" : joined(outer.id(), ".", part.id());
  }

  /** Such as "span 2, left end"; empty for the beam as a whole. */
  public String label() {
    return outer == null ? "" : joined(outer.label(), ", ", part.label());
  }

  private static String joined(String first, String separator, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + separator + second;
  }
}
