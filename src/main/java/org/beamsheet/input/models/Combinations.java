package org.beamsheet.input.models;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamsheet.framing.Structure.Factoring;
import org.beamsheet.framing.Structure.LoadCase;

/**
 * A model's cases, and which are factored. Titles do not tell, so the factors decide: every
 * combination for collapse has one of 1.2 or more, while those for service reach 1.1.
 */
final class Combinations {
  private static final double LEAST_FACTORED = 1.2 - 1e-6;

  /** On dead load that steadies. It is a factor for collapse, whatever stands beside it. */
  private static final double STEADYING = 0.9;

  private static final int DEEPEST = 20;

  private final Map<String, String> titles = new LinkedHashMap<>();
  private final Map<String, Map<String, Double>> factors = new HashMap<>();
  private final Map<String, Double> scales = new HashMap<>();
  private final Map<String, Double> peaks = new HashMap<>();
  private int terms;

  /** A primary case, until it is called a combination. */
  void addCase(String name, String title, Origin origin) {
    titles.putIfAbsent(ModelLimits.name(name, origin), title);
    ModelLimits.count(titles.size(), ModelLimits.CASES, "cases", origin);
  }

  /**
   * Its factors are unknown until it is given some. A second file's take the place of the first's.
   */
  void startCombination(String name, Origin origin) {
    addCase(name, "", origin);
    factors.put(name, new HashMap<>());
  }

  /** An envelope's factors do not add up, but only its greatest counts here. */
  void addFactor(String combination, String part, double factor, Origin origin) {
    ModelLimits.count(++terms, ModelLimits.FACTORS, "factors in its combinations", origin);
    factors
        .computeIfAbsent(combination, unused -> new HashMap<>())
        .merge(part, factor, Double::sum);
  }

  /** A primary case that scales its own loads. */
  void scale(String name, double factor) {
    scales.merge(name, Math.abs(factor), Math::max);
  }

  List<LoadCase> all() {
    boolean anyFactored =
        factors.keySet().stream().anyMatch(name -> peak(name, 0) >= LEAST_FACTORED);
    return titles.entrySet().stream()
        .map(
            each ->
                new LoadCase(
                    each.getKey(),
                    each.getValue(),
                    factoring(each.getKey(), anyFactored),
                    onPrimaries(each.getKey())))
        .toList();
  }

  private Map<String, Double> onPrimaries(String name) {
    Map<String, Double> own = factors.getOrDefault(name, Map.of());
    return own.keySet().stream()
            .anyMatch(part -> factors.containsKey(part) || scales.containsKey(part))
        ? Map.of()
        : Map.copyOf(own);
  }

  private Factoring factoring(String name, boolean anyFactored) {
    Map<String, Double> own = factors.get(name);
    if (own == null) {
      return Factoring.PRIMARY;
    }
    double peak = peak(name, 0);
    if (Double.isNaN(peak)) {
      return Factoring.UNKNOWN;
    }
    return peak >= LEAST_FACTORED || (anyFactored && own.containsValue(STEADYING))
        ? Factoring.FACTORED
        : Factoring.SERVICE;
  }

  /**
   * The greatest factor on any load, through combinations of combinations; NaN if it is not known.
   */
  private double peak(String name, int depth) {
    Map<String, Double> own = factors.get(name);
    Double known = peaks.get(name);
    if (own == null) {
      return scales.getOrDefault(name, 1.0);
    } else if (known != null) {
      return known;
    }
    // A combination that holds itself meets this.
    peaks.put(name, Double.NaN);
    double peak = own.isEmpty() || depth > DEEPEST ? Double.NaN : 0;
    for (Map.Entry<String, Double> term : own.entrySet()) {
      peak =
          Double.isNaN(peak)
              ? peak
              : Math.max(peak, Math.abs(term.getValue()) * peak(term.getKey(), depth + 1));
    }
    peaks.put(name, peak);
    return peak;
  }
}
