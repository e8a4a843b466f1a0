package org.beamsheet.released;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.beamsheet.cli.Commands;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The files that version 0.1.0 read and wrote. They are never made again. */
final class Released {
  private static final JsonMapper JSON = new JsonMapper();

  private Released() {}

  static Path file(String name) {
    return Path.of("src/test/resources/released", name);
  }

  static JsonNode json(String name) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file(name + ".json.gz")))) {
      return JSON.readTree(in);
    }
  }

  static JsonNode json(Commands.Run run) {
    return JSON.readTree(run.out());
  }
}
