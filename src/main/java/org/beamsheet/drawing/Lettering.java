package org.beamsheet.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Symbol;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Unit;
import org.beamsheet.trace.Value;

/** The lines of a label before it has a place. */
record Lettering(List<List<Run>> lines) {
  static final double SIZE = 8;
  static final double ASCENT = 0.85 * SIZE;
  static final double LINE = 1.15 * SIZE;

  /** Words taken as they are. */
  static Lettering of(String words) {
    return of(Text.literal(words));
  }

  static Lettering of(Text text) {
    List<Run> runs = new ArrayList<>();
    for (Text.Span span : text.spans()) {
      if (span instanceof Text.Words words) {
        runs.add(upright(words.text().replaceAll("\\s+", " "), Run.Level.BASE));
      } else if (span instanceof Text.Name name) {
        Symbol symbol = name.symbol();
        runs.add(new Run(symbol.base(), Run.Face.ITALIC, Run.Level.BASE));
        runs.add(upright(symbol.primed() ? "′" : "", Run.Level.BASE));
        runs.add(upright(symbol.subscript(), Run.Level.SUBSCRIPT));
      } else if (span instanceof Text.Amount amount) {
        addAmount(runs, amount.value());
      }
    }
    runs.removeIf(run -> run.text().isEmpty());
    return new Lettering(runs.isEmpty() ? List.of() : List.of(runs));
  }

  /** A bare number, to four figures. */
  static Lettering of(double number) {
    return of(Text.of("{}", Value.constant(Digits.round(number), Unit.NONE)));
  }

  static Lettering bold(String words) {
    return new Lettering(
        List.of(List.of(new Run(words.replaceAll("\\s+", " "), Run.Face.BOLD, Run.Level.BASE))));
  }

  private static void addAmount(List<Run> runs, Value value) {
    String[] parts = value.shown().replace('-', '−').split("e", -1);
    runs.add(upright(parts[0], Run.Level.BASE));
    if (parts.length > 1) {
      runs.add(upright(" × 10", Run.Level.BASE));
      runs.add(upright(parts[1], Run.Level.SUPERSCRIPT));
    }
    runs.add(upright(value.shownWithUnit().substring(value.shown().length()), Run.Level.BASE));
  }

  private static Run upright(String text, Run.Level level) {
    return new Run(text, Run.Face.UPRIGHT, level);
  }

  double width() {
    return lines.stream().mapToDouble(line -> TextWidth.of(line, SIZE)).max().orElse(0);
  }

  double height() {
    return lines.size() * LINE;
  }

  Lettering above(Lettering next) {
    return new Lettering(Stream.concat(lines.stream(), next.lines.stream()).toList());
  }

  /** Two single lines as one. */
  Lettering then(Lettering next) {
    return new Lettering(List.of(above(next).lines.stream().flatMap(List::stream).toList()));
  }

  /** Broken at spaces, or inside a word that is too long for a line. */
  Lettering wrapped(double limit) {
    if (width() <= limit) {
      return this;
    }
    List<List<Run>> wrapped = new ArrayList<>();
    for (List<Run> line : lines) {
      List<Run> rest = letters(line);
      while (!rest.isEmpty()) {
        int end = lineEnd(rest, limit);
        wrapped.add(joined(rest.subList(0, end)));
        boolean atSpace = end < rest.size() && isSpace(rest.get(end));
        rest = rest.subList(atSpace ? end + 1 : end, rest.size());
      }
    }
    return new Lettering(wrapped);
  }

  private static int lineEnd(List<Run> letters, double limit) {
    double width = 0;
    int space = 0;
    for (int i = 0; i < letters.size(); i++) {
      space = isSpace(letters.get(i)) ? i : space;
      width += TextWidth.of(letters.subList(i, i + 1), SIZE);
      if (width > limit) {
        return space > 0 ? space : Math.max(i, 1);
      }
    }
    return letters.size();
  }

  private static boolean isSpace(Run letter) {
    return letter.text().equals(" ");
  }

  private static List<Run> letters(List<Run> line) {
    return line.stream()
        .flatMap(
            run ->
                run.text()
                    .codePoints()
                    .mapToObj(c -> new Run(Character.toString(c), run.face(), run.level())))
        .toList();
  }

  private static List<Run> joined(List<Run> letters) {
    List<Run> runs = new ArrayList<>();
    for (Run letter : letters) {
      int last = runs.size() - 1;
      if (last >= 0
          && runs.get(last).face() == letter.face()
          && runs.get(last).level() == letter.level()) {
        runs.set(
            last, new Run(runs.get(last).text() + letter.text(), letter.face(), letter.level()));
      } else {
        runs.add(letter);
      }
    }
    return runs;
  }
}
