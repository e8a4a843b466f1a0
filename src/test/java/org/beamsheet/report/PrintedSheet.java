package org.beamsheet.report;

import freemarker.core.HTMLOutputFormat;
import freemarker.core.TemplateHTMLOutputModel;
import freemarker.template.TemplateModelException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.model.Submission;
import org.beamsheet.model.TitleBlock;
import org.beamsheet.report.math.Equation;
import org.beamsheet.report.math.Notation;
import org.beamsheet.report.view.Binder;
import org.beamsheet.report.view.Medium;
import org.beamsheet.report.view.Row;
import org.beamsheet.report.view.Templates;
import org.beamsheet.trace.Entry;
import org.beamsheet.trace.Symbol;

/**
 * A beam's standard sheet as the text that is printed. Mathematics stands between « and », and a
 * symbol in square brackets.
 */
record PrintedSheet(List<Said> lines, List<Table> tables) {
  /** One item of a line. Its place runs on from the item before; its outcome may be empty. */
  record Said(
      List<String> anchors,
      String place,
      String number,
      String clause,
      String title,
      String working,
      String remark,
      String outcome) {}

  record Table(List<String> places, int governing, List<Quantity> rows, List<Said> beneath) {}

  record Quantity(
      String number, String clause, String title, String formula, String unit, List<Cell> cells) {}

  /** {@code opens} is the working that the HTML shows on a click. */
  record Cell(List<String> anchors, String text, String opens) {}

  static PrintedSheet of(BeamDesign beam) {
    ProjectDesign design = new ProjectDesign(TitleBlock.BLANK, List.of(beam));
    PrintedSheet sheet = new PrintedSheet(new ArrayList<>(), new ArrayList<>());
    for (List<Row> block :
        Binder.of(Style.STANDARD, design)
            .sheet(design, 0, new Typed(), Templates.BUILT_IN)
            .blocks()) {
      List<Said> said = sheet.lines;
      for (Row row : block) {
        if (row instanceof Row.Tabulated table) {
          said = new ArrayList<>();
          sheet.tables.add(
              new Table(
                  table.places(),
                  table.governing(),
                  table.quantities().stream().map(PrintedSheet::quantity).toList(),
                  said));
        } else if (row instanceof Row.Numbered line) {
          String place = "";
          for (Row.Item item : line.items()) {
            place = item.place().isEmpty() ? place : item.place();
            said.add(said(line, item, place));
          }
        }
      }
    }
    return sheet;
  }

  /** The lines, and what stands beneath the tables. */
  Stream<Said> allSaid() {
    return Stream.concat(lines.stream(), tables.stream().flatMap(table -> table.beneath.stream()));
  }

  private static Quantity quantity(Row.Quantity row) {
    return new Quantity(
        row.number(),
        row.reference(),
        row.title(),
        text(row.formula()),
        row.unit(),
        row.cells().stream()
            .map(
                cell ->
                    new Cell(cell.anchors(), cell.text().replace('−', '-'), text(cell.working())))
            .toList());
  }

  private static Said said(Row.Numbered line, Row.Item item, String place) {
    String result = item.verdict() == null ? text(line.result()) : "";
    String working =
        text(item.working()) + (result.startsWith("«") ? "«=" + result.substring(1) : result);
    return new Said(
        item.anchors(),
        place,
        item.number().isEmpty() ? line.number() : item.number(),
        line.reference() + "; " + item.reference(),
        item.title(),
        working.replace("»«", ""),
        text(item.remark()),
        item.verdict() == null ? "" : item.verdict().ok() ? "OK" : "FAIL");
  }

  private static String text(TemplateHTMLOutputModel markup) {
    try {
      return HTMLOutputFormat.INSTANCE
          .getMarkupString(markup)
          .replaceAll(" <b class=\"whole\">= ([^<]*)</b>", "«=$1»")
          .replaceAll("</?(b|span)\\b[^>]*>", "")
          .replace("»«", "")
          .replace('−', '-')
          .replace("&#39;", "'")
          .replace("&amp;", "&");
    } catch (TemplateModelException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Only what the layout shows (a fraction's bar, a root's, a raised exponent) adds brackets. */
  private static final class Typed implements Medium {
    @Override
    public String math(Notation notation) {
      return "«" + typed(notation) + "»";
    }

    @Override
    public String equation(Equation equation) {
      return math(equation.name())
          + equation.sides().stream().map(this::math).collect(Collectors.joining());
    }

    @Override
    public String figure(Entry.Figure figure) {
      return "";
    }

    @Override
    public String logo(Submission.Logo logo) {
      return "";
    }

    private static String typed(Notation notation) {
      if (notation instanceof Notation.Name name) {
        Symbol symbol = name.symbol();
        return symbol.base().equals("π") ? "pi" : "[" + symbol.plain() + "]";
      } else if (notation instanceof Notation.Numeral numeral) {
        return numeral.digits();
      } else if (notation instanceof Notation.Word word) {
        return word.text().replace("₁₀", "10");
      } else if (notation instanceof Notation.Fraction fraction) {
        return "((" + typed(fraction.above()) + ")/(" + typed(fraction.below()) + "))";
      } else if (notation instanceof Notation.Power power) {
        return typed(power.base()) + "^(" + typed(power.exponent()) + ")";
      } else if (notation instanceof Notation.Root root) {
        return "sqrt(" + typed(root.inner()) + ")";
      } else if (notation instanceof Notation.Fenced fenced) {
        return (fenced.open().equals("|") ? "abs(" : "(") + typed(fenced.inner()) + ")";
      } else if (notation instanceof Notation.Sign sign) {
        return switch (sign) {
          case EQUALS -> "=";
          case PLUS -> "+";
          case MINUS, NEGATIVE -> "-";
          case TIMES, SCALED, IMPLIED -> "*";
          case OVER -> "/";
          case COMMA -> ",";
        };
      }
      return notation.items().stream().map(Typed::typed).collect(Collectors.joining());
    }
  }
}
