package org.beamsheet.input.forces;

import static java.util.Objects.requireNonNullElse;
import static org.beamsheet.input.forces.ExportColumn.CASE;
import static org.beamsheet.input.forces.ExportColumn.CASE_TYPE;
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
import static org.beamsheet.input.forces.ExportColumn.PU_MAX;
import static org.beamsheet.input.forces.ExportColumn.PU_MIN;
import static org.beamsheet.input.forces.ExportColumn.STATION;
import static org.beamsheet.input.forces.ExportColumn.STEP_TYPE;
import static org.beamsheet.input.forces.ExportColumn.STOREY;
import static org.beamsheet.input.forces.ExportColumn.T;
import static org.beamsheet.input.forces.ExportColumn.TU_MAX;
import static org.beamsheet.input.forces.ExportColumn.TU_MIN;
import static org.beamsheet.input.forces.ExportColumn.V2;
import static org.beamsheet.input.forces.ExportColumn.VU_MAX;
import static org.beamsheet.input.forces.ExportColumn.VU_MIN;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamsheet.input.table.RowAccount;
import org.beamsheet.input.table.TableException;
import org.beamsheet.input.table.TableFile;
import org.beamsheet.input.table.TableRow;
import org.beamsheet.input.table.TextLine;
import org.beamsheet.input.value.Staad;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.ForceImport;
import org.beamsheet.model.MemberForces;
import org.beamsheet.model.MemberForces.Bound;
import org.beamsheet.model.SourceFile;
import org.jspecify.annotations.Nullable;

/** Finds the tables of an export, and turns their rows into forces with this program's signs. */
final class ExportReader {
  private static final int MOST_MEMBERS = 100_000;
  private static final int MOST_CASES = 10_000;
  private static final int MOST_FORCE_ROWS = 1_000_000;
  private static final int LONGEST_NAME = 200;
  private static final String SIZES = "tables of sections and lengths, read for sizes only";
  private static final Pattern TITLE = Pattern.compile("(?i)table\\h*+:");
  private static final Pattern NUMBER = Pattern.compile("\\d++(?:[.,]\\d++)?");
  private static final Pattern BOUNDED = Pattern.compile("(?i)(.*\\S) (max|min)");

  /** The titles of the tables in a report of STAAD.Pro, which follow each other on one sheet. */
  private static final Pattern REPORT_TITLE =
      Pattern.compile(
          "(?i)nodes|beams|plates|sections|section properties|materials|supports|releases|reactions|node displacements|(?:basic|primary|combination) load cases|beam end (?:forces|displacements)|[a-z ]{1,40} summary");

  private static final Pattern EXTREME = Pattern.compile("(?i)(?:max|min) [FM][xyz]");

  private final ExportUnits units;
  private final Map<String, ExportMember> members = new LinkedHashMap<>();
  private final Map<String, Export.CaseKind> cases = new LinkedHashMap<>();

  /** One copy of each case's name serves all its rows. */
  private final Map<String, String> caseNames = new HashMap<>();

  private final Map<String, String> startNodes = new HashMap<>();
  private final RowAccount otherRows = new RowAccount();
  private final ExportSizes sizes = new ExportSizes();
  private @Nullable ExportTable table;
  private @Nullable TableException nearMiss;

  /** The last row of forces, until other headings or rows of another form follow it. */
  private @Nullable TableRow lastForces;

  private ExportLayout layout = ExportLayout.SECTIONS;
  private boolean underHeader;
  private int forceRows;
  private String sheet = "";
  private String title = "";
  private String lastLabel = "";
  private String lastCase = "";
  private String lastNode = "";

  private ExportReader(ExportUnits units) {
    this.units = units;
  }

  /** Throws a {@link TableException} at the first fault. */
  static Export read(SourceFile file, ExportUnits units) {
    ExportReader reader = new ExportReader(units);
    boolean printed = reader.takeRows(file);
    if (reader.members.isEmpty() && printed) {
      throw new TableException(StaadOutput.NO_FORCES);
    } else if (reader.members.isEmpty()) {
      throw requireNonNullElse(
          reader.nearMiss,
          new TableException(
              "no table of beam forces with rows was found; export 'Element Forces - Beams' from ETABS or 'Element Forces - Frames' from SAP2000, or paste 'Beam End Forces' from STAAD.Pro, with the headings"));
    }
    reader.warnOfLookAlikes(reader.members.keySet());
    reader.warnOfLookAlikes(reader.cases.keySet());
    return new Export(file.name(), reader.members, reader.cases, reader.sizes, reader.otherRows);
  }

