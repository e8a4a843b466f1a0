package org.beamsheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.beamsheet.files.Inputs;
import org.beamsheet.input.InputException;
import org.beamsheet.report.Progress;
import org.beamsheet.report.archive.Archive;
import org.beamsheet.report.archive.SheetException;
import org.beamsheet.verify.PdfFile;
import org.beamsheet.verify.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Whether a PDF still shows the calculation of the project attached to it.
 *
 * @param firstPage the first page that differs, counted from 1
 * @param findings sentences for the user: what differs, and what is left for them to check
 * @param input the hash of the attached files, as the foot of each page gives it
 * @param fresh null if another version made the PDF from a project that this one refuses
 */
public record Verification(
    Outcome outcome,
    OptionalInt firstPage,
    List<String> findings,
    String input,
    @Nullable Calculations fresh) {
  /** What the comparison came to. */
  public enum Outcome {
    /** Every page is as the calculation prints it. */
    VERIFIED,
    /** Another version made the PDF. Its results agree, but its pages cannot be vouched for. */
    RESULTS_AGREE,
    /** This version made the PDF, and it has been changed since. */
    DIFFERS,
    /** Another version made the PDF. Its results differ from this one's, or cannot be compared. */
    OTHER_VERSION
  }

  /**
   * Made afresh from the attachments. Sheets that verify may still show a failure.
   *
   * @throws SheetException if another version made the PDF from a project that this one refuses
   */
  public Calculations calculations() {
    if (fresh == null) {
      throw new SheetException(String.join("\n", findings));
    }
    return fresh;
  }

  /**
   * Recomputes the project attached to a PDF, and compares.
   *
   * @param templates the folder of templates with which the sheets were made, if there was one
   * @throws SheetException if the file is damaged, or is not from Beamsheet
   */
  public static Verification of(Path sheet, @Nullable Path templates) {
    return of(sheet, templates, Progress.NONE);
  }

  /** The same, telling how far it has got. */
  public static Verification of(Path sheet, @Nullable Path templates, Progress progress) {
    try {
      return of(new Verifier(PdfFile.read(sheet), templates, progress), progress);
    } catch (SheetException e) {
      throw new SheetException(sheet + ": " + e.getMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Verification of(Verifier verifier, Progress progress) throws IOException {
    Calculations fresh;
    try {
      fresh = recompute(verifier, progress);
    } catch (InputException e) {
      return of(verifier.refused(e), verifier.input(), null);
    }
    return of(
        verifier.compare(fresh.result()), Archive.hash(fresh.result().project().sources()), fresh);
  }

  private static Calculations recompute(Verifier verifier, Progress progress) {
    // The name in the PDF must not become a path, even for one who writes the sheets out again.
    Calculations designed =
        new Beamsheet(verifier.project(), new Inputs(Path.of("verified.yaml"), Map.of()))
            .telling(progress)
            .design();
    OptionalDouble tolerance = verifier.auditTolerance();
    return tolerance.isPresent() ? designed.audited(tolerance.getAsDouble()) : designed;
  }

  private static Verification of(
      Verifier.Comparison found, String input, @Nullable Calculations fresh) {
    return new Verification(outcome(found), found.firstPage(), found.findings(), input, fresh);
  }

  private static Outcome outcome(Verifier.Comparison found) {
    if (found.resultsAgree() && found.pagesAgree()) {
      return Outcome.VERIFIED;
    }
    if (found.sameVersion()) {
      return Outcome.DIFFERS;
    }
    return found.resultsAgree() ? Outcome.RESULTS_AGREE : Outcome.OTHER_VERSION;
  }
}
