package org.beamsheet.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.beamsheet.teaching.Sketch;
import org.beamsheet.trace.Text;

/** Four strain lines to one scale, in the order of their neutral axes. The beam's is shaded. */
final class StrainsFigure {
  private static final double HEIGHT = 110;
  private static final double PANEL = 122;
  private static final double CONCRETE = 26;
  private static final double LONGEST = 80;

  private record Case(String title, double axis, boolean own) {}

  private final Canvas canvas = new Canvas();
  private final Sketch.Strains strains;

  StrainsFigure(Sketch.Strains strains) {
    this.strains = strains;
  }

  Drawing draw() {
    List<Case> cases =
        Stream.of(
                new Case("Under-reinforced", 0.6 * strains.limit(), false),
                new Case("Balanced", strains.limit(), false),
                new Case(
                    "Over-reinforced",
                    Math.min(
                        1.4 * strains.limit(), (strains.limit() + strains.effectiveDepth()) / 2),
                    false),
                new Case("This section", strains.axis(), true))
            .sorted(Comparator.comparingDouble(Case::axis))
            .toList();
    for (int i = 0; i < cases.size(); i++) {
      panel(cases.get(i), 6 + i * PANEL);
    }
    return canvas.fullWidth();
  }

  private void panel(Case each, double left) {
    double zero = left + LONGEST + 4;
    double axis = HEIGHT * each.axis() / strains.effectiveDepth();
    double strain = strains.steelStrain(each.axis());
    double reach = CONCRETE * strain / strains.concreteStrain();
    Pen pen = each.own() ? Pen.OUTLINE : Pen.MEDIUM;
    double fill = each.own() ? Canvas.MID_GREY : Canvas.WHITE;
    Xy neutral = new Xy(zero, axis);
    canvas.polygon(pen, fill, List.of(new Xy(zero, 0), new Xy(zero + CONCRETE, 0), neutral));
    double drawn = Math.min(reach, LONGEST);
    Xy edge = new Xy(zero - drawn, axis + (HEIGHT - axis) * drawn / reach);
    Xy corner = new Xy(edge.x(), HEIGHT);
    Xy steel = new Xy(zero, HEIGHT);
    canvas.polygon(null, fill, List.of(neutral, edge, corner, steel));
    canvas.line(pen, edge, neutral, steel, corner);
    canvas.dot(steel, 2.5);
    double middle = left + PANEL / 2;
    canvas.label(Lettering.bold(each.title()), Spot.beside(new Xy(middle, -14), 0, -1));
    canvas.label(
        Lettering.of(strains.concreteStrain()),
        Spot.beside(new Xy(zero + CONCRETE / 2, -1), 0, -1));
    canvas.label(
        Lettering.of(Text.of("$xu$ = {} mm", each.axis()))
            .above(
                Lettering.of(
                    Text.of("$eps_st$ = {}{}", strain, reach > LONGEST ? " (cut short)" : ""))),
        Spot.beside(new Xy(middle, HEIGHT + 5), 0, 1));
  }
}
