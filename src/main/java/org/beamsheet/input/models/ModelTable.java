package org.beamsheet.input.models;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The tables of a model that are read. Each is known by its headings and, where it has a title, by
 * that too. A bar parts ETABS's name for a column from SAP2000's.
 */
enum ModelTable {
  GEOMETRY(".*", "Label", "Point1X", "Point1Y", "Point1Z", "Point2X", "Point2Y", "Point2Z"),
  ETABS_FRAMES(
      "(?:beam|column|brace)objectconnectivity",
      "BeamBay|ColumnBay|BraceBay|Label",
      "Story",
      "UniquePtI",
      "UniquePtJ"),
  ETABS_POINTS(
      "pointobjectconnectivity", "UniqueName", "X", "Y", "Z", "PointBay|Is Auto Point|IsSpecial"),
  ETABS_WALLS("wallobjectconnectivity", "WallBay", "Story", "UniquePt1", "UniquePt2"),
  SAP_FRAMES("connectivityframe", "Frame", "JointI", "JointJ"),
  SAP_JOINTS("jointcoordinates", "Joint", "GlobalX|XorR", "GlobalY|Y", "GlobalZ|Z"),
  SAP_AREAS("connectivityarea", "Area", "Joint1", "Joint2"),
  ASSIGNMENTS(
      "(?:frame|area)assignments(?:sectionproperties|summary)|framesectionassignments",
      "Label|Frame",
      "Section Property|Analysis Section|AnalSect"),
  AREA_ASSIGNMENTS("areasectionassignments", "Area", "Section"),
  OFFSETS(
      "frameassignmentsendlengthoffsets|frameoffsetalonglengthassignments",
      "Label|Frame",
      "Offset I|LengthI",
      "Offset J|LengthJ"),
  RELEASES("frameassignmentsreleases.*|framereleaseassignments1.*", "Label|Frame", "M3I", "M3J"),
  ANGLES("frameassignmentslocalaxes|framelocalaxesassignments1.*", "Label|Frame", "Angle"),
  RESTRAINTS(
      "jointassignmentsrestraints|jointrestraintassignments",
      "UniqueName|Joint",
      "UZ|U3",
      "RX|R1",
      "RY|R2"),
  SHAPES("framesectionproperties01.*", "SectionName", "Shape", "t3"),
  RECTANGLES("framesectionpropertydefinitionsconcreterectangular", "Name", "Depth", "Width"),
  CIRCLES("framesectionpropertydefinitionsconcretecircle", "Name", "Diameter", "Material"),
  BARS(
      "framesectionpropertydefinitionsconcretebeamreinforcing|framesectionproperties03.*",
      "Name|SectionName",
      "Longitudinal Bar Material|RebarMatL",
      "Tie Bar Material|RebarMatC"),
  THICKNESSES(
      "wallpropertydefinitionsspecified|areasectionproperties",
      "Name|Section",
      "Wall Thickness|Thickness"),
  MATERIALS("materialproperties(?:01)?general", "Material", "Type", "SymType"),
  CONCRETES("materialproperties(?:03b)?concretedata", "Material", "Fc"),
  STEELS("materialproperties(?:03e)?rebardata", "Material", "Fy"),
  GRID_SYSTEMS("griddefinitionsgeneral|coordinatesystems", "Name", "Ux|X", "Uy|Y", "Rz|AboutZ"),
  GRID_LINES(
      "(?:griddefinitions)?gridlines", "Grid Line Type|AxisDir", "ID|GridID", "Ordinate|XRYZCoord"),
  COMBINATIONS(
      "(?:load)?combinationdefinitions",
      "Load Name|CaseName",
      "SF|ScaleFactor",
      "ComboName|Is Auto");

  /** Titles of tables that bear on how a beam is held or where it lies. */
  private static final Pattern UNREAD =
      Pattern.compile(
          "(?:joint|frame|point|line)\\w*(?:spring|insertionpoint|curve|tensionandcompression|partialfixity)\\w*|link(?:object)?connectivity|connectivitylink");

  private final String title;
  private final String columns;

  ModelTable(String title, String... columns) {
    this.title = title;
    this.columns = String.join(",", columns);
  }

  /** The column that every row of data fills. */
  String key() {
    return columns.substring(0, columns.indexOf(','));
  }

  /** The first column that the headings lack. */
  Optional<String> lacking(Headings headings) {
    return Arrays.stream(columns.split(",", -1))
        .filter(column -> headings.place(column) < 0)
        .findFirst();
  }

  /** The table that has this title, which the macro's has not. */
  static Optional<ModelTable> titled(String title) {
    String bare = Headings.bare(title);
    return Arrays.stream(values())
        .filter(table -> table != GEOMETRY && bare.matches(table.title))
        .findFirst();
  }

  /** The table that these headings start, under a title that may be empty. */
  static Optional<ModelTable> of(String title, Headings headings) {
    if (headings.place("Output Case|Load Case/Combo|Load Pattern|LoadPat") >= 0) {
      return Optional.empty();
    }
    return (title.isEmpty()
            ? Arrays.stream(values())
            : Stream.concat(Stream.of(GEOMETRY), titled(title).stream()))
        .filter(table -> table.lacking(headings).isEmpty())
        .findFirst();
  }

  static boolean matters(String title) {
    return UNREAD.matcher(Headings.bare(title)).matches();
  }
}
