package org.beamsheet.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A job: its title block and its beams.
 *
 * @param seismicZone null if it was not given
 * @param fonts TrueType files for scripts that the built-in fonts lack
 * @param sources the project file, then each file that it names
 * @param imports what became of the rows of each export of forces, then of each schedule
 * @param rowWarnings by beam id, what looked amiss in its row of a schedule
 * @param linked every beam of the file that carries another or is carried, even if {@code beams}
 *     are only some
 * @param levels the plans of the analysis models that it names, each from the lowest level, then of
 *     its floors
 * @param floors those that were given by their plans, from the lowest
 */
public record Project(
    TitleBlock titleBlock,
    Submission submission,
    @Nullable SeismicZone seismicZone,
    List<Beam> beams,
    List<SourceFile> fonts,
    List<SourceFile> sources,
    List<ForceImport> imports,
    Map<String, List<String>> rowWarnings,
    List<Beam> linked,
    List<Level> levels,
    List<FloorPlan> floors) {

  /** A project that was not read from a file. */
  public static Project of(TitleBlock titleBlock, List<Beam> beams) {
    return new Project(
        titleBlock,
        Submission.BLANK,
        null,
        beams,
        List.of(),
        List.of(),
        List.of(),
        Map.of(),
        List.of(),
        List.of(),
        List.of());
  }

  public Project with(List<Beam> others) {
    return new Project(
        titleBlock,
        submission,
        seismicZone,
        others,
        fonts,
        sources,
        imports,
        rowWarnings,
        linked,
        levels,
        floors);
  }
}
