package org.beamsheet.input.edit;

import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.keys.Problems;
import org.beamsheet.input.project.ProjectReader;
import org.beamsheet.input.value.TextDecoder;
import org.beamsheet.input.value.Typography;
import org.beamsheet.input.yaml.YamlEvents;
import org.beamsheet.model.Project;
import org.beamsheet.model.SourceFile;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;

/**
 * An absolute path tells of a user and their other jobs. The project file itself is attached to the
 * PDF, so the path is cut to the file's name in its text, and all output then follows that text.
 */
public final class AbsolutePaths {
  private static final Pattern ABSOLUTE = Pattern.compile("([A-Za-z]:)?[/\\\\]");

  private AbsolutePaths() {}

  /**
   * The project as if it named such files without their folders. Its sources keep their order.
   *
   * @param fileName the project file, as messages name it
   */
  public static Project removedFrom(Project project, String fileName) {
    List<SourceFile> named = project.sources().stream().skip(1).toList();
    Map<String, String> shortNames = shortNames(named);
    if (shortNames.isEmpty()) {
      return project;
    }
    Map<String, SourceFile> files = new HashMap<>();
    for (SourceFile file : named) {
      files.put(file.name(), file);
      files.put(shortNames.getOrDefault(file.name(), file.name()), file);
    }
    SourceFile typed = project.sources().get(0);
    String text = Typography.yaml(TextDecoder.decode(typed.bytes()), Key::isKey);
    byte[] edited = TextDecoder.encodeLike(typed.bytes(), replace(text, shortNames, fileName));
    return ProjectReader.read(
        new SourceFile(typed.name(), edited),
        fileName,
        name ->
            Optional.ofNullable(files.get(name))
                .orElseThrow(() -> new NoSuchFileException(name))
                .bytes());
  }

  /** For each absolute path, a name that no other file of the project has. */
  private static Map<String, String> shortNames(List<SourceFile> named) {
    Set<String> taken = new HashSet<>(named.stream().map(SourceFile::name).toList());
    Map<String, String> names = new HashMap<>();
    for (SourceFile file : named) {
      if (ABSOLUTE.matcher(file.name()).lookingAt()) {
        String plain = file.name().replaceFirst("(?s)^.*[/\\\\](?=[^/\\\\])", "");
        String name = plain;
        for (int copy = 2; !taken.add(name); copy++) {
          name = copy + "-" + plain;
        }
        names.put(file.name(), name);
      }
    }
    return names;
  }

  private static String replace(String text, Map<String, String> names, String fileName) {
    YamlEvents events = new YamlEvents(text, new Problems(fileName));
    StringBuilder edited = new StringBuilder();
    int copied = 0;
    for (Event event = events.next(); !event.is(Event.ID.StreamEnd); event = events.next()) {
      if (event instanceof ScalarEvent scalar) {
        String value = scalar.getValue().strip();
        String name = names.get(scalar.isPlain() ? Typography.unquoted(value) : value);
        if (name != null) {
          int start = text.offsetByCodePoints(0, scalar.getStartMark().getIndex());
          int end = text.offsetByCodePoints(0, scalar.getEndMark().getIndex());
          edited.append(text, copied, start);
          edited.append(scalar.getAnchor() == null ? "" : "&" + scalar.getAnchor() + " ");
          edited.append(YamlWriter.quoted(name));
          // A block scalar takes in the line break after it, which must stay.
          copied = start + text.substring(start, end).stripTrailing().length();
        }
      }
    }
    return edited.append(text, copied, text.length()).toString();
  }
}
