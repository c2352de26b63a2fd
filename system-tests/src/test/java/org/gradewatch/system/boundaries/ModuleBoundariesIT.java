package org.gradewatch.system.boundaries;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gradewatch.system.harness.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModuleBoundariesIT {
    private static JavaClasses compiled(String module) {
        JavaClasses classes = new ClassFileImporter().importPath(Checkout.root().resolve(module + "/target/classes"));
        assertThat(classes).as("the classes of " + module).isNotEmpty();
        return classes;
    }

    @ParameterizedTest
    @CsvSource({
        "libs/standards, standards, ''",
        "libs/specimen-files, files, standards",
        "libs/events, events, standards",
        "libs/api, api, standards events files",
        "libs/tokens, tokens, ''",
        "libs/reports, reports, standards events api",
        "libs/platform, platform, standards events api tokens",
        "libs/held-samples, held, standards events platform",
        "ingest-service, ingest, standards events api tokens platform files",
        "derivation-service, derivation, standards events api tokens platform held files",
        "monitoring-service, monitoring, standards events api tokens platform held",
        "reporting-service, reporting, standards events api tokens platform files reports",
        "cli, cli, standards events api tokens files reports"
    })
    void aModuleUsesOnlyTheLibrariesBelowIt(String module, String own, String below) {
        JavaClasses classes = compiled(module);
        List<String> allowed = new ArrayList<>(List.of(below.split(" ")));
        allowed.add(own);

        classes().should().resideInAPackage("org.gradewatch." + own + "..").check(classes);
        assertThat(classes.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(dependency -> dependency.getTargetClass().getPackageName())
                        .filter(name -> name.startsWith("org.gradewatch."))
                        .map(name -> name.split("\\.")[2])
                        .distinct())
                .isSubsetOf(allowed);
    }

    @Test
    void monitoringRunsWithoutTheFileReader() {
        noClasses()
                .that()
                .doNotHaveSimpleName("Receipt")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.gradewatch.files..")
                .check(compiled("libs/api"));
        assertThat(Checkout.root().resolve("monitoring-service/target/quarkus-app/lib/main"))
                .isDirectoryContaining("glob:**gradewatch-api*")
                .isDirectoryNotContaining("glob:**gradewatch-specimen-files*");
    }

    @Test
    void theMathematicsUsesNoFrameworkNoInputOrOutputAndNoClock() {
        JavaClasses standards = compiled("libs/standards");

        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(Stream.of(
                                "org.gradewatch.standards",
                                "java.lang",
                                "java.math",
                                "java.text",
                                "java.time",
                                "java.util",
                                "org.apache.commons.math3",
                                "org.jspecify")
                        .map(name -> name + "..")
                        .toArray(String[]::new))
                .check(standards);
        noClasses()
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(LocalDate.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(standards);
    }
}
