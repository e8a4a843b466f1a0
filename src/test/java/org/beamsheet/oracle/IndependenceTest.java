package org.beamsheet.oracle;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** A checker that borrowed from the designer would share its mistakes. */
class IndependenceTest {
  @Test
  void theCheckersTakeNothingFromDesignAnalysisOrTheClauses() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.beamsheet.design..",
            "org.beamsheet.analysis..",
            "org.beamsheet.codes.is456..",
            "org.beamsheet.codes.is13920..")
        .check(new ClassFileImporter().importPackagesOf(StationChecker.class));
  }
}
