package org.beamsheet.design.beam.compare;

import static java.util.Objects.requireNonNull;
import static org.beamsheet.trace.Clause.PRACTICE;
import static org.beamsheet.trace.Unit.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.beamsheet.design.section.FlexureResult;
import org.beamsheet.design.section.OtherMethods;
import org.beamsheet.design.section.SectionData;
import org.beamsheet.design.section.SteelAreas;
import org.beamsheet.model.Method;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Formula;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** The formulas, the tables and the charts side by side. */
final class FlexureMethods {
  private static final Formula OVER_DIRECT =
      Formula.of(
          "flexure_methods.over_direct",
          "r = other / direct",
          NONE,
          PRACTICE,
          "Ratio to the direct method");

  private FlexureMethods() {}

  static void record(Calc calc, FlexureResult flexure) {
    Optional<String> obstacle = obstacle(flexure);
    if (obstacle.isPresent()) {
      calc.note(null, "The methods are not compared: the aids of SP 16 {}.", obstacle.get());
      return;
    }
    if (!flexure.moment().name().isEmpty()) {
      calc.note(
          null, "The case compared is the one that needs most steel: {}.", flexure.moment().name());
    }
    Method method = flexure.section().data().method();
    SteelAreas required = flexure.required();
    if (required == null) {
      List<Attempt<Value>> attempts =
          attempts(
              calc,
              method,
              flexure.resistance().moment(),
              (in, way) -> OtherMethods.resistance(in, flexure, way));
      List<Text> header = Attempt.header("Method", "$MR$, kNm", "Ratio to direct");
      List<List<Text>> rows =
          ratios(
              calc,
              attempts,
              moment -> moment,
              moment -> List.of(Attempt.cell(moment)),
              header.size());
      calc.table(PRACTICE, "Moment of resistance by each method", header, rows);
    } else {
      List<Attempt<SteelAreas>> attempts =
          attempts(
              calc,
              method,
              required,
              (in, way) -> OtherMethods.steel(in, flexure, method.using(way, method.axial())));
      List<Text> header =
          Attempt.header("Method", "$Ast$, mm²", "$Asc$, mm²", "Ratio of $Ast$ to direct");
      List<List<Text>> rows =
          ratios(
              calc,
              attempts,
              SteelAreas::ast,
              steel -> List.of(Attempt.cell(steel.ast()), Attempt.cell(steel.asc())),
              header.size());
      calc.table(PRACTICE, "Steel required by each method", header, rows);
    }
  }

  private static Optional<String> obstacle(FlexureResult flexure) {
    SectionData data = flexure.section().data();
    Method method = data.method();
    SteelAreas required = flexure.required();
    boolean doubly =
        required == null ? flexure.resistance().countsCompressionSteel() : required.isDoubly();
    if (flexure.section().isFlanged()) {
      return Optional.of("are for rectangular sections, and this one has a flange in compression");
    } else if (!data.block().isCode()) {
      return Optional.of("rest on the stress block of IS 456");
    } else if (doubly
        && (method.steelCurve() != Method.SteelCurve.IS456 || !method.deductDisplacedConcrete())) {
      return Optional.of("rest on the steel curve of IS 456, with the displaced concrete deducted");
    }
    return Optional.empty();
  }

  /** The areas of all three methods have one symbol, so a ratio of two needs another. */
  private static Value ofMethod(Value value, String aid) {
    return value.name().equals("Ast_req")
        ? value.part("Ast_" + aid, value.number(), value.unit())
        : value;
  }

  /** The direct method comes first. */
  private static <T> List<Attempt<T>> attempts(
      Calc calc, Method followed, T found, BiFunction<Calc, Method.Flexure, T> work) {
    List<Attempt<T>> attempts = new ArrayList<>();
    for (Method.Flexure way : Method.Flexure.values()) {
      String title =
          switch (way) {
            case DIRECT -> "Direct, by Annex G";
            case SP16_TABLE -> "SP 16 table";
            case SP16_CHART -> "SP 16 chart";
          };
      attempts.add(
          way == followed.flexure()
              ? Attempt.followed(title, found)
              : Attempt.of(
                  calc.within(way.name().toLowerCase(Locale.ROOT), title),
                  title,
                  in -> work.apply(in, way)));
    }
    return attempts;
  }

  /** Records each method's ratio to the direct one, and gives the rows that end with it. */
  private static <T> List<List<Text>> ratios(
      Calc calc,
      List<Attempt<T>> attempts,
      Function<T, Value> measure,
      Function<T, List<Text>> cells,
      int width) {
    calc.subheading("Side by side");
    T direct = attempts.get(0).result();
    List<List<Text>> rows = new ArrayList<>();
    for (Method.Flexure way : Method.Flexure.values()) {
      String aid = way == Method.Flexure.SP16_TABLE ? "table" : "chart";
      rows.add(
          attempts
              .get(rows.size())
              .row(
                  width,
                  result -> {
                    List<Text> row = new ArrayList<>(cells.apply(result));
                    boolean compared =
                        way != Method.Flexure.DIRECT
                            && direct != null
                            && measure.apply(direct).number() > 0;
                    row.add(
                        compared
                            ? Attempt.cell(
                                calc.apply(
                                    OVER_DIRECT.giving(
                                        "r_" + aid, "The " + aid + " over the direct method"),
                                    ofMethod(measure.apply(result), aid).as("other"),
                                    measure.apply(requireNonNull(direct)).as("direct")))
                            : Attempt.NONE);
                    return row;
                  }));
    }
    return rows;
  }
}
