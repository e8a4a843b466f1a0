package org.beamsheet.variants;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamsheet.design.LoadPath;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.files.Draft;
import org.beamsheet.files.WriteException;
import org.beamsheet.input.InputException;
import org.beamsheet.input.edit.VariantFile;
import org.beamsheet.input.project.ProjectReader;
import org.beamsheet.model.Beam;
import org.beamsheet.model.Project;
import org.beamsheet.model.SourceFile;
import org.beamsheet.model.Tiers;
import org.beamsheet.report.Format;
import org.beamsheet.report.Look;
import org.beamsheet.report.output.Reports;
import org.beamsheet.report.quiz.MoodleXml;

/** A project's problems with different numbers for each student. */
public final class Variants {
  private final Path source;
  private final ProjectDesign original;
  private final String projectStem;
  private final List<Project> projects = new ArrayList<>();

  public Variants(ProjectDesign original, Path source, String stem, int count, long seed) {
    this.source = source;
    this.original = original;
    this.projectStem = stem;
    requireSources(original.project());
    VariantFile file = new VariantFile(original.project().sources());
    List<List<String>> entries = entries(original, file, count, seed);
    requireEnough(original, entries, count);
    // The variants go in another folder, so each font goes with them.
    Map<String, byte[]> fonts = new LinkedHashMap<>();
    for (SourceFile font : original.project().fonts()) {
      String plain = font.name().replaceFirst("(?s).*[/\\\\]", "");
      fonts.put(stem + "-font" + (fonts.size() + 1) + "-" + plain, font.bytes());
    }
    String title = original.titleBlock().title();
    for (int number = 1; number <= count; number++) {
      StringBuilder text =
          new StringBuilder(
              file.head(
                  (title.isEmpty() ? "Variant " : title + ", variant ") + number,
                  List.copyOf(fonts.keySet())));
      for (List<String> ofBeam : entries) {
        text.append(ofBeam.get(number - 1));
      }
      String name = String.format(Locale.ROOT, "%s-%02d.yaml", stem, number);
      projects.add(
          ProjectReader.read(
              new SourceFile(name, text.toString().getBytes(StandardCharsets.UTF_8)),
              name,
              font ->
                  Optional.ofNullable(fonts.get(font))
                      .orElseThrow(() -> new NoSuchFileException(font))));
    }
  }

  /**
   * A beam's entry in each variant. A carrier's is tried under that variant of the beams that it
   * carries.
   */
  private static List<List<String>> entries(
      ProjectDesign original, VariantFile file, int count, long seed) {
    LoadPath path = new LoadPath(original.project());
    Map<String, BeamDesign> designs =
        original.beams().stream()
            .collect(Collectors.toMap(design -> design.beam().id(), design -> design));
    Map<String, List<String>> found = new ConcurrentHashMap<>();
    for (List<Beam> tier : Tiers.of(original.project().beams())) {
      tier.parallelStream()
          .forEach(
              beam -> {
                List<List<String>> sources =
                    path.withSources(List.of(beam)).stream()
                        .skip(1)
                        .map(source -> found.getOrDefault(source.id(), List.<String>of()))
                        .toList();
                found.put(
                    beam.id(),
                    entries(
                        new VariantSearch(requireNonNull(designs.get(beam.id())), file, seed),
                        sources,
                        count));
              });
    }
    return original.beams().stream()
        .map(design -> requireNonNull(found.get(design.beam().id())))
        .toList();
  }

  private static List<String> entries(VariantSearch search, List<List<String>> sources, int count) {
    return IntStream.range(0, sources.stream().mapToInt(List::size).min().orElse(count))
        .mapToObj(
            i ->
                search.next(
                    sources.stream().map(source -> source.get(i)).collect(Collectors.joining())))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  private void requireSources(Project project) {
    List<Beam> needed = new LoadPath(project).withSources(project.beams());
    if (needed.size() > project.beams().size()) {
      throw new InputException(
          List.of(
              source
                  + ": beam "
                  + needed.get(project.beams().size()).id()
                  + " rests on a beam that is varied; name it with --beam too"));
    }
  }

  private void requireEnough(ProjectDesign original, List<List<String>> entries, int count) {
    List<String> errors = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).size() < count) {
        errors.add(
            source
                + ": only "
                + entries.get(i).size()
                + " of the "
                + count
                + " variants of beam "
                + original.beams().get(i).beam().id()
                + " were found that are the same kind of problem with different answers;"
                + " ask for fewer, give the beam loads or actions, or take it further from its limits");
      }
    }
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
  }

  /** Each as read from its own project file, which is the first of its sources. */
  public List<Project> projects() {
    return List.copyOf(projects);
  }

  /**
   * Each variant's sheets and project file, still to be written.
   *
   * @throws WriteException if a different project file is in the way
   */
  public Map<Path, Draft.Content> files(Path directory, Set<Format> formats, Look look) {
    Map<Path, Draft.Content> files = new LinkedHashMap<>();
    for (Format format : formats.stream().sorted().toList()) {
      if (format == Format.MOODLE) {
        files.put(
            directory.resolve(format.fileName(projectStem)),
            out -> MoodleXml.write(original, projects.stream().map(Variants::design), out));
        continue;
      }
      for (Project project : projects) {
        String stem = project.sources().get(0).name().replaceFirst("\\.yaml$", "");
        files.put(
            directory.resolve(format.fileName(look.style().fileName(stem))),
            out -> Reports.write(design(project), format, look, out));
      }
    }
    // Moodle takes the answers itself, and needs no project file to hold them.
    for (Project project : formats.equals(Set.of(Format.MOODLE)) ? List.<Project>of() : projects) {
      for (SourceFile file : project.sources()) {
        Path target = directory.resolve(file.name());
        requireSameOrAbsent(target, file);
        files.put(
            target,
            out -> {
              out.write(file.bytes());
              return List.of();
            });
      }
    }
    return files;
  }

  private static ProjectDesign design(Project project) {
    return new ProjectDesign(project, new LoadPath(project).designEach(design -> design));
  }

  /** A sheet can be made again, but a student's answers cannot. */
  private static void requireSameOrAbsent(Path target, SourceFile file) {
    try {
      if (Files.isRegularFile(target) && !Arrays.equals(Files.readAllBytes(target), file.bytes())) {
        throw new WriteException(
            target,
            "a different file has this name, and may hold a student's answers; move it, or choose another output folder",
            null);
      }
    } catch (IOException e) {
      throw new WriteException(
          target, "the file cannot be read; move it, or choose another output folder", e);
    }
  }
}
