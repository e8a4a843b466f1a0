package org.beamsheet.input.forces;

import java.nio.charset.StandardCharsets;
import org.beamsheet.input.files.Folder;
import org.beamsheet.input.project.ProjectReader;
import org.beamsheet.model.Project;
import org.beamsheet.model.SourceFile;

/** Made-up exports of one span: 4 m, fixed at both ends, 30 kN/m, so M = −40, +20 and V = 60. */
final class Exports {
  static final String SIZE = "section: {width: 300, depth: 500}";

  static final String ETABS =
      """
      TABLE:  Element Forces - Beams,,,,,,,,,,,,
      Story,Beam,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3
      ,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
      Étage,B1,7,Dead,LinStatic,,0,0,-40,0,0,0,-26.67
      Étage,B1,7,Modal,LinModEigen,Mode,0,0,900000,0,0,0,900000
      Étage,B1,7,-ULS,Combination,,0,12.5,-60,0,1.2E-31,0.5,-40
      Étage,B1,7,-ULS,Combination,,2,12.5,0,0,1.2E-31,0,20
      Étage,B1,7,-ULS,Combination,,4,12.5,60,0,1.2E-31,0,-40
      Roof,B1,8,-ULS,Combination,,0,0,-60,0,3,0,-40
      Roof,B1,8,-ULS,Combination,,4,0,60,0,3,0,-40
      """;

  static final String SAP_TEXT =
      """
      Table:  Element Forces - Frames

       Frame     Station   OutputCase      CaseType          P         V2          T         M2         M3
                      mm                                     N          N       N-mm       N-mm       N-mm

          12           0      ULS one   Combination      12500     -60000          0     500000     -4E+07
          12        2000      ULS one   Combination      12500          0          0          0      2E+07
          12        4000      ULS one   Combination      12500      60000          0          0     -4E+07

      Table:  Joint Reactions

       Joint   OutputCase         F3
           1      ULS one      60000
      """;

  static final String STAAD =
      """
      Beam\tL/C\tNode\tFx kN\tFy kN\tFz kN\tMx kNm\tMy kNm\tMz kNm
      5\t1 DEAD\t3\t0\t40\t0\t0\t0\t26.67
      \t\t4\t0\t40\t0\t0\t0\t-26.67
      \t101 ULS\t3\t8\t60\t0\t2\t0\t40
      \t\t4\t-8\t60\t0\t-2\t0\t-40
      """;

  static final String PEAKS =
      """
      UniqueName,Label,Story,SectionName,Width_mm,Depth_mm,Span_m,Mu_max_kNm,Mu_min_kNm,Vu_max_kN
      1,B1,First,R1,230,450,4.000,20.000,-40.000,60.000
      2,B2,First,R1,230,450,3.250,0.000,-12.500,18.000
      """;

  static final String SIZES =
      """
      TABLE:  Frame Assigns - Summary
      Story,Label,UniqueName,Design Type,Length,Analysis Section
      ,,,,m,
      Étage,B1,7,Beam,4,R1
      Roof,B1,8,Beam,4,R2
      """;

  static final String SECTIONS =
      """
      TABLE:  Frame Section Property Definitions - Concrete Rectangular
      Name,Material,Depth,Width
      ,,m,m
      R1,M25,0.6,0.25
      R2,M25,0.45,0.23
      """;

  private Exports() {}

  static Project read(String export, String forces, String keys) {
    return read(export.getBytes(StandardCharsets.UTF_8), forces, keys);
  }

  /** A project of one entry, with more keys under forces and beside it. */
  static Project read(byte[] export, String forces, String keys) {
    return project(
        "beams:\n  - {forces: {file: f"
            + (forces.isEmpty() ? "" : ", " + forces)
            + "}, "
            + keys
            + "}",
        name -> export);
  }

  static Project project(String beams, Folder folder) {
    String text = "defaults: {concrete: M25, steel: Fe500}\n" + beams;
    return ProjectReader.read(
        new SourceFile("p.yaml", text.getBytes(StandardCharsets.UTF_8)), "p.yaml", folder);
  }
}
