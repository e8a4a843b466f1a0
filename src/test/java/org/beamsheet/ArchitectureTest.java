package org.beamsheet;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.beamsheet.model.Beam;
import org.beamsheet.model.Spans;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package may use only those after it. */
  private static final String[] ORDER = {
    "org.beamsheet.cli..",
    "org.beamsheet.serve..",
    "org.beamsheet.editor..",
    "org.beamsheet",
    "org.beamsheet.marking..",
    "org.beamsheet.variants..",
    "org.beamsheet.verify..",
    "org.beamsheet.files..",
    "org.beamsheet.report..",
    "org.beamsheet.audit..",
    "org.beamsheet.drawing..",
    "org.beamsheet.teaching..",
    "org.beamsheet.schedule..",
    "org.beamsheet.input..",
    "org.beamsheet.design",
    "org.beamsheet.design.beam.selection",
    "org.beamsheet.design.beam",
    "org.beamsheet.design.beam.checks",
    "org.beamsheet.design.beam.compare",
    "org.beamsheet.design.beam.forces..",
    "org.beamsheet.design.beam.bars",
    "org.beamsheet.design.beam.geometry",
    "org.beamsheet.design.loads",
    "org.beamsheet.design.service",
    "org.beamsheet.design.section",
    "org.beamsheet.design.aids",
    "org.beamsheet.design.result",
    "org.beamsheet.framing..",
    "org.beamsheet.codes..",
    "org.beamsheet.analysis..",
    "org.beamsheet.model..",
    "org.beamsheet.trace.."
  };

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importUrl(Beamsheet.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void everyPackageHasItsPlace() {
    classes().should().resideInAnyPackage(ORDER).check(MAIN);
  }

  @Test
  void importsPointOnlyDown() {
    for (int i = 1; i < ORDER.length; i++) {
      noClasses()
          .that()
          .resideInAnyPackage(Arrays.copyOfRange(ORDER, i, ORDER.length))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(ORDER[i - 1])
          .check(MAIN);
    }
  }

  @Test
  void aSectionKnowsNoBeam() {
    noClasses()
        .that()
        .resideInAnyPackage("..design.section", "..design.service", "..design.loads")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Beam.class, Spans.class)
        .check(MAIN);
  }

  @Test
  void noPackageIsInACycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void theRootPackageHoldsTheFacadeAlone() {
    classes()
        .that()
        .resideInAPackage("org.beamsheet")
        .and()
        .areTopLevelClasses()
        .should()
        .haveNameMatching(
            ".*\\.(Beamsheet|Calculations|DesignAids|Verification|OutputException|package-info)")
        .check(MAIN);
  }

  @Test
  void theCommandLineAndTheServerWorkThroughTheFacade() {
    noClasses()
        .that()
        .resideInAnyPackage("..cli..", "..serve..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(ProjectReader|BeamDesigner|\\w+Report|Reports)")
        .check(MAIN);
  }

  @Test
  void outputKnowsNoClauseAndInputNoDesign() {
    noClasses()
        .that()
        .resideInAnyPackage("..cli..", "..serve..", "..report..", "..drawing..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.beamsheet.codes..")
        .check(MAIN);
    noClasses()
        .that()
        .resideInAPackage("..input..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.beamsheet.design..")
        .check(MAIN);
  }
}
