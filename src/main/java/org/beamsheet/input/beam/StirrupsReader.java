package org.beamsheet.input.beam;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Key;
import org.beamsheet.model.Bars.StirrupZones;
import org.beamsheet.model.Spans;
import org.beamsheet.model.Stirrups;
import org.jspecify.annotations.Nullable;

/** Reads {@code bars.stirrups}: one kind throughout, or zones in each span. */
final class StirrupsReader {
  private final List<StirrupZones> zones = new ArrayList<>();
  private @Nullable Stirrups kind;

  StirrupsReader(Fields beam, @Nullable Spans spans) {
    Fields bars = beam.map(Key.BARS);
    if (!bars.hasMap(Key.STIRRUPS)) {
      kind = bars.value(Key.STIRRUPS, BarNotation::stirrups);
    } else if (spans != null) {
      List<Fields> entries = entries(bars, spans);
      for (int span = 0; span < entries.size(); span++) {
        zones.add(inSpan(entries.get(span), spans, span));
      }
    } else if (!SpanReader.isGiven(beam)) {
      bars.reject(Key.STIRRUPS, "zones of stirrups need a span; add one, or write 2L-8@200");
    }
  }

  /** With a spacing only if that is the same everywhere. */
  @Nullable Stirrups kind() {
    return kind != null && isUniform() ? kind.at(zones.get(0).middle()) : kind;
  }

  List<StirrupZones> zones() {
    return kind == null || isUniform() ? List.of() : List.copyOf(zones);
  }

  private boolean isUniform() {
    return !zones.isEmpty() && zones.stream().allMatch(uniform(zones.get(0).middle())::equals);
  }

  private static StirrupZones uniform(double spacing) {
    return new StirrupZones(spacing, 0, spacing, spacing, 0);
  }

  private static List<Fields> entries(Fields bars, Spans spans) {
    Fields given = bars.map(Key.STIRRUPS);
    if (!given.has(Key.ZONE_SPANS)) {
      return Collections.nCopies(spans.count(), bars);
    }
    for (Key key :
        given.given(Key.ENDS, Key.ZONE_LEFT, Key.ZONE_RIGHT, Key.ZONE_LENGTH, Key.MIDDLE)) {
      if (given.hasOwn(key) || !given.hasOwn(Key.ZONE_SPANS)) {
        given.reject(key, key + " cannot stand beside spans; put it in the entry of each span");
      }
    }
    return BarsReader.entries(bars, Key.STIRRUPS, Key.ZONE_SPANS, spans);
  }

  private StirrupZones inSpan(Fields entry, Spans spans, int span) {
    if (!entry.hasMap(Key.STIRRUPS)) {
      return uniform(spacing(entry, Key.STIRRUPS, 0));
    }
    Fields given = entry.map(Key.STIRRUPS);
    rejectUnclear(given);
    double middle = spacing(given, Key.MIDDLE, 0);
    double ends = spacing(given, Key.ENDS, middle);
    // A free end has no zone unless it is named.
    boolean leftFree = span == 0 && spans.left() == Spans.End.FREE;
    boolean rightFree = span == spans.count() - 1 && spans.right() == Spans.End.FREE;
    double left = spacing(given, Key.ZONE_LEFT, leftFree ? middle : ends);
    double right = spacing(given, Key.ZONE_RIGHT, rightFree ? middle : ends);
    List<Double> lengths = given.numbers(Key.ZONE_LENGTH);
    if (lengths.size() > 2) {
      given.reject(Key.ZONE_LENGTH, "length takes one value, or two as [left, right]");
    }
    double first = lengths.isEmpty() || left == middle ? 0 : lengths.get(0);
    double last = lengths.isEmpty() || right == middle ? 0 : lengths.get(lengths.size() - 1);
    if (first + last > spans.lengths().get(span)) {
      given.reject(
          Key.ZONE_LENGTH,
          "the end zones are longer than span " + (span + 1) + "; give their length in metres");
    }
    return new StirrupZones(
        first == 0 ? middle : left, first, middle, last == 0 ? middle : right, last);
  }

  private static void rejectUnclear(Fields given) {
    given.require(Key.MIDDLE, "middle: 2L-8@200");
    if (given.has(Key.ZONE_SPANS)) {
      given.reject(Key.ZONE_SPANS, "the entry of one span cannot have spans; remove them");
    }
    List<Key> sides = given.given(Key.ZONE_LEFT, Key.ZONE_RIGHT);
    if (given.has(Key.ENDS) && !sides.isEmpty()) {
      given.reject(sides.get(0), "give ends, or left and right, but not both");
    }
    if (given.has(Key.ENDS) || !sides.isEmpty()) {
      given.require(Key.ZONE_LENGTH, "length: 1.2 m");
    } else if (given.has(Key.ZONE_LENGTH)) {
      given.reject(Key.ZONE_LENGTH, "length is that of the end zones; add ends: 2L-8@100");
    }
  }

  private double spacing(Fields fields, Key key, double fallback) {
    Stirrups stirrups = fields.value(key, BarNotation::stirrups);
    if (stirrups == null) {
      return fallback;
    }
    Stirrups own = new Stirrups(stirrups.legs(), stirrups.diameter(), null);
    Stirrups first = requireNonNullElse(kind, own);
    kind = first;
    if (stirrups.spacing() == null) {
      fields.reject(key, "a zone needs its spacing; write " + own.at(150).label());
    } else if (!own.equals(first)) {
      fields.reject(
          key,
          "a beam is checked with one kind of stirrup, and this has %s and %s; give the lighter throughout"
              .formatted(first.label(), own.label()));
    }
    return requireNonNullElse(stirrups.spacing(), fallback);
  }
}
