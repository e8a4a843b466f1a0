package org.beamsheet.report.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds docs/templates.md to the files and the records that a template really has. */
class TemplateDocsTest {
  private static final Pattern CODE = Pattern.compile("`(\\w+)(?:\\(\\w*\\))?`");
  private static final Set<String> OF_EVERY_RECORD =
      Set.of("equals", "hashCode", "toString", "kind");

  /** The variables, and what parts have as their content. */
  private static final List<Class<?>> ROOTS =
      List.of(
          ProjectView.class,
          BeamSheet.class,
          Part.Filled.class,
          SchedulesView.class,
          PlansView.class,
          FloorsView.class,
          AuditView.class,
          Worksheet.Problem.class,
          Worksheet.Solution.class,
          Basis.Topic.class,
          Glossary.Term.class);

  /** The cells of each table row under a header. */
  private static List<List<String>> rows(String header) throws IOException {
    return Arrays.stream(Files.readString(Path.of("docs/templates.md")).split("\\R\\R"))
        .filter(block -> block.matches("(?s)\\| (" + header + ") \\|.*"))
        .flatMap(table -> table.lines().skip(2))
        .map(row -> List.of(row.substring(2).split(" \\| ")))
        .toList();
  }

  @Test
  void everyFileIsListed() throws IOException {
    assertThat(rows("File"))
        .extracting(row -> row.get(0).replace("`", ""))
        .containsExactlyInAnyOrderElementsOf(TemplateFiles.builtInNames());
  }

  @Test
  void everyRecordIsListedWithExactlyItsMembers() throws IOException {
    Map<Class<?>, Set<String>> reached = new HashMap<>();
    ROOTS.forEach(root -> visit(root, reached));
    List<String> real =
        reached.entrySet().stream()
            .map(entry -> entry.getKey().getSimpleName() + entry.getValue())
            .toList();
    List<String> documented =
        rows("Record|Row").stream()
            .map(
                row ->
                    row.get(0).replaceAll(".*\\.", "")
                        + CODE.matcher(row.get(1))
                            .results()
                            .map(code -> code.group(1))
                            .collect(Collectors.toCollection(TreeSet::new)))
            .toList();
    assertThat(real).as("what the page lacks").isSubsetOf(documented);
    assertThat(documented).as("what the program lacks").isSubsetOf(real);
  }

  private static void visit(Type type, Map<Class<?>, Set<String>> reached) {
    if (type instanceof ParameterizedType generic) {
      Arrays.stream(generic.getActualTypeArguments()).forEach(inner -> visit(inner, reached));
    } else if (type == Row.class) {
      Arrays.stream(Row.class.getPermittedSubclasses()).forEach(kind -> visit(kind, reached));
    } else if (type instanceof Class<?> record
        && (record.isRecord() || (record.isSealed() && record.isInterface()))
        && !reached.containsKey(record)) {
      Set<String> members = new TreeSet<>();
      reached.put(record, members);
      for (Method method : record.getMethods()) {
        if (new ModelOnly().isMethodExposed(method)
            && !OF_EVERY_RECORD.contains(method.getName())) {
          members.add(method.getName());
          visit(method.getGenericReturnType(), reached);
        }
      }
    }
  }
}
