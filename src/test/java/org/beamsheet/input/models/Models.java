package org.beamsheet.input.models;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamsheet.framing.Structure;
import org.beamsheet.framing.Structure.Factoring;
import org.beamsheet.framing.Structure.Joint;
import org.beamsheet.framing.Structure.Member;
import org.beamsheet.input.MadeUpWorkbooks;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.model.SourceFile;

/**
 * One made-up portal in each format: a beam of 230 × 450, 6 m along X at a height of 3 m and at 4 m
 * in Y, pinned at its far end. Its columns are 300 × 500, the second turned by 90 degrees, and a
 * wall 200 thick runs 2 m from the second in Y. M25 and Fe500.
 */
final class Models {
  static final String STAAD =
      """
      STAAD SPACE
      START JOB INFORMATION
      JOB NAME Block A -
      END JOB INFORMATION
      UNIT METER KN
      JOINT COORDINATES
      1 0 0 -4; 2 0 3 -4; 3 6 3 -4; 4 6 0 -4;
      5 6 0 -6; 6 6 3 -6
      MEMBER INCIDENCES
      1 1 2; 2 4 3; 11 2 3;
      ELEMENT INCIDENCES SHELL
      21 4 5 6 3; 22 2 3 6;
      START GROUP DEFINITION
      MEMBER
      _PB-01 11
      END GROUP DEFINITION
      ELEMENT PROPERTY
      21 22 THICKNESS 0.2
      UNIT MMS NEWTON
      MEMBER PROPERTY INDIAN
      1 TO -
      2 PRIS YD 500 ZD 300
      _PB-01 PRIS YD 450 ZD 230
      CONSTANTS
      BETA 90 MEMB 2
      MATERIAL CONCRETE ALL
      MEMBER RELEASE
      11 END MY MZ
      MEMBER OFFSET
      11 START 250 0 0
      11 END LOCAL -150
      SUPPORTS
      1 FIXED
      4 PINNED
      UNIT METER KN
      * Dead load; and nothing else
      LOAD 1 LOADTYPE Dead TITLE DL
      MEMBER LOAD
      11 UNI GY -20
      LOAD COMB 8 GENERATED 1
      1 1.1
      LOAD COMB 9 GENERATED 2
      1 1.5
      PERFORM ANALYSIS
      START CONCRETE DESIGN
      CODE INDIAN
      FC 25000 ALL
      FYMAIN 500000 ALL
      DESIGN BEAM _PB-01
      FC 40000 ALL
      DESIGN COLUMN 1 2
      END CONCRETE DESIGN
      FINISH
      """;

  static final String GEOMETRY =
      """
      UniqueName,Label,Story,FrameType,SectionName,Point1Name,Point2Name,Point1X,Point1Y,Point1Z,Point2X,Point2Y,Point2Z,Angle
      1,C1,First,Column,C300X500M25,1,2,0.000,4.000,0.000,0.000,4.000,3.000,0.00
      2,C2,First,Column,C300X500M25,4,3,6.000,4.000,0.000,6.000,4.000,3.000,90.00
      3,B1,First,Beam,B230X450M25,2,3,0.000,4.000,3.000,6.000,4.000,3.000,0.00
      """;

  static final String ETABS_PLACES =
      """
      TABLE:  Beam Object Connectivity
      Unique Name,Story,BeamBay,UniquePtI,UniquePtJ,Length
      ,,,,,m
      7,First,B1,2,3,6
      TABLE:  Column Object Connectivity
      Unique Name,Story,ColumnBay,UniquePtI,UniquePtJ,Length
      ,,,,,m
      8,First,C1,1,2,3
      9,First,C2,4,3,3
      TABLE:  Point Object Connectivity
      UniqueName,Is Auto Point,Story,PointBay,X,Y,Z
      ,,,,m,m,m
      1,No,Base,1,0,4,0
      2,No,First,1,0,4,3
      3,No,First,2,6,4,3
      4,No,Base,2,6,4,0
      5,No,Base,3,6,6,0
      6,No,First,3,6,6,3
      TABLE:  Wall Object Connectivity
      UniqueName,Story,WallBay,UniquePt1,UniquePt2,UniquePt3,UniquePt4
      1,First,W1,4,5,6,3
      TABLE:  Joint Assignments - Restraints
      Story,Label,UniqueName,UX,UY,UZ,RX,RY,RZ
      Base,1,1,Yes,Yes,Yes,Yes,Yes,Yes
      Base,2,4,Yes,Yes,Yes,No,No,No
      TABLE:  Grid Definitions - General
      Tower,Name,Type,Ux,Uy,Rz
      ,,,m,m,deg
      T1,G1,Cartesian,0,4,90
      TABLE:  Grid Definitions - Grid Lines
      Name,Grid Line Type,ID,Ordinate
      ,,,m
      G1,X (Cartesian),A,2
      """;