  /** Whether a row of forces comes before any fault, or is the fault. */
  static boolean hasForces(SourceFile file) {
    ExportReader reader = new ExportReader(ExportUnits.NONE);
    try {
      reader.takeRows(file);
      return reader.forceRows > 0;
    } catch (TableException e) {
      return reader.forceRows > 0;
    }
  }

  /** True if it is the printed output of STAAD.Pro. */
  private boolean takeRows(SourceFile file) {
    boolean printed = Staad.isOutput(TextLine.sample(file));
    if (printed) {
      StaadOutput.read(file, this::accept, otherRows);
    } else {
      TableFile.read(file, this::accept);
    }
    return printed;
  }

  /** A name that was retyped in one row parts a member's forces between two. */
  private void warnOfLookAlikes(Set<String> names) {
    Map<String, String> seen = new HashMap<>();
    List<String> pairs = new ArrayList<>();
    for (String name : names) {
      String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      String other = seen.putIfAbsent(plain.replaceAll(" |\\.(?=/|$)", ""), name);
      if (other != null) {
        pairs.add(Words.quote(other) + " and " + Words.quote(name));
      }
    }
    if (!pairs.isEmpty()) {
      otherRows.warn(
          "Names that look alike are read as different: " + ForceImport.some(pairs) + ".");
    }
  }

