package org.beamsheet.audit;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.model.Project;
import org.beamsheet.trace.Step;
import org.beamsheet.trace.Unit;
import org.beamsheet.trace.Value;

/** Writes the {@code hand} block of a beam with its names and no values. */
public final class Blanks {
  private static final Pattern PLAIN_KEY = Pattern.compile("[A-Za-z][\\w.-]*");
  private static final int USUAL_INDENT = 4;

  private Blanks() {}

  /** The lines of the block, indented like the beam's keys in the project file. */
  public static List<String> of(Project project, BeamDesign design, boolean everyStep) {
    Names names = new Names(design);
    List<String> listed =
        everyStep
            ? Stream.concat(names.ids().stream(), names.asides().stream()).toList()
            : results(design, names);
    Map<String, String> meanings = new LinkedHashMap<>();
    listed.forEach(name -> meanings.put(name, meaning(name, names, design.locations().size() > 1)));
    return block(design.beam().id(), meanings, indent(project, design.beam().id()));
  }

  /** The lines of a block of any names, each with its meaning as a comment. */
  public static List<String> block(String beamId, Map<String, String> meanings, int spaces) {
    int width = meanings.keySet().stream().mapToInt(name -> key(name).length()).max().orElse(0);
    String indent = " ".repeat(spaces);
    List<String> lines = new ArrayList<>(List.of(indent + "hand:  # beam " + beamId));
    meanings.forEach(
        (name, meaning) ->
            lines.add(
                indent
                    + "  "
                    + key(name)
                    + ":"
                    + " ".repeat(width - key(name).length() + 10)
                    + "# "
                    + meaning));
    return lines;
  }

  /** In the order of the sheet, and then those that are no step. */
  private static List<String> results(BeamDesign design, Names names) {
    return design.results().entrySet().stream()
        .sorted(
            Comparator.comparing(
                    (Map.Entry<String, Value> result) -> names.position(result.getValue().stepId()))
                .thenComparing(Map.Entry::getKey))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String meaning(String name, Names names, boolean withPlace) {
    Value value = names.find(name).orElseThrow();
    return (value.unit() == Unit.NONE ? "number" : value.unit().symbol())
        + names
            .step(value.stepId())
            .map(step -> ": " + step.title() + (withPlace ? where(step, name) : ""))
            .orElse("");
  }

  /** The place of a step, unless the name already says it. */
  private static String where(Step step, String name) {
    String place = step.place().id();
    return place.isEmpty() || step.id().equals(name) ? "" : " (" + place + ")";
  }

  private static String key(String name) {
    return PLAIN_KEY.matcher(name).matches() ? name : "'" + name.replace("'", "''") + "'";
  }

  private static int indent(Project project, String id) {
    Pattern idLine =
        Pattern.compile("(?m)^([ -]*)id:\\h*[\"']?" + Pattern.quote(id) + "[\"']?\\h*(#.*)?$");
    return project.sources().stream()
        .limit(1)
        .flatMap(file -> idLine.matcher(new String(file.bytes(), StandardCharsets.UTF_8)).results())
        .mapToInt(match -> match.group(1).length())
        .findFirst()
        .orElse(USUAL_INDENT);
  }
}
