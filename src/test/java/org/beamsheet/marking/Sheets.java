package org.beamsheet.marking;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.input.table.TableFile;
import org.beamsheet.input.table.TableRow;
import org.beamsheet.model.SourceFile;

/** A workbook or a CSV as rows of cells by heading. */
final class Sheets {
  private Sheets() {}

  static List<Map<String, String>> read(Path file, String sheet) throws IOException {
    List<TableRow> rows = new ArrayList<>();
    TableFile.read(new SourceFile("book", Files.readAllBytes(file)), rows::add);
    rows.removeIf(row -> !row.sheet().name().equals(sheet) || row.number() < 3);
    List<Map<String, String>> lines = new ArrayList<>();
    for (TableRow row : rows.subList(1, rows.size())) {
      Map<String, String> line = new LinkedHashMap<>();
      for (int column = 0; column < rows.get(0).cells().size(); column++) {
        line.put(rows.get(0).cell(column), row.cell(column));
      }
      lines.add(line);
    }
    return lines;
  }

  static Path csv(Path file, List<Map<String, String>> rows) throws IOException {
    Set<String> header = new LinkedHashSet<>();
    rows.forEach(row -> header.addAll(row.keySet()));
    List<String> lines = new ArrayList<>(List.of(line(header.stream())));
    rows.forEach(row -> lines.add(line(header.stream().map(name -> row.getOrDefault(name, "")))));
    return Files.write(file, lines);
  }

  private static String line(Stream<String> cells) {
    return cells
        .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
        .collect(Collectors.joining(","));
  }
}
