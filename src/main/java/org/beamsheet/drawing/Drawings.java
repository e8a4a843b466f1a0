package org.beamsheet.drawing;

import org.beamsheet.design.result.Chart;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.design.result.ForceDiagram;
import org.beamsheet.design.result.GivenSection;
import org.beamsheet.design.result.LoadSketch;
import org.beamsheet.design.result.Overview;
import org.beamsheet.design.result.SectionRow;
import org.beamsheet.design.result.StressDiagram;
import org.beamsheet.schedule.BarShape;
import org.beamsheet.teaching.Sketch;
import org.beamsheet.trace.Entry;

/** Turns the subject of a figure into its drawing. */
public final class Drawings {
  /** No drawing is wider than this, in points. */
  public static final double MAX_WIDTH = 500;

  private Drawings() {}

  public static Drawing of(Entry.Figure.Subject subject) {
    if (subject instanceof LoadSketch sketch) {
      return new LoadFigure(sketch).draw();
    }
    if (subject instanceof ForceDiagram diagram) {
      return new ForceFigure(diagram).draw();
    }
    if (subject instanceof CrossSection section) {
      return new SectionFigure(section).draw();
    }
    if (subject instanceof StressDiagram diagram) {
      return new StressFigure(diagram).draw();
    }
    if (subject instanceof Chart chart) {
      return new ChartFigure(chart).draw();
    }
    if (subject instanceof Elevation.View view) {
      return ElevationFigure.onPage(view);
    }
    if (subject instanceof Elevation.Sections sections) {
      return SmallSection.row(sections.cuts());
    }
    if (subject instanceof Overview overview) {
      return OverviewFigure.of(overview);
    }
    if (subject instanceof SectionRow row) {
      return SmallSection.row(row.cuts());
    }
    if (subject instanceof Sketch.Block block) {
      return new BlockFigure(block).draw();
    }
    if (subject instanceof Sketch.Strains strains) {
      return new StrainsFigure(strains).draw();
    }
    if (subject instanceof Sketch.Sum sum) {
      return new SumFigure(sum).draw();
    }
    if (subject instanceof GivenSection section) {
      return new GivenSectionFigure().draw(section);
    }
    if (subject instanceof KeyPlan plan) {
      return plan.drawing();
    }
    if (subject instanceof BarShape shape) {
      return new BarShapeFigure().draw(shape);
    }
    throw new IllegalArgumentException("No drawing for " + subject.getClass().getSimpleName());
  }
}