  /** From another export: its unique names and its units differ. */
  static final String ETABS_PROPERTIES =
      """
      TABLE:  Frame Assignments - Section Properties
      Story,Label,UniqueName,Shape,Section Property
      First,B1,9,Concrete Rectangular,Main
      First,C1,7,Concrete Rectangular,Post
      First,C2,8,Concrete Rectangular,Post
      TABLE:  Area Assignments - Section Properties
      Story,Label,UniqueName,Section Property
      First,W1,1,Core
      TABLE:  Wall Property Definitions - Specified
      Name,Material,Wall Thickness
      ,,mm
      Core,M25,200
      TABLE:  Frame Section Property Definitions - Concrete Rectangular
      Name,Material,Depth,Width,Design Type
      ,,mm,mm,
      Main,Site mix,450,230,Column
      Post,M40,500,300,Column
      TABLE:  Frame Section Property Definitions - Concrete Beam Reinforcing
      Name,Longitudinal Bar Material,Tie Bar Material
      Main,HYSD500,HYSD415
      TABLE:  Material Properties - Concrete Data
      Material,Fc
      ,MPa
      Site mix,25
      TABLE:  Frame Assignments - End Length Offsets
      Story,Label,UniqueName,Offset Option,Offset I,Offset J
      ,,,,mm,mm
      First,B1,9,Auto,250,150
      TABLE:  Frame Assignments - Releases and Partial Fixity
      Story,Label,UniqueName,V2I,V2J,M3I,M3J
      First,B1,9,No,No,No,Yes
      TABLE:  Frame Assignments - Local Axes
      Story,Label,UniqueName,Angle
      ,,,deg
      First,C2,8,90
      TABLE:  Load Combination Definitions
      Name,Type,Is Auto,Load Name,SF
      SLS,Linear Add,No,Dead,1
      ULS,Linear Add,No,Live,1
      ULS,,,SLS,1.5
      TABLE:  Element Forces - Beams
      Story,Beam,Unique Name,Output Case,Case Type,Station,V2,M3
      ,,,,,m,kN,kN-m
      First,B1,9,ULS,Combination,0.25,-60,-40
      """;

