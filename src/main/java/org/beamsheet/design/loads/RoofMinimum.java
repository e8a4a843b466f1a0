package org.beamsheet.design.loads;

import static java.util.Objects.requireNonNull;
import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Unit.KN;
import static org.beamsheet.trace.Unit.KN_PER_M;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.beamsheet.codes.is875.LoadTables;
import org.beamsheet.codes.is875.Occupancy;
import org.beamsheet.model.Load;
import org.beamsheet.trace.Arithmetic;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Expression;
import org.beamsheet.trace.Place;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** The least imposed load on a span that carries a roof: IS 875 Part 2, Table 2. */
public final class RoofMinimum {
  private static final Reading SHORTFALL =
      new Reading(
          "load_take_down.roof_shortfall",
          "w_r",
          KN_PER_M,
          STATICS,
          "Imposed load to make up that minimum");

  private final Map<Integer, Occupancy> roofs = new TreeMap<>();
  private final List<SpanLoad> imposed = new ArrayList<>();

  /** Takes note of what an entry puts on the spans, if it is a roof. */
  public void add(Load load, List<SpanLoad> placed) {
    Occupancy use =
        load instanceof Load.Floor floor
            ? Optional.ofNullable(floor.occupancy()).flatMap(Occupancy::named).orElse(null)
            : null;
    if (use == null || use.minimumOnBeam() == 0) {
      return;
    }
    for (SpanLoad each : placed) {
      if (each.kind() == Load.Kind.IMPOSED) {
        imposed.add(each);
        roofs.merge(
            each.span(),
            use,
            BinaryOperator.maxBy(Comparator.comparingDouble(Occupancy::minimumOnBeam)));
      }
    }
  }

  /** A uniform load for each span whose roofs give less. {@code lengths} are in m. */
  public List<SpanLoad> shortfalls(Calc calc, List<Value> lengths) {
    List<SpanLoad> added = new ArrayList<>();
    roofs.forEach(
        (span, use) -> {
          List<LoadedSpan.Applied> loads =
              imposed.stream()
                  .filter(load -> load.span() == span)
                  .map(load -> new LoadedSpan.Applied(load.placement(), load.w()))
                  .toList();
          Expression total =
              new LoadedSpan(lengths.get(span), loads).sum(Side.LEFT, LoadShape::total);
          if (Arithmetic.evaluate(requireNonNull(total.expr())) >= KN.toBase(use.minimumOnBeam())) {
            return;
          }
          Calc in = calc.at(new Place.Span(span + 1, false));
          Value minimum =
              in.lookUp(LoadTables.ROOF_MINIMUM, use.minimumOnBeam(), Text.literal(use.label()));
          Reading reading =
              lengths.size() == 1
                  ? SHORTFALL
                  : SHORTFALL.giving(
                      "w_r" + (span + 1), SHORTFALL.title() + ", span " + (span + 1));
          Value w =
              Expression.of(minimum)
                  .minus(total)
                  .over(Expression.of(lengths.get(span)))
                  .record(in, reading);
          added.add(
              new SpanLoad(span, Placement.whole(LoadShape.UNIFORM), Load.Kind.IMPOSED, w, ""));
        });
    return added;
  }
}
