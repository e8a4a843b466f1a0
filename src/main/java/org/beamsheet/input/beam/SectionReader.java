package org.beamsheet.input.beam;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Key;
import org.beamsheet.model.Flange;
import org.beamsheet.model.Section;
import org.beamsheet.trace.Digits;
import org.jspecify.annotations.Nullable;

/** Reads the section, and refuses one that cannot be built. */
final class SectionReader {
  private SectionReader() {}

  static Section read(Fields beam) {
    Fields fields = beam.map(Key.SECTION);
    Section section =
        new Section(
            fields.number(Key.WIDTH),
            fields.number(Key.DEPTH),
            widthRatio(fields),
            fields.number(Key.EFFECTIVE_COVER),
            fields.number(Key.EFFECTIVE_DEPTH),
            fields.number(Key.COMPRESSION_COVER),
            flange(fields, beam));
    checkDepths(section, fields);
    checkFlange(section, fields.map(Key.FLANGE));
    Double cover = beam.number(Key.COVER);
    for (Double side : Arrays.asList(section.width(), section.depth())) {
      if (cover != null && side != null && 2 * cover >= side) {
        beam.reject(
            Key.COVER,
            "a cover of "
                + mm(cover)
                + " leaves no room for bars; reduce it or enlarge the section");
      }
    }
    return section;
  }

  private static @Nullable Double widthRatio(Fields section) {
    Double ratio = section.number(Key.WIDTH_RATIO);
    List<Key> depths = section.given(Key.DEPTH, Key.EFFECTIVE_DEPTH);
    if (!section.has(Key.WIDTH_RATIO) || !section.has(Key.WIDTH) || depths.isEmpty()) {
      return ratio;
    }
    // A beam's own dimensions replace a default ratio.
    if (section.hasOwn(Key.WIDTH_RATIO)
        || !(section.hasOwn(Key.WIDTH) || section.hasOwn(depths.get(0)))) {
      section.reject(
          Key.WIDTH_RATIO,
          "width_ratio sizes a section, but width and "
              + depths.get(0)
              + " are both given; remove one of the three");
    }
    return null;
  }

  private static @Nullable Flange flange(Fields section, Fields beam) {
    Fields flange = section.map(Key.FLANGE);
    if (!section.hasMap(Key.FLANGE)) {
      return null;
    }
    flange.require(Key.FLANGE_THICKNESS, "that of the flange, such as thickness: 120");
    flange.require(
        Key.FLANGE_WIDTH, "the effective width of the flange, or the spacing of the ribs");
    boolean isolated = flange.flag(Key.ISOLATED, false);
    if ((isolated || flange.has(Key.FLANGE_SPACING)) && !SpanReader.isGiven(beam)) {
      flange.reject(
          isolated ? Key.ISOLATED : Key.FLANGE_SPACING,
          "the effective width of this flange depends on the span; give a span, or write flange: {thickness, width} with the effective width");
    }
    Double thickness = flange.number(Key.FLANGE_THICKNESS);
    Double width = flange.number(Key.FLANGE_WIDTH);
    Double spacing = flange.number(Key.FLANGE_SPACING);
    Flange.Shape shape = Flange.Shape.valueOf(flange.word(Key.SHAPE, "T", "L"));
    if (thickness == null) {
      return null;
    }
    return isolated && width != null
        ? new Flange(thickness, null, width, shape, true)
        : new Flange(thickness, width, spacing, shape, isolated);
  }

  private static void checkDepths(Section section, Fields fields) {
    Double depth = section.depth();
    Double effectiveDepth = section.effectiveDepth();
    if (depth != null
        && effectiveDepth != null
        && (effectiveDepth >= depth || effectiveDepth <= depth / 2)) {
      fields.reject(
          Key.EFFECTIVE_DEPTH,
          "an effective_depth of "
              + mm(effectiveDepth)
              + " does not fit a depth of "
              + mm(depth)
              + "; write the depth less the distance from the tension face to the centre of its bars");
    }
    checkCover(fields, Key.EFFECTIVE_COVER, section.effectiveCover(), depth);
    checkCover(
        fields,
        Key.COMPRESSION_COVER,
        section.compressionCover(),
        depth != null ? depth : effectiveDepth);
  }

  private static void checkCover(
      Fields fields, Key key, @Nullable Double cover, @Nullable Double depth) {
    if (cover != null && depth != null && cover >= depth / 2) {
      fields.reject(
          key,
          key
              + " of "
              + mm(cover)
              + " reaches the middle of a section "
              + mm(depth)
              + " deep; write the distance from the face to the centre of its bars");
    }
  }

  private static void checkFlange(Section section, Fields fields) {
    Flange flange = section.flange();
    if (flange == null) {
      return;
    }
    Double depth = section.effectiveDepth();
    if (depth == null && section.depth() != null) {
      depth = section.depth() - requireNonNullElse(section.effectiveCover(), 0.0);
    }
    if (depth != null && flange.thickness() >= depth) {
      fields.reject(
          Key.FLANGE_THICKNESS,
          "a flange "
              + mm(flange.thickness())
              + " thick reaches the bottom bars; make it thinner, or give a depth that includes the flange");
    }
    Double breadth = flange.width() != null ? flange.width() : flange.spacing();
    if (breadth != null && section.width() != null && breadth < section.width()) {
      fields.reject(
          fields.has(Key.FLANGE_WIDTH) ? Key.FLANGE_WIDTH : Key.FLANGE_SPACING,
          "a flange of "
              + mm(breadth)
              + " is narrower than the web of "
              + mm(section.width())
              + "; write its whole width, web included");
    }
  }

  private static String mm(double length) {
    return Digits.show(length) + " mm";
  }
}
