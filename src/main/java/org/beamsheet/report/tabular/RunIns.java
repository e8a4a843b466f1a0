package org.beamsheet.report.tabular;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.beamsheet.trace.CalculatorText;
import org.beamsheet.trace.Chapter;
import org.beamsheet.trace.Derivation;
import org.beamsheet.trace.Entry;
import org.beamsheet.trace.Step;

/** Runs short steps together, where each would leave most of its line empty. */
final class RunIns {
  /** In characters: about a line. */
  private static final int SHORT = 112;

  /** In anchorage a reader looks for the checks, so longer steps run together. */
  private static final int SHORT_IN_ANCHORAGE = 160;

  private RunIns() {}

  /** A main result keeps its line, and so does a step that is checked. */
  static List<Piece> of(Chapter chapter, List<Piece> pieces, Set<String> results) {
    int longest = chapter == Chapter.ANCHORAGE ? SHORT_IN_ANCHORAGE : SHORT;
    List<Piece> packed = new ArrayList<>();
    List<Piece> run = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece instanceof Piece.RunIn || isShort(piece, results, longest)) {
        if (startsAfresh(piece) && run.stream().anyMatch(Piece.Line.class::isInstance)) {
          flush(run, packed);
        }
        run.add(piece);
      } else {
        flush(run, packed);
        packed.add(piece);
      }
    }
    flush(run, packed);
    return packed;
  }

  /** New data, such as the next load, start a line. */
  private static boolean startsAfresh(Piece piece) {
    return piece instanceof Piece.RunIn run
        && (run.items().get(0).entry() instanceof Entry.Fact
            || (run.items().get(0).entry() instanceof Step step
                && step.derivation() instanceof Derivation.Given));
  }

  private static void flush(List<Piece> run, List<Piece> packed) {
    if (run.size() == 1) {
      packed.add(run.get(0));
    } else if (!run.isEmpty()) {
      packed.add(
          new Piece.RunIn(
              run.stream()
                  .flatMap(
                      piece ->
                          piece instanceof Piece.RunIn items
                              ? items.items().stream()
                              : Stream.of(((Piece.Line) piece).step()))
                  .toList()));
    }
    run.clear();
  }

  private static boolean isShort(Piece piece, Set<String> results, int longest) {
    if (piece instanceof Piece.Line line
        && line.check() == null
        && line.step().entry() instanceof Step step) {
      int working =
          Stream.concat(
                  step.symbolic().filter(formula -> !Entries.isStatics(step)).stream(),
                  step.substituted().stream())
              .mapToInt(expr -> CalculatorText.of(expr).replace(" ", "").length())
              .sum();
      return !results.contains(step.id()) && step.title().length() + working <= longest;
    }
    return false;
  }
}
