package org.beamsheet.input.forces;

import java.util.List;
import java.util.Map;
import org.beamsheet.input.table.TableException;
import org.beamsheet.input.value.Units;
import org.beamsheet.model.SourceFile;

/**
 * What a file of forces holds, before any project names it.
 *
 * @param cases all that it has, in its order
 * @param statesUnits false if a project must give them
 */
public record ExportSurvey(Kind kind, int members, List<String> cases, boolean statesUnits) {
  private static final ExportUnits ANY_UNITS =
      new ExportUnits(
          Map.of(Units.Kind.FORCE, 1e3, Units.Kind.LENGTH, 1e3, Units.Kind.MOMENT, 1e6));

  /** The layout of its first table. */
  public enum Kind {
    ELEMENT_FORCES("element forces from ETABS or SAP2000"),
    END_FORCES("end forces from STAAD.Pro"),
    SECTION_FORCES("forces along members from STAAD.Pro"),
    PEAKS("maximum forces, a row a beam");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  /** Throws a {@link TableException} if the file has no forces, or a fault among them. */
  public static ExportSurvey of(SourceFile file) {
    try {
      return of(ExportReader.read(file, ExportUnits.NONE), true);
    } catch (TableException asItIs) {
      // Units can mend only the lack of units. They must not hide another fault behind their own.
      try {
        return of(ExportReader.read(file, ANY_UNITS), false);
      } catch (TableException withUnits) {
        throw asItIs;
      }
    }
  }

  /** Whether it has a row of forces, even one that cannot be read. */
  public static boolean hasForces(SourceFile file) {
    return ExportReader.hasForces(file);
  }

  private static ExportSurvey of(Export export, boolean statesUnits) {
    Kind kind =
        switch (export.members().iterator().next().layout()) {
          case END_FORCES -> Kind.END_FORCES;
          case SECTION_FORCES -> Kind.SECTION_FORCES;
          case PEAKS -> Kind.PEAKS;
          default -> Kind.ELEMENT_FORCES;
        };
    return new ExportSurvey(
        kind, export.members().size(), List.copyOf(export.cases().keySet()), statesUnits);
  }
}
