package dev.knack.internal.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.knack.Solver;
import dev.knack.model.Problem;
import org.junit.jupiter.api.Test;

/** The commands and the page read, fit, solve and write through the public library, so that a program can do what they do. */
class LibraryFirstTest {
    private static final JavaClasses APP = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.knack.internal.cli", "dev.knack.internal.web");

    /** What only a front end needs: the options' declarations, the wording of answers, and whole files. */
    private static final String[] FOR_FRONT_ENDS = {
        "dev.knack.io.internal.options",
        "dev.knack.io.internal.front",
        "dev.knack.io.internal.message",
        "dev.knack.io.internal.output",
        "dev.knack.internal.text"
    };

    private static final String[] OWN = {
        "dev.knack.internal.cli",
        "dev.knack.internal.web",
        "dev.knack.internal.generate",
        "dev.knack.internal.rulecheck",
        "dev.knack.internal.study",
        "dev.knack.internal.release"
    };

    @Test
    void theyKeepOutOfTheInternals() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAnyPackage("dev.knack..internal..")
                        .and(resideOutsideOfPackages(FOR_FRONT_ENDS))
                        .and(resideOutsideOfPackages(OWN)))
                .check(APP);
    }

    @Test
    void theySolveThroughThePlanningInterfaces() {
        noClasses().should().callMethod(Solver.class, "solve", Problem.class).check(APP);
    }
}
