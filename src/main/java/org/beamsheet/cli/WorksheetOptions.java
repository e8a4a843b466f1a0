package org.beamsheet.cli;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.beamsheet.Calculations;
import org.beamsheet.report.Format;
import org.beamsheet.report.Style;
import org.beamsheet.variants.Variants;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of {@code report} that only a worksheet takes. */
final class WorksheetOptions {
  private static final int MOST_VARIANTS = 999;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @Option(
      names = "--variants",
      paramLabel = "N",
      description = "So many worksheets with different numbers, each with its project file.")
  private @Nullable Integer count;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "A whole number that picks the variants. Default: 1.")
  private @Nullable Long seed;

  @Option(
      names = "--class",
      description =
          "With --variants: the students' papers and the teacher's keys in two folders, a table of all answers and a blank answer sheet.")
  private boolean forClass;

  void check(Style style, Set<Format> formats, boolean perBeam) {
    if (forClass) {
      checkClass(formats);
    }
    if (style == Style.QUESTIONS && !Set.of(Format.PDF, Format.HTML).containsAll(formats)) {
      throw misuse(
          "--style questions writes pdf and html only; the other formats hold the answers");
    }
    if (count == null) {
      if (seed != null) {
        throw misuse("--seed picks variants; add --variants N");
      }
    } else if (!forClass
        && style != Style.WORKSHEET
        && style != Style.QUESTIONS
        && !formats.equals(Set.of(Format.MOODLE))) {
      throw misuse(
          "--variants needs --style worksheet or --style questions, or --format moodle alone");
    } else if (count < 1 || count > MOST_VARIANTS) {
      throw misuse("--variants takes a number from 1 to " + MOST_VARIANTS);
    } else if (perBeam) {
      throw misuse("--variants cannot go with --per-beam; pick a beam with --beam");
    }
  }

  private void checkClass(Set<Format> formats) {
    if (count == null) {
      throw misuse("--class needs the number of papers; add --variants N");
    } else if (requireNonNull(command).commandLine().getParseResult().hasMatchedOption("--style")) {
      throw misuse("--class writes both the questions and the worksheets; leave out --style");
    } else if (!formats.isEmpty()
        && Collections.disjoint(formats, Set.of(Format.PDF, Format.HTML))) {
      throw misuse("--class needs pdf or html among the formats, for the students' papers");
    }
  }

  boolean wantsClass() {
    return forClass;
  }

  private ParameterException misuse(String message) {
    return new ParameterException(requireNonNull(command).commandLine(), message);
  }

  boolean wantsVariants() {
    return count != null;
  }

  Variants variants(Calculations original) {
    return original.variants(requireNonNull(count), Objects.requireNonNullElse(seed, 1L));
  }

  /** A variant's project file is written afresh, but the teacher's own is attached as it is. */
  Optional<String> warning(Calculations calculations, Style style, Set<Format> formats) {
    boolean telling =
        calculations.result().project().beams().stream()
            .anyMatch(beam -> !(beam.title() + beam.notes()).isEmpty() || !beam.hand().isEmpty());
    return telling && style == Style.QUESTIONS && formats.contains(Format.PDF) && !wantsVariants()
        ? Optional.of(
            "the project file is attached to the PDF, with its titles, notes and hand values; if they give answers away, hand out paper or the HTML, or use --variants")
        : Optional.empty();
  }
}
