package org.beamsheet.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** The examples at the foot of each command's help. */
final class Examples {
  /** A command line without the program's name, and what it is for. */
  record Example(String arguments, String purpose) {}

  private Examples() {}

  static void addTo(CommandSpec command) {
    List<String> lines = new ArrayList<>();
    for (Example example : of(command.name())) {
      lines.add("  beamsheet " + example.arguments());
      lines.add("      " + example.purpose());
    }
    command.usageMessage().footerHeading("%nExamples:%n").footer(lines.toArray(String[]::new));
  }

  static List<Example> of(String command) {
    return switch (command) {
      case "beamsheet" ->
          List.of(
              new Example("init", "Start a project, as beams.yaml."),
              new Example("report beams.yaml", "Write its sheets in the folder out."),
              new Example("report --help", "See a command's options and examples."));
      case "report" ->
          List.of(
              new Example("report floor.yaml", "Write out/floor.pdf and out/floor.html."),
              new Example(
                  "report floor.yaml --beam B1 --style teaching",
                  "One beam, with each step explained."),
              new Example(
                  "report floor.yaml --format xlsx,dxf -o site",
                  "The bar bending schedule and drawings, in the folder site."),
              new Example(
                  "report test.yaml --variants 40 --class -o class",
                  "Papers for 40 students, with their keys and an answer sheet."));
      case "import" ->
          List.of(
              new Example(
                  "import frame.std forces.txt",
                  "Start beams.yaml from a STAAD.Pro model and its pasted forces."),
              new Example("import tower.e2k forces.xlsx -o tower.yaml", "The same from ETABS."));
      case "check" ->
          List.of(
              new Example("check floor.yaml", "See which beams pass."),
              new Example("check floor.yaml --only-failing", "See only what must be corrected."));
      case "bars" ->
          List.of(
              new Example(
                  "bars floor.yaml --beam B1",
                  "The bars of B1, to paste into the project and edit."));
      case "audit" ->
          List.of(
              new Example(
                  "audit answers.yaml --tolerance 2 -o marked",
                  "Allow 2 per cent, and write marked-up sheets in the folder marked."));
      case "hand" ->
          List.of(
              new Example(
                  "hand floor.yaml --beam B1 --steps", "A blank for every step of beam B1."));
      case "diff" ->
          List.of(new Example("diff floor-r0.yaml floor-r1.yaml", "See what revision 1 changed."));
      case "verify" -> List.of(new Example("verify floor.pdf", "Check sheets that you were sent."));
      case "serve" ->
          List.of(
              new Example("serve floor.yaml", "Edit the project in a browser, beside its sheets."));
      case "init" -> List.of(new Example("init floor.yaml", "Start a project under that name."));
      case "schema" ->
          List.of(
              new Example("schema > beamsheet.schema.json", "Renew the schema after an upgrade."));
      case "aids" ->
          List.of(
              new Example("aids M25 Fe500", "Print the tables."),
              new Example("aids M25 Fe500 -o aids", "Write tables and charts in the folder aids."));
      default -> ofSetUp(command);
    };
  }

  private static List<Example> ofSetUp(String command) {
    return switch (command) {
      case "mark" ->
          List.of(
              new Example(
                  "mark class class/test-answer-sheet.xlsx",
                  "Mark the papers that 'report test.yaml --variants 40 --class -o class' wrote."));
      case "templates" ->
          List.of(
              new Example(
                  "templates our-look",
                  "Copy them to our-look, for 'report --templates our-look'."));
      case "completion" ->
          List.of(
              new Example(
                  "completion > ~/.beamsheet-completion",
                  "Then add 'source ~/.beamsheet-completion' to ~/.bashrc or ~/.zshrc."));
      default -> List.of();
    };
  }
}
