package org.beamsheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.CrossSection;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.model.Beam;
import org.beamsheet.model.TitleBlock;
import org.beamsheet.oracle.BeamChecker;
import org.beamsheet.oracle.BuiltSection;
import org.beamsheet.oracle.Json;
import org.beamsheet.oracle.JsonChecker;
import org.beamsheet.oracle.SectionChecker;
import org.beamsheet.oracle.ServiceChecker;
import org.beamsheet.report.Format;
import org.beamsheet.report.Look;
import org.beamsheet.report.Style;
import org.beamsheet.report.output.Reports;
import org.beamsheet.trace.Entry;

/** Hands a design to the independent checkers, which know none of the designer's types. */
public final class Oracles {
  private Oracles() {}

  /** The beam's entry in the JSON report. */
  public static Json json(BeamDesign design) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Reports.write(
          new ProjectDesign(TitleBlock.BLANK, List.of(design)),
          Format.JSON,
          Look.of(Style.FULL),
          bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Json.parse(bytes.toString(StandardCharsets.UTF_8)).list("beams").get(0);
  }

  /** What is unsafe or cannot be built in a design that passes. */
  public static List<String> faults(BeamDesign design) {
    return BeamChecker.faults(design.beam(), json(design));
  }

  /** Lines that do not give their printed results, and checks that belie their verdicts. */
  public static List<String> printingFaults(BeamDesign design) {
    List<String> notes =
        design.trace().all(Entry.Note.class).stream().map(note -> note.text().plain()).toList();
    return JsonChecker.faults(json(design), notes);
  }

  /** A named result, in the unit of the JSON. */
  public static double result(BeamDesign design, String name) {
    return Objects.requireNonNull(design.results().get(name), name).number();
  }

  public static SectionChecker sectionChecker(Beam beam, CrossSection section) {
    return SectionChecker.of(beam, built(section));
  }

  public static ServiceChecker serviceChecker(
      CrossSection section, double fck, boolean compressionSteel) {
    return new ServiceChecker(built(section), fck, compressionSteel);
  }

  private static BuiltSection built(CrossSection section) {
    CrossSection.Slab slab = section.flange();
    return new BuiltSection(
        section.width(),
        section.depth(),
        slab == null ? null : new BuiltSection.Slab(slab.width(), slab.thickness()),
        section.cover(),
        section.layers().stream().map(Oracles::built).toList(),
        section.stirrups(),
        section.hogging());
  }

  private static BuiltSection.Layer built(CrossSection.Layer layer) {
    return new BuiltSection.Layer(
        BuiltSection.Purpose.valueOf(layer.purpose().name()),
        layer.depth(),
        layer.bars().stream().map(bar -> new BuiltSection.Bar(bar.diameter(), bar.x())).toList(),
        layer.area());
  }
}