  static final String E2K =
      """
      $ PROGRAM INFORMATION
        PROGRAM  "ETABS"  VERSION "22.0.0"
      $ CONTROLS
        UNITS  "TONF"  "M"  "C"
      $ STORIES - IN SEQUENCE FROM TOP
        STORY "Roof"  HEIGHT 2,5
        STORY "First"  HEIGHT 3,3
        STORY "Base"  ELEV -0,3
      $ GRIDS
        GRIDSYSTEM "G1"  TYPE "CARTESIAN"  UX 0 UY 4 RZ 90
        GRID "G1"  LABEL "A"  DIR "X"  COORD 2 VISIBLE "Yes"
      $ MATERIAL PROPERTIES
        MATERIAL  "Site mix"    TYPE "Concrete"
        MATERIAL  "Site mix"    FC 2549,29
        MATERIAL  "Bars"  FY 50985,8
      $ FRAME SECTIONS
        FRAMESECTION  "Main"  MATERIAL "Site mix"  SHAPE "Concrete Rectangular"  D 0,45 B 0,23
        FRAMESECTION  "Main"  I3MOD 0,35
        FRAMESECTION  "Post"  MATERIAL "M40"  SHAPE "Concrete Rectangular"  D 0,5 B 0,3
      $ CONCRETE SECTIONS
        CONCRETESECTION  "Main"  LONGBARMATERIAL "Bars"  CONFINEBARMATERIAL "HYSD415"
      $ WALL PROPERTIES
        SHELLPROP  "Core"  PROPTYPE  "Wall"  WALLTHICKNESS 0,2
      $ POINT COORDINATES
        POINT "1"  0 4
        POINT "2"  6 4
        POINT "3"  6 6
        POINT "4"  0 4 1,545
      $ LINE CONNECTIVITIES
        LINE  "C1"  COLUMN  "1"  "1"  1
        LINE  "C2"  COLUMN  "2"  "2"  1
        LINE  "C3"  COLUMN  "1"  "4"  1
        LINE  "B1"  BEAM  "1"  "2"  0
      $ AREA CONNECTIVITIES
        AREA "W1"  PANEL  4  "2"  "3"  "3"  "2"  1  1  0  0
        AREA "F1"  FLOOR  3  "1"  "2"  "3"  0  0  0
      $ POINT ASSIGNS
        POINTASSIGN  "1"  "Base"  RESTRAINT "UX UY UZ RX RY RZ"
        POINTASSIGN  "2"  "Base"  RESTRAINT "UX UY UZ"
      $ LINE ASSIGNS
        LINEASSIGN  "C1"  "First"  SECTION "Post"
        LINEASSIGN  "C2"  "First"  SECTION "Post"  ANG  90
        LINEASSIGN  "B1"  "First"  SECTION "Main"  RELEASE "M2J M3J"CARDINALPT 8  LENGTHOFFI 0,25 LENGTHOFFJ 0,15
        LINEASSIGN  "C3"  "Roof"  SECTION "Post"
        LINEASSIGN  "B1"  "Roof"  SECTION "NONE"
      $ AREA ASSIGNS
        AREAASSIGN  "W1"  "First"  SECTION "Core"
        AREAASSIGN  "F1"  "First"  SECTION "Slab"
      $ LOAD COMBINATIONS
        COMBO "SLS"  TYPE "Linear Add"
        COMBO "SLS"  LOADCASE "Dead"  SF 1
        COMBO "ULS"  TYPE "Envelope"
        COMBO "ULS"  LOADCOMBO "Inner"  SF 1
        COMBO "Inner"  TYPE "Linear Add"
        COMBO "Inner"  LOADCOMBO "SLS"  SF 1,5
      $ END OF MODEL FILE
      """;

  /** The second column is drawn downwards, and the area has a frame's number. */
  static final String SAP =
      """
      Table:  Connectivity - Frame
      Frame,JointI,JointJ,IsCurved,Length
      Text,Text,Text,Yes/No,m
      1,1,2,No,3
      2,3,4,No,3
      11,2,3,No,6
      Table:  Joint Coordinates
      Joint,CoordSys,CoordType,XorR,Y,Z
      Text,Text,Text,mm,mm,mm
      1,GLOBAL,Cartesian,0,4000,0
      2,GLOBAL,Cartesian,0,4000,3000
      3,GLOBAL,Cartesian,6000,4000,3000
      4,GLOBAL,Cartesian,6000,4000,0
      5,GLOBAL,Cartesian,6000,6000,0
      6,GLOBAL,Cartesian,6000,6000,3000
      Table:  Connectivity - Area
      Area,Joint1,Joint2,Joint3,Joint4
      1,4,5,6,3
      Table:  Area Section Assignments
      Area,Section,MatProp
      1,Core,Default
      Table:  Area Section Properties
      Section,Material,Thickness
      Text,Text,m
      Core,M25,0.2
      Table:  Joint Restraint Assignments
      Joint,U1,U2,U3,R1,R2,R3
      1,Yes,Yes,Yes,Yes,Yes,Yes
      4,Yes,Yes,Yes,No,No,No
      Table:  Frame Section Assignments
      Frame,AnalSect,MatProp
      1,Post,Default
      2,Post,Default
      11,Main,M25
      Table:  Frame Section Properties 01 - General
      SectionName,Material,Shape,t3,t2
      Text,Text,Text,m,m
      Main,M40,Rectangular,0.45,0.23
      Post,M40,Rectangular,0.5,0.3
      Table:  Frame Section Properties 03 - Concrete Beam
      SectionName,RebarMatL,RebarMatC
      Text,Text,Text
      Main,Fe500,Fe415
      Table:  Frame Local Axes Assignments 1 - Typical
      Frame,Angle,AdvanceAxes
      Text,Degrees,Yes/No
      2,-90,No
      Table:  Frame Offset Along Length Assignments
      Frame,LengthI,LengthJ
      Text,m,m
      11,0.25,0.15
      Table:  Frame Release Assignments 1 - General
      Frame,V2I,M3I,V2J,M3J
      11,No,No,No,Yes
      Table:  Combination Definitions
      ComboName,ComboType,CaseName,ScaleFactor
      Text,Text,Text,Unitless
      SLS,Linear Add,DEAD,1
      ULS,Linear Add,LIVE,1
      ULS,,DEAD,1.5
      """;

