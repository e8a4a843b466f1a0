package org.beamsheet.audit;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.HandValue;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Value;

/** Finds the value that a name in a hand block stands for. */
final class Names {
  private static final int MOST_LISTED = 6;

  private final BeamDesign design;
  private final Map<String, Step> steps = new LinkedHashMap<>();

  private final Map<String, Aside> asides = new LinkedHashMap<>();
  private final FormerIds former;

  Names(BeamDesign design) {
    this(design, Map.of());
  }

  /**
   * {@code used} has the numbers, in N and mm, that the calculation went on with in place of its
   * own.
   */
  Names(BeamDesign design, Map<String, Double> used) {
    this.design = design;
    this.former = new FormerIds(design.beam(), steps.values());
    design.trace().steps().forEach(step -> steps.put(step.id(), step));
    Aside.of(design, used).forEach(aside -> asides.put(aside.step().id(), aside));
  }

  Optional<Step> step(String id) {
    return Optional.ofNullable(steps.get(id)).or(() -> aside(id).map(Aside::step));
  }

  Optional<Aside> aside(String id) {
    return steps.containsKey(id) ? Optional.empty() : Optional.ofNullable(asides.get(id));
  }

  List<Step> steps() {
    return design.trace().steps();
  }

  /** The names of the values that are on no sheet. */
  List<String> asides() {
    return List.copyOf(asides.keySet());
  }

  /** Every name without its place, those of the results first. */
  Set<String> symbols() {
    Set<String> symbols = new LinkedHashSet<>(design.results().keySet());
    steps.values().forEach(step -> symbols.add(step.value().name()));
    symbols.addAll(asides.keySet());
    return symbols;
  }

  List<String> ids() {
    return List.copyOf(steps.keySet());
  }

  /** Where a step comes on the sheet; after all the others, if it is not there. */
  int position(String id) {
    int index = ids().indexOf(aside(id).map(Aside::after).orElse(id));
    return index < 0
        ? 2 * steps.size()
        : 2 * index + aside(id).map(aside -> aside.comesBefore() ? -1 : 1).orElse(0);
  }

  /** What a name stands for now, or else the step that has taken its place since a release. */
  Optional<Value> find(String name) {
    return current(name).or(() -> former.successor(StepId.of(name)).map(Step::value));
  }

  /** A result name, a step id, or the end of just one step id. */
  Optional<Value> current(String name) {
    List<String> endings = endingIn(name);
    return Optional.ofNullable(design.results().get(name))
        .or(() -> Optional.ofNullable(steps.get(name)).map(Step::value))
        .or(
            () ->
                endings.size() > 1
                    ? Optional.empty()
                    : step(endings.isEmpty() ? name : endings.get(0)).map(Step::value));
  }

  /**
   * Whether a name that stands for nothing now may have been right in a released version. The end
   * of an id that fits several places was ambiguous then too.
   */
  boolean isRetired(String name) {
    StepId id = StepId.of(name);
    boolean wholeId = !id.scopes().isEmpty() || ReleasedNames.couldHaveNoScope(id.name());
    long places =
        steps.values().stream()
            .filter(step -> step.id().endsWith("." + name))
            .map(Step::place)
            .map(
                place ->
                    List.of(
                        place.find(Place.Site.class).map(Place.Site::id),
                        place.find(Place.LoadCase.class)))
            .distinct()
            .count();
    return current(name).isEmpty() && former.couldBe(id) && (wholeId || places <= 1);
  }

  /** What to tell the owner of a retired name. */
  String retirement(HandValue hand) {
    String name = StepId.of(hand.name()).name();
    List<String> alike =
        steps.values().stream()
            .filter(step -> step.value().name().equals(name))
            .map(Step::id)
            .limit(MOST_LISTED)
            .toList();
    return hand.name()
        + " = "
        + hand.written()
        + " is not judged: that step is no longer calculated, or not for this beam."
        + (alike.isEmpty() ? "" : " It may now be " + Words.anyOf(alike) + ".");
  }

  private List<String> endingIn(String name) {
    return steps.keySet().stream().filter(id -> id.endsWith("." + name)).toList();
  }

  /** Why a name cannot be used, with those that may have been meant. */
  String objection(String name) {
    List<String> several = endingIn(name);
    if (several.size() > 1) {
      return Words.quote(name)
          + " names several steps; write "
          + Words.anyOf(several.stream().limit(MOST_LISTED).toList());
    }
    String last = name.substring(name.lastIndexOf('.') + 1);
    List<String> near =
        Stream.concat(design.results().keySet().stream(), steps.keySet().stream())
            .filter(known -> isNear(last, known.substring(known.lastIndexOf('.') + 1)))
            .distinct()
            .limit(MOST_LISTED)
            .toList();
    return Words.quote(name)
        + " is not a result or a step of this beam; "
        + (near.isEmpty()
            ? "the command 'hand' lists the names"
            : "did you mean " + Words.anyOf(near) + "?");
  }

  private static boolean isNear(String typed, String known) {
    return Words.nearest(typed, List.of(known)).isPresent()
        || known.toLowerCase(Locale.ROOT).startsWith(typed.toLowerCase(Locale.ROOT) + "_");
  }
}
