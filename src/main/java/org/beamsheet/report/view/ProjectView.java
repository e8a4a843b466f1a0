package org.beamsheet.report.view;

import java.util.ArrayList;
import java.util.List;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.ProjectDesign;
import org.beamsheet.model.Submission;
import org.beamsheet.model.TitleBlock;
import org.beamsheet.schedule.BeamGroup;

/**
 * The job as a whole: its title block and each beam in brief.
 *
 * @param contents the parts and the sheets, in order
 */
public record ProjectView(
    TitleBlock titleBlock,
    Submission submission,
    List<BeamSummary> beams,
    int failing,
    boolean hasSheets,
    List<Bookmark> contents,
    List<BeamGroup> groups) {

  public static ProjectView of(ProjectDesign design, Binder binder) {
    List<BeamSummary> beams = new ArrayList<>();
    for (BeamDesign beam : design.beams()) {
      beams.add(binder.summary(beam, new Anchors(beams.size() + 1)));
    }
    List<Bookmark> contents = new ArrayList<>();
    binder.front().forEach(part -> contents.add(Bookmark.of(part)));
    if (binder.sheets() != Binder.Sheets.KEY) {
      beams.subList(0, binder.sheetCount(design)).forEach(beam -> contents.add(Bookmark.of(beam)));
    }
    binder.back().forEach(part -> contents.add(Bookmark.of(part)));
    return new ProjectView(
        design.titleBlock(),
        design.project().submission(),
        beams,
        (int) beams.stream().filter(beam -> !beam.passes()).count(),
        binder.sheets() != Binder.Sheets.NONE,
        contents,
        BeamGroup.of(design));
  }
}
