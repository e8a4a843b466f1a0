package org.beamsheet.design.beam.checks;

import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.MM;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.beamsheet.design.beam.geometry.BeamLine;
import org.beamsheet.design.beam.geometry.SpanEnd;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Face;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Side;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** The splices of a beam, each placed from the face of a support, with the moment that it bears. */
final class SpliceTable {
  private static final List<Text> HEADER =
      Stream.of("Bars", "Spliced", "Splice", "Nearer end, mm", "Moment", "Over resistance")
          .map(Text::of)
          .toList();
  private static final Reading SECTION =
      new Reading("laps.section", "x", MM, GEOMETRY, "Splice, from span end");
  private static final Reading MOMENT =
      new Reading("laps.moment", "M_lap", KN_M, STATICS, "Moment at the splice");

  private final Calc calc;
  private final ResistanceEnvelope steel;
  private final BeamLine line;
  private final List<Value> lengths;
  private final List<List<Text>> rows = new ArrayList<>();

  /** {@code lengths} are the steps that provide the laps. */
  SpliceTable(Calc calc, ResistanceEnvelope steel, List<Value> lengths) {
    this.calc = calc;
    this.steel = steel;
    this.line = steel.beam().line();
    this.lengths = lengths;
  }

  /** {@code use} is the maximum of moment over resistance along the splice. */
  void add(Elevation.BarRun run, Elevation.Lap lap, double use) {
    boolean side = run.purpose() == CrossSection.Purpose.SIDE;
    Face face = run.purpose() == CrossSection.Purpose.TOP ? Face.TOP : Face.BOTTOM;
    rows.add(
        List.of(
            Text.of("{} {}", run.bars().label(), Laps.label(run)),
            Text.of("{}", lap.count()),
            kind(lap),
            place(lap),
            side
                ? Text.of("–")
                : use == 0 ? Text.of("no tension") : Text.of("{}", moment(lap, face)),
            side ? Text.of("–") : Text.of("{} %", (long) Math.ceil(100 * use))));
  }

  void record() {
    calc.table(
        is456("26.2.5"), "Splices: at most half of a face's steel at one section", HEADER, rows);
  }

  private Text kind(Elevation.Lap lap) {
    return lengths.stream()
        .filter(length -> Math.abs(length.number() - (lap.to() - lap.from())) < 1e-6)
        .findFirst()
        .map(length -> Text.of("{} lap", length))
        .orElse(Text.of(lap.isCoupler() ? "coupler" : "lap"));
  }

  private Text place(Elevation.Lap lap) {
    int span = line.spanAt((lap.from() + lap.to()) / 2);
    SpanEnd left = line.end(span, Side.LEFT);
    SpanEnd right = left.opposite();
    long after = Math.round(lap.from() - left.position(0));
    long before = Math.round(right.position(0) - lap.to());
    boolean fromLeft = right.isFree() || (!left.isFree() && after <= before);
    long distance = fromLeft ? after : before;
    String support = (fromLeft ? left : right).name();
    if (distance == 0) {
      return Text.of("at the {} face of {}", fromLeft ? "right" : "left", support);
    }
    return distance < 0
        ? Text.of("{} inside the {} face of {}", -distance, fromLeft ? "right" : "left", support)
        : Text.of("{} {} the face of {}", distance, fromLeft ? "after" : "before", support);
  }

  /** At the most stressed of the sections that placed the splice. */
  private Value moment(Elevation.Lap lap, Face face) {
    double position =
        LongStream.rangeClosed(
                Math.round(lap.from() / Laps.STEP), (long) Math.ceil(lap.to() / Laps.STEP))
            .mapToObj(step -> step * Laps.STEP)
            .max(Comparator.comparingDouble(at -> steel.use(face, at)))
            .orElseThrow();
    SpanEnd left = line.end(line.spanAt(position), Side.LEFT);
    int number = rows.size() + 1;
    Calc in = calc.within("splice" + number, "splice " + number);
    return steel
        .point(
            in,
            left.span(),
            left.x(position - left.position(0)),
            SECTION,
            "its most stressed section")
        .moment(in, MOMENT, face);
  }
}
