package org.beamsheet.marking;

import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamsheet.design.LoadPath;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.design.result.Result;
import org.beamsheet.input.InputException;
import org.beamsheet.input.edit.Edit;
import org.beamsheet.input.edit.ProjectText;
import org.beamsheet.input.project.ProjectReader;
import org.beamsheet.input.value.BadValue;
import org.beamsheet.input.value.Quantity;
import org.beamsheet.input.value.Words;
import org.beamsheet.model.Bars;
import org.beamsheet.model.FaceBars;
import org.beamsheet.model.Project;
import org.beamsheet.model.SourceFile;
import org.beamsheet.model.Stirrups;
import org.beamsheet.trace.Check;
import org.beamsheet.trace.Digits;
import org.beamsheet.trace.Face;
import org.jspecify.annotations.Nullable;

/** Puts a student's size, bars and stirrups into the teacher's problem, one after another. */
final class Choices {
  private static final Pattern SIZE =
      Pattern.compile("(?i)(\\d[^x×*]*?)\\h*(?:[x×*]|by)\\h*(\\d.*)");

  private final Paper paper;
  private final int index;
  private final Script script;
  private final Map<Task, Chosen> made = new HashMap<>();
  private @Nullable ProjectText text;
  private BeamDesign design;

  /**
   * What came of one choice.
   *
   * @param fault why it cannot be read; otherwise empty
   * @param lacking what it leaves unchosen; otherwise empty
   * @param failures the checks that fail with it, and did not before
   * @param design with it
   */
  record Chosen(String fault, String lacking, List<Check> failures, BeamDesign design) {}

  Choices(Paper paper, int index, Script script) {
    this.paper = paper;
    this.index = index;
    this.script = script;
    this.design = paper.key().get(index);
    for (Task task : paper.tasks(index)) {
      boolean choice =
          Set.of(Task.Kind.SIZE, Task.Kind.BARS, Task.Kind.STIRRUPS).contains(task.kind());
      if (choice && !script.cellsOf(task).stream().allMatch(Script.Cell::isBlank)) {
        made.put(task, choose(task));
      }
    }
  }

  /** The problem with every choice that could be used; the program chooses the rest. */
  BeamDesign design() {
    return design;
  }

  /** Empty if the student left it blank. */
  Optional<Chosen> of(Task task) {
    return Optional.ofNullable(made.get(task));
  }

  private Chosen choose(Task task) {
    SourceFile source = paper.project().sources().get(0);
    try {
      ProjectText edited =
          text != null
              ? text
              : new ProjectText(new String(source.bytes(), StandardCharsets.UTF_8), source.name());
      for (Edit edit : edits(task)) {
        edited = edited.with(edit);
      }
      BeamDesign next = designed(edited);
      Set<String> before = new HashSet<>();
      Stream.of(design, paper.key().get(index))
          .forEach(
              earlier ->
                  earlier.trace().failures().forEach(check -> before.add(check.rule().name())));
      List<Check> failures =
          next.trace().failures().stream()
              .filter(check -> !before.contains(check.rule().name()))
              .toList();
      Chosen chosen = new Chosen("", lacking(task, next), failures, next);
      // With a choice that stops the calculation, no later step could be marked.
      if (!next.locations().isEmpty() || design.locations().isEmpty()) {
        text = edited;
        design = next;
      }
      return chosen;
    } catch (BadValue e) {
      return new Chosen(String.valueOf(e.getMessage()), "", List.of(), design);
    } catch (InputException e) {
      // The line is one of a file that the student never saw.
      return new Chosen(
          e.errors().get(0).replaceFirst("^.*?:\\d+:\\d+: ", ""), "", List.of(), design);
    }
  }

