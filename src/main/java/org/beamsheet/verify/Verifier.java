package org.beamsheet.verify;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.input.InputException;
import org.beamsheet.input.project.BeamSelection;
import org.beamsheet.input.project.ProjectReader;
import org.beamsheet.model.Project;
import org.beamsheet.model.SourceFile;
import org.beamsheet.report.Look;
import org.beamsheet.report.Progress;
import org.beamsheet.report.archive.Recipe;
import org.beamsheet.report.archive.SheetException;
import org.beamsheet.report.archive.Version;
import org.beamsheet.report.json.JsonReport;
import org.beamsheet.report.pdf.PdfReport;
import org.jspecify.annotations.Nullable;

/** Makes a PDF again from its attachments alone, and says how the two differ. */
public final class Verifier {
  private static final int MOST_LISTED = 20;

  private final PdfFile given;
  private final @Nullable Path templates;
  private final Recipe recipe;
  private final Progress progress;
  private final List<String> findings = new ArrayList<>();

  /**
   * What the comparison found.
   *
   * @param firstPage the first page that differs, counted from 1
   */
  public record Comparison(
      boolean sameVersion,
      boolean resultsAgree,
      boolean pagesAgree,
      OptionalInt firstPage,
      List<String> findings) {}

  public Verifier(PdfFile given, @Nullable Path templates, Progress progress) {
    this.progress = progress;
    if (!given.attachmentNames().contains(Recipe.ATTACHMENT)) {
      throw new SheetException(
          "no Beamsheet project is attached to this PDF; ask for the file that 'beamsheet report' wrote, not a scan or a printed copy");
    }
    this.given = given;
    this.templates = templates;
    this.recipe = Recipe.parse(given.attachment(Recipe.ATTACHMENT));
    if (recipe.usedOwnTemplates() && templates == null && isThisVersion()) {
      throw new SheetException(
          "these sheets were made with a firm's own templates; get that folder from a source you trust, and name it with --templates");
    }
  }

  public OptionalDouble auditTolerance() {
    return recipe.auditTolerance();
  }

  /** Compares the PDF with a fresh design of its {@link #project}. */
  public Comparison compare(ProjectDesign design) throws IOException {
    if (!isThisVersion()) {
      findings.add(
          "The PDF was made by version "
              + recipe.version()
              + " of Beamsheet; this is "
              + Version.CURRENT
              + ".");
    }
    Optional<PageComparison.Difference> difference = comparePages(design);
    boolean resultsAgree = recipe.hasResults() ? compareResults(design) : difference.isEmpty();
    if (resultsAgree && difference.isPresent() && !isThisVersion()) {
      findings.add(
          "The attached results agree with this version's. Pages may differ between versions; to verify them, use version "
              + recipe.version()
              + ".");
    }
    noteOtherAttachments();
    int page = difference.map(PageComparison.Difference::page).orElse(0);
    return new Comparison(
        isThisVersion(),
        resultsAgree,
        difference.isEmpty(),
        page == 0 ? OptionalInt.empty() : OptionalInt.of(page),
        List.copyOf(findings));
  }

  private boolean isThisVersion() {
    return recipe.version().equals(Version.CURRENT);
  }

  /** The beams that the sheets cover, read from the attachments. */
  public Project project() {
    Recipe.Source first = recipe.files().get(0);
    SourceFile source = new SourceFile(first.name(), given.attachment(first.attachment()));
    Project all = ProjectReader.read(source, first.name(), this::attached);
    Project chosen = BeamSelection.only(all, recipe.beams(), first.name());
    if (chosen.beams().size() < all.beams().size()) {
      findings.add(
          "The sheets cover "
              + chosen.beams().size()
              + " of the project's "
              + all.beams().size()
              + " beams.");
    }
    return chosen;
  }

  /** What to say of an attached project that is refused. */
  public SheetException unreadable(InputException e) {
    return new SheetException(
        "the attached project, from version "
            + recipe.version()
            + ", cannot be read:\n"
            + e.getMessage());
  }

  private byte[] attached(String name) throws NoSuchFileException {
    for (Recipe.Source file : recipe.files()) {
      if (file.name().equals(name)) {
        return given.attachment(file.attachment());
      }
    }
    throw new NoSuchFileException(name);
  }

  private Optional<PageComparison.Difference> comparePages(ProjectDesign design)
      throws IOException {
    Look look = recipe.toLook(recipe.usedOwnTemplates() ? templates : null).orElse(null);
    if (templates != null && !recipe.usedOwnTemplates()) {
      findings.add("The sheets were made with the built-in templates, so those were used.");
    }
    if (look == null) {
      String what = "The sheets are in a style that this version does not have.";
      findings.add(what);
      return Optional.of(new PageComparison.Difference(0, what));
    }
    ByteArrayOutputStream fresh = new ByteArrayOutputStream();
    PdfReport.write(design, look, recipe.version(), fresh, progress);
    PageComparison.Findings pages = PageComparison.of(PdfFile.of(fresh.toByteArray()), given);
    pages.first().ifPresent(difference -> findings.add(difference.what()));
    findings.addAll(pages.signatures());
    return pages.first();
  }

  private boolean compareResults(ProjectDesign design) throws IOException {
    byte[] attached = given.attachment(Recipe.RESULTS);
    byte[] fresh = JsonReport.results(design);
    if (Arrays.equals(attached, fresh)) {
      return true;
    }
    List<String> differences = ResultComparison.differences(attached, fresh);
    if (differences.isEmpty() && !isThisVersion()) {
      return true;
    }
    findings.add("The attached results differ from the calculation.");
    differences.stream().limit(MOST_LISTED).forEach(line -> findings.add("  " + line));
    if (differences.size() > MOST_LISTED) {
      findings.add("  and " + (differences.size() - MOST_LISTED) + " more");
    }
    return false;
  }

  private void noteOtherAttachments() {
    Set<String> others = new LinkedHashSet<>(given.attachmentNames());
    others.remove(Recipe.ATTACHMENT);
    if (recipe.hasResults()) {
      others.remove(Recipe.RESULTS);
    }
    recipe.files().forEach(file -> others.remove(file.attachment()));
    others.stream()
        .limit(MOST_LISTED)
        .forEach(
            name ->
                findings.add(
                    "The attachment '"
                        + name
                        + "' is no part of the calculation, and was not checked."));
  }
}
