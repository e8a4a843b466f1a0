package org.beamsheet.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamsheet.trace.Face;
import org.jspecify.annotations.Nullable;

/**
 * The bars that the user gave, and the limits within which the rest are to be designed.
 *
 * @param bottom from end to end; where the spans have their own, those of the first. So too {@code
 *     top}
 * @param stirrups where there are zones, their legs and diameter without a spacing
 * @param bySpan for a face whose bars differ from span to span, those of each
 * @param zones those of each span, or none
 */
public record Bars(
    @Nullable FaceBars bottom,
    @Nullable FaceBars top,
    @Nullable Stirrups stirrups,
    @Nullable BentUp bentUp,
    Map<Face, List<FaceBars>> bySpan,
    List<Extra> extra,
    List<StirrupZones> zones,
    OfficeRules office) {

  public Bars(
      @Nullable FaceBars bottom,
      @Nullable FaceBars top,
      @Nullable Stirrups stirrups,
      @Nullable BentUp bentUp) {
    this(bottom, top, stirrups, bentUp, Map.of(), List.of(), List.of(), OfficeRules.USUAL);
  }

  /** Main bars bent up at one section, at an angle in degrees. */
  public record BentUp(BarGroup bars, double angle) {}

  /**
   * Bars that stop: in the top over a support, or in the bottom of a span.
   *
   * @param place the number of that support or span, from 1
   * @param layer from 1, which is that of the through bars
   * @param left in mm, how far top bars reach past the face, or bottom bars stop short of it; null
   *     if that is to be designed
   */
  public record Extra(
      Face face,
      BarGroup bars,
      int place,
      int layer,
      @Nullable Double left,
      @Nullable Double right) {}

  /**
   * The spacings in a span, and the lengths of its end zones from the faces, in mm. A zone of no
   * length is absent.
   */
  public record StirrupZones(
      double left, double leftLength, double middle, double right, double rightLength) {}

  public List<Extra> extraIn(Face face) {
    return extra.stream().filter(set -> set.face() == face).toList();
  }

  /** The sets of extra bars over one support, or in one span. */
  public List<Extra> extraAt(Face face, int place) {
    return extra.stream().filter(set -> set.face() == face && set.place() == place).toList();
  }

  public boolean hasMainBars() {
    return bottom != null || top != null;
  }

  /** The bars that the user gave for a face. */
  public @Nullable FaceBars in(Face face) {
    return face == Face.TOP ? top : bottom;
  }

  /**
   * The same with other bars from end to end of one face, or with null to have them designed. Its
   * extra bars go.
   */
  public Bars with(Face face, @Nullable FaceBars bars) {
    Map<Face, List<FaceBars>> others = new HashMap<>(bySpan);
    others.remove(face);
    return new Bars(
        face == Face.BOTTOM ? bars : bottom,
        face == Face.TOP ? bars : top,
        stirrups,
        bentUp,
        Map.copyOf(others),
        extra.stream().filter(some -> some.face() != face).toList(),
        zones,
        office);
  }

  /** The same with one face as {@code others} have it, extra bars and all. */
  public Bars taking(Face face, Bars others) {
    Bars plain = with(face, others.in(face));
    Map<Face, List<FaceBars>> spans = new HashMap<>(plain.bySpan);
    spans.compute(face, (key, none) -> others.bySpan.get(face));
    return new Bars(
        plain.bottom,
        plain.top,
        stirrups,
        bentUp,
        Map.copyOf(spans),
        Stream.concat(plain.extra.stream(), others.extraIn(face).stream()).toList(),
        zones,
        office);
  }

  /** The same with the stirrups of {@code others}, zones and all. */
  public Bars takingStirrups(Bars others) {
    return new Bars(bottom, top, others.stirrups, bentUp, bySpan, extra, others.zones, office);
  }

  /** The same with the lengths of the extra bars left to be designed. */
  public Bars withoutLengths() {
    List<Extra> open =
        extra.stream()
            .map(set -> new Extra(set.face(), set.bars(), set.place(), set.layer(), null, null))
            .toList();
    return new Bars(bottom, top, stirrups, bentUp, bySpan, open, zones, office);
  }

  /** The same with one kind of stirrup throughout, or with null to have them designed. */
  public Bars with(@Nullable Stirrups others) {
    return new Bars(bottom, top, others, bentUp, bySpan, extra, List.of(), office);
  }

  /** With nothing given but the bent-up bars and the office's limits. */
  public Bars toBeDesigned() {
    return with(Face.BOTTOM, null).with(Face.TOP, null).with(null);
  }
}
