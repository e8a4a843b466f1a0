package org.beamsheet.editor;

import java.util.Optional;
import org.beamsheet.input.forces.ExportSurvey;
import org.beamsheet.input.models.ModelFormat;

/** What to do in each analysis program to get a file that is lacking. */
final class HowToExport {
  private static final String STAAD_TABLE =
      "after the analysis, copy the whole table 'Beam Force Detail' (Beam, L/C, Dist, Fx to Mz) from STAAD.Pro's Postprocessing, for the factored combinations, and paste it with its headings in a text file or a workbook";
  private static final String ETABS_FORCES =
      "in ETABS, after the analysis, choose Display > Show Tables, select 'Element Forces - Beams' and the factored combinations, and export to Excel";
  private static final String SAP2000_FORCES =
      "in SAP2000, after the analysis, choose Display > Show Tables, select 'Element Forces - Frames' and the factored combinations, and export to Excel";
  private static final String ETABS_MODEL =
      "from ETABS, give the model's .e2k (File > Export), or a workbook with the tables 'Point Object Connectivity', 'Beam Object Connectivity', 'Column Object Connectivity', 'Frame Assignments - Section Properties' and 'Frame Section Property Definitions - Concrete Rectangular'";
  private static final String SAP2000_MODEL =
      "from SAP2000, its .s2k, or a workbook with 'Joint Coordinates', 'Connectivity - Frame', 'Frame Section Assignments' and 'Frame Section Properties 01 - General'";

  private HowToExport() {}

  static String forces(ModelFormat model) {
    return switch (model) {
      case STAAD_INPUT, STAAD_OUTPUT ->
          STAAD_TABLE
              + ". For end forces alone, add PRINT MEMBER FORCES after PERFORM ANALYSIS, run it again and give the .anl";
      case ETABS_TEXT, ETABS_TABLES, GEOMETRY_TABLE -> ETABS_FORCES;
      case SAP2000_TEXT, SAP2000_TABLES -> SAP2000_FORCES;
    };
  }

  static String model(ExportSurvey.Kind forces) {
    return switch (forces) {
      case END_FORCES, SECTION_FORCES ->
          "give the model's .std, which STAAD.Pro keeps beside its results";
      case ELEMENT_FORCES, PEAKS -> ETABS_MODEL + "; " + SAP2000_MODEL;
    };
  }

  /** Empty if the file has forces along its members already. */
  static Optional<String> fullerForces(ExportSurvey.Kind forces) {
    return switch (forces) {
      case END_FORCES ->
          Optional.of(
              "has no forces between the ends of a member, so the span's moment is a safe bound that may be twice the true one. If the loads are uniform, say span_load: uniform. For the true moments, "
                  + STAAD_TABLE);
      case PEAKS ->
          Optional.of(
              "does not say where along a beam its forces act, so no bar is curtailed, and no beam can be ductile. For that, "
                  + ETABS_FORCES);
      case ELEMENT_FORCES, SECTION_FORCES -> Optional.empty();
    };
  }
}
