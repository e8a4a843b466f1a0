package org.beamsheet.input.models;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.beamsheet.input.value.Words;

/** One kind of thing that a model states by name. Two statements of one thing must agree. */
final class Facts<T> {
  /** A value, and where it was first stated. */
  record Stated<T>(T value, Origin origin) {}

  private final String noun;
  private final BiPredicate<T, T> agree;
  private final Map<String, Stated<T>> stated = new LinkedHashMap<>();

  /** The noun comes before the name in an error: "the section of". */
  Facts(String noun, BiPredicate<T, T> agree) {
    this.noun = noun;
    this.agree = agree;
  }

  Facts(String noun) {
    this(noun, Object::equals);
  }

  /** Numbers that may have been rounded in other units. */
  static Facts<Double> ofNumbers(String noun) {
    return new Facts<>(noun, (a, b) -> Math.abs(a - b) <= 0.6);
  }

  void put(String name, T value, Origin origin) {
    Stated<T> first =
        stated.putIfAbsent(ModelLimits.name(name, origin), new Stated<>(value, origin));
    if (first != null && !agree.test(first.value(), value)) {
      throw origin.error(
          noun
              + " "
              + Words.quote(name)
              + " is not as at "
              + first.origin()
              + "; export all the files from one state of the model");
    }
    ModelLimits.count(
        stated.size(), ModelLimits.MEMBERS + ModelLimits.JOINTS, "things of one kind", origin);
  }

  Optional<T> get(String name) {
    return Optional.ofNullable(stated.get(name)).map(Stated::value);
  }

  Map<String, Stated<T>> all() {
    return stated;
  }
}
