package org.beamsheet;

import java.util.stream.IntStream;
import org.beamsheet.design.BeamDesigner;
import org.beamsheet.input.project.ProjectReader;
import org.beamsheet.model.Beam;
import org.beamsheet.report.Reports;

/**
 * Reading a project keeps one core busy. This has another load and compile the code that comes
 * next, which is much of a short run. It changes no result.
 */
public final class HeadStart {
  private static final String SAMPLE =
      "beams: [{id: B, concrete: M20, steel: Fe415, span: 5, section: {width: 250, depth: 450}, loads: [{imposed: 20}]}]";

  /** Enough for the compiler to take up the busiest methods. */
  private static final int ROUNDS = 12;

  private HeadStart() {}

  public static void onDesign() {
    begin(
        () -> {
          Beam sample = ProjectReader.parse(SAMPLE, "sample").beams().get(0);
          IntStream.range(0, ROUNDS).forEach(round -> BeamDesigner.design(sample));
        });
  }

  public static void onSheets() {
    begin(Reports::prepare);
  }

  private static void begin(Runnable work) {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(work, "head start");
      thread.setDaemon(true);
      // The run itself will meet any fault, and report it.
      thread.setUncaughtExceptionHandler((failed, fault) -> {});
      thread.start();
    }
  }
}
