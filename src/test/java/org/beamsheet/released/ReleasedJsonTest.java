package org.beamsheet.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beamsheet.cli.Commands.run;

import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;
import org.beamsheet.cli.Commands.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Scripts read the JSON by name, so no name may go. Numbers are free to change. */
class ReleasedJsonTest {
  @ParameterizedTest
  @ValueSource(strings = {"hand", "names"})
  void everyKeyAndEveryResultOfEachBeamRemains(String project) throws IOException {
    Run run = run("audit", Released.file(project + ".yaml"), "--json");
    assertThat(run.err()).isEmpty();
    JsonNode then = Released.json(project);
    JsonNode now = Released.json(run);
    assertThat(keys(now)).containsAll(keys(then));
    assertThat(now.get("format")).isEqualTo(then.get("format"));
    for (int i = 0; i < then.get("beams").size(); i++) {
      JsonNode beam = then.get("beams").get(i);
      assertThat(now.get("beams").get(i).get("results").propertyNames())
          .as("the results of " + beam.get("id"))
          .containsAll(beam.get("results").propertyNames());
    }
  }

  @Test
  void everyKeyOfTwoRevisionsRemains() throws IOException {
    Run run = run("diff", Released.file("job.yaml"), Released.file("revised.yaml"), "--json");
    assertThat(keys(Released.json(run))).containsAll(keys(Released.json("diff")));
  }

  /** Each with its path and its kind of value, such as "/beams[]/results/Mu NUMBER". */
  private static Set<String> keys(JsonNode json) {
    Set<String> keys = new TreeSet<>();
    collect("", json, keys);
    return keys;
  }

  private static void collect(String path, JsonNode json, Set<String> keys) {
    keys.add(path);
    if (!json.isNull()) {
      keys.add(path + " " + json.getNodeType());
    }
    for (var field : json.properties()) {
      collect(path + "/" + field.getKey(), field.getValue(), keys);
    }
    if (json.isArray()) {
      json.forEach(item -> collect(path + "[]", item, keys));
    }
    // Whether a list of sentences or numbers has any items depends on the design.
    keys.remove(path + "[]");
    keys.remove(path + "[] STRING");
  }
}
