package org.beamsheet.input.beam;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.InputLimits;
import org.beamsheet.input.value.Quantity;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.Load;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Digits;
import org.jspecify.annotations.Nullable;

/** Reads one entry of a beam's loads. */
final class LoadReader {
  private static final List<Key> KINDS =
      List.of(
          Key.DEAD,
          Key.IMPOSED,
          Key.FACTORED,
          Key.WALL,
          Key.SLAB,
          Key.STAIR,
          Key.REACTION,
          Key.COUPLE,
          Key.TORQUE);

  private final Fields entry;
  private final @Nullable Spans spans;
  private final String name;
  private final List<Integer> on;

  private LoadReader(Fields entry, @Nullable Spans spans) {
    this.entry = entry;
    this.spans = spans;
    this.name = entry.text(Key.LOAD_NAME);
    this.on = spanNumbers();
  }

  static List<Load> read(Fields beam, @Nullable Spans spans) {
    if (beam.items(Key.LOADS).size() > InputLimits.LOADS) {
      beam.reject(
          Key.LOADS,
          "there are more loads than the limit of "
              + InputLimits.show(InputLimits.LOADS)
              + "; add like loads together");
      return List.of();
    }
    List<Load> loads = new ArrayList<>();
    for (Fields entry : beam.maps(Key.LOADS)) {
      Load load = new LoadReader(entry, spans).load();
      if (load != null) {
        loads.add(load);
      }
    }
    return List.copyOf(loads);
  }

  private static int spanNumber(String text) {
    if (!text.matches("[1-9]\\d{0,3}")) {
      throw new BadValue(
          "in a load this is the number of the span that carries it; write 1 for the first");
    }
    return Integer.parseInt(text);
  }

  /** A load at the tip lies on the spans that have one. */
  private List<Integer> spanNumbers() {
    List<Integer> named = entry.values(Key.LOAD_SPAN, LoadReader::spanNumber);
    List<Integer> numbers = named.stream().distinct().sorted().toList();
    if (numbers.size() < named.size()) {
      entry.reject(Key.LOAD_SPAN, "a span is named twice; name each once");
    }
    if (spans == null) {
      return numbers;
    }
    for (int span : numbers) {
      if (span > spans.count()) {
        entry.reject(
            Key.LOAD_SPAN, "there is no span " + span + "; the last is span " + spans.count());
      }
    }
    if (!says(Key.AT, "tip")) {
      return numbers;
    }
    List<Integer> tipped =
        IntStream.rangeClosed(1, spans.count())
            .filter(n -> spans.isCantilever(n - 1))
            .boxed()
            .toList();
    if (tipped.isEmpty() || !tipped.containsAll(numbers)) {
      entry.reject(
          Key.AT, "only a span with a free end has a tip; name that span, or give a distance");
    }
    return numbers.isEmpty() && spans.count() > 1 ? tipped : numbers;
  }

  private boolean says(Key key, String word) {
    List<Item> items = entry.items(key);
    return items.size() == 1
        && items.get(0) instanceof Item.Scalar scalar
        && scalar.text().equalsIgnoreCase(word);
  }

  private @Nullable Load load() {
    List<Key> kinds = entry.given(KINDS.toArray(Key[]::new));
    if (kinds.isEmpty()) {
      entry.reject(Key.DEAD, "this entry has no load; add " + Words.anyOf(KINDS));
      return null;
    }
    Key kind = kinds.get(0);
    if (kinds.size() > 1) {
      entry.reject(
          kinds.get(1),
          "an entry holds one load; put "
              + kind
              + " and "
              + kinds.get(1)
              + " in separate entries, each with its own dash or { }");
    }
    if (entry.has(Key.REACTION_SUPPORT) && !entry.has(Key.REACTION)) {
      entry.reject(
          Key.REACTION_SUPPORT,
          "'support' goes with 'reaction'; remove it, or add the id of the beam that rests here");
    }
    return switch (kind) {
      case REACTION -> reaction();
      case COUPLE -> couple();
      case TORQUE -> torque();
      case WALL, SLAB, STAIR -> built(kind);
      default -> entry.has(Key.AT) ? point(kind) : line(kind);
    };
  }

  private @Nullable Load built(Key kind) {
    if (entry.has(Key.AT)) {
      entry.reject(
          Key.AT,
          "a "
              + kind
              + " is spread along the beam; give 'from' and 'to' in place of 'at', or write its weight as a dead load");
    }
    Fields inner = entry.map(kind);
    if (!entry.hasMap(kind)) {
      return null;
    }
    Stretch stretch = stretch();
    BuiltLoads built = new BuiltLoads(name, on, stretch.from(), stretch.to());
    return kind == Key.WALL
        ? built.wall(inner)
        : kind == Key.SLAB ? built.slab(inner) : built.stair(inner);
  }

  private @Nullable Load point(Key kind) {
    Double force = entry.value(kind, Quantity.POINT_LOAD::parse);
    Double at = at();
    return force == null || at == null
        ? null
        : new Load.Point(name, on, Load.Kind.valueOf(kind.name()), force, at);
  }

  private @Nullable Load line(Key kind) {
    List<Double> values = entry.numbers(kind);
    Stretch stretch = stretch();
    if (values.size() > 2) {
      entry.reject(
          kind,
          "a varying load has two values, at its start and its end; write " + kind + ": [0, 12]");
    }
    return values.isEmpty()
        ? null
        : new Load.Line(
            name,
            on,
            Load.Kind.valueOf(kind.name()),
            values.get(0),
            values.get(values.size() - 1),
            stretch.from(),
            stretch.to());
  }