  static final String S2K =
      """
      File C:\\job.$2k was saved on 1/1/26

      TABLE:  "CONNECTIVITY - FRAME"
         Frame=11   JointI=2   JointJ=3   IsCurved=No

      TABLE:  "FRAME SECTION ASSIGNMENTS"
         Frame=11   AnalSect="Main beam"   MatProp=Default

      TABLE:  "FRAME SECTION PROPERTIES 01 - GENERAL"
         SectionName="Main beam"   Material=Mix   Shape=Rectangular _
              t3=0,45   t2=0,23

      TABLE:  "JOINT COORDINATES"
         Joint=2   CoordSys=GLOBAL   CoordType=Cartesian   XorR=0   Y=4   Z=3,000
         Joint=3   CoordSys=GLOBAL   CoordType=Cartesian   XorR=6   Y=4   Z=3,000

      TABLE:  "MATERIAL PROPERTIES 03B - CONCRETE DATA"
         Material=Mix   Fc=25000

      TABLE:  "PROGRAM CONTROL"
         ProgramName=SAP2000   CurrUnits="KN, m, C"

      END TABLE DATA
      """;

  private Models() {}

  /** The input as the output echoes it, with a new page and a note after every third line. */
  static String echo(String input) {
    StringBuilder output = new StringBuilder("\2   *  STAAD.Pro  *\n\5\n");
    int number = 0;
    for (String line : input.toUpperCase(Locale.ROOT).lines().toList()) {
      output.append("%6d. %s\r\n".formatted(++number, line));
      if (number % 3 == 0) {
        output.append(" NOTE : 12 JOINTS\n   450.  2.0\n \f   2. FLOOR      -- PAGE NO.    2\n\n");
      }
    }
    return output.toString();
  }

  /** Tables with commas as SAP2000 prints them: each cell to the right of 12 characters. */
  static String printed(String tables) {
    return tables
        .lines()
        .map(
            line ->
                line.startsWith("Table:")
                    ? "\n" + line + "\n"
                    : Arrays.stream(line.split(",", -1))
                        .map(cell -> "%12s".formatted(cell.equals("Text") ? "" : cell))
                        .collect(Collectors.joining()))
        .collect(Collectors.joining("\n"));
  }

  /** A sheet for each table. */
  static byte[] workbook(String tables) throws IOException {
    return MadeUpWorkbooks.of(tables.split("(?i)(?=TABLE:)"));
  }

  static SourceFile file(String name, String text) {
    return new SourceFile(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** The files are named f1, f2 and so on. */
  static Structure read(String... texts) {
    return ModelReader.read(
        IntStream.range(0, texts.length).mapToObj(i -> file("f" + (i + 1), texts[i])).toList());
  }

  static Member member(Structure model, String id) {
    return model.members().stream()
        .filter(member -> member.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  static List<Double> place(Joint joint) {
    return List.of(joint.x(), joint.y(), joint.z());
  }

  static Factoring factoring(Structure model, String name) {
    return model.cases().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow()
        .factoring();
  }

  static void assertRefused(String message, String... texts) {
    assertThatThrownBy(() -> read(texts))
        .isInstanceOf(BadValue.class)
        .hasMessageContaining(message);
  }
}
