package org.beamsheet.input.forces;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamsheet.input.table.RowAccount;
import org.beamsheet.input.table.TableRow;
import org.beamsheet.input.table.TextLine;
import org.beamsheet.input.value.Staad;
import org.beamsheet.input.value.Units;
import org.beamsheet.model.SourceFile;

/**
 * Finds the tables MEMBER END FORCES in STAAD.Pro's output, and hands them on as the table that its
 * post-processor copies, in kN and kNm.
 *
 * <p>A table repeats its title, units and headings on each page. Its rows leave out a member or a
 * case that has not changed, even at the top of a page.
 */
final class StaadOutput {
  static final String NO_FORCES =
      "this output of STAAD.Pro has no table of MEMBER END FORCES; add the line PRINT MEMBER FORCES after PERFORM ANALYSIS, under a LOAD LIST that has the factored combinations if there is one, and run the analysis again";

  private static final List<String> PRINTED =
      List.of("MEMBER LOAD JT AXIAL SHEAR-Y SHEAR-Z TORSION MOM-Y MOM-Z".split(" ", -1));
  private static final List<String> COPIED =
      List.of("Beam,L/C,Node,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm".split(",", -1));
  private static final int FORCES = 6;
  private static final Pattern UNITS = Pattern.compile("ALL UNITS ARE[ -]++(\\w++) ++(\\w++).*");

  /** A number that fills its column follows the one before without a space. */
  private static final Pattern BETWEEN = Pattern.compile(" ++|(?<=\\d)(?=-\\d)");

  private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");
  private static final Pattern DECIMAL =
      Pattern.compile("-?\\d{0,15}\\.\\d{1,9}(?:E[-+]?\\d{1,2})?");

  private final Consumer<TableRow> reader;
  private final RowAccount account;
  private boolean inTable;
  private boolean headed;

  /** The table's units, in kN and m; zero until it states them. */
  private double force;

  private double length;

  private StaadOutput(Consumer<TableRow> reader, RowAccount account) {
    this.reader = reader;
    this.account = account;
  }

  /** Lines that are not handed over go into the account. */
  static void read(SourceFile file, Consumer<TableRow> reader, RowAccount account) {
    StaadOutput output = new StaadOutput(reader, account);
    TextLine.read(file, output::accept);
    if (output.inTable) {
      account.warn("The output stops within a table of forces: rows may be missing.");
    }
  }

  private void accept(TextLine line) {
    String text = line.text();
    if (text.startsWith("MEMBER END FORCES")) {
      inTable = true;
      headed = false;
    } else if (text.contains("END OF LATEST ANALYSIS")
        || text.contains("STRUCTURE TYPE")
        || Staad.ECHO.matcher(text).matches()) {
      inTable = false;
      force = 0;
    } else if (text.startsWith("MEMBER FORCES AT INTERMEDIATE")) {
      inTable = false;
      account.warn(
          "The forces at intermediate sections in the output are not read. To use such forces, paste the table of section forces from the post-processor.");
    } else if (inTable && !text.contains("PAGE NO.") && readsInTable(line)) {
      return;
    }
    account.leaveOut(inTable ? RowAccount.HEADINGS : "the input and other output");
  }

  /** Whether the line was handed over. */
  private boolean readsInTable(TextLine line) {
    List<String> words = List.of(BETWEEN.split(line.text(), -1));
    if (line.text().startsWith("ALL UNITS")) {
      takeUnits(line);
    } else if (words.get(0).equals("MEMBER") && words.contains("JT")) {
      if (!words.equals(PRINTED)) {
        throw line.error(
            "these are not the headings of local end forces, "
                + String.join(" ", PRINTED)
                + "; print them with PRINT MEMBER FORCES, without GLOBAL");
      }
      headed = true;
      reader.accept(line.asRow(COPIED));
      return true;
    } else if (Character.isDigit(line.text().charAt(0))
        || words.stream().filter(DECIMAL.asMatchPredicate()).count() > 2) {
      reader.accept(line.asRow(cells(line, words)));
      return true;
    }
    return false;
  }

  private void takeUnits(TextLine line) {
    if (line.text().contains("GLOBAL")) {
      throw line.error(
          "these end forces are in global axes, and a beam is designed in its own; remove GLOBAL from PRINT MEMBER FORCES, and run the analysis again");
    }
    Matcher units = UNITS.matcher(line.text());
    boolean stated = units.matches();
    force = size(line, stated ? units.group(1) : "", Units.Kind.FORCE);
    length = size(line, stated ? units.group(2) : "", Units.Kind.LENGTH);
  }

  private static double size(TextLine line, String word, Units.Kind kind) {
    return Staad.unit(word)
            .filter(scale -> scale.kind() == kind)
            .orElseThrow(
                () ->
                    line.error(
                        "these units are not known; put UNIT METER KN before PRINT MEMBER FORCES"))
            .size()
        / 1000;
  }

  /** Three, two or one whole numbers come first: the member, the case and the joint. */
  private List<String> cells(TextLine line, List<String> words) {
    int names = words.size() - FORCES;
    if (!headed || force == 0) {
      throw line.error(
          "this row of forces has no units or no headings above it; give the whole output");
    } else if (names < 1
        || names > 3
        || !words.subList(0, names).stream().allMatch(WHOLE.asMatchPredicate())
        || !words.subList(names, words.size()).stream().allMatch(DECIMAL.asMatchPredicate())) {
      throw line.error(
          "this row is not a joint and six forces; if a number has overrun its column, put UNIT METER KN before PRINT MEMBER FORCES");
    }
    List<String> cells = new ArrayList<>(Collections.nCopies(3 - names, ""));
    cells.addAll(words.subList(0, names));
    for (int i = 0; i < FORCES; i++) {
      cells.add(
          String.valueOf(Double.parseDouble(words.get(names + i)) * force * (i < 3 ? 1 : length)));
    }
    return cells;
  }
}
