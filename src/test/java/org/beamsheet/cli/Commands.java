package org.beamsheet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Runs the command line for tests in other packages. */
public final class Commands {
  /** The exit status, and what was printed on each stream. */
  public record Run(int status, String out, String err) {}

  private Commands() {}

  public static Run run(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Terminal(out, UTF_8),
            new Terminal(err, UTF_8),
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
