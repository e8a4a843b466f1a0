package org.beamsheet.report.view;

import freemarker.core.TemplateHTMLOutputModel;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.report.table.ScheduleTables;
import org.beamsheet.report.table.Table;
import org.beamsheet.schedule.BarItem;
import org.beamsheet.schedule.BarSchedule;
import org.beamsheet.schedule.BarShape;
import org.beamsheet.schedule.BeamBars;
import org.beamsheet.schedule.BeamSchedule;
import org.beamsheet.schedule.Junctions;
import org.beamsheet.schedule.Remarks;
import org.beamsheet.schedule.SpanRow;
import org.beamsheet.schedule.SpanRow.Column;
import org.beamsheet.trace.Entry;

/** The beam schedule, the bar bending schedule and the quantities, for {@code schedules.ftl}. */
public record SchedulesView(
    List<SchedulesView.Bending> beams,
    Table steel,
    Table concrete,
    List<String> notes,
    List<String> spanNotes,
    List<String> quantityNotes) {

  /**
   * One beam's part of the schedule.
   *
   * @param mass in kg; empty for a beam that is left out
   */
  public record Bending(
      BeamSchedule.Line beam, List<String> remarks, List<Bar> bars, String mass, List<Span> spans) {
    /** Bars as markup, for a place where a line may break. */
    public TemplateHTMLOutputModel whole(String label) {
      return Prose.markup(Prose.withBarsWhole(label));
    }
  }

  /**
   * A row of the beam schedule.
   *
   * @param number 0 for a beam with no elevation
   * @param bars the entries of eight columns: bottom, top and stirrups
   * @param more what few spans have, each with its heading
   */
  public record Span(
      int number,
      String supports,
      String size,
      String clear,
      List<List<String>> bars,
      List<String> more) {}

  /**
   * A line of the schedule. Its decimals are as printed.
   *
   * @param bends the radii and tails, which the sketch does not give
   */
  public record Bar(
      BarItem item,
      TemplateHTMLOutputModel sketch,
      String bends,
      String totalLength,
      String mass) {}

  public static SchedulesView of(ProjectDesign design, Medium medium) {
    BarSchedule schedule = BarSchedule.of(design);
    Junctions junctions = new Junctions(design);
    return new SchedulesView(
        design.beams().stream().map(beam -> bending(beam, junctions, medium)).toList(),
        printed(ScheduleTables.steel(schedule)),
        printed(ScheduleTables.concrete(schedule)),
        BarSchedule.NOTES,
        SpanRow.NOTES,
        BarSchedule.QUANTITY_NOTES);
  }

  private static Bending bending(BeamDesign design, Junctions junctions, Medium medium) {
    Optional<BeamBars> bars = BeamBars.of(design);
    return new Bending(
        BeamSchedule.line(design),
        Remarks.on(design, junctions),
        bars.map(BeamBars::toCut).orElse(List.of()).stream()
            .map(item -> bar(item, medium))
            .toList(),
        bars.map(found -> found.mass().toString()).orElse(""),
        SpanRow.of(design).stream().map(SchedulesView::span).toList());
  }

  private static Span span(SpanRow row) {
    List<String> more = new ArrayList<>();
    for (Column column : EnumSet.range(Column.SIDE, Column.BENT_UP)) {
      if (!row.in(column).isEmpty()) {
        more.add(column.heading() + ": " + String.join("; ", row.in(column)));
      }
    }
    more.addAll(row.in(Column.OTHER));
    return new Span(
        row.span(),
        String.join("", row.in(Column.SUPPORTS)),
        String.join("", row.in(Column.SIZE)),
        String.join("", row.in(Column.CLEAR)),
        EnumSet.range(Column.BOTTOM, Column.STIRRUPS_RIGHT).stream().map(row::in).toList(),
        more);
  }

  private static Bar bar(BarItem item, Medium medium) {
    BarShape shape = item.shape();
    return new Bar(
        item,
        Prose.markup(
            medium.figure(new Entry.Figure(shape.name() + ": " + shape.dimensions(), shape))),
        shape.bends(),
        item.totalLength().toString(),
        item.mass().toString());
  }

  /** A template would drop a number's trailing zeros. */
  private static Table printed(Table table) {
    return new Table(
        table.title(),
        table.header(),
        table.lines().stream()
            .map(
                line ->
                    new Table.Line(
                        line.failing(),
                        line.cells().stream().<Object>map(Object::toString).toList()))
            .toList());
  }
}
