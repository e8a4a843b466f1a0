package org.beamsheet.teaching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamsheet.trace.Derivation;
import org.beamsheet.trace.Expr;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Value;

/** The values of a calculation as far as it has been read, by name. */
public final class Known {
  private final Map<String, Value> inputs = new HashMap<>();
  private final Map<String, Map<String, Value>> byScope = new HashMap<>();
  private Place place = Place.BEAM;

  /** Moves to the part of the beam that a step is about. */
  public void enter(Step step) {
    place = step.place();
  }

  public void add(Step step) {
    enter(step);
    byScope
        .computeIfAbsent(place.id(), key -> new HashMap<>())
        .put(step.value().name(), step.value());
    if (step.derivation() instanceof Derivation.Given) {
      inputs.putIfAbsent(step.value().name(), step.value());
    }
  }

  /** The latest value of the name here or in the beam as a whole, never at another place. */
  public Optional<Value> find(String name) {
    for (Place at = place; at != null; at = at.outer()) {
      Value found = byScope.getOrDefault(at.id(), Map.of()).get(name);
      if (found != null) {
        return Optional.of(found);
      }
    }
    return Optional.ofNullable(inputs.get(name));
  }

  /** A value that a step uses, by its name in the formula or else its name on the sheet. */
  public static Optional<Value> operand(Step step, String name) {
    List<Value> used = new ArrayList<>(step.symbolic().map(Expr::values).orElse(List.of()));
    used.addAll(step.remark().values());
    return Stream.concat(
            used.stream().filter(value -> value.role().equals(name)),
            used.stream().filter(value -> value.name().equals(name)))
        .findFirst();
  }
}
