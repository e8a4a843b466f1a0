package org.beamsheet.design.aids;

import static java.util.Objects.requireNonNull;
import static org.beamsheet.trace.Unit.MPA;
import static org.beamsheet.trace.Unit.PERCENT;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.beamsheet.codes.is456.CompressionSteel;
import org.beamsheet.codes.sp16.Aid;
import org.beamsheet.codes.sp16.AidEquations;
import org.beamsheet.codes.sp16.FlexureAids;
import org.beamsheet.design.result.Chart;
import org.beamsheet.model.Materials;
import org.beamsheet.model.Method;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Clause;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.LookupTable;
import org.beamsheet.trace.Operands;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/**
 * Reads the tables or the charts for one section. A table is entered with Mu/bd² and a chart with
 * Mu/b; either is "the moment" here.
 */
final class AidReader {
  private final Calc calc;
  private final Operands section;
  private final Materials materials;
  private final FlexureAids aids;
  private final boolean byChart;
  private Text name;

  /** The section supplies b, d and, if asked, d_prime. */
  AidReader(Calc calc, Operands section, Materials materials, Method.Flexure method) {
    this.calc = calc;
    this.section = section;
    this.materials = materials;
    this.aids = FlexureAids.of(materials);
    this.byChart = method == Method.Flexure.SP16_CHART;
    this.name =
        Text.of(
            "the {} for {} and {}",
            kind(),
            materials.concrete().label(),
            materials.steel().label());
  }

  boolean byChart() {
    return byChart;
  }

  String kind() {
    return byChart ? "chart" : "table";
  }

  Aid singly() {
    return byChart ? aids.singlyCurves() : aids.singlyTable();
  }

  /** The aid for the section's d′/d or the next above it, which errs towards more steel. */
  Aid doubly() {
    Value ratio = calc.apply(CompressionSteel.COVER_RATIO, section);
    double column =
        FlexureAids.COVER_RATIOS.stream()
            .filter(each -> each >= ratio.number())
            .findFirst()
            .orElseThrow(
                () ->
                    calc.stop(
                        AidEquations.WITHIN,
                        Text.of(
                            "{=} is beyond 0.2, the largest ratio that the aids are made for",
                            ratio)));
    Value chosen =
        calc.choose(
            AidEquations.COLUMN,
            column,
            Text.of("the first of 0.05, 0.1, 0.15 and 0.2 that is not below {=}", ratio));
    name =
        Text.of(
            "the doubly reinforced {} for {}, {} and {=}",
            kind(),
            materials.concrete().label(),
            materials.steel().label(),
            chosen);
    return byChart ? aids.doublyCurves(column) : aids.doublyTable(column);
  }

  Value limitingMoment() {
    Value limit =
        calc.lookUp(
            new Reading(
                "aid_reader.limit", "R_lim", MPA, aids.limitClause(), AidEquations.LIMIT.title()),
            aids.limit().factor(),
            Text.of("where the singly reinforced {} ends", kind()));
    return byChart
        ? calc.apply(
            AidEquations.ON_CURVE
                .keyed("aid_reader.limiting_curve")
                .giving("m_lim", "Height of the limiting curve"),
            limit.as("R"),
            section)
        : limit;
  }

  Value limitingSteel() {
    return calc.lookUp(
        new Reading(
            "aid_reader.limiting_steel",
            "pt_lim",
            PERCENT,
            singly().clause(),
            "Limiting tension steel"),
        aids.limit().pt(),
        Text.of("where the singly reinforced {} ends", kind()));
  }

  double moment(Aid.Row row) {
    return byChart ? AidCharts.onCurve(row, depth().number()) : row.factor();
  }

  /** The percentage of steel for a moment. */
  Value steel(Aid aid, ToDoubleFunction<Aid.Row> steel, Value moment, String symbol, String title) {
    return read(
        aid,
        this::moment,
        steel,
        moment,
        new Reading("aid_reader.steel", symbol, PERCENT, aid.clause(), title));
  }

  /** The moment for a percentage of steel; the suffix tells two readings apart. */
  Value moment(Aid aid, ToDoubleFunction<Aid.Row> steel, Value share, String suffix) {
    Formula like = byChart ? AidEquations.MOMENT_PER_WIDTH : AidEquations.MOMENT_FACTOR;
    return read(
        aid,
        steel,
        this::moment,
        share,
        new Reading(like.key(), like.name() + suffix, like.unit(), aid.clause(), like.title()));
  }

  private Value read(
      Aid aid,
      ToDoubleFunction<Aid.Row> from,
      ToDoubleFunction<Aid.Row> to,
      Value key,
      Reading reading) {
    LookupTable table = new LookupTable(reading, column(aid, from), column(aid, to), false);
    if (!table.covers(key.number())) {
      throw calc.stop(
          AidEquations.WITHIN,
          Text.of(
              "{=} is outside {}, which runs from {} to {}",
              key,
              name,
              table.keys().get(0),
              from.applyAsDouble(aid.last())));
    }
    Value found =
        calc.interpolate(
            table, key, byChart ? Text.of("curves of {}, at {=}", name, depth()) : name);
    if (!byChart && !aid.isDoubly() && key.number() < table.keys().get(1)) {
      calc.note(
          Clause.PRACTICE,
          "The table starts at $R$ = {} N/mm². Below that it is read on a straight line from zero.",
          FlexureAids.FIRST_ROW);
    }
    return found;
  }

  private static List<Double> column(Aid aid, ToDoubleFunction<Aid.Row> entry) {
    return aid.rows().stream().map(entry::applyAsDouble).toList();
  }

  /** Draws the chart, if that is the method, about the section's depth. */
  void draw(Aid aid, Value moment) {
    if (byChart) {
      Value d = depth();
      double step = d.number() < 1000 ? 100 : 200;
      double middle = Math.rint(d.number() / step) * step;
      Chart.Mark mark =
          new Chart.Mark(
              Text.of("This section: {=}, $Mu$/$b$ = {}", d, moment),
              new Chart.Point(d.number(), moment.number()));
      calc.figure(
          "Design chart for "
              + materials.concrete().label()
              + " and "
              + materials.steel().label()
              + (aid.isDoubly() ? ", doubly reinforced" : ", singly reinforced"),
          () ->
              AidCharts.moment(aid, Math.max(0, middle - 2 * step), middle + step, List.of(mark)));
    }
  }

  private Value depth() {
    return requireNonNull(section.operand("d"));
  }
}
