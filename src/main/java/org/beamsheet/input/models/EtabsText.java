package org.beamsheet.input.models;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamsheet.framing.Structure.Joint;
import org.beamsheet.input.table.TextLine;
import org.beamsheet.input.value.Units;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.SourceFile;

/** Puts ETABS's model text (.e2k, .$et) into a draft. */
final class EtabsText {
  /**
   * The parts of the file that are read. In those of geometry, a line that is not known is named.
   */
  private static final Pattern PROPERTIES =
      Pattern.compile("CONTROLS|UNITS|MATERIAL PROP|FRAME SEC|CONCRETE SEC|WALL.*PROP|LOAD CASES");

  private static final Pattern GEOMETRY =
      Pattern.compile("STORIES|TOWER|GRID|POINT COORD|\\w++ (?:CONNECTIV|ASSIGN|CURVE)|LOAD COMB");

  /** What a member may be assigned that is read, or that bears on its forces alone. */
  private static final Pattern KNOWN =
      Pattern.compile(
          "SECTION|ANG|RELEASE|LENGTHOFF[IJ]|RIGIDZONE|CARDINALPT|MIRROR.|OFFSETZ[IJ]|OFFSETSYS|TRANSFORM.*|MAXSTASPC|MINNUMSTA|.*MESH.*|.*MOD.*|PIER|SPANDREL|.*MASS.*|.*DESIGN.*|SELFWEIGHT.*");

  private final String file;
  private final ModelDraft draft;
  private final Sections sections;
  private final EtabsPlan plan;
  private final Set<String> curved = new HashSet<>();
  private final Set<String> combinations = new HashSet<>();
  private final Set<String> withSection = new HashSet<>();
  private final Map<String, Origin> withoutSection = new LinkedHashMap<>();
  private Map<Units.Kind, Double> units = Map.of();
  private boolean inProperties;
  private boolean inGeometry;
  private boolean ended;
  private int corners;

  private EtabsText(String file, ModelDraft draft) {
    this.file = file;
    this.draft = draft;
    this.sections = draft.sections;
    this.plan = new EtabsPlan(draft);
  }

  static void read(SourceFile file, ModelDraft draft) {
    EtabsText text = new EtabsText(file.name(), draft);
    TextLine.read(file, text::accept);
    text.withoutSection.keySet().removeAll(text.withSection);
    text.withoutSection
        .values()
        .forEach(
            origin -> draft.notes.add(origin, "Lines that are assigned no SECTION are left out."));
    if (!text.ended) {
      draft.notes.add(
          new Origin(file.name(), ""),
          "The file stops before END OF MODEL FILE, so parts may be missing.");
    }
  }

  private void accept(TextLine line) {
    if (line.text().startsWith("$")) {
      String part = line.text().substring(1, Math.min(80, line.text().length())).strip();
      inProperties = PROPERTIES.matcher(part).lookingAt();
      inGeometry = GEOMETRY.matcher(part).lookingAt();
      ended |= part.startsWith("END OF MODEL");
    } else if ((inProperties && !line.text().startsWith("TITLE")) || inGeometry) {
      EtabsRecord record = EtabsRecord.of(line.text(), new Origin(file, line.place()));
      if (inGeometry) {
        geometry(record);
      } else {
        property(record);
      }
    }
  }

  private double unit(Units.Kind kind, EtabsRecord record) {
    Double size = units.get(kind);
    if (size == null) {
      throw record.origin().error("no line of UNITS comes before this; give the whole file");
    }
    return size;
  }

  private double length(EtabsRecord record, String key) {
    return record.number(key) * unit(Units.Kind.LENGTH, record);
  }

  private double size(EtabsRecord record, String key) {
    return ModelLimits.size(length(record, key), record.origin());
  }

  private void property(EtabsRecord record) {
    Origin origin = record.origin();
    switch (record.word(0)) {
      case "UNITS" -> units = EtabsRecord.units(record.word(1), record.word(2), origin);
      case "MATERIAL" -> material(record);
      case "FRAMESECTION" -> {
        if (record.has("SHAPE")) {
          sections.define(
              record.word(1),
              Sections.shape(record.text("SHAPE")),
              length(record, "B"),
              length(record, "D"),
              origin);
        }
        if (record.has("MATERIAL")) {
          sections.materials.put(record.word(1), record.text("MATERIAL"), origin);
        }
      }
      case "CONCRETESECTION" -> {
        if (record.has("LONGBARMATERIAL")) {
          sections.bars.put(
              record.word(1),
              new Sections.Bars(record.text("LONGBARMATERIAL"), record.text("CONFINEBARMATERIAL")),
              origin);
        }
      }
      case "SHELLPROP" ->
          Stream.of("WALLTHICKNESS", "TM")
              .filter(record::has)
              .limit(1)
              .forEach(key -> sections.thicknesses.put(record.word(1), size(record, key), origin));
      case "LOADCASE" -> {
        draft.cases.addCase(record.word(1), "", origin);
        if (record.has("LOADPAT") && record.has("SF")) {
          draft.cases.scale(record.word(1), record.number("SF"));
        }
      }
      default -> {}
    }
  }

  private void material(EtabsRecord record) {
    // In ETABS 9, TYPE is the symmetry.
    String type = record.text(record.has("DESIGNTYPE") ? "DESIGNTYPE" : "TYPE");
    if (!type.isEmpty() && !type.toUpperCase(Locale.ROOT).endsWith("TROPIC")) {
      sections.concrete.put(record.word(1), type.equalsIgnoreCase("Concrete"), record.origin());
    }
    if (record.has("FC")) {
      sections.crushing.put(
          record.word(1), record.number("FC") * unit(Units.Kind.PRESSURE, record), record.origin());
    }
    if (record.has("FY")) {
      sections.yielding.put(
          record.word(1), record.number("FY") * unit(Units.Kind.PRESSURE, record), record.origin());
    }
  }

