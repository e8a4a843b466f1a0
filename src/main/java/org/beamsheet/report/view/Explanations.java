package org.beamsheet.report.view;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beamsheet.audit.ReleasedNames;
import org.beamsheet.trace.Text;
import org.jspecify.annotations.Nullable;

/**
 * The texts of the teaching style: a teacher's over the built-in. The built-in file names a step by
 * its key; a teacher may also name it by the title that the sheet prints, or that the released
 * version printed.
 */
public final class Explanations {
  private static final String FILE = "explanations.txt";

  private static final Pattern KEY = Pattern.compile("[a-z0-9_]+\\.[a-z0-9_]+");

  /** What may follow a title: its place, its pattern of load, its variant. */
  private static final String QUALIFIER = "(?s:[,:] .*| \\(.*)?";

  /**
   * The texts for one kind of step.
   *
   * @param place the file and line
   * @param own whether it is the teacher's
   */
  record Explanation(String place, boolean own, List<Sentence> why, List<Sentence> meanings) {
    List<Sentence> lines(Kind kind) {
      return kind == Kind.WHY ? why : meanings;
    }
  }

  /** The two kinds of line. */
  enum Kind {
    WHY,
    SO
  }

  private record Titled(String title, Pattern pattern, Explanation explanation) {}

  private final Map<String, Explanation> builtIn = new HashMap<>();
  private final Map<String, Explanation> ownByKey = new HashMap<>();
  private final List<Titled> ownByTitle = new ArrayList<>();
  private final Map<String, Optional<Explanation>> found = new ConcurrentHashMap<>();

  Explanations(TemplateFiles files) {
    read(requireNonNull(TemplateFiles.builtIn(FILE)), "built-in " + FILE, false);
    try {
      if (files.own(FILE) != null) {
        read(requireNonNull(files.text(FILE)), files.label(FILE), true);
      }
    } catch (IOException e) {
      throw new LookException(
          files.label(FILE) + ": the file cannot be read; check its permissions");
    }
  }

  /** The keys that the built-in file explains. */
  public Set<String> builtInKeys() {
    return Set.copyOf(builtIn.keySet());
  }

  boolean explains(String key, String title) {
    return of(key, title).isPresent();
  }

  /**
   * The first line of a kind that applies to a step. If none of a teacher's does, a misspelt name
   * is reported; names that a released version had give way to the built-in words.
   */
  Text say(String key, String title, Kind kind, Sentence.Values values) {
    Explanation texts = of(key, title).orElseThrow();
    List<Sentence> lines = texts.lines(kind);
    Optional<Text> said = first(lines, values);
    if (said.isPresent() || !texts.own() || lines.isEmpty()) {
      return said.orElse(Text.EMPTY);
    }
    Explanation usual = builtIn.get(key);
    List<Sentence> usualLines = usual == null ? List.of() : usual.lines(kind);
    Set<String> usualNames =
        usualLines.stream().flatMap(Sentence::names).collect(Collectors.toSet());
    if (!lines.stream()
        .flatMap(Sentence::names)
        .allMatch(
            name ->
                values.find(name).isPresent()
                    || usualNames.contains(name)
                    || ReleasedNames.couldBeQuoted(name))) {
      throw new LookException(
          texts.place()
              + ": no line here applies to '"
              + title
              + "'; check the names in braces, or add a line without any");
    }
    return first(usualLines, values).orElse(Text.EMPTY);
  }

  private static Optional<Text> first(List<Sentence> lines, Sentence.Values values) {
    return lines.stream().flatMap(line -> line.said(values).stream()).findFirst();
  }

  private Optional<Explanation> of(String key, String title) {
    return Optional.ofNullable(ownByKey.get(key))
        .or(() -> found.computeIfAbsent(key + " " + title, unused -> titled(key, title)))
        .or(() -> Optional.ofNullable(builtIn.get(key)));
  }

  /**
   * The teacher's longest heading that fits the step's title, or the one that it was released with.
   */
  private Optional<Explanation> titled(String key, String title) {
    if (ownByTitle.isEmpty()) {
      return Optional.empty();
    }
    String released = ReleasedTitles.of(key, title).orElse(title);
    return ownByTitle.stream()
        .filter(
            own ->
                own.pattern().matcher(title).matches() || own.pattern().matcher(released).matches())
        .max(Comparator.comparingInt(own -> own.title().length()))
        .map(Titled::explanation);
  }

  private void read(String text, String file, boolean own) {
    Explanation current = null;
    int number = 0;
    for (String line : text.lines().map(String::strip).toList()) {
      String place = file + ":" + ++number;
      if (line.startsWith("[") && line.endsWith("]")) {
        if (current == null || !current.why().isEmpty() || !current.meanings().isEmpty()) {
          current = new Explanation(place, own, new ArrayList<>(), new ArrayList<>());
        }
        name(current, line.substring(1, line.length() - 1).strip());
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        add(current, line, place);
      }
    }
  }

  private void name(Explanation explanation, String heading) {
    if (!explanation.own()) {
      builtIn.putIfAbsent(heading, explanation);
    } else if (KEY.matcher(heading).matches()) {
      ownByKey.putIfAbsent(heading, explanation);
    } else {
      ownByTitle.add(new Titled(heading, pattern(heading), explanation));
    }
  }

  private static void add(@Nullable Explanation current, String line, String place) {
    if (current == null || !line.matches("(why|so): .+")) {
      throw new LookException(
          place + ": write a [Title of a step], then lines that start with 'why: ' or 'so: '");
    }
    try {
      Sentence sentence = Sentence.parse(line.substring(line.indexOf(':') + 1).strip());
      (line.startsWith("why") ? current.why() : current.meanings()).add(sentence);
    } catch (IllegalArgumentException e) {
      throw new LookException(place + ": " + e.getMessage());
    }
  }

  private static Pattern pattern(String title) {
    return Pattern.compile(
        Arrays.stream(title.split("\\*", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("(?s:.*)"))
            + QUALIFIER);
  }
}
