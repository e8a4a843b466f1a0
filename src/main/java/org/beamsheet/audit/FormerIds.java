package org.beamsheet.audit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamsheet.model.Beam;
import org.beamsheet.model.Spans;
import org.beamsheet.trace.Step;

/**
 * What has become of the step ids of released versions. They scoped the steps of a beam with one
 * designed section in several ways, so there an id is followed to its step. Where a beam has
 * several sections, a guess could judge a value against the wrong one, so none is made.
 */
final class FormerIds {
  /** Names that also said which face or end they belong to. */
  private static final Map<String, String> SPELT_OUT =
      Map.of("Mu_sag", "bottom.Mu", "Mu_hog", "top.Mu", "Vu_L", "left.Vu", "Vu_R", "right.Vu");

  private static final List<String> ENDS = List.of("left", "right");
  private static final List<String> FACES = List.of("bottom", "top");
  private static final String BAR = "bar[0-9]{1,3}";

  private final Beam beam;
  private final Collection<Step> steps;

  /**
   * What an id says of its step. A part that it leaves unsaid is empty.
   *
   * @param working the name with the scopes that change what is worked out, such as a load case
   */
  private record Meaning(
      List<String> working, String end, String face, String bar, boolean through) {
    /** The parts that one says and the other does not. */
    long distance(Meaning other) {
      return Stream.of(
              end.equals(other.end),
              face.equals(other.face),
              bar.equals(other.bar),
              through == other.through)
          .filter(same -> !same)
          .count();
    }
  }

  FormerIds(Beam beam, Collection<Step> steps) {
    this.beam = beam;
    this.steps = steps;
  }

  /** Whether a released version could have had the id in this beam. */
  boolean couldBe(StepId id) {
    return ReleasedNames.has(id) && id.place().stream().allMatch(this::exists);
  }

  private boolean exists(String place) {
    Spans spans = beam.spans();
    String kind = place.replaceAll("[0-9]", "");
    if (kind.equals("section")) {
      return spans == null;
    }
    int number = Integer.parseInt(place.substring(kind.length()));
    int most =
        switch (kind) {
          case "span" -> spans == null ? 0 : spans.count();
          case "support" -> spans == null ? 0 : spans.supportCount();
          default -> beam.forces() == null ? beam.actions().size() : number;
        };
    return number >= 1 && number <= most;
  }

  /** The step that has taken the place of an id: the most alike, and of those the first. */
  Optional<Step> successor(StepId id) {
    if (id.name().startsWith("T") && couldBe(id)) {
      // The load terms were T, which is also a tension and a torsion.
      String renamed = "Q" + id.name().substring(1);
      List<Step> terms =
          steps.stream()
              .filter(
                  step ->
                      StepId.of(step.id()).name().equals(renamed)
                          && StepId.of(step.id()).scopes().containsAll(id.scopes()))
              .toList();
      if (terms.size() == 1) {
        return Optional.of(terms.get(0));
      }
    }
    if (!hasOneSection() || !couldBe(id)) {
      return Optional.empty();
    }
    Meaning former = meaning(id);
    return steps.stream()
        .filter(step -> fits(former, step))
        .min(Comparator.comparingLong(step -> former.distance(meaning(StepId.of(step.id())))));
  }

  private boolean hasOneSection() {
    Spans spans = beam.spans();
    return spans == null
        || isCantilever()
        || (spans.count() == 1
            && spans.left() == Spans.End.SIMPLE
            && spans.right() == Spans.End.SIMPLE);
  }

  private boolean isCantilever() {
    Spans spans = beam.spans();
    return spans != null && spans.count() == 1 && spans.isCantilever(0);
  }

  private boolean fits(Meaning former, Step step) {
    Meaning now = meaning(StepId.of(step.id()));
    return former.working().equals(now.working())
        && former.face().equals(now.face())
        && agree(former.end(), now.end())
        && agree(former.bar(), now.bar().isEmpty() ? barOf(step) : now.bar());
  }

  private static boolean agree(String one, String other) {
    return one.isEmpty() || other.isEmpty() || one.equals(other);
  }

  /** The size of bar for which a step is worked, spelt as a scope. */
  private static String barOf(Step step) {
    return step.symbolic().stream()
        .flatMap(formula -> formula.values().stream())
        .filter(value -> value.role().equals("phi"))
        .map(phi -> "bar" + Math.round(phi.number()))
        .findFirst()
        .orElse("");
  }

  private Meaning meaning(StepId id) {
    StepId spelt = StepId.of(SPELT_OUT.getOrDefault(id.name(), id.name()));
    List<String> working = new ArrayList<>();
    String end = "";
    String face = "";
    String bar = "";
    for (String scope : Stream.concat(id.scopes().stream(), spelt.scopes().stream()).toList()) {
      if (ENDS.contains(scope)) {
        end = scope;
      } else if (scope.matches("support[12]")) {
        end = isCantilever() ? end : ENDS.get(scope.endsWith("1") ? 0 : 1);
      } else if (FACES.contains(scope)) {
        face = scope.equals(tensionFace()) ? "" : scope;
      } else if (scope.matches(BAR)) {
        bar = scope;
      } else if (!scope.matches("section|span1|through")) {
        working.add(scope);
      }
    }
    working.add(spelt.name() + id.repeat());
    return new Meaning(working, end, face, bar, id.scopes().contains("through"));
  }

  /** The face that a step is about unless it names another. Given forces may bend either way. */
  private String tensionFace() {
    if (beam.spans() == null || beam.forces() != null || !beam.actions().isEmpty()) {
      return "";
    }
    return isCantilever() ? "top" : "bottom";
  }
}
