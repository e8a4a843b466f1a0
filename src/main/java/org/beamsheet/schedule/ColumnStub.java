package org.beamsheet.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beamsheet.design.result.BarEnd;
import org.beamsheet.design.result.CrossSection.Purpose;
import org.beamsheet.design.result.Elevation;
import org.beamsheet.model.Support;

/**
 * A length of column, where it has no storey, that covers the legs of the bars bent into it.
 *
 * @param height in mm beyond the top or the soffit of the beam
 */
public record ColumnStub(Elevation.Support support, boolean above, int height) {
  private static final int STEP = 25;

  /** From the left. */
  public static List<ColumnStub> of(Elevation beam) {
    List<ColumnStub> stubs = new ArrayList<>();
    for (Elevation.Support support : beam.supports()) {
      Support.Column column = support.column();
      if (column != null && column.above() == null) {
        stubs.add(covering(beam, support, true));
      }
      if (column != null && column.below() == null) {
        stubs.add(covering(beam, support, false));
      }
    }
    return stubs.stream().filter(stub -> stub.height > 0).toList();
  }

  private static ColumnStub covering(Elevation beam, Elevation.Support support, boolean above) {
    // A leg that keeps within the stirrups of the beam needs no stub.
    int stirrup =
        beam.stirrups().stream().mapToInt(zone -> zone.stirrups().diameter()).max().orElse(0);
    double needed = legsBeyond(beam, support, above) + beam.cover() + stirrup;
    return new ColumnStub(
        support, above, needed < 0.5 ? 0 : STEP * (int) Math.ceil(needed / STEP - 1e-9));
  }

  /**
   * How far the legs that are bent within a support pass the top or the soffit; negative if none
   * does.
   */
  static double legsBeyond(Elevation beam, Elevation.Support support, boolean above) {
    double depth = beam.sizeAt((support.from() + support.to()) / 2).depth();
    List<Elevation.BarRun> runs =
        beam.bars().stream()
            .filter(
                run ->
                    run.purpose() == (above ? Purpose.BOTTOM : Purpose.TOP)
                        && run.cranks().isEmpty())
            .filter(run -> bendsIn(support, run).findAny().isPresent())
            .toList();
    // The sheet anchors a face by its largest bar.
    double half = runs.stream().mapToInt(run -> run.bars().diameter()).max().orElse(0) / 2.0;
    return runs.stream()
        .flatMapToDouble(
            run ->
                bendsIn(support, run)
                    .mapToDouble(
                        end ->
                            half
                                + end.radius()
                                + end.tail()
                                - (above ? run.level() : depth - run.level())))
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private static Stream<BarEnd> bendsIn(Elevation.Support support, Elevation.BarRun run) {
    return Stream.of(
            holds(support, run.from()) ? run.left() : BarEnd.STRAIGHT,
            holds(support, run.to()) ? run.right() : BarEnd.STRAIGHT)
        .filter(end -> end.shape() == BarEnd.Shape.BEND);
  }

  private static boolean holds(Elevation.Support support, double position) {
    return support.from() <= position && position <= support.to();
  }

  String remark() {
    return "Carry the column at support "
        + support.label()
        + " at least "
        + height
        + (above
            ? " mm above the beam, to cover the legs of the bottom bars."
            : " mm below the beam, to cover the legs of the top bars.");
  }
}
