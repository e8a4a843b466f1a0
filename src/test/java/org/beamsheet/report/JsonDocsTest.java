package org.beamsheet.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamsheet.design.result.Result;
import org.junit.jupiter.api.Test;

/** Holds the table of results in docs/json.md to those that the program has. */
class JsonDocsTest {
  private static final Pattern CODE = Pattern.compile("`(\\w+)`");

  @Test
  void listsEveryResultAndNoOther() throws IOException {
    String table = Files.readString(Path.of("docs/json.md")).split("## Results")[1].split("##")[0];
    Set<String> listed =
        CODE.matcher(table).results().map(name -> name.group(1)).collect(Collectors.toSet());
    assertThat(Stream.of(Result.values()).map(Result::symbol))
        .containsExactlyInAnyOrderElementsOf(listed);
  }
}
