package org.beamsheet.input.models;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.beamsheet.framing.Structure.Joint;
import org.beamsheet.framing.Structure.Shape;
import org.beamsheet.input.value.Words;

/** Puts the rows of ETABS's and SAP2000's tables, and of the macro's, into a draft. */
final class ModelTableReader {
  /** SAP2000 numbers its areas apart from its frames. */
  private static final String AREA = "area ";

  private final ModelDraft draft;
  private final Sections sections;
  private final Connectivity connectivity;
  private final Map<ModelTable, Origin> seen = new EnumMap<>(ModelTable.class);
  private final Set<String> started = new HashSet<>();
  private String combination = "";
  private boolean hasColumns;

  ModelTableReader(ModelDraft draft) {
    this.draft = draft;
    this.sections = draft.sections;
    this.connectivity = new Connectivity(draft);
  }

  void accept(ModelTable table, ModelRow row) {
    Origin origin = row.origin();
    seen.putIfAbsent(table, new Origin(origin.file(), ""));
    hasColumns |= row.has("ColumnBay");
    switch (table) {
      case GEOMETRY -> geometry(row);
      case ETABS_FRAMES, SAP_FRAMES -> connectivity.member(row);
      case ETABS_POINTS, SAP_JOINTS -> connectivity.joint(row);
      case ETABS_WALLS -> connectivity.panel(ModelDraft.id(row.storey(), row.name("WallBay")), row);
      case SAP_AREAS -> connectivity.panel(AREA + row.name("Area"), row);
      case RESTRAINTS -> connectivity.restraint(row);
      case ASSIGNMENTS -> assignment(row);
      case AREA_ASSIGNMENTS ->
          draft.sectionNames.put(AREA + row.name("Area"), row.text("Section"), origin);
      case OFFSETS ->
          draft.offsets.put(
              row.id(),
              new ModelDraft.Ends<>(size(row, "Offset I|LengthI"), size(row, "Offset J|LengthJ")),
              origin);
      case RELEASES -> release(row);
      case ANGLES -> angle(row);
      case SHAPES -> section(row, Sections.shape(row.name("Shape")), "t2", "t3");
      case RECTANGLES -> section(row, Shape.RECTANGLE, "Width", "Depth");
      case CIRCLES -> section(row, Shape.CIRCLE, "Diameter", "Diameter");
      case BARS ->
          sections.bars.put(
              row.name("Name|SectionName"),
              new Sections.Bars(
                  row.text("Longitudinal Bar Material|RebarMatL"),
                  row.text("Tie Bar Material|RebarMatC")),
              origin);
      case THICKNESSES ->
          sections.thicknesses.put(
              row.name("Name|Section"), size(row, "Wall Thickness|Thickness"), origin);
      case MATERIALS ->
          sections.concrete.put(
              row.name("Material"), row.text("Type").equalsIgnoreCase("Concrete"), origin);
      case CONCRETES -> sections.crushing.put(row.name("Material"), row.stress("Fc"), origin);
      case STEELS -> sections.yielding.put(row.name("Material"), row.stress("Fy"), origin);
      case GRID_SYSTEMS ->
          draft.grids.addSystem(
              row.name("Name"),
              row.length("Ux|X"),
              row.length("Uy|Y"),
              row.degrees("Rz|AboutZ"),
              origin);
      case GRID_LINES -> grid(row);
      case COMBINATIONS -> combination(row);
    }
  }

  private static double size(ModelRow row, String column) {
    return row.has(column) ? ModelLimits.size(row.length(column), row.origin()) : 0;
  }

  private void geometry(ModelRow row) {
    if (row.headings().unit(row.headings().place("Point1X")).isEmpty()) {
      draft.notes.add(
          new Origin(row.origin().file(), ""),
          "The coordinates have no unit, and are taken in metres, as the macro writes them.");
    }
    draft.addMember(
        new ModelDraft.Placed(
            row.storey(), row.name("Label"), point(row, "Point1"), point(row, "Point2")),
        row.origin());
    if (row.has("SectionName")) {
      draft.sectionNames.put(row.id(), row.text("SectionName"), row.origin());
    }
    if (row.has("Angle")) {
      angle(row);
    }
  }

