package org.beamsheet.design.beam.forces.given;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.beamsheet.design.beam.forces.EnvelopeValue;
import org.beamsheet.model.LineForces.Station;
import org.beamsheet.model.MemberForces;
import org.beamsheet.trace.Calc;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Reading;
import org.beamsheet.trace.Text;
import org.beamsheet.trace.Value;

/** One force of one row, in the sense that was asked for. */
record Read(double size, Station station) implements EnvelopeValue {

  /** The first of those with most. */
  static Read greatest(List<Station> stations, ToDoubleFunction<MemberForces.Row> force) {
    return stations.stream()
        .map(one -> new Read(ForceCase.clean(force.applyAsDouble(one.row())), one))
        .reduce(Read::orMore)
        .orElseThrow();
  }

  Read orMore(Read other) {
    return other.size > size ? other : this;
  }

  @Override
  public Value record(Calc calc, Reading reading) {
    return calc.lookUp(reading, size, calc.isRecording() ? Text.literal(cite()) : Text.EMPTY);
  }

  /** The same, after {@code cited} was recorded: a row is cited once. */
  Value record(Calc calc, Reading reading, Read cited) {
    return station.equals(cited.station)
        ? calc.lookUp(reading, size, Text.EMPTY)
        : record(calc, reading);
  }

  /** A row of peaks has no case and no station. */
  String cite() {
    MemberForces.Row row = station.row();
    String member = "member " + station.member();
    if (row.combination().isEmpty()) {
      return member + ", row " + row.number();
    }
    String bound =
        switch (row.bound()) {
          case TOGETHER -> "";
          case MAX -> " Max";
          case MIN -> " Min";
        };
    // The far end of a table of end forces is station 1.
    String place = row.station() == 1 ? "its end" : Digits.showRounded(row.station() / 1000) + " m";
    return member + ", " + row.combination() + bound + ", at " + place;
  }
}
