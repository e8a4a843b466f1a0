package org.beamsheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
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
 * @param calculations made afresh from the attachments; sheets that verify may still show a failure
 */
public record Verification(
    Outcome outcome,
    OptionalInt firstPage,
    List<String> findings,
    String input,
    Calculations calculations) {
  /** What the comparison came to. */
  public enum Outcome {
    /** Every page is as the calculation prints it. */
    VERIFIED,
    /** Another version made the PDF. Its results agree, but its pages cannot be vouched for. */
    RESULTS_AGREE,
    DIFFERS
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
    Calculations calculations = recompute(verifier, progress);
    Verifier.Comparison found = verifier.compare(calculations.result());
    return new Verification(
        outcome(found),
        found.firstPage(),
        found.findings(),
        Archive.hash(calculations.result().project().sources()),
        calculations);
  }

  private static Calculations recompute(Verifier verifier, Progress progress) {
    try {
      // The name in the PDF must not become a path, even for one who writes the sheets out again.
      Calculations designed =
          new Beamsheet(verifier.project(), Path.of("verified.yaml")).telling(progress).design();
      OptionalDouble tolerance = verifier.auditTolerance();
      return tolerance.isPresent() ? designed.audited(tolerance.getAsDouble()) : designed;
    } catch (InputException e) {
      throw verifier.unreadable(e);
    }
  }

  private static Outcome outcome(Verifier.Comparison found) {
    if (found.resultsAgree() && found.pagesAgree()) {
      return Outcome.VERIFIED;
    }
    return found.resultsAgree() && !found.sameVersion() ? Outcome.RESULTS_AGREE : Outcome.DIFFERS;
  }
}
