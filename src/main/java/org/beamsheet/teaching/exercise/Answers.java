package org.beamsheet.teaching.exercise;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.beamsheet.codes.is456.CompressionSteel;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.Result;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.Section;
import org.beamsheet.trace.Check;
import org.beamsheet.trace.Derivation;
import org.beamsheet.trace.Entry;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Value;

/** Finds the values that the names under {@code ask} stand for. */
public final class Answers {
  private static final int MOST_LISTED = 6;

  private Answers() {}

  /** A result name, a step id, or the end of just one step id. */
  static Optional<Value> find(BeamDesign design, String name) {
    List<Step> endings = endingIn(design, name);
    return Optional.ofNullable(design.results().get(name))
        .or(() -> Question.step(design, name).map(Step::value))
        .or(() -> endings.size() == 1 ? Optional.of(endings.get(0).value()) : Optional.empty());
  }

  private static List<Step> endingIn(BeamDesign design, String name) {
    return design.trace().steps().stream().filter(step -> step.id().endsWith("." + name)).toList();
  }

  /** A located error for each name that the beam cannot answer. */
  public static List<String> objections(BeamDesign design) {
    return design.beam().ask().names().stream()
        .flatMap(
            name ->
                objection(design, name.text())
                    .map(
                        why ->
                            name.where()
                                + ": ask: "
                                + Words.quote(name.text())
                                + why
                                + " (beam "
                                + design.beam().id()
                                + ")")
                    .stream())
        .map(line -> line.replaceAll("\\p{Cc}", " "))
        .toList();
  }

  private static Optional<String> objection(BeamDesign design, String name) {
    Value answer = find(design, name).orElse(null);
    if (answer == null) {
      return Optional.of(unknown(design, name));
    }
    Working working = new Working(design, List.of(name));
    if (!working.anyStep(step -> true)) {
      return Optional.of(
          " is zero for this beam, with nothing to work out; ask for something else");
    } else if (design.beam().lacksDepth() && working.has("D")) {
      return Optional.of(
          " rests on the overall depth; add depth under section"
              + (working.has("d_prime") && design.beam().section().compressionCover() == null
                  ? ", or compression_cover"
                  : ""));
    } else if (design.beam().lacksDepth() && working.anyStep(step -> mayBeHangers(design, step))) {
      return Optional.of(
          " rests on the overall depth, which decides whether the compressed bars are only hangers; add depth under section");
    } else if (design.beam().isBareSection() && working.has("phi_max")) {
      return Optional.of(" rests on the bars; give them");
    }
    return Question.step(design, answer.stepId())
        .filter(step -> step.derivation() instanceof Derivation.Given)
        .map(step -> " is among the data, and is not worked out; ask for something else");
  }

  /** Bars count from a share of the whole section, which may be up to a quarter deeper than d. */
  private static boolean mayBeHangers(BeamDesign design, Step step) {
    Section section = design.beam().section();
    double least =
        CompressionSteel.LEAST_SHARE
            * requireNonNull(section.width())
            * requireNonNull(section.effectiveDepth());
    Value area = step.value();
    return Set.of("Asc_prov", "As_top", "As_bot").contains(area.name())
        && area.base() > least
        && area.base() < 1.25 * least;
  }

  private static String unknown(BeamDesign design, String name) {
    List<String> several =
        endingIn(design, name).stream().map(Step::id).limit(MOST_LISTED).toList();
    if (!several.isEmpty()) {
      return " names several steps; write " + Words.anyOf(several);
    }
    if (Stream.of(Result.values()).anyMatch(result -> result.symbol().equals(name))) {
      return " is not calculated for this beam" + cause(design);
    }
    String last = lastPart(name);
    List<String> near =
        Stream.concat(
                design.results().keySet().stream(), design.trace().steps().stream().map(Step::id))
            .filter(
                known ->
                    Words.nearest(last, List.of(lastPart(known))).isPresent()
                        || lastPart(known)
                            .toLowerCase(Locale.ROOT)
                            .startsWith(last.toLowerCase(Locale.ROOT) + "_"))
            .limit(MOST_LISTED)
            .toList();
    return " is not a result or a step of this beam; "
        + (near.isEmpty()
            ? "without ask, the command 'hand' lists the names"
            : "did you mean " + Words.anyOf(near) + "?");
  }

  /** A calculation that stops short has a failure as its last entry but for notes. */
  private static String cause(BeamDesign design) {
    List<Entry> worked =
        design.trace().entries().stream().filter(entry -> !(entry instanceof Entry.Note)).toList();
    return !worked.isEmpty() && worked.get(worked.size() - 1) instanceof Check stop && !stop.ok()
        ? ": " + stop.statement().plain()
        : "; give the data that it rests on, or ask for something else";
  }

  private static String lastPart(String id) {
    return id.substring(id.lastIndexOf('.') + 1);
  }
}
