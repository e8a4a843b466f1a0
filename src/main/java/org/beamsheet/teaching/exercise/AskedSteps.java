package org.beamsheet.teaching.exercise;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.Result;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Value;

/** Narrows the usual steps of a problem to those that lead to what is asked. */
final class AskedSteps {
  private final BeamDesign design;
  private final List<Question> usual;
  private final List<String> order;

  AskedSteps(BeamDesign design, List<Question> usual) {
    this.design = design;
    this.usual = usual;
    this.order = design.trace().steps().stream().map(Step::id).toList();
  }

  List<Question> finals() {
    return design.beam().ask().names().stream()
        .flatMap(
            name ->
                Answers.find(design, name.text())
                    .map(answer -> question(name.text(), answer))
                    .stream())
        .distinct()
        .toList();
  }

  /** The usual step if there is one, since its title and hint hold on every branch. */
  private Question question(String name, Value answer) {
    return usual.stream()
        .filter(each -> each.unit() != null && each.id().equals(name))
        .findFirst()
        .or(
            () ->
                usual.stream()
                    .filter(each -> !answer.isConstant() && stepOf(each).equals(answer.stepId()))
                    .findFirst())
        .orElseGet(
            () ->
                Question.named(name, answer, Question.step(design, answer.stepId()).orElse(null)));
  }

  List<Question> steps() {
    Working working = Working.of(design);
    List<Question> finals = finals();
    List<Question> steps = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    finals.forEach(each -> seen.add(stepOf(each)));
    for (Question each : usual) {
      // Like sections share their steps, and one value is asked for once.
      if (finals.contains(each)
          || (leadsThere(each, working) && (stepOf(each).isEmpty() || seen.add(stepOf(each))))) {
        steps.add(each);
      }
    }
    for (Question added : finals) {
      if (!steps.contains(added)) {
        int place = steps.size();
        while (place > 0 && position(steps.get(place - 1)) > position(added)) {
          place--;
        }
        steps.add(place, added);
      }
    }
    return List.copyOf(steps);
  }

  /**
   * A step of the branch not taken is asked too, so that the list does not give the branch away.
   */
  private boolean leadsThere(Question question, Working working) {
    if (question.asked() instanceof Question.Words words) {
      return switch (words) {
        case SIZE -> working.choosesSize();
        case BARS -> working.hasBars();
        case STIRRUPS ->
            working.has("sv_prov")
                && (design.beam().bars().stirrups() == null || !working.asks("sv_prov"));
        case VERDICT -> false;
      };
    }
    return question.value(design).filter(working::has).isPresent()
        || (question.asks(Result.XU_MAX) && working.has("Mu_lim"))
        || (question.asks(Result.ASC_REQ) && working.has("Ast_req"))
        || ((question.asks(Result.VUS) || question.asks(Result.SV_REQ))
            && working.has("sv_prov")
            && working.has("tau_c"));
  }

  private String stepOf(Question question) {
    return question.value(design).map(Value::stepId).orElse("");
  }

  private int position(Question question) {
    return order.indexOf(stepOf(question));
  }
}
