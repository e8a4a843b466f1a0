package org.beamsheet.report.view;

import freemarker.core.HTMLOutputFormat;
import freemarker.core.TemplateHTMLOutputModel;
import freemarker.template.TemplateModelException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.beamsheet.report.math.Notation;
import org.beamsheet.report.math.Notations;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** Turns sentences into markup. Words are escaped; symbols and amounts are set as mathematics. */
record Prose(Medium medium) {
  private static final Text.Span EQUALS = new Text.Words(" = ");
  private static final Set<String> RELATIONS = Set.of("<", "≤", "≥", ">");
  private static final String CLOSING_MARKS = ",.;:)";
  private static final Pattern BAR_LABEL =
      Pattern.compile("(?<!\\S)\\d\\d?L?-\\d\\d?(?:\\+\\d\\d?-\\d\\d?|@\\d{1,3})?[,.;:)]?(?!\\S)");

  static TemplateHTMLOutputModel markup(String markup) {
    try {
      return HTMLOutputFormat.INSTANCE.fromMarkup(markup);
    } catch (TemplateModelException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Markup as text, for joining to more. */
  static String text(TemplateHTMLOutputModel markup) {
    try {
      return HTMLOutputFormat.INSTANCE.getMarkupString(markup);
    } catch (TemplateModelException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A sentence away from its sheet, where the steps that it quotes cannot be linked to. */
  TemplateHTMLOutputModel unlinked(Text text) {
    return of(text.spans().stream().map(Prose::unlinked).toList());
  }

  private static Text.Span unlinked(Text.Span span) {
    if (span instanceof Text.Amount amount) {
      return new Text.Amount(new Value("", "", "", amount.value().number(), amount.value().unit()));
    }
    return span instanceof Text.Name name ? new Text.Name(name.symbol(), "") : span;
  }

  TemplateHTMLOutputModel of(Text text) {
    return of(text.spans());
  }

  private TemplateHTMLOutputModel of(List<Text.Span> all) {
    StringBuilder out = new StringBuilder();
    Deque<Text.Span> spans = new ArrayDeque<>(all);
    while (!spans.isEmpty()) {
      Text.Span span = spans.pop();
      out.append(
          span instanceof Text.Words words
              ? withBarsWhole(joined(words, spans))
              : medium.math(unbroken(span, spans)));
    }
    return markup(out.toString());
  }

  /** Takes with some words those that follow, so that a bar label is seen with its punctuation. */
  private static String joined(Text.Words first, Deque<Text.Span> rest) {
    StringBuilder text = new StringBuilder(first.text());
    while (rest.peek() instanceof Text.Words words) {
      rest.pop();
      text.append(words.text());
    }
    return text.toString();
  }

  /** Escapes words, and keeps a line from breaking at the hyphen in a label such as 3-20. */
  static String withBarsWhole(String words) {
    String escaped = HTMLOutputFormat.INSTANCE.escapePlainText(words);
    return words.indexOf('-') < 0
        ? escaped
        : BAR_LABEL.matcher(escaped).replaceAll("<span class=\"whole\">$0</span>");
  }

  /** Takes with a symbol its value and its punctuation, so that no line breaks among them. */
  private static Notation unbroken(Text.Span first, Deque<Text.Span> rest) {
    Notation whole = notation(first);
    if (EQUALS.equals(rest.peek())) {
      rest.pop();
      if (rest.peek() instanceof Text.Amount) {
        whole = Notation.run(whole, Notation.Sign.EQUALS, notation(rest.pop()));
      } else {
        rest.push(EQUALS);
      }
    }
    if (rest.peek() instanceof Text.Words words
        && CLOSING_MARKS.indexOf(words.text().charAt(0)) >= 0) {
      rest.pop();
      rest.push(new Text.Words(words.text().substring(1)));
      whole = Notation.run(whole, new Notation.Word(words.text().substring(0, 1)));
    }
    return whole;
  }

  private static Notation notation(Text.Span span) {
    if (span instanceof Text.Name name) {
      return new Notation.Name(name.symbol(), name.stepId());
    }
    Value value = ((Text.Amount) span).value();
    return Notations.amount(value, value.stepId());
  }

  /** A bare comparison stays on one line; any other statement is a sentence. */
  TemplateHTMLOutputModel statement(Text text) {
    List<Notation> parts = new ArrayList<>();
    for (Text.Span span : text.spans()) {
      if (!(span instanceof Text.Words words)) {
        parts.add(notation(span));
      } else if (span.equals(EQUALS)) {
        parts.add(Notation.Sign.EQUALS);
      } else if (words.text().isBlank() || RELATIONS.contains(words.text())) {
        parts.add(new Notation.Word(words.text()));
      } else {
        return of(text);
      }
    }
    return markup(medium.math(Notation.run(parts.toArray(Notation[]::new))));
  }

  /** A step's own result, which links nowhere. */
  TemplateHTMLOutputModel result(Value value) {
    return markup(
        medium.math(
            Notation.run(
                new Notation.Name(value.symbol(), ""),
                Notation.Sign.EQUALS,
                Notations.amount(value, ""))));
  }
}
