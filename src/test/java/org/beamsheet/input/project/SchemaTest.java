package org.beamsheet.input.project;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamsheet.input.InputException;
import org.beamsheet.input.keys.Key;
import org.beamsheet.input.value.Words;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the schema to the reader, with an independent validator. */
class SchemaTest {
  private static final com.networknt.schema.Schema VALIDATOR =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(Schema.text());

  static List<Path> examples() throws IOException {
    try (Stream<Path> files =
        Stream.concat(
            Files.walk(Path.of("projects")),
            Stream.of(Path.of("src/main/resources/org/beamsheet/starter.yaml")))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleIsValid(Path file) throws IOException {
    assertThat(VALIDATOR.validate(Files.readString(file), InputFormat.YAML)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Key.class)
  void bothKnowEveryKeyAndNeitherKnowsItMisspelt(Key key) {
    assertThat(VALIDATOR.validate(file(key, key.word() + ": x"), InputFormat.YAML)).isEmpty();
    assertThat(errors(file(key, key.word() + ": x"))).doesNotContain("unknown key");
    assertThat(VALIDATOR.validate(file(key, key.word() + "zz: x"), InputFormat.YAML)).isNotEmpty();
    assertThat(errors(file(key, key.word() + "zz: x"))).contains("unknown key");
  }

  @ParameterizedTest
  @EnumSource(Key.class)
  void theWordsOfferedAreThoseThatTheReaderAsksFor(Key key) {
    Matcher asked =
        Pattern.compile("'qqq' is not a choice; write (.*?)( \\(beam.*)?$", Pattern.MULTILINE)
            .matcher(errors(file(key, key.word() + ": qqq")));
    if (asked.find() && key != Key.FORMAT) {
      assertThat(
              Words.bare(
                  Words.anyOf(
                      Completions.of(key).isEmpty() ? List.of("none") : Completions.of(key))))
          .isEqualTo(Words.bare(asked.group(1)));
    }
    for (String word : Completions.of(key)) {
      assertThat(errors(file(key, key.word() + ": " + word)))
          .doesNotContain(Words.quote(word) + " is not");
    }
  }

  /** A project file that holds one entry, in the map to which the key belongs. */
  private static String file(Key key, String entry) {
    if (key.group() == Key.Group.FILE) {
      return "{" + entry + "}";
    }
    Key parent =
        Stream.of(Key.values())
            .filter(other -> other.inner() == key.group() && other != Key.DEFAULTS)
            .findFirst()
            .orElseThrow();
    return file(parent, parent.word() + ": {" + entry + "}");
  }

  private static String errors(String yaml) {
    try {
      ProjectReader.parse(yaml, "p.yaml");
      return "";
    } catch (InputException e) {
      return e.getMessage();
    }
  }
}
