package org.beamsheet.report.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The formulas of a workbook's totals. Each gives the number that its table already holds. */
final class Totals {
  private static final int FIRST_ROW = Table.FIRST_ROW;

  private static final String OF_BARS = "'" + ScheduleTables.BENDING + "'!";

  private final Table bars;

  /** In kg/m, by diameter. */
  private final Map<Object, Object> unitMasses = new HashMap<>();

  Totals(List<Table> tables) {
    bars = titled(ScheduleTables.BENDING, tables);
    Table steel = titled(ScheduleTables.STEEL, tables);
    for (Table.Line line : steel.lines()) {
      unitMasses.put(
          line.cells().get(steel.header().indexOf("Diameter, mm")),
          line.cells().get(steel.header().indexOf("kg/m")));
    }
  }

  private static Table titled(String title, List<Table> tables) {
    return tables.stream().filter(table -> table.title().equals(title)).findFirst().orElseThrow();
  }

  /** By cell, such as J4. */
  Map<String, String> in(Table table) {
    Map<String, String> formulas = new HashMap<>();
    switch (table.title()) {
      case ScheduleTables.BENDING -> bending(formulas);
      case ScheduleTables.STEEL -> steel(table, formulas);
      case ScheduleTables.CONCRETE -> concrete(table, formulas);
      default -> {}
    }
    return formulas;
  }

  private void bending(Map<String, String> formulas) {
    for (int i = 0; i < bars.lines().size(); i++) {
      List<Object> cells = bars.lines().get(i).cells();
      int row = FIRST_ROW + i;
      // A remark stops short.
      if (cells.size() == bars.header().size()) {
        Object unitMass = unitMasses.get(cells.get(bars.header().indexOf("Diameter, mm")));
        formulas.put("I" + row, "G" + row + "*H" + row + "/1000");
        formulas.put("J" + row, "ROUND(I" + row + "*" + unitMass + ",2)");
      }
    }
  }

  private void steel(Table steel, Map<String, String> formulas) {
    int total = FIRST_ROW + steel.lines().size() - 1;
    for (int row = FIRST_ROW; row < total; row++) {
      String stock = "," + ofBars('E') + ",A" + row + "," + ofBars('F') + ",B" + row + ")";
      formulas.put("C" + row, "SUMIFS(" + ofBars('I') + stock);
      formulas.put("E" + row, "SUMIFS(" + ofBars('J') + stock);
      formulas.put("E" + total, "SUM(" + range('E', FIRST_ROW, total - 1) + ")");
    }
  }

  /**
   * A beam's lines are summed by their rows, since a criterion would take a * in its id for a
   * wildcard.
   */
  private void concrete(Table concrete, Map<String, String> formulas) {
    List<Object> ids = bars.lines().stream().map(line -> line.cells().get(0)).toList();
    int lastBeam = FIRST_ROW;
    for (int i = 0; i < concrete.lines().size(); i++) {
      List<Object> cells = concrete.lines().get(i).cells();
      int row = FIRST_ROW + i;
      if (cells.get(concrete.header().indexOf("Length, mm")) instanceof Number) {
        lastBeam = row;
        formulas.put(
            "H" + row,
            "SUM("
                + OF_BARS
                + range(
                    'J',
                    FIRST_ROW + ids.indexOf(cells.get(0)),
                    FIRST_ROW + ids.lastIndexOf(cells.get(0)))
                + ")");
      } else {
        for (char column = 'F'; column <= 'H'; column++) {
          formulas.put(
              String.valueOf(column) + row,
              "SUMIF("
                  + range('B', FIRST_ROW, lastBeam)
                  + ",B"
                  + row
                  + ","
                  + range(column, FIRST_ROW, lastBeam)
                  + ")");
        }
      }
    }
  }

  private String ofBars(char column) {
    return OF_BARS + range(column, FIRST_ROW, FIRST_ROW + bars.lines().size() - 1);
  }

  private static String range(char column, int first, int last) {
    return "$" + column + "$" + first + ":$" + column + "$" + last;
  }
}
