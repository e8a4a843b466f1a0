package org.beamsheet.report.quiz;

import freemarker.template.utility.StringUtil;
import java.util.stream.Collectors;
import org.beamsheet.report.math.Notation;
import org.beamsheet.report.math.Notations;
import org.beamsheet.trace.Symbol;
import org.beamsheet.trace.Text;

/** Mathematics in the few tags that Moodle's editors keep, with no need of a filter. */
final class PlainHtml {
  private PlainHtml() {}

  /** Braces would start a part of a question, and the rest would wake Moodle's filters. */
  static String escaped(String words) {
    return StringUtil.XHTMLEnc(words)
        .replace("{", "&#123;")
        .replace("}", "&#125;")
        .replace("$", "&#36;")
        .replace("\\", "&#92;")
        .replace("@@", "&#64;&#64;");
  }

  static String of(Text text) {
    StringBuilder out = new StringBuilder();
    for (Text.Span span : text.spans()) {
      if (span instanceof Text.Words words) {
        out.append(escaped(words.text()));
      } else if (span instanceof Text.Name name) {
        out.append(of(name.symbol()));
      } else if (span instanceof Text.Amount amount) {
        out.append(of(Notations.amount(amount.value(), "")));
      }
    }
    return out.toString();
  }

  static String of(Symbol symbol) {
    return "<i>"
        + escaped(symbol.base())
        + "</i>"
        + (symbol.primed() ? "′" : "")
        + (symbol.subscript().isEmpty() ? "" : "<sub>" + escaped(symbol.subscript()) + "</sub>");
  }

  static String of(Notation notation) {
    if (notation instanceof Notation.Name name) {
      return of(name.symbol());
    } else if (notation instanceof Notation.Numeral numeral) {
      return numeral.digits();
    } else if (notation instanceof Notation.Word word) {
      return escaped(word.text());
    } else if (notation instanceof Notation.Sign sign) {
      return of(sign);
    } else if (notation instanceof Notation.Fraction fraction) {
      return "((" + of(fraction.above()) + ") / (" + of(fraction.below()) + "))";
    } else if (notation instanceof Notation.Power power) {
      return of(power.base()) + "<sup>" + of(power.exponent()) + "</sup>";
    } else if (notation instanceof Notation.Root root) {
      return "√(" + of(root.inner()) + ")";
    } else if (notation instanceof Notation.Fenced fenced) {
      return escaped(fenced.open()) + of(fenced.inner()) + escaped(fenced.close());
    }
    return notation.items().stream().map(PlainHtml::of).collect(Collectors.joining());
  }

  private static String of(Notation.Sign sign) {
    return switch (sign) {
      case EQUALS -> " = ";
      case PLUS -> " + ";
      case MINUS -> " − ";
      case TIMES, SCALED -> " × ";
      case OVER -> " / ";
      case IMPLIED -> " ";
      case NEGATIVE -> "−";
      case COMMA -> ", ";
    };
  }
}
