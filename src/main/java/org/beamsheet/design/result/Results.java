package org.beamsheet.design.result;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.beamsheet.trace.Value;

/**
 * Gathers results as a calculation goes. Of the places that offer one, that with the highest score
 * governs.
 */
public final class Results {
  private record Offer(double score, Map<Result, Value> values) {}

  private final Map<Object, Offer> governing = new HashMap<>();

  /** Offers the results of one group. Absent values are left out. */
  public void offer(double score, Map<Result, Value> values) {
    keep(values.keySet().iterator().next().rivals(), new Offer(score, values));
  }

  /** Offers a result of which the largest governs. */
  public void offer(Result result, Value value) {
    if (!value.isAbsent()) {
      offer(value.number(), Map.of(result, value));
    }
  }

  public void offerAll(Results other) {
    other.governing.forEach(this::keep);
  }

  private void keep(Object rivals, Offer offer) {
    governing.merge(rivals, offer, (held, next) -> next.score() > held.score() ? next : held);
  }

  public Map<Result, Value> values() {
    Map<Result, Value> values = new EnumMap<>(Result.class);
    governing.values().forEach(offer -> values.putAll(offer.values()));
    values.values().removeIf(Value::isAbsent);
    return values;
  }

  /** By their names in the JSON. */
  public static Map<String, Value> named(Map<Result, Value> values) {
    Map<String, Value> named = new LinkedHashMap<>();
    values.forEach((result, value) -> named.put(result.symbol(), value.as(result.symbol())));
    return Collections.unmodifiableMap(named);
  }
}
