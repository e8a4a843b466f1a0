package org.beamsheet.report.view;

import freemarker.core.TemplateHTMLOutputModel;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One row of a sheet. A template picks its macro by {@link #kind()}. */
public sealed interface Row {
  default String kind() {
    return getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  /** A link within the document. */
  record Link(String anchor, String label) {}

  /** A numbered part (level 1) or a division of one (level 2, with no number). */
  record Heading(int level, String number, String title, String anchor) implements Row {}

  /** Something given or assumed; the anchor is empty if it is not a number. */
  record Input(
      String anchor,
      String title,
      TemplateHTMLOutputModel value,
      boolean lengthy,
      boolean assumed,
      List<Link> usedBy)
      implements Row {}

  /** A value worked out, looked up, solved for or chosen. Working and remark may be empty. */
  record Working(
      String anchor,
      String reference,
      String title,
      TemplateHTMLOutputModel equation,
      TemplateHTMLOutputModel remark,
      TemplateHTMLOutputModel result,
      List<Link> usedBy)
      implements Row {}

  /** A comparison and the branch that it leads to. */
  record Decision(
      String reference, TemplateHTMLOutputModel comparison, TemplateHTMLOutputModel conclusion)
      implements Row {}

  /** A check with its comparison. */
  record Checked(Verdict verdict, TemplateHTMLOutputModel statement) implements Row {}

  /** A remark or a warning. */
  record Note(String reference, TemplateHTMLOutputModel text, boolean warning) implements Row {}

  /** A table, or as much of a large one as is kept together. */
  record Table(
      String reference,
      String title,
      boolean continued,
      List<Column> columns,
      List<List<TemplateHTMLOutputModel>> cells)
      implements Row {}

  /** A column's heading and its share of the table's width, in per cent. */
  record Column(TemplateHTMLOutputModel heading, int share) {}

  /**
   * A hand value, under its step. The working is shown where the sheet's own is not the one judged.
   */
  record Mark(
      String anchor,
      String name,
      String hand,
      String verdict,
      String comment,
      @Nullable Working working,
      List<String> findings)
      implements Row {}

  /**
   * Why the step or figure above is there, and what it means for this beam.
   *
   * @param earlier where the sheet has already given the reason, which is then empty
   */
  record Explained(
      TemplateHTMLOutputModel why,
      TemplateHTMLOutputModel meaning,
      @Nullable Link earlier,
      boolean ofFigure)
      implements Row {}

  /**
   * A line of the standard sheet.
   *
   * @param number such as F3; empty if nothing can refer to it
   * @param items one step or check, or several short ones run together
   * @param result empty where the items give their own
   */
  record Numbered(String number, String reference, List<Item> items, TemplateHTMLOutputModel result)
      implements Row {}

  /**
   * A step, check, decision or remark within a line. Any of its texts may be empty.
   *
   * @param anchors its own, then those of the steps and checks that it stands for
   * @param number that of the row whose cell it works
   * @param reference its clause, or the row that it is from, where the line does not give that
   * @param verdict null unless it is, or ends in, a check
   */
  record Item(
      List<String> anchors,
      String place,
      String number,
      String reference,
      String title,
      TemplateHTMLOutputModel working,
      TemplateHTMLOutputModel remark,
      @Nullable Verdict verdict) {
    Item saying(String newTitle, TemplateHTMLOutputModel newWorking) {
      return new Item(anchors, place, number, reference, newTitle, newWorking, remark, verdict);
    }

    /** This check in place of the look-up that gave its limit, with that one's table and remark. */
    Item after(Item limit) {
      List<String> both = Stream.concat(anchors.stream(), limit.anchors.stream()).toList();
      String clauses =
          reference.equals(limit.reference) || limit.reference.isEmpty()
              ? reference
              : reference + ", " + limit.reference;
      return new Item(both, limit.place, number, clauses, title, working, limit.remark, verdict);
    }

    Item citing(String clause) {
      return new Item(anchors, place, number, clause, title, working, remark, verdict);
    }
  }

  /**
   * Working set out with a column for each place.
   *
   * @param governing the index of the column that is worked in numbers
   * @param worked whether the formulas have that column's numbers beside them
   * @param share of the width that each column takes, in per cent
   */
  record Tabulated(
      List<String> places, int governing, boolean worked, int share, List<Quantity> quantities)
      implements Row {}

  /**
   * A row of such a table. One that only brings in an operand has no number, and refers to where it
   * was found.
   */
  record Quantity(
      String number,
      String reference,
      String title,
      TemplateHTMLOutputModel formula,
      TemplateHTMLOutputModel remark,
      String unit,
      boolean check,
      List<Cell> cells) {}

  /**
   * A value in such a table; its text is empty where the place has none.
   *
   * @param apart whether it has another formula than its row, and is worked under the table
   */
  record Cell(
      List<String> anchors,
      String text,
      boolean fails,
      boolean apart,
      Supplier<TemplateHTMLOutputModel> opens) {
    /** Its working, which is set only if a template asks for it. May be empty. */
    public TemplateHTMLOutputModel working() {
      return opens.get();
    }
  }

  /** The table of a beam's first page. */
  record Concluded(Conclusions conclusions) implements Row {}

  /** A drawing across the page. */
  record Figure(int number, String caption, TemplateHTMLOutputModel drawing) implements Row {}
}