  private BeamDesign designed(ProjectText edited) {
    List<SourceFile> sources = paper.project().sources();
    String name = sources.get(0).name();
    Project project =
        ProjectReader.read(
            new SourceFile(name, edited.text().getBytes(StandardCharsets.UTF_8)),
            name,
            font ->
                sources.stream()
                    .filter(file -> file.name().equals(font))
                    .findFirst()
                    .orElseThrow(() -> new NoSuchFileException(font))
                    .bytes());
    return new LoadPath(project.with(List.of(project.beams().get(index))))
        .designEach(each -> each)
        .get(0);
  }

  private List<Edit> edits(Task task) {
    List<Edit> edits = new ArrayList<>();
    for (Task.Slot slot : task.slots()) {
      Script.Cell cell = script.cells().get(slot);
      if (cell == null
          || cell.isBlank()
          || (task.kind() == Task.Kind.BARS && Amounts.saysNone(cell))) {
        continue;
      }
      if (!cell.fault().isEmpty()) {
        throw new BadValue(cell.fault());
      }
      switch (task.kind()) {
        case SIZE -> edits.addAll(size(cell.text()));
        case BARS -> edits.add(set("bars", slot.part(), value(layered(cell.text()))));
        default -> edits.add(set("bars", "stirrups", value(cell.text())));
      }
    }
    return edits;
  }

  private List<Edit> size(String written) {
    Matcher size = SIZE.matcher(written);
    if (!size.matches()) {
      throw new BadValue(
          Words.quote(written)
              + " is not a size; write the width and the overall depth, as 300 x 550");
    }
    Double width = design.beam().section().width();
    if (width != null && Math.abs(Quantity.WIDTH.parse(size.group(1)) - width) > 0.5) {
      throw new BadValue("the paper gives the width, which is " + Digits.show(width) + " mm");
    }
    Double depth = design.beam().section().depth();
    if (depth != null && Math.abs(Quantity.DEPTH.parse(size.group(2)) - depth) > 0.5) {
      throw new BadValue("the paper gives the depth, which is " + Digits.show(depth) + " mm");
    }
    List<Edit> edits =
        new ArrayList<>(
            List.of(
                set("section", "width", size.group(1)), set("section", "depth", size.group(2))));
    if (design.beam().section().widthRatio() != null) {
      edits.add(
          new Edit(Edit.Operation.REMOVE, List.of("beams", index, "section", "width_ratio"), ""));
    }
    return edits;
  }

  private Edit set(String map, String key, Object value) {
    return new Edit(Edit.Operation.SET, List.of("beams", index, map, key), value);
  }

  private static String layered(String bars) {
    return bars.contains(",") && !isNested(bars) ? "[" + bars + "]" : bars;
  }

  private static boolean isNested(String written) {
    return written.startsWith("[") || written.startsWith("{");
  }

  private static Object value(String written) {
    return isNested(written) ? new ProjectText(written, "cell").tree() : written;
  }

  /** What is left out is designed, and the student must not have the mark for that. */
  private String lacking(Task task, BeamDesign next) {
    Bars bars = next.beam().bars();
    if (task.kind() == Task.Kind.STIRRUPS) {
      Stirrups own = bars.stirrups();
      Stirrups set = paper.project().beams().get(index).bars().stirrups();
      if (own == null || (own.spacing() == null && bars.zones().isEmpty())) {
        return "no spacing is given";
      }
      return set != null && (set.legs() != own.legs() || set.diameter() != own.diameter())
          ? "the paper asks for " + set.label() + " stirrups"
          : "";
    }
    for (Face face : task.kind() == Task.Kind.BARS ? Face.values() : new Face[0]) {
      boolean needed = isPositive(Result.moment(face)) || isPositive(Result.ASC_REQ);
      if (bars.in(face) instanceof FaceBars.Area) {
        return "an area is given in place of bars";
      } else if (needed && bars.in(face) == null) {
        return "no " + face.label() + " bars are given";
      }
    }
    return "";
  }

  private boolean isPositive(Result result) {
    return design.result(result).filter(value -> value.number() != 0).isPresent();
  }
}
