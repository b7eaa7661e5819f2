package dev.knack.io;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.knack.Solver;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class FlowOfDataTest {
    private final JavaClasses classes = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.knack.io.internal");

    @Test
    void readersKnowNothingOfResultsOrReports() {
        slices().matching("dev.knack.io.internal.(*)").should().beFreeOfCycles().check(classes);
        noClasses()
                .that()
                .resideOutsideOfPackages("..report", "..planning", "..front", "..options", "..fit")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..report", "dev.knack")
                .check(classes);
    }

    @Test
    void nothingAfterThePlantSeesHeadersOrWords() {
        noClasses()
                .that()
                .resideInAnyPackage("..internal.plant", "..internal.model", "..internal.report", "..internal.json")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..internal.table", "..internal.propose", "..internal.interpret", "..internal.load")
                .check(classes);
        noClasses()
                .that()
                .resideOutsideOfPackages("..internal.propose", "..internal.load", "..internal.fit")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..internal.propose")
                .check(classes);
    }

    @Test
    void theLibraryParsesNoCommandLine() {
        noClasses().should().callConstructor(CommandLine.class, Object.class).check(classes);
    }

    @Test
    void reportsOnlyShowAndNeverSolve() {
        noClasses()
                .that()
                .resideInAnyPackage("..report", "..options", "..fit")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Solver.class)
                .check(classes);
    }
}
