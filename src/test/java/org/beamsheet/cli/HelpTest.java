package org.beamsheet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final Terminal terminal = new Terminal(printed, UTF_8);

  static Set<String> commands() {
    Terminal none = new Terminal(OutputStream.nullOutputStream(), UTF_8);
    return Main.commands(none, none).getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachCommandHasExamplesThatItAccepts(String command) {
    assertThat(Main.run(terminal, terminal, command, "--help")).isZero();
    assertThat(printed.toString(UTF_8)).contains("Examples:", "  beamsheet " + command);
    for (Examples.Example example : Examples.of(command)) {
      String[] words = example.arguments().replaceFirst(" > .*", "").split(" ");
      CommandLine.ParseResult parsed = Main.commands(terminal, terminal).parseArgs(words);
      assertThat(parsed.subcommand().commandSpec().name()).isEqualTo(command);
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void onlyCommandsThatJudgeBeamsSaySoUnderExitStatus(String command) {
    Main.run(terminal, terminal, command, "--help");
    assertThat(printed.toString(UTF_8).contains("every beam passes"))
        .isEqualTo(Set.of("report", "check", "bars", "audit").contains(command));
  }

  @Test
  void theCompletionScriptKnowsCommandsAndOptions() {
    assertThat(Main.run(terminal, terminal, "completion")).isZero();
    assertThat(printed.toString(UTF_8)).contains("complete -F", "_beamsheet_verify", "--per-beam");
  }
}
