package org.beamsheet.report.view;

import org.beamsheet.trace.Check;
import org.beamsheet.trace.Rule;

/**
 * The outcome of a check.
 *
 * @param utilisation as printed; empty where a ratio means nothing
 * @param remedy the check's own advice; empty unless it fails and that agrees with the beam's
 *     remedy
 * @param gauge the utilisation in per cent, at most 100, for drawing a bar; 0 for a detailing rule
 */
public record Verdict(
    String anchor,
    String reference,
    String title,
    boolean ok,
    String utilisation,
    int gauge,
    String remedy) {
  static Verdict of(Check check, Anchors anchors) {
    Rule rule = check.rule();
    double share = rule.measuresUse() ? Math.min(check.utilisation().orElse(0), 1) : 0;
    return new Verdict(
        anchors.step(check.id()),
        rule.clause().text(),
        check.label(),
        check.ok(),
        check.shownUtilisation(),
        (int) Math.ceil(100 * share),
        check.advice());
  }
}