  private void geometry(EtabsRecord record) {
    Origin origin = record.origin();
    switch (record.word(0)) {
      case "STORY" -> plan.storey(record, unit(Units.Kind.LENGTH, record));
      case "POINT" -> plan.point(record, unit(Units.Kind.LENGTH, record));
      case "LINE" -> {
        plan.line(record);
        if (record.words().size() > 6) {
          curved.add(record.word(1));
        }
      }
      case "AREA" -> plan.area(record);
      case "POINTASSIGN" -> assignPoint(record);
      case "LINEASSIGN" -> assignLine(record);
      case "AREAASSIGN" -> assignArea(record);
      case "GRIDSYSTEM", "COORDSYSTEM" ->
          draft.grids.addSystem(
              record.word(1),
              length(record, "UX"),
              length(record, "UY"),
              record.number("RZ"),
              origin);
      case "GRID" ->
          draft.grids.add(
              record.word(1),
              record.text("LABEL"),
              record.text("DIR"),
              () -> length(record, "COORD"),
              origin);
      case "GENGRID" ->
          draft.grids.add(
              record.word(1),
              record.text("LABEL"),
              Stream.of("X1", "Y1", "X2", "Y2").mapToDouble(key -> length(record, key)).toArray(),
              origin);
      case "COMBO" -> combination(record);
      case "REFERENCEPLANE", "REFERENCELINE", "REFERENCEPOINT" -> {}
      default -> {
        if (record.word(0).contains("CURVE")) {
          curved.add(record.word(1));
        }
        draft.notes.add(origin, "Lines of " + Words.quote(record.word(0)) + " are not read.");
      }
    }
  }

  private void assignPoint(EtabsRecord record) {
    List<String> held = List.of(record.text("RESTRAINT").split(" ", -1));
    if (held.contains("UZ")) {
      draft.addRestraint(plan.joint(record), held.contains("RX") && held.contains("RY"));
    } else if (record.pairs().keySet().stream().anyMatch(key -> key.startsWith("SPRING"))) {
      draft.notes.add(record.origin(), "Springs are not taken as supports of beams.");
    }
  }

  private void assignLine(EtabsRecord record) {
    Origin origin = record.origin();
    String id = ModelDraft.id(record.word(2), record.word(1));
    if (record.has("SECTION")) {
      withSection.add(id);
    } else {
      withoutSection.putIfAbsent(id, origin);
    }
    ModelLimits.count(
        withSection.size() + withoutSection.size(), 3 * ModelLimits.MEMBERS, "lines", origin);
    // A null line only carries load to what lies under it.
    if (record.text("SECTION").equalsIgnoreCase("NONE")) {
      return;
    } else if (record.has("SECTION")) {
      List<Joint> ends = plan.ends(record);
      draft.addMember(
          new ModelDraft.Placed(record.word(2), record.word(1), ends.get(0), ends.get(1)), origin);
      draft.sectionNames.put(id, record.text("SECTION"), origin);
    }
    if (record.has("ANG")) {
      draft.angles.put(id, record.number("ANG") % 360, origin);
    }
    if (record.has("RELEASE")) {
      List<String> freed =
          List.of(record.text("RELEASE").replace("PINNED", "M3I M3J").split(" ++", -1));
      if (!freed.stream().allMatch(each -> each.matches("(?:[PT]|[VM][23])[IJ]"))) {
        throw origin.error(
            "the release "
                + Words.quote(record.text("RELEASE"))
                + " is not known; export the model's tables instead");
      }
      draft.release(id, freed::contains, origin);
    }
    if (record.has("LENGTHOFFI") || record.has("LENGTHOFFJ")) {
      draft.offsets.put(
          id,
          new ModelDraft.Ends<>(size(record, "LENGTHOFFI"), size(record, "LENGTHOFFJ")),
          origin);
    }
    if (curved.contains(record.word(1))) {
      draft.refuse(id, "is curved");
    }
    record.pairs().keySet().stream()
        .filter(key -> key.length() > 60 || !KNOWN.matcher(key).matches())
        .forEach(
            key -> draft.notes.add(origin, Words.quote(key) + " under LINEASSIGN is not read."));
  }

  private void assignArea(EtabsRecord record) {
    if (record.has("SECTION")
        && !record.text("SECTION").equalsIgnoreCase("NONE")
        && !record.text("OPENING").equalsIgnoreCase("Yes")) {
      String id = ModelDraft.id(record.word(2), record.word(1));
      List<Joint> joints = plan.corners(record);
      corners += joints.size();
      ModelLimits.count(corners, 5 * ModelLimits.JOINTS, "corners of areas", record.origin());
      draft.addPanel(id, joints, record.origin());
      draft.sectionNames.put(id, record.text("SECTION"), record.origin());
    }
  }

  /** {@code COMBO name TYPE t}, and then {@code COMBO name LOADCASE case SF f} for each part. */
  private void combination(EtabsRecord record) {
    if (combinations.add(record.word(1))) {
      draft.cases.startCombination(record.word(1), record.origin());
    }
    if (record.has("SF")) {
      draft.cases.addCase(record.word(3), "", record.origin());
      draft.cases.addFactor(record.word(1), record.word(3), record.number("SF"), record.origin());
    }
  }
}