  private void accept(TableRow row) {
    Matcher titled = TITLE.matcher(row.cell(0));
    if (titled.lookingAt() || !sheet.equals(row.sheet().name())) {
      table = null;
      sheet = row.sheet().name();
      title =
          sheet.isEmpty() && titled.lookingAt()
              ? row.cell(0).substring(titled.end()).strip()
              : sheet;
    }
    endAtReportTitle(row);
    boolean words =
        row.cells().stream()
            .noneMatch(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(0)));
    if ((words && startsTable(row))
        || (underHeader && table != null && table.takeUnits(row.unmerged()))
        || isNote(row.unmerged())) {
      otherRows.leaveOut(RowAccount.HEADINGS);
    } else if (table == null) {
      otherRows.leaveOut(words ? RowAccount.HEADINGS : "other tables", words ? "" : title);
      warnIfCutOff(row);
    } else if (table.isTotal(row)) {
      otherRows.leaveOut(RowAccount.TOTALS, row.place());
    } else if (table.has(LC)
        && row.firstFilled() < table.place(MEMBER)
        && EXTREME.matcher(row.cell(row.firstFilled())).matches()) {
      otherRows.leaveOut("summaries of maximum and minimum forces");
    } else {
      underHeader = false;
      data(table, row);
    }
  }

  private void endAtReportTitle(TableRow row) {
    String text = row.cell(row.firstFilled());
    if (row.isLone()
        && (table == null || table.has(LC) || !layout.hasForces())
        && REPORT_TITLE.matcher(text).matches()) {
      table = null;
      title = text;
    }
  }

  /** A long table may be carried on to another sheet, or past a title, without its headings. */
  private void warnIfCutOff(TableRow row) {
    if (lastForces != null
        && row.cells().size() == lastForces.cells().size()
        && row.numbers() >= 3) {
      otherRows.warn(
          "The rows from "
              + row.place()
              + " look like forces but have no headings, so they are not read. Put them in the table before them, or copy its headings above them.");
    }
    lastForces = null;
  }

  private boolean startsTable(TableRow row) {
    ExportTable found = new ExportTable(row, units);
    Optional<ExportLayout> known = found.layout();
    if (known.filter(ExportLayout::hasForces).isEmpty()) {
      found.nearMiss().ifPresent(column -> noteNearMiss(row, column));
    }
    if (known.isPresent()) {
      table = found;
      lastForces = null;
      layout = known.get();
      underHeader = true;
    }
    return known.isPresent();
  }

  /** It is the error if the file has no other table of forces, and a warning if it has. */
  private void noteNearMiss(TableRow row, ExportColumn column) {
    // Tables of columns, piers and joints lack the member, and are rightly left out.
    if (column != MEMBER) {
      otherRows.warn(
          "The table of forces at "
              + row.place()
              + " is not read, as it has no column "
              + column
              + ".");
    }
    if (nearMiss == null) {
      nearMiss =
          row.error(
              "this table of forces has no column " + column + "; export it with all its columns");
    }
  }

  /** A lone cell, unless it has numbers enough to be a row whose cells have run together. */
  private static boolean isNote(TableRow row) {
    return row.isLone() && NUMBER.matcher(row.cell(row.firstFilled())).results().count() < 7;
  }

  private void data(ExportTable in, TableRow row) {
    if (!layout.hasForces()) {
      otherRows.leaveOut(SIZES);
      if (otherRows.count(SIZES) > 3 * MOST_MEMBERS) {
        throw row.error("the tables of sections and lengths are too long; export fewer members");
      } else if (layout == ExportLayout.SECTIONS && !in.has(MEMBER)) {
        sizes.addSection(in, row);
      } else {
        sizes.addMember(ExportMember.id(in.text(row, STOREY), in.text(row, MEMBER)), in, row);
      }
      return;
    }
    if (++forceRows > MOST_FORCE_ROWS) {
      throw row.error(
          "the file has more than "
              + MOST_FORCE_ROWS
              + " rows of forces; export fewer storeys or combinations to each file");
    }
    in.checkCells(row);
    lastForces = row;
    ExportMember member = member(in, row);
    if (row.isHidden()) {
      member.hiddenRows().add(row.number());
    }
    switch (layout) {
      case ELEMENT_FORCES -> member.rows().add(elementForces(in, row));
      case PEAKS -> member.rows().addAll(peaks(in, row));
      default -> member.rows().add(staadForces(in, row, member));
    }
  }

  private ExportMember member(ExportTable in, TableRow row) {
    // STAAD.Pro does not repeat the member or the case.
    if (!in.has(LC) || !in.text(row, MEMBER).isEmpty() || lastLabel.isEmpty()) {
      String label = name(in, row, MEMBER);
      lastCase = label.equals(lastLabel) ? lastCase : "";
      lastNode = label.equals(lastLabel) ? lastNode : "";
      lastLabel = label;
    }
    String storey = in.has(STOREY) ? name(in, row, STOREY) : "";
    String id = ExportMember.id(storey, lastLabel);
    ExportMember member = members.get(id);
    if (member != null) {
      member.checkOwns(in, row);
      return member;
    } else if (members.size() == MOST_MEMBERS) {
      throw row.error(
          "the file has more than " + MOST_MEMBERS + " members; export fewer to each file");
    }
    member = new ExportMember(storey, lastLabel, in, row);
    members.put(id, member);
    sizes.addMember(id, in, row);
    return member;
  }

  private static String name(ExportTable in, TableRow row, ExportColumn column) {
    String name = row.word(in.place(column));
    if (name.isEmpty()
        || name.length() > LONGEST_NAME
        || name.chars().anyMatch(Character::isISOControl)) {
      throw row.error(
          in.place(column),
          "the cell under "
              + Words.quote(in.text(in.header(), column))
              + " needs a short name on one line");
    }
    return name;
  }

  /** ETABS and SAP2000 have tension positive, and a V2 that is negative where M3 rises. */
  private MemberForces.Row elementForces(ExportTable in, TableRow row) {
    String name = name(in, row, CASE);
    String step = row.word(in.place(STEP_TYPE));
    if (!in.has(STEP_TYPE)) {
      Matcher bounded = BOUNDED.matcher(name);
      if (bounded.matches()) {
        name = bounded.group(1);
        step = bounded.group(2);
      }
    }
    Bound bound =
        step.equalsIgnoreCase("max")
            ? Bound.MAX
            : step.equalsIgnoreCase("min") ? Bound.MIN : Bound.TOGETHER;
    Export.CaseKind kind =
        in.has(CASE_TYPE) ? kind(name(in, row, CASE_TYPE)) : Export.CaseKind.UNSTATED;
    return new MemberForces.Row(
        row.number(),
        loadCase(row, name, step.equalsIgnoreCase("mode") ? Export.CaseKind.MODAL : kind),
        bound,
        in.value(row, STATION),
        in.value(row, M3),
        0 - in.value(row, V2),
        0 - in.value(row, P),
        in.value(row, T),
        in.value(row, M2));
  }

  private static Export.CaseKind kind(String caseType) {
    String type = caseType.toLowerCase(Locale.ROOT);
    if (type.startsWith("comb")) {
      return Export.CaseKind.COMBINATION;
    }
    return Stream.of(
                "linmode", "linmodritz", "linmodal", "modal", "respspec", "spectrum", "buckling")
            .anyMatch(type::contains)
        ? Export.CaseKind.MODAL
        : Export.CaseKind.LOAD_CASE;
  }

  private String loadCase(TableRow row, String name, Export.CaseKind kind) {
    Export.CaseKind known = cases.putIfAbsent(name, kind);
    if (known != null && known != kind) {
      throw row.error(
          "the case "
              + Words.quote(name)
              + " has another type in an earlier row; give each case its own name");
    } else if (cases.size() > MOST_CASES) {
      throw row.error(
          "the file has more than " + MOST_CASES + " cases; export only the design combinations");
    }
    return caseNames.computeIfAbsent(name, same -> same);
  }

  /** STAAD.Pro has compression and hogging positive, and turns every sign at the far node. */
  private MemberForces.Row staadForces(ExportTable in, TableRow row, ExportMember member) {
    // A report lists the cases under each node, and the post-processor the nodes under each case.
    boolean byNode = layout == ExportLayout.END_FORCES && in.place(NODE) < in.place(LC);
    if (!in.text(row, LC).isEmpty()
        || lastCase.isEmpty()
        || (byNode && in.text(row, NODE).isEmpty())) {
      lastCase = name(in, row, LC);
    }
    boolean far = false;
    if (layout == ExportLayout.END_FORCES) {
      if (!byNode || !in.text(row, NODE).isEmpty() || lastNode.isEmpty()) {
        lastNode = name(in, row, NODE);
      }
      far = !startNodes.computeIfAbsent(member.id(), unused -> lastNode).equals(lastNode);
    }
    double sign = far ? -1 : 1;
    return new MemberForces.Row(
        row.number(),
        loadCase(row, lastCase, Export.CaseKind.UNSTATED),
        Bound.TOGETHER,
        far ? 1 : in.value(row, DISTANCE),
        0 - sign * in.value(row, MZ),
        0 + sign * in.value(row, FY),
        0 + sign * in.value(row, FX),
        0 + sign * in.value(row, MX),
        0 + sign * in.value(row, MY));
  }

  private static List<MemberForces.Row> peaks(ExportTable in, TableRow row) {
    for (ExportColumn axial : List.of(PU_MAX, PU_MIN, P, FX)) {
      if (in.value(row, axial) != 0) {
        throw row.error(
            in.place(axial),
            "a table of one row a beam does not show whether this is tension or compression; export the element forces, or give this beam's actions");
      }
    }
    if (in.value(row, MU_MIN) > in.value(row, MU_MAX)) {
      throw row.error(
          in.place(MU_MIN), "Mu_min is greater than Mu_max; write hogging moments as negative");
    }
    double shear = greatest(in, row, VU_MAX, VU_MIN);
    double torsion = greatest(in, row, TU_MAX, TU_MIN, T, MX);
    double minor = greatest(in, row, M2, MY);
    return List.of(
        new MemberForces.Row(
            row.number(), "", Bound.MAX, 0, in.value(row, MU_MAX), shear, 0, torsion, minor),
        new MemberForces.Row(
            row.number(), "", Bound.MIN, 0, in.value(row, MU_MIN), shear, 0, torsion, minor));
  }

  private static double greatest(ExportTable in, TableRow row, ExportColumn... columns) {
    return Arrays.stream(columns)
        .mapToDouble(column -> Math.abs(in.value(row, column)))
        .max()
        .orElseThrow();
  }
}
