package org.beamsheet.input.forces;

import static org.beamsheet.input.forces.ExportColumn.CASE;
import static org.beamsheet.input.forces.ExportColumn.DEPTH;
import static org.beamsheet.input.forces.ExportColumn.DISTANCE;
import static org.beamsheet.input.forces.ExportColumn.FX;
import static org.beamsheet.input.forces.ExportColumn.FY;
import static org.beamsheet.input.forces.ExportColumn.LC;
import static org.beamsheet.input.forces.ExportColumn.M2;
import static org.beamsheet.input.forces.ExportColumn.M3;
import static org.beamsheet.input.forces.ExportColumn.MEMBER;
import static org.beamsheet.input.forces.ExportColumn.MU_MAX;
import static org.beamsheet.input.forces.ExportColumn.MU_MIN;
import static org.beamsheet.input.forces.ExportColumn.MX;
import static org.beamsheet.input.forces.ExportColumn.MY;
import static org.beamsheet.input.forces.ExportColumn.MZ;
import static org.beamsheet.input.forces.ExportColumn.NODE;
import static org.beamsheet.input.forces.ExportColumn.P;
import static org.beamsheet.input.forces.ExportColumn.SECTION;
import static org.beamsheet.input.forces.ExportColumn.SPAN;
import static org.beamsheet.input.forces.ExportColumn.STATION;
import static org.beamsheet.input.forces.ExportColumn.T;
import static org.beamsheet.input.forces.ExportColumn.V2;
import static org.beamsheet.input.forces.ExportColumn.VU_MAX;
import static org.beamsheet.input.forces.ExportColumn.WIDTH;

import java.util.List;

/** The tables that are read from an export, each known by the columns that it must have. */
enum ExportLayout {
  /** ETABS and SAP2000. */
  ELEMENT_FORCES,
  /** STAAD.Pro, at the two nodes of a member. */
  END_FORCES,
  /** STAAD.Pro, along a member. */
  SECTION_FORCES,
  /** One row a beam. */
  PEAKS,
  /** The size of each named section. */
  SECTIONS,
  /** The section, and perhaps the length, of each member. */
  ASSIGNMENTS,
  /** The length of each member. */
  LENGTHS;

  List<ExportColumn> required() {
    return switch (this) {
      case ELEMENT_FORCES -> List.of(MEMBER, CASE, STATION, V2, M3);
      case END_FORCES -> List.of(MEMBER, LC, NODE, FY, MZ);
      case SECTION_FORCES -> List.of(MEMBER, LC, DISTANCE, FY, MZ);
      case PEAKS -> List.of(MEMBER, MU_MAX, MU_MIN, VU_MAX);
      case SECTIONS -> List.of(SECTION, WIDTH, DEPTH);
      case ASSIGNMENTS -> List.of(MEMBER, SECTION);
      case LENGTHS -> List.of(MEMBER, SPAN);
    };
  }

  /** The forces that are taken as zero, with a warning, if the table lacks them. */
  List<ExportColumn> expected() {
    return switch (this) {
      case ELEMENT_FORCES -> List.of(P, T, M2);
      case END_FORCES, SECTION_FORCES -> List.of(FX, MX, MY);
      default -> List.of();
    };
  }

  boolean hasForces() {
    return this != SECTIONS && this != ASSIGNMENTS && this != LENGTHS;
  }
}
