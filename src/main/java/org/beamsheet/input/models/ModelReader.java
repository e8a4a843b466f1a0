package org.beamsheet.input.models;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.beamsheet.framing.Structure;
import org.beamsheet.input.table.TableException;
import org.beamsheet.input.table.TextLine;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.model.SourceFile;
import org.jspecify.annotations.Nullable;

/** Reads the files of one analysis model. */
public final class ModelReader {
  private final ModelDraft draft = new ModelDraft();
  private final ModelTableReader tables = new ModelTableReader(draft);
  private @Nullable Structure staad;
  private String staadFile = "";
  private boolean whole;
  private int rows;

  private ModelReader() {}

  /**
   * The files may come in any order, and may repeat each other as long as they agree.
   *
   * @throws BadValue at the first fault, with its file and place in the message
   */
  public static Structure read(List<SourceFile> files) {
    ModelReader reader = new ModelReader();
    for (SourceFile file : new LinkedHashSet<>(files)) {
      try {
        reader.read(file);
      } catch (TableException e) {
        throw new BadValue(e.in(file.name()));
      }
    }
    return reader.structure(
        new Origin(String.join(", ", files.stream().map(SourceFile::name).toList()), ""));
  }

  private void read(SourceFile file) {
    ModelFormat format = ModelFormat.ofText(TextLine.sample(file)).orElse(ModelFormat.ETABS_TABLES);
    whole |= format == ModelFormat.ETABS_TEXT || format == ModelFormat.SAP2000_TEXT;
    switch (format) {
      case STAAD_INPUT, STAAD_OUTPUT -> readStaad(file, format == ModelFormat.STAAD_OUTPUT);
      case ETABS_TEXT -> EtabsText.read(file, draft);
      case SAP2000_TEXT -> SapText.read(file, tables::accept, draft.notes);
      default -> readTables(file);
    }
  }

  private void readStaad(SourceFile file, boolean echo) {
    Structure read = StaadReader.read(file, echo);
    if (staad == null) {
      staad = read;
      staadFile = file.name();
    } else if (!essence(staad).equals(essence(read))) {
      throw new Origin(file.name(), "")
          .error(
              "this is not the same model as "
                  + staadFile
                  + "; give one of them, or run the analysis again");
    }
  }

  /** The echo has its titles in capitals, and its own places for notes. */
  private static List<?> essence(Structure model) {
    return List.of(
        model.members(),
        model.walls(),
        model.restraints(),
        model.cases().stream().map(each -> each.name() + " " + each.factoring()).toList());
  }

  private void readTables(SourceFile file) {
    int before = rows;
    TableFinder.read(
        file,
        (table, row) -> {
          rows++;
          tables.accept(table, row);
        },
        draft.notes);
    if (rows == before) {
      draft.notes.add(new Origin(file.name(), ""), "No table of a model is found in this file.");
    }
  }

  private Structure structure(Origin files) {
    tables.finish(whole);
    if (staad != null && (whole || rows > 0)) {
      throw files.error(
          "a model from STAAD.Pro is not joined with other tables; give " + staadFile + " alone");
    } else if (staad != null) {
      return new Structure(
          staad.members(),
          staad.walls(),
          staad.restraints(),
          staad.grids(),
          staad.storeys(),
          staad.cases(),
          Stream.concat(staad.notes().stream(), draft.notes.all().stream()).toList());
    } else if (!draft.hasMembers()) {
      throw files.error(
          "no members are found; give STAAD.Pro's .std, ETABS's .e2k or SAP2000's .s2k, or export the tables 'Point Object Connectivity', 'Beam Object Connectivity' and 'Column Object Connectivity' from ETABS, or 'Joint Coordinates' and 'Connectivity - Frame' from SAP2000"
              + draft.notes.all().stream()
                  .filter(note -> note.contains(" is not read"))
                  .map(note -> ". " + note)
                  .findFirst()
                  .orElse(""));
    }
    return draft.structure();
  }
}
