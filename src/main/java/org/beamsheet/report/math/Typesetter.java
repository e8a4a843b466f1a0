package org.beamsheet.report.math;

import java.util.ArrayList;
import java.util.List;
import org.beamsheet.report.math.Notation.Sign;
import org.beamsheet.trace.Symbol;

/** Sets notation as boxes, in the manner of TeX. All lengths are in ems. */
public final class Typesetter {
  private static final double ASCENT = 0.72;
  private static final double DESCENT = 0.2;

  /** The height of a minus sign, on which fractions and brackets are centred. */
  private static final double AXIS = 0.26;

  private static final double SCRIPT = 0.74;
  private static final double SUBSCRIPT_DROP = 0.17;
  private static final double RULE = 0.055;
  private static final double CLEARANCE = 0.1;
  private static final double LINE_GAP = 0.25;
  private static final double HANGING_INDENT = 1.2;

  /** The width of text in ems. */
  public interface Metrics {
    double width(String text, boolean italic);
  }

  private final Metrics metrics;

  public Typesetter(Metrics metrics) {
    this.metrics = metrics;
  }

  /** On one line if it fits; else a line for each side, broken further where it must be. */
  public Box set(Equation equation, double limit) {
    Box name = set(equation.name());
    Box oneLine = name;
    for (Notation side : equation.sides()) {
      oneLine = oneLine.then(set(side));
    }
    if (oneLine.width() <= limit) {
      return oneLine;
    }
    Box all = name;
    boolean first = true;
    for (Notation side : equation.sides()) {
      for (Box line : lines(side, limit - name.width())) {
        all = all.with(line, name.width(), first ? 0 : -(all.descent() + LINE_GAP + line.ascent()));
        first = false;
      }
    }
    return all.within(limit);
  }

  private List<Box> lines(Notation side, double limit) {
    Box whole = set(side);
    if (whole.width() <= limit) {
      return List.of(whole);
    }
    List<Box> lines = new ArrayList<>();
    Box line = Box.EMPTY;
    for (Notation piece : new LineBreaks(this, limit - HANGING_INDENT).pieces(side)) {
      Box next = set(piece);
      if (!line.marks().isEmpty() && line.width() + next.width() > limit) {
        lines.add(line);
        line = Box.space(HANGING_INDENT);
      }
      line = line.then(next);
    }
    lines.add(line);
    return lines;
  }

  public Box set(Notation notation) {
    if (notation instanceof Notation.Name name) {
      return name(name.symbol());
    } else if (notation instanceof Notation.Numeral numeral) {
      return letters(numeral.digits(), Box.Ink.UPRIGHT);
    } else if (notation instanceof Notation.Word word) {
      return letters(word.text(), Box.Ink.UPRIGHT);
    } else if (notation instanceof Sign sign) {
      return Box.space(sign.before)
          .then(letters(sign.text, Box.Ink.UPRIGHT))
          .then(Box.space(sign.after));
    } else if (notation instanceof Notation.Fraction fraction) {
      return fraction(set(fraction.above()), set(fraction.below()));
    } else if (notation instanceof Notation.Power power) {
      return power(power);
    } else if (notation instanceof Notation.Root root) {
      return root(set(root.inner()));
    } else if (notation instanceof Notation.Fenced fenced) {
      Box inner = set(fenced.inner());
      return bracket(fenced.open(), inner).then(inner).then(bracket(fenced.close(), inner));
    }
    List<Box> boxes = new ArrayList<>();
    for (Notation item : notation.items()) {
      boxes.add(set(item));
    }
    return Box.row(boxes);
  }

  private Box letters(String text, Box.Ink ink) {
    return text.isEmpty()
        ? Box.EMPTY
        : new Box(
            metrics.width(text, ink == Box.Ink.ITALIC),
            ASCENT,
            DESCENT,
            List.of(new Box.Letters(text, ink, 0, 0, 1, 1)));
  }

  private Box letter(Symbol symbol) {
    // An italic f overhangs its box on both sides.
    Box lean = Box.space(symbol.base().equals("f") ? 0.08 : 0.01);
    return lean.then(letters(symbol.base() + (symbol.primed() ? "′" : ""), Box.Ink.ITALIC));
  }

  private Box name(Symbol symbol) {
    Box letter = letter(symbol);
    Box subscript = letters(symbol.subscript(), Box.Ink.UPRIGHT).scaled(SCRIPT);
    Box whole =
        symbol.subscript().isEmpty()
            ? letter
            : letter.with(subscript, letter.width(), -SUBSCRIPT_DROP);
    return whole.then(Box.space(0.04));
  }

  private Box power(Notation.Power power) {
    Box base = set(power.base());
    double x =
        power.base() instanceof Notation.Name name
            ? letter(name.symbol()).width() + 0.07
            : base.width() + 0.02;
    return base.with(set(power.exponent()).scaled(SCRIPT), x, base.ascent() - 0.35);
  }

  private static Box fraction(Box above, Box below) {
    double margin = 0.08;
    double width = Math.max(above.width(), below.width()) + 4 * margin;
    Box bar =
        new Box(width, AXIS, 0, List.of(new Box.Bar(margin, AXIS, width - margin, AXIS, RULE)));
    return bar.with(above, (width - above.width()) / 2, AXIS + CLEARANCE / 2 + above.descent())
        .with(below, (width - below.width()) / 2, AXIS - 1.3 * CLEARANCE - below.ascent());
  }

  private static Box root(Box inner) {
    double top = inner.ascent() + CLEARANCE;
    double bottom = -inner.descent();
    double hook = bottom + Math.min(0.45 * inner.height(), 0.7);
    double sign = 0.72;
    double end = sign + inner.width() + 0.1;
    List<Box.Mark> marks =
        List.of(
            new Box.Letters("√", Box.Ink.HIDDEN, 0, 0, 0.7, 1),
            new Box.Bar(0.05, hook - 0.07, 0.18, hook, RULE),
            new Box.Bar(0.18, hook, 0.38, bottom, 1.5 * RULE),
            new Box.Bar(0.38, bottom, sign - 0.06, top, RULE),
            new Box.Bar(sign - 0.06, top, end, top, RULE));
    return new Box(end + 0.06, top + RULE, inner.descent(), marks).with(inner, sign, 0);
  }

  /** The font's own bracket, stretched, so that it can be selected with the rest. */
  private Box bracket(String sign, Box inner) {
    boolean tall = inner.height() > 1.4 * (ASCENT + DESCENT);
    if (!tall) {
      return letters(sign, Box.Ink.UPRIGHT);
    }
    double size = 1.2;
    double stretch = inner.height() / (ASCENT + DESCENT);
    Box.Mark mark =
        new Box.Letters(
            sign, Box.Ink.UPRIGHT, 0, DESCENT * stretch - inner.descent(), size, stretch / size);
    return new Box(
        size * metrics.width(sign, false), inner.ascent(), inner.descent(), List.of(mark));
  }
}
