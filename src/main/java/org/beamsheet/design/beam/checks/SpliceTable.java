package org.beamsheet.design.beam.checks;

import static org.beamsheet.trace.Clause.GEOMETRY;
import static org.beamsheet.trace.Clause.STATICS;
import static org.beamsheet.trace.Clause.is456;
import static org.beamsheet.trace.Unit.KN_M;
import static org.beamsheet.trace.Unit.MM;

import java.util.ArrayList;
import java.util.List;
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
      Stream.of("Splice", "Bars", "Length", "Left end, mm from the face", "Moment", "Resistance")
          .map(Text::of)
          .toList();
  private static final Reading SECTION =
      new Reading("laps.section", "x", MM, GEOMETRY, "Splice, from span end");
  private static final Reading MOMENT =
      new Reading("laps.moment", "M_lap", KN_M, STATICS, "Moment at the splice");

  private final Calc calc;
  private final ResistanceEnvelope steel;
  private final LapPlaces places;
  private final BeamLine line;
  private final List<Value> lengths;
  private final List<List<Text>> rows = new ArrayList<>();

  /** {@code lengths} are the steps that provide the laps. */
  SpliceTable(Calc calc, ResistanceEnvelope steel, LapPlaces places, List<Value> lengths) {
    this.calc = calc;
    this.steel = steel;
    this.places = places;
    this.line = steel.beam().line();
    this.lengths = lengths;
  }

  /** Gives the number of the splice. */
  int add(Elevation.BarRun run, Elevation.Lap lap) {
    int number = rows.size() + 1;
    List<Text> row =
        new ArrayList<>(
            List.of(
                Text.of("{}", number),
                Text.of("{} of {} {}", lap.count(), run.bars().label(), Laps.label(run)),
                length(lap),
                place(lap.from())));
    row.addAll(
        run.purpose() == CrossSection.Purpose.SIDE
            ? List.of(Text.of("–"), Text.of("–"))
            : forces(calc.within("splice" + number, "splice " + number), lap, LapPlaces.face(run)));
    rows.add(row);
    return number;
  }

  void record() {
    calc.table(
        is456("26.2.5"), "Splices: at most half of a face's steel at one section", HEADER, rows);
  }

  private Text length(Elevation.Lap lap) {
    return lengths.stream()
        .filter(length -> Math.abs(length.number() - (lap.to() - lap.from())) < 1e-6)
        .findFirst()
        .map(length -> Text.of("{}", length))
        .orElse(Text.of(lap.isCoupler() ? "coupler" : "lap"));
  }

  private Text place(double position) {
    SpanEnd left = line.end(line.spanAt(position), Side.LEFT);
    SpanEnd right = left.opposite();
    long after = Math.round(position - left.position(0));
    long before = Math.round(right.position(0) - position);
    boolean fromLeft = right.isFree() || (!left.isFree() && after <= before);
    long distance = fromLeft ? after : before;
    SpanEnd near = fromLeft ? left : right;
    if (distance < 0) {
      return Text.of(
          "{} into {}, from the left",
          fromLeft ? Math.round(near.width()) + distance : -distance,
          near.name());
    }
    return Text.of("{} {} of {}", distance, fromLeft ? "right" : "left", near.name());
  }

  /** The moment and the resistance where the splice is most stressed. */
  private List<Text> forces(Calc in, Elevation.Lap lap, Face face) {
    double position = places.mostUsed(face, new LapPlaces.Splice(lap.from(), lap.to()));
    if (places.use(face, position) == 0) {
      return List.of(Text.of("no tension"), Text.of("–"));
    }
    SpanEnd left = line.end(line.spanAt(position), Side.LEFT);
    double x = left.x(position - left.position(0));
    Value moment =
        steel
            .point(in, left.span(), x, SECTION, "its most stressed section")
            .moment(in, MOMENT, face);
    return List.of(
        Text.of("{}", moment), Text.of("{}", steel.resistanceAt(in, left.span(), x, face)));
  }
}
