package org.beamsheet.design.aids;

import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.MPA;
import static org.beamsheet.trace.Unit.NONE;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.beamsheet.codes.is456.SpanDepth;
import org.beamsheet.codes.is456.StressBlocks;
import org.beamsheet.codes.sp16.Aid;
import org.beamsheet.codes.sp16.AidEquations;
import org.beamsheet.codes.sp16.FlexureAids;
import org.beamsheet.design.result.AidBook;
import org.beamsheet.design.result.Chart;
import org.beamsheet.model.Materials;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Operands;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** Sets out the tables and charts of one pair of grades. */
public final class AidPages {
  private static final int ROWS_IN_COLUMN = 20;
  private static final int MOST_COLUMNS = 5;
  private static final double SAMPLE_RATIO = 0.1;
  private static final int SAMPLE_ROW = 10;

  private final Calc calc;
  private final Materials materials;
  private final FlexureAids aids;

  private AidPages(Calc calc, Materials materials) {
    this.calc = calc;
    this.materials = materials;
    this.aids = FlexureAids.of(materials);
  }

  public static AidBook of(Materials materials) {
    return new AidBook(
        materials.concrete().label(),
        materials.steel().label(),
        Calc.record(calc -> new AidPages(calc, materials).record()));
  }

  private void record() {
    calc.heading("How the aids are made");
    Value fs = serviceStress(basis());
    calc.heading("Singly reinforced table");
    singlyTable();
    calc.heading("Doubly reinforced table");
    doublyTable();
    calc.heading("Singly reinforced charts");
    calc.figure(
        "Singly reinforced, shallow beams",
        () -> AidCharts.moment(aids.singlyCurves(), 200, 500, List.of()));
    calc.figure(
        "Singly reinforced, deeper beams",
        () -> AidCharts.moment(aids.singlyCurves(), 500, 1000, List.of()));
    calc.heading("Doubly reinforced charts");
    for (double ratio : FlexureAids.COVER_RATIOS) {
      calc.figure(
          "Doubly reinforced, d′/d = " + fixed(ratio, 2),
          () -> AidCharts.moment(aids.doublyCurves(ratio), 300, 800, List.of()));
    }
    calc.heading("Span/depth chart");
    spanDepthChart(fs);
  }

  /** Works a row of each table, and gives fy. */
  private Value basis() {
    calc.note(
        null,
        "The aids are computed from the equations of SP 16, for rectangular sections. $R$ is $Mu$/$b$$d$², and $pt$ and $pc$ are per cent of $b$$d$. The working keeps four figures and the tables keep all, so a last digit may differ.");
    Value fck =
        calc.input(
            "fck", "Concrete " + materials.concrete().label(), materials.concrete().fck(), MPA);
    Value fy = calc.input("fy", "Steel " + materials.steel().label(), materials.steel().fy(), MPA);
    Value es = calc.lookUp(StressBlocks.MODULUS, StressBlocks.ES, Text.EMPTY);
    Value k = calc.apply(StressBlocks.LIMIT_FROM_STRAINS, StressBlocks.ULTIMATE_STRAIN, fy, es);
    Operands limits =
        Operands.of(
            fck,
            fy,
            calc.apply(AidEquations.LIMIT, k, fck),
            calc.apply(AidEquations.BALANCED_STEEL, k, fck, fy));

    calc.subheading("A row of the singly reinforced table");
    Calc singly = calc.within("singly", "");
    singly.apply(AidEquations.SINGLY_STEEL, sampleFactor(singly, aids.singlyTable()), limits);

    calc.subheading("A row of the doubly reinforced table");
    Calc doubly = calc.within("doubly", "");
    Value factor = sampleFactor(doubly, aids.doublyTable(SAMPLE_RATIO));
    Value ratio =
        doubly.choose(
            new Reading("aid_pages.column", "r_c", NONE, PRACTICE, "Column"),
            SAMPLE_RATIO,
            Text.of("$d_prime$/$d$"));
    Value couple = doubly.apply(AidEquations.COUPLE_STEEL, factor, ratio, limits);
    doubly.apply(AidEquations.DOUBLY_STEEL, couple, limits);
    Value fsc =
        doubly.lookUp(
            new Reading(
                "aid_pages.steel_stress", "fsc", MPA, is456("Fig. 23"), "Compression steel stress"),
            Digits.round(aids.compressionStress(SAMPLE_RATIO)),
            Text.of("the design curve, at a strain of 0.0035 (1 − $r_c$/$k$)"));
    doubly.apply(AidEquations.COMPRESSION_STEEL, couple, fsc, limits);
    return fy;
  }

  private static Value sampleFactor(Calc in, Aid aid) {
    return in.choose(
        new Reading("aid_pages.row", "R", MPA, PRACTICE, "Row"),
        aid.rows().get(SAMPLE_ROW).factor(),
        Text.EMPTY);
  }

