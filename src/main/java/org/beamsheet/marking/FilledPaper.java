package org.beamsheet.marking;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.beamsheet.design.result.BeamDesign;
import org.beamsheet.input.InputException;
import org.beamsheet.input.edit.ProjectText;
import org.beamsheet.input.table.DecimalMark;
import org.beamsheet.input.value.TextDecoder;
import org.beamsheet.model.SourceFile;

/**
 * Reads a variant's project file that a student has filled in. Only the answers are taken from it:
 * the problem stays the teacher's, whatever the student has done to its loads.
 */
final class FilledPaper {
  private final Path file;
  private final Map<Task.Slot, Script.Cell> cells = new HashMap<>();
  private final List<String> notes = new ArrayList<>();

  private FilledPaper(Path file) {
    this.file = file;
  }

  static Script read(Path file, SourceFile content, Papers papers) {
    FilledPaper filled = new FilledPaper(file);
    String name = content.name().replaceFirst("\\.[^.]*$", "");
    String number = "";
    try (Reader in = TextDecoder.reader(content)) {
      StringWriter text = new StringWriter();
      in.transferTo(text);
      Object tree = new ProjectText(text.toString(), file.toString()).tree();
      number =
          Papers.numberIn(text(at(tree, "project", "title"))).map(String::valueOf).orElse(name);
      papers.named(number).ifPresent(paper -> filled.read(tree, paper));
    } catch (InputException | IOException e) {
      filled.notes.add("The file cannot be read: " + e.getMessage());
    }
    return new Script(file.toString(), number, "", name, filled.cells, filled.notes);
  }

  private void read(Object tree, Paper paper) {
    List<?> beams = at(tree, "beams") instanceof List<?> list ? list : List.of();
    for (int index = 0; index < paper.key().size(); index++) {
      BeamDesign key = paper.key().get(index);
      Object beam = "";
      for (Object each : beams) {
        beam = at(each, "id").equals(key.beam().id()) ? each : beam;
      }
      if (beam.equals("")) {
        notes.add("The file has no beam " + key.beam().id() + ".");
      }
      Set<Object> unasked =
          new LinkedHashSet<>(
              at(beam, "hand") instanceof Map<?, ?> hand ? hand.keySet() : Set.of());
      for (Task task : paper.tasks(index)) {
        read(task, beam, key);
        unasked.remove(task.question().handName(key));
      }
      if (!unasked.isEmpty()) {
        notes.add(
            "Beam "
                + key.beam().id()
                + " has values that the paper does not ask for, which are not marked: "
                + unasked
                + ".");
      }
    }
  }

  /** A project file has no place for an answer in words. */
  private void read(Task task, Object beam, BeamDesign key) {
    switch (task.kind()) {
      case NUMBER -> put(task.slot(), text(at(beam, "hand", task.question().handName(key))));
      case SIZE -> {
        String width = text(at(beam, "section", "width"));
        String depth = text(at(beam, "section", "depth"));
        put(task.slot(), width.isEmpty() || depth.isEmpty() ? "" : width + " x " + depth);
      }
      case BARS -> task.slots().forEach(slot -> put(slot, text(at(beam, "bars", slot.part()))));
      case STIRRUPS -> put(task.slot(), text(at(beam, "bars", "stirrups")));
      case VERDICT, WORDS -> {}
    }
  }

  private void put(Task.Slot slot, String text) {
    cells.put(slot, new Script.Cell(text, file.toString(), "", DecimalMark.UNKNOWN));
  }

  private static Object at(Object tree, String... path) {
    Object node = tree;
    for (String key : path) {
      Object member = node instanceof Map<?, ?> map ? map.get(key) : null;
      node = member == null ? "" : member;
    }
    return node;
  }

  /** On one line, as it would be typed in a cell. */
  private static String text(Object node) {
    if (node instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(member -> member.getKey() + ": " + text(member.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return node instanceof List<?> list
        ? list.stream().map(FilledPaper::text).toList().toString()
        : node.toString();
  }
}
