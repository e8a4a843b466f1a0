package org.beamsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.report.Format;
import org.beamsheet.report.Look;
import org.beamsheet.report.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each example of the course against a closed form from IS 456 Annex G, or from statics. */
class CourseTest {
  private static final double FYD = 0.87 * 415;
  private static final double SELF_WEIGHT = 25 * 0.3 * 0.55;
  private static final double LIMIT = 0.36 * 0.48 * (1 - 0.42 * 0.48) * 20 * 300 * 500 * 500;

  private static double area(int count, int diameter) {
    return count * Math.PI * diameter * diameter / 4;
  }

  private static double axis(double steel, double width) {
    return FYD * steel / (0.36 * 20 * width);
  }

  static Stream<Arguments> examples() {
    double resistance = FYD * area(4, 20) * (500 - 0.42 * axis(area(4, 20), 300)) / 1e6;
    double root =
        0.5 * 20 / 415 * (1 - Math.sqrt(1 - 4.598 * 150e6 / (20 * 300 * 500 * 500))) * 300 * 500;
    // The outstands carry 0.45 fck over yf = 0.15 xu + 0.65 Df.
    double inWeb =
        (FYD * (area(4, 25) + area(2, 20)) - 9 * 500 * 65) / (7.2 * 300 + 9 * 500 * 0.15);
    // Table 19, M20, between 0.75 % and 1 %.
    double tauC = 0.56 + 0.06 * (area(4, 20) / 1500 - 0.75) / 0.25;
    return Stream.of(
        arguments("01-neutral-axis", "", "xu", axis(area(3, 16), 300)),
        arguments("02-moment-of-resistance", "", "MR", resistance),
        arguments("03-over-reinforced", "Neutral axis limit", "xu", axis(area(4, 25), 300)),
        arguments("04-steel-for-a-moment", "", "Ast_req", root),
        arguments("05-minimum-steel", "", "Ast_min", 0.85 * 300 * 500 / 415),
        // SP 16 Table F gives fsc = 353 at d′/d = 0.1.
        arguments(
            "06-doubly-reinforced", "", "Asc_req", (280e6 - LIMIT) / ((353 - 0.446 * 20) * 450)),
        arguments("07-tee-axis-in-flange", "", "xu", axis(area(4, 25), 1200)),
        arguments("08-tee-axis-in-web", "", "xu", inWeb),
        arguments("09-shear", "", "sv_req", FYD * area(2, 8) * 500 / (180e3 - tauC * 300 * 500)),
        arguments("10-torsion", "", "Me1", 150 + 35 * (1 + 700.0 / 350) / 1.7),
        arguments("11-simple-span", "", "Mu", 1.5 * (27 + SELF_WEIGHT) * 5.3 * 5.3 / 8),
        arguments("12-safe-load", "", "imposed_safe", 8 * resistance / 36 / 1.5 - SELF_WEIGHT),
        arguments("13-cantilever", "", "Mu_hog", 1.5 * (25 + SELF_WEIGHT) * 2.25 * 2.25 / 2),
        arguments("14-too-slender", "Deflection by span/depth", "span_depth", 8000.0 / 305),
        arguments("15-two-spans", "", "Mu_hog", 1.5 * (27 + SELF_WEIGHT) * 36 / 8),
        // Three equal spans: wl²/10 with all loaded, and 7wl²/60 with two neighbours loaded.
        arguments("16-continuous-tee", "", "Mu_hog", 1.5 * 36 * (18.0 / 10 + 12 * 7.0 / 60)));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void givesItsVerdictAndItsResult(String name, String failure, String result, double expected) {
    BeamDesign design =
        Beamsheet.read(Path.of("projects/course", name + ".yaml")).design().result().beams().get(0);
    assertThat(
            design.trace().failures().stream()
                .map(check -> check.rule().title())
                .collect(Collectors.joining()))
        .isEqualTo(failure);
    assertThat(design.results().get(result).number()).isCloseTo(expected, withinPercentage(0.5));
    assertThat(design.beam().notes()).isNotBlank();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void isAShortExercise(String name) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Beamsheet.read(Path.of("projects/course", name + ".yaml"))
        .design()
        .write(out, Format.PDF, Look.of(Style.TEACHING));
    try (PDDocument pdf = Loader.loadPDF(out.toByteArray())) {
      assertThat(pdf.getNumberOfPages()).isBetween(1, name.startsWith("01") ? 1 : 5);
      assertThat(new PDFTextStripper().getText(pdf))
          .contains("Exercise E", "Answer")
          .doesNotContain("PASS", "FAIL", "Verdict");
    }
  }

  @Test
  void everyExampleIsTested() {
    assertThat(Path.of("projects/course").toFile().list())
        .containsExactlyInAnyOrderElementsOf(
            examples().map(each -> each.get()[0] + ".yaml").toList());
  }
}