  private static Joint point(ModelRow row, String point) {
    return ModelLimits.joint(
        row.text(point + "Name"),
        row.length(point + "X"),
        row.length(point + "Y"),
        row.length(point + "Z"),
        row.origin());
  }

  private void assignment(ModelRow row) {
    String section = row.text("Section Property|Analysis Section|AnalSect");
    if (!section.isEmpty()) {
      draft.sectionNames.put(row.id(), section, row.origin());
    }
    if (row.has("Shape|SectionType")
        && Sections.shape(row.text("Shape|SectionType")) == Shape.OTHER) {
      sections.others.add(section);
    }
    if (row.has("MatProp") && !row.text("MatProp").equalsIgnoreCase("Default")) {
      draft.materials.put(row.id(), row.text("MatProp"), row.origin());
    }
    if (row.has("Axis Angle")) {
      draft.angles.put(row.id(), row.degrees("Axis Angle"), row.origin());
    }
  }

  private void release(ModelRow row) {
    draft.release(row.id(), row::says, row.origin());
    if (Stream.of("M3I Spring", "M3J Spring")
        .anyMatch(spring -> row.has(spring) && row.number(spring) != 0)) {
      draft.notes.add(row.origin(), "An end that is partly released is taken as released.");
    }
  }

  private void angle(ModelRow row) {
    draft.angles.put(row.id(), row.degrees("Angle"), row.origin());
    if (row.says("AdvanceAxes")) {
      draft.refuse(row.id(), "is turned by advanced local axes");
    }
  }

  private void section(ModelRow row, Shape shape, String width, String depth) {
    String name = row.name("SectionName|Name");
    sections.define(name, shape, size(row, width), size(row, depth), row.origin());
    if (row.has("Material")) {
      sections.materials.put(name, row.text("Material"), row.origin());
    }
  }

  private void grid(ModelRow row) {
    String system = row.text("Name|CoordSys");
    String label = row.text("ID|GridID");
    if (row.has("X1")) {
      draft.grids.add(
          system,
          label,
          Stream.of("X1", "Y1", "X2", "Y2").mapToDouble(row::length).toArray(),
          row.origin());
    } else {
      draft.grids.add(
          system,
          label,
          row.name("Grid Line Type|AxisDir"),
          () -> row.length("Ordinate|XRYZCoord"),
          row.origin());
    }
  }

  /** The type, and in some versions the name, stands only in a combination's first row. */
  private void combination(ModelRow row) {
    String name =
        row.has("ComboName|Name") || combination.isEmpty()
            ? row.name("ComboName|Name")
            : combination;
    combination = name;
    if (started.add(row.origin().file() + "\n" + name)) {
      draft.cases.startCombination(name, row.origin());
    }
    if (row.has("Load Name|CaseName")) {
      String part = row.text("Load Name|CaseName");
      draft.cases.addCase(part, "", row.origin());
      draft.cases.addFactor(name, part, row.number("SF|ScaleFactor"), row.origin());
    }
  }

  /**
   * Places what the tables name, and says which were not given: a program leaves out an empty one.
   *
   * @param whole whether a file of the whole model is among the files
   */
  void finish(boolean whole) {
    connectivity.place();
    Origin frames =
        Stream.of(ModelTable.ETABS_FRAMES, ModelTable.SAP_FRAMES, ModelTable.GEOMETRY)
            .map(seen::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    List<String> lacking = new ArrayList<>();
    if (seen.containsKey(ModelTable.ETABS_FRAMES) && !hasColumns) {
      lacking.add("columns");
    }
    if (!seen.containsKey(ModelTable.ETABS_WALLS) && !seen.containsKey(ModelTable.SAP_AREAS)) {
      lacking.add("walls");
    }
    if (!seen.containsKey(ModelTable.RELEASES)) {
      lacking.add("releases");
    }
    if (draft.angles.all().isEmpty()) {
      lacking.add("local axes");
    }
    if (frames != null && !whole && !lacking.isEmpty()) {
      draft.notes.add(
          frames,
          "There is no table of " + Words.anyOf(lacking) + ", so the model is taken to have none.");
    }
  }
}
