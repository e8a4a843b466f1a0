package org.beamsheet.report.view;

import freemarker.core.TemplateHTMLOutputModel;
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
import org.beamsheet.schedule.Remarks;
import org.beamsheet.trace.Entry;

/** The bar bending schedule and the quantities, for {@code schedules.ftl}. */
public record SchedulesView(
    List<SchedulesView.Bending> beams, Table steel, Table concrete, List<String> notes) {

  /**
   * One beam's part of the schedule.
   *
   * @param mass in kg; empty for a beam that is left out
   */
  public record Bending(BeamSchedule.Line beam, List<String> remarks, List<Bar> bars, String mass) {
    /** Bars as markup, for a place where a line may break. */
    public TemplateHTMLOutputModel whole(String label) {
      return Prose.markup(Prose.withBarsWhole(label));
    }
  }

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
    return new SchedulesView(
        design.beams().stream().map(beam -> bending(beam, medium)).toList(),
        printed(ScheduleTables.steel(schedule)),
        printed(ScheduleTables.concrete(schedule)),
        BarSchedule.NOTES);
  }

  private static Bending bending(BeamDesign design, Medium medium) {
    Optional<BeamBars> bars = BeamBars.of(design);
    return new Bending(
        BeamSchedule.line(design),
        Remarks.on(design),
        bars.map(BeamBars::items).orElse(List.of()).stream()
            .map(item -> bar(item, medium))
            .toList(),
        bars.map(found -> found.mass().toString()).orElse(""));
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