  private @Nullable Load reaction() {
    entry.require(
        Key.REACTION_SUPPORT, "which support of that beam rests here, such as support: 1");
    entry.require(Key.AT, "where that beam rests, such as at: 1.8");
    if (spans != null && spans.count() > 1 && on.isEmpty() && !entry.has(Key.LOAD_SPAN)) {
      entry.reject(
          Key.REACTION,
          "this beam has several spans; add the one on which that beam rests, such as span: 1");
    }
    String beam = entry.value(Key.REACTION, String::strip);
    Integer support = entry.value(Key.REACTION_SUPPORT, LoadReader::supportNumber);
    Double at = at();
    return beam == null || support == null || at == null
        ? null
        : new Load.Reaction(name, on, beam, support, at, null);
  }

  private static int supportNumber(String text) {
    if (!text.matches("[1-9]\\d{0,3}")) {
      throw new BadValue(
          "this is the number of that beam's support; write 1 for the first from the left");
    }
    return Integer.parseInt(text);
  }

  private @Nullable Load couple() {
    entry.require(Key.AT, "where the couple acts, such as at: 2");
    Map<Load.Kind, Double> moments = moments(Key.COUPLE, Quantity.MOMENT::parse);
    Double at = at();
    return at == null ? null : new Load.Couple(name, on, moments, at);
  }

  private Load torque() {
    if (entry.has(Key.AT)) {
      return new Load.Torque(
          name, on, moments(Key.TORQUE, Quantity.MOMENT::parse), at(), null, null);
    }
    Stretch stretch = stretch();
    return new Load.Torque(
        name,
        on,
        moments(Key.TORQUE, LoadReader::momentPerMetre),
        null,
        stretch.from(),
        stretch.to());
  }

  private static double momentPerMetre(String text) {
    String moment = text.replaceFirst("(?<=\\p{L})\\h*/\\h*m$", "");
    double value = Quantity.MOMENT.parse(moment);
    if (moment.equals(text) && Character.isLetter(text.charAt(text.length() - 1))) {
      throw new BadValue(
          "a torque along the beam is in kNm/m; write that unit, or add 'at' for a torque at a point");
    }
    return value;
  }

  private Map<Load.Kind, Double> moments(Key key, Function<String, Double> parser) {
    Fields inner = entry.map(key);
    List<Key> given = inner.given(Key.TURNING_DEAD, Key.TURNING_IMPOSED, Key.TURNING_FACTORED);
    if (given.isEmpty() && entry.hasMap(key)) {
      entry.reject(key, "the " + key + " has no value; write " + key + ": {dead: 3}");
    }
    Map<Load.Kind, Double> moments = new EnumMap<>(Load.Kind.class);
    for (Key kind : given) {
      Double moment = inner.value(kind, parser);
      if (moment != null) {
        moments.put(Load.Kind.valueOf(kind.word().toUpperCase(Locale.ROOT)), moment);
      }
    }
    return Collections.unmodifiableMap(moments);
  }

  private @Nullable Double at() {
    for (Key key : entry.given(Key.FROM, Key.TO)) {
      entry.reject(key, "'at' makes a point load and '" + key + "' a partial one; keep one");
    }
    return says(Key.AT, "tip") ? Double.valueOf(Load.TIP) : distance(Key.AT);
  }

  private record Stretch(@Nullable Double from, @Nullable Double to) {}

  private Stretch stretch() {
    boolean toEnd = !entry.has(Key.TO) || says(Key.TO, "end");
    Double from = distance(Key.FROM);
    Double to = toEnd ? null : distance(Key.TO);
    if (to != null && to <= requireNonNullElse(from, 0.0)) {
      entry.reject(Key.TO, "the load ends before it starts; make 'to' greater than 'from'");
    } else if (from != null && toEnd && from >= shortestSpan() && isOnSpan(from)) {
      entry.reject(
          Key.FROM, "the load starts at the end of the span; make 'from' less than the span");
    }
    return new Stretch(from, to);
  }

  private @Nullable Double distance(Key key) {
    Double distance = entry.number(key);
    if (distance != null && !isOnSpan(distance)) {
      entry.reject(
          key,
          "'"
              + key
              + "' lies beyond a span of "
              + Digits.show(shortestSpan() / 1000)
              + " m; measure it from the left end of its own span, and name that span if there are several");
    }
    return distance;
  }

  /** The effective span is not known yet, but may exceed the given length by a support's width. */
  private boolean isOnSpan(double distance) {
    if (spans == null) {
      return true;
    }
    double allowance =
        spans.supportWidths().isEmpty()
            ? SpanReader.USUAL_SUPPORT_WIDTH
            : Collections.max(spans.supportWidths());
    return distance <= shortestSpan() + (spans.measure() == Spans.Measure.CLEAR ? allowance : 0);
  }

  /** The least of the given lengths that carry this load; infinite if they are not known. */
  private double shortestSpan() {
    if (spans == null) {
      return Double.POSITIVE_INFINITY;
    }
    return IntStream.range(0, spans.count())
        .filter(span -> on.isEmpty() || on.contains(span + 1))
        .mapToDouble(spans.lengths()::get)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
