package org.beamsheet.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.GZIPInputStream;
import org.beamsheet.Verification;
import org.beamsheet.Verification.Outcome;
import org.beamsheet.cli.Commands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An honest PDF of a released version is called that, and never altered or damaged. */
class ReleasedPdfTest {
  @TempDir Path folder;

  private static String assertOfAnotherVersion(Path pdf) {
    Commands.Run run = Commands.run("verify", pdf);
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isLessThan(2);
    assertThat(run.out())
        .contains("made by version 0.1.0")
        .doesNotContain(
            "from the calculation",
            "been changed",
            "been added",
            "is missing",
            "nor a signing tool",
            "nothing was compared");
    Verification verification = Verification.of(pdf, null);
    assertThat(verification.outcome()).isNotEqualTo(Outcome.DIFFERS);
    assertThat(verification.calculations().result().beams()).hasSize(2);
    return run.out();
  }

  @Test
  void theReleasedPdfIsOfAnotherVersion() {
    assertOfAnotherVersion(Released.file("job.pdf"));
  }

  /** pyHanko added these revisions: a certification, a visible signature and a time stamp. */
  @Test
  void soIsACopySignedWithAnotherTool() throws IOException {
    Path signed = Files.copy(Released.file("job.pdf"), folder.resolve("signed.pdf"));
    try (InputStream revisions =
        new GZIPInputStream(Files.newInputStream(Released.file("job-signatures.gz")))) {
      Files.write(signed, revisions.readAllBytes(), StandardOpenOption.APPEND);
    }
    assertThat(assertOfAnotherVersion(signed)).contains("digitally signed");
  }
}
