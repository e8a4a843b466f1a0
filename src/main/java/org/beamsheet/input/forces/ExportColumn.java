package org.beamsheet.input.forces;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamsheet.input.value.Units;
import org.jspecify.annotations.Nullable;

/** What a column of an export holds, with the headings that programs give it, the best first. */
enum ExportColumn {
  STOREY(null, "Story", "Storey", "Floor", "Level"),
  MEMBER(null, "Beam", "Frame", "Label", "Member", "Beam ID"),
  UNIQUE_NAME(null, "Unique Name"),
  CASE(null, "Output Case", "Load Case/Combo", "Load Case", "Load", "Combo"),
  CASE_TYPE(null, "Case Type"),
  STEP_TYPE(null, "Step Type"),
  STATION(Units.Kind.LENGTH, "Station", "Loc"),
  P(Units.Kind.FORCE, "P"),
  V2(Units.Kind.FORCE, "V2"),
  T(Units.Kind.MOMENT, "T"),
  M2(Units.Kind.MOMENT, "M2"),
  M3(Units.Kind.MOMENT, "M3"),
  LC(null, "L/C"),
  NODE(null, "Node"),
  DISTANCE(Units.Kind.LENGTH, "Dist", "Distance"),
  FX(Units.Kind.FORCE, "Fx", "Axial Force"),
  FY(Units.Kind.FORCE, "Fy", "Shear-Y"),
  MX(Units.Kind.MOMENT, "Mx", "Torsion"),
  MY(Units.Kind.MOMENT, "My", "Moment-Y"),
  MZ(Units.Kind.MOMENT, "Mz", "Moment-Z"),
  MU_MAX(Units.Kind.MOMENT, "Mu_max"),
  MU_MIN(Units.Kind.MOMENT, "Mu_min"),
  VU_MAX(Units.Kind.FORCE, "Vu_max", "Vu"),
  VU_MIN(Units.Kind.FORCE, "Vu_min"),
  TU_MAX(Units.Kind.MOMENT, "Tu_max", "Tu"),
  TU_MIN(Units.Kind.MOMENT, "Tu_min"),
  PU_MAX(Units.Kind.FORCE, "Pu_max", "Pu"),
  PU_MIN(Units.Kind.FORCE, "Pu_min"),
  SECTION(
      null, "Section Name", "Section Property", "Analysis Section", "AnalSect", "Section", "Name"),
  SHAPE(null, "Shape"),
  CONCRETE(null, "fck", "Concrete", "Concrete Grade", "Grade", "Material"),
  STEEL(null, "Steel", "Steel Grade"),
  WIDTH(Units.Kind.LENGTH, "Width", "t2"),
  DEPTH(Units.Kind.LENGTH, "Depth", "t3"),
  SPAN(Units.Kind.LENGTH, "Span", "Length");

  private static final int LONGEST_HEADING = 40;
  private static final Map<String, Heading> BY_NAME = new HashMap<>();

  static {
    for (ExportColumn column : values()) {
      List<String> names = List.of(column.headings.split(",", -1));
      names.forEach(name -> BY_NAME.put(bare(name), new Heading(column, names.indexOf(name), "")));
    }
  }

  /** A heading that is known; of two for one column, that of the lower rank is read. */
  record Heading(ExportColumn column, int rank, String unit) {}

  private final Units.@Nullable Kind kind;
  private final String headings;

  ExportColumn(Units.@Nullable Kind kind, String... headings) {
    this.kind = kind;
    this.headings = String.join(",", headings);
  }

  /** Null for a column of text. */
  Units.@Nullable Kind kind() {
    return kind;
  }

  boolean isForce() {
    return kind == Units.Kind.FORCE || kind == Units.Kind.MOMENT;
  }

  private boolean isGrade() {
    return this == CONCRETE || this == STEEL;
  }

  /** Reads a heading, which may end in a unit: Width_mm, Fx kN, M3 (kN-m). */
  static Optional<Heading> heading(String text) {
    if (text.isEmpty() || text.length() > LONGEST_HEADING || !Character.isLetter(text.charAt(0))) {
      return Optional.empty();
    }
    Heading whole = BY_NAME.get(bare(text));
    for (int end = text.length() - 1; whole == null && end > 0; end--) {
      Heading start =
          " _([,\n".indexOf(text.charAt(end)) < 0
              ? null
              : BY_NAME.get(bare(text.substring(0, end)));
      if (start != null && (start.column().kind != null || start.column().isGrade())) {
        String unit = text.substring(end + 1).replaceAll("[()\\[\\]_]", "").strip();
        // A force must not go unread for a strange unit, but Span Type is not a span.
        if (start.column().isForce() || Units.named(unit).isPresent()) {
          return Optional.of(new Heading(start.column(), start.rank(), unit));
        }
      }
    }
    return Optional.ofNullable(whole);
  }

  private static String bare(String text) {
    StringBuilder bare = new StringBuilder();
    text.codePoints()
        .filter(Character::isLetterOrDigit)
        .map(Character::toLowerCase)
        .forEach(bare::appendCodePoint);
    return bare.toString();
  }

  @Override
  public String toString() {
    return headings.split(",", -1)[0];
  }
}
