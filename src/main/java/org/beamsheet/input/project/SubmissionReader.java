package org.beamsheet.input.project;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.beamsheet.input.files.LogoReader;
import org.beamsheet.input.files.NamedFiles;
import org.beamsheet.input.keys.Fields;
import org.beamsheet.input.keys.Item;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.InputLimits;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.SeismicZone;
import org.beamsheet.model.Submission;
import org.beamsheet.model.TitleBlock;

/** Reads the keys under {@code project}: the title block and the rest of the package. */
final class SubmissionReader {
  private SubmissionReader() {}

  static Submission read(Fields project, NamedFiles sources) {
    return new Submission(
        firm(project, sources),
        signatory(project, Key.PROOF_CHECKER),
        revisions(project),
        basis(project));
  }

  /** The last revision gives its mark and date where the title block has none. */
  static TitleBlock titleBlock(Fields project, List<Submission.Revision> revisions) {
    String revision = project.text(Key.REVISION);
    String date = project.text(Key.DATE);
    if (!revisions.isEmpty()) {
      Submission.Revision last = revisions.get(revisions.size() - 1);
      if (!revision.isEmpty() && !last.mark().isEmpty() && !revision.equals(last.mark())) {
        project.reject(
            Key.REVISION,
            "the last of the revisions is "
                + Words.quote(last.mark())
                + "; add "
                + Words.quote(revision)
                + " at the end of that list, or remove revision");
      }
      revision = last.mark();
      date = date.isEmpty() ? last.date() : date;
    }
    return new TitleBlock(
        project.text(Key.PROJECT_TITLE),
        project.text(Key.NUMBER),
        project.text(Key.CLIENT),
        project.text(Key.LOCATION),
        signatory(project, Key.ENGINEER),
        signatory(project, Key.CHECKER),
        revision,
        date,
        project.text(Key.DRAWING));
  }

  /** Takes III, 3, Zone III, zone-3 and the like. */
  static SeismicZone seismicZone(String text) {
    return switch (Words.bare(text).replaceFirst("^(seismic)?(zone)?", "")) {
      case "ii", "2" -> SeismicZone.II;
      case "iii", "3" -> SeismicZone.III;
      case "iv", "4" -> SeismicZone.IV;
      case "v", "5" -> SeismicZone.V;
      default ->
          throw new BadValue(Words.quote(text) + " is not a seismic zone; write II, III, IV or V");
    };
  }

  private static TitleBlock.Signatory signatory(Fields project, Key key) {
    if (!project.hasMap(key)) {
      return new TitleBlock.Signatory(project.text(key), "");
    }
    Fields person = project.map(key);
    return new TitleBlock.Signatory(person.text(Key.SIGNATORY_NAME), person.text(Key.REGISTRATION));
  }

  private static Submission.Firm firm(Fields project, NamedFiles sources) {
    if (!project.hasMap(Key.FIRM)) {
      return new Submission.Firm(project.text(Key.FIRM), "", null);
    }
    Fields firm = project.map(Key.FIRM);
    return new Submission.Firm(
        firm.text(Key.FIRM_NAME),
        firm.text(Key.ADDRESS),
        firm.value(
            Key.LOGO, name -> LogoReader.of(sources.read(name, InputLimits.LOGO_MEGABYTES))));
  }

  private static List<Submission.Revision> revisions(Fields project) {
    List<Submission.Revision> revisions = new ArrayList<>();
    for (Fields line : project.maps(Key.REVISIONS)) {
      line.require(Key.MARK, "the revision's letter or number, such as mark: A");
      revisions.add(
          new Submission.Revision(
              requireNonNullElse(line.value(Key.MARK, mark -> mark), ""),
              line.text(Key.REVISION_DATE),
              line.text(Key.DESCRIPTION),
              line.text(Key.REVISED_BY)));
    }
    return List.copyOf(revisions);
  }

  private static List<Submission.Paragraph> basis(Fields project) {
    List<Submission.Paragraph> paragraphs = new ArrayList<>();
    for (Item item : project.items(Key.BASIS)) {
      if (item instanceof Item.Scalar plain) {
        paragraphs.add(new Submission.Paragraph("", plain.text()));
        continue;
      }
      Fields paragraph = project.asMap(Key.BASIS, item);
      if (paragraph != null) {
        paragraph.require(Key.PARAGRAPH_TEXT, "the paragraph, as text: ...");
        paragraphs.add(
            new Submission.Paragraph(
                paragraph.text(Key.HEADING), paragraph.text(Key.PARAGRAPH_TEXT)));
      }
    }
    return List.copyOf(paragraphs);
  }
}
