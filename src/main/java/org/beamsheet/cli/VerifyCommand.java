package org.beamsheet.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.beamsheet.Calculations;
import org.beamsheet.Verification;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description =
        "Recomputes the project attached to a PDF and says whether the pages still show that calculation.",
    exitCodeList = {
      "0:the pages show the calculation",
      "1:they differ, or cannot be vouched for",
      "2:the file is damaged or not from Beamsheet",
      "3:a fault of the program"
    })
final class VerifyCommand implements Callable<Integer> {
  private final Terminal out;

  @Parameters(paramLabel = "SHEET.pdf", description = "A PDF that 'report' wrote.")
  private @Nullable Path sheet;

  @Option(
      names = "--templates",
      paramLabel = "DIR",
      description = "The templates with which the sheets were made, if not the built-in ones.")
  private @Nullable Path templates;

  VerifyCommand(Terminal out) {
    this.out = out;
  }

  @Override
  public Integer call() {
    Verification verification;
    try (ProgressBar bar = new ProgressBar(out)) {
      verification = Verification.of(requireNonNull(sheet), templates, bar);
    }
    out.print(
        sheet
            + ": "
            + switch (verification.outcome()) {
              case VERIFIED ->
                  "verified. Every page shows the calculation of input "
                      + verification.input()
                      + ".";
              case RESULTS_AGREE -> "the results agree, but the pages are NOT VERIFIED.";
              case OTHER_VERSION -> "made by another version, so NOT VERIFIED.";
              case DIFFERS -> "NOT VERIFIED.";
            });
    verification.findings().forEach(out::print);
    Calculations fresh = verification.fresh();
    if (fresh != null && !fresh.passes()) {
      out.print("In the calculation, at least one beam FAILS a check.");
    }
    return verification.outcome() == Verification.Outcome.VERIFIED
        ? ExitStatus.OK
        : ExitStatus.CHECK_FAILS;
  }
}
