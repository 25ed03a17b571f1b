package org.pointflux.runner;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.pointflux");
    private static final Set<String> SHARED = Set.of("api", "runner", "benchmarks");

    /** The modules that are not shared, by folder. */
    static Stream<String> variants() throws IOException {
        return Pattern.compile("<module>(.*)</module>")
                .matcher(Files.readString(Invocation.ROOT.resolve("pom.xml")))
                .results()
                .map(found -> found.group(1))
                .filter(module -> !SHARED.contains(module) && !module.startsWith("core/"));
    }

    @Test
    void apiDependsOnTheJdkAndNullnessAnnotationsAlone() {
        classes()
                .that()
                .resideInAPackage("org.pointflux.api..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.pointflux.api..", "java..", "org.jspecify..")
                .check(CODE);
    }

    @ParameterizedTest
    @MethodSource("variants")
    void aVariantIsKnownToNobodyAndHasNoPrivilege(String module) throws IOException {
        String own = "org.pointflux." + module.replace('-', '.') + "..";
        classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAPackage(own)
                .check(CODE);
        noClasses()
                .that()
                .resideInAPackage(own)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.pointflux.solver..", "org.pointflux.runner..", "org.pointflux.output..")
                .check(CODE);
        assertThat(Invocation.ROOT.resolve(module + "/src/main/java/module-info.java"))
                .content()
                .contains("provides ")
                .doesNotContain("exports ", "opens ");
    }

    @Test
    void onlyRunnerKnowsGuicePrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.pointflux.runner..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.google.inject..", "jakarta.inject..")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(CODE);
    }

    @Test
    void integratorsKnowNoPhysicsAndFluxesNoPoints() {
        noClasses()
                .that()
                .resideInAPackage("org.pointflux.time..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..api.physics..")
                .check(CODE);
        noClasses()
                .that()
                .resideInAPackage("org.pointflux.flux..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..api.space..")
                .check(CODE);
    }

    @Test
    void dimensionIsANumberAndNoClassName() {
        noClasses().should().haveNameMatching(".*[123][dD].*").check(CODE);
    }
}