  /** Runs down one pair of columns and on to the next, in blocks that each stay on a page. */
  private void singlyTable() {
    Aid aid = aids.singlyTable();
    List<Aid.Row> entries = aid.rows().subList(1, aid.rows().size());
    int blocks = (entries.size() - 1) / (ROWS_IN_COLUMN * MOST_COLUMNS) + 1;
    int height = (entries.size() - 1) / (blocks * MOST_COLUMNS) + 1;
    List<Text> header = new ArrayList<>();
    for (int column = 0; column < MOST_COLUMNS; column++) {
      header.addAll(List.of(Text.of("$R$"), Text.of("$pt$")));
    }
    for (int first = 0; first < entries.size(); first += height * MOST_COLUMNS) {
      List<List<Text>> rows = new ArrayList<>();
      for (int line = 0; line < height; line++) {
        List<Text> cells = new ArrayList<>();
        for (int column = 0; column < MOST_COLUMNS; column++) {
          int i = first + column * height + line;
          cells.add(i < entries.size() ? cell(entries.get(i).factor(), 2) : Text.EMPTY);
          cells.add(i < entries.size() ? cell(entries.get(i).pt(), 3) : Text.EMPTY);
        }
        rows.add(cells);
      }
      calc.table(
          aid.clause(),
          "Tension steel, %, against R = Mu/bd², N/mm²" + (first == 0 ? "" : " (continued)"),
          header,
          rows);
    }
    calc.note(
        aids.limitClause(),
        "The table ends at the limit, $R$ = {} N/mm², rounded as SP 16 rounds it: to three decimals of $fck$. A greater moment needs compression steel.",
        fixed(aids.limit().factor(), 2));
  }

  private void doublyTable() {
    List<Aid> columns = FlexureAids.COVER_RATIOS.stream().map(aids::doublyTable).toList();
    List<Text> header = new ArrayList<>(List.of(Text.of("$R$")));
    for (double ratio : FlexureAids.COVER_RATIOS) {
      header.addAll(
          List.of(Text.of("$pt$ ({})", fixed(ratio, 2)), Text.of("$pc$ ({})", fixed(ratio, 2))));
    }
    List<List<Text>> rows = new ArrayList<>();
    for (int i = 0; i < columns.get(0).rows().size(); i++) {
      List<Text> cells = new ArrayList<>(List.of(cell(columns.get(0).rows().get(i).factor(), 2)));
      for (Aid column : columns) {
        cells.addAll(
            List.of(cell(column.rows().get(i).pt(), 3), cell(column.rows().get(i).pc(), 3)));
      }
      rows.add(cells);
    }
    calc.table(
        columns.get(0).clause(),
        "Tension and compression steel, %, against R = Mu/bd², N/mm², with d′/d in brackets",
        header,
        rows);
    calc.note(
        is456("26.5.1.1, 26.5.1.2"),
        "The tables give the steel for strength alone. The minimum and maximum areas of steel still apply.");
  }

  private Value serviceStress(Value fy) {
    calc.subheading("The stress for the span/depth chart");
    Value stress = calc.apply(AidEquations.FULL_SERVICE_STRESS, fy);
    return stress.number() < SpanDepth.LOWEST_CURVE.number()
        ? SpanDepth.LOWEST_CURVE.as("fs")
        : stress;
  }

  private void spanDepthChart(Value fs) {
    calc.figure(
        "Permissible span/depth",
        () ->
            AidCharts.spanDepth(
                List.of(
                    spanDepthCurve("continuous", SpanDepth.CONTINUOUS, fs),
                    spanDepthCurve("simply supported", SpanDepth.SIMPLY_SUPPORTED, fs),
                    spanDepthCurve("cantilever", SpanDepth.CANTILEVER, fs)),
                List.of()));
    calc.note(
        is456("23.2.1"),
        "The curves are for {=} and rectangular sections without compression steel, over spans up to 10 m. They follow a curve fitted to Fig. 4.",
        fs);
    if (fs.number() > SpanDepth.HIGHEST_CURVE) {
      calc.note(
          is456("Fig. 4"), "That stress is above the figure's last curve, so the fit is extended.");
    }
  }

  private static Chart.Curve spanDepthCurve(String supports, int basic, Value fs) {
    Operands factors =
        Operands.of(
            Value.constant(basic, NONE).as("r_basic"),
            Value.unity("kl"),
            Value.unity("kc"),
            Value.unity("kf"));
    return AidCharts.spanDepthCurve(Text.literal(supports), fs, factors, 1);
  }

  private static Text cell(double number, int decimals) {
    return Text.literal(fixed(number, decimals));
  }

  private static String fixed(double number, int decimals) {
    return BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }
}
