package org.pointflux.runner;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Kind;
import org.pointflux.casefile.reader.CaseFile;

/** The rules of docs/architecture.md, on every class of the program. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            // The fixtures are test code too.
            .withImportOption(location -> !location.contains("/org/pointflux/fixtures/"))
            .importPackages("org.pointflux");

    /** The folders of the variants: all modules but api, core's, runner, and the benchmarks, which are a program apart. */
    static Stream<String> variants() throws IOException {
        return Pattern.compile("<module>([a-z0-9-]*)</module>")
                .matcher(Files.readString(Invocation.ROOT.resolve("pom.xml")))
                .results()
                .map(found -> found.group(1))
                .filter(module -> !Set.of("api", "runner", "benchmarks").contains(module));
    }

    @Test
    void everyClassIsInAModuleThatUsesOnlyThoseBelowIt() throws IOException {
        LayeredArchitecture modules = layers("org.pointflux.", "..", """
                api
                input    api
                linear   api
                riemann
                geometry api input
                kernel   api
                solver   api linear geometry kernel
                testkit  api solver
                analysis api geometry
                output   api geometry solver analysis
                casefile api input geometry kernel solver analysis output
                study    api input geometry kernel solver analysis output casefile
                mpi      api
                runner   api input solver analysis output casefile study testkit
                """);
        for (String variant : variants().toList()) {
            modules = modules.layer(variant)
                    .definedBy("org.pointflux." + variant.replace('-', '.') + "..")
                    .whereLayer(variant)
                    .mayOnlyAccessLayers("api", "input", "linear", "riemann", "geometry");
        }
        modules.ensureAllClassesAreContainedInArchitecture().check(CODE);
    }

    @Test
    void theSolversPartsUseOnlyThoseBeforeThem() {
        layers("org.pointflux.", "", """
                        solver.cells
                        solver.problem        solver.cells
                        solver.kernel         solver.problem
                        solver.layout         solver.problem solver.kernel solver.cells
                        solver.parallel       solver.layout
                        solver.reconstruction solver.problem solver.kernel solver.layout solver.parallel
                        solver.diffusion      solver.problem solver.kernel solver.layout solver.parallel solver.reconstruction solver.cells
                        solver.residual       solver.diffusion solver.problem solver.kernel solver.layout solver.parallel solver.reconstruction solver.cells
                        solver.implicit       solver.problem solver.kernel solver.layout solver.parallel solver.residual
                        solver.march          solver.problem solver.kernel solver.layout solver.parallel solver.residual solver.implicit
                        solver.quantity       solver.problem solver.kernel solver.layout solver.parallel solver.residual
                        solver                solver.problem solver.kernel solver.layout solver.residual solver.march solver.quantity solver.cells
                        """)
                .ensureAllClassesAreContainedInArchitecture()
                .check(CODE.that(JavaClass.Predicates.resideInAPackage("org.pointflux.solver..")));
    }

    /**
     * Each package is a slice. Catalog and Kind list the extension points, and so stand above all of api's packages. They
     * were released in its lowest one and cannot move, so they count as a package of their own.
     */
    @Test
    void noPackagesFormACycle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        if (!type.getPackageName().startsWith("org.pointflux")) {
                            return SliceIdentifier.ignore();
                        }
                        boolean registry = type.isEquivalentTo(Catalog.class) || type.isEquivalentTo(Kind.class);
                        return SliceIdentifier.of(registry ? "Catalog and Kind" : type.getPackageName());
                    }

                    @Override
                    public String getDescription() {
                        return "packages";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(CODE);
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

    /** The layers hold that nothing knows a variant. Here it is held to what any module may use. */
    @ParameterizedTest
    @MethodSource("variants")
    void aVariantExportsNothingAndHasNoPrivilege(String module) throws IOException {
        assertThat(Invocation.ROOT.resolve(module + "/src/main/java/module-info.java"))
                .content()
                .contains("provides ")
                .doesNotContain("exports ")
                // The kernel compiler may read a plugin's fields too.
                .doesNotContainPattern("opens (?![\\w.]+ to\\s+org.pointflux.kernel;)");
        for (String shared : List.of("api", "core/input", "core/linear", "core/riemann", "core/geometry")) {
            assertThat(Invocation.ROOT.resolve(shared + "/src/main/java/module-info.java"))
                    .content()
                    .doesNotContain("org.pointflux." + module.replace('-', '.'));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "com.google.inject.., org.pointflux.runner.wiring",
        "jakarta.inject.., org.pointflux.runner.wiring",
        "org.objectweb.asm.., org.pointflux.kernel.. org.pointflux.runner.plugins",
        "jdk.incubator.vector.., org.pointflux.kernel.."
    })
    void onlyItsOwnersKnowALibrary(String library, String owners) {
        noClasses()
                .that()
                .resideOutsideOfPackages(owners.split(" ", -1))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CODE);
    }

    @Test
    void onlyTheCommandsPrintOrExit() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.pointflux.runner", "org.pointflux.runner.console")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(CODE);
    }

    @ParameterizedTest
    @CsvSource({"time, physics", "flux, space", "limiter, space"})
    void integratorsKnowNoPhysicsAndFluxesAndLimitersNoPoints(String variants, String unknown) {
        noClasses()
                .that()
                .resideInAPackage("org.pointflux." + variants + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.pointflux.api." + unknown)
                .check(CODE);
    }

    @Test
    void everyExtensionPointHasItsSectionInTheCaseFile() {
        assertThat(CaseFile.SECTIONS)
                .containsAll(Kind.all().stream().map(Kind::section).toList());
    }

    @Test
    void theLaunchersOptionsNameNoClass() {
        assertThat(Invocation.ROOT.resolve("runner/src/bin/java-options"))
                .content()
                .doesNotContain("CompileCommand");
    }

    @Test
    void dimensionIsANumberAndNoClassName() {
        noClasses().should().haveNameMatching(".*[123][dD].*").check(CODE);
    }

    /** Takes a line for each layer: its package, and then those that it may use. */
    private static LayeredArchitecture layers(String prefix, String suffix, String table) {
        LayeredArchitecture layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String line : table.lines().toList()) {
            String[] names = line.split(" +");
            layers = layers.layer(names[0]).definedBy(prefix + names[0] + suffix);
            layers = names.length == 1
                    ? layers.whereLayer(names[0]).mayNotAccessAnyLayer()
                    : layers.whereLayer(names[0]).mayOnlyAccessLayers(Arrays.copyOfRange(names, 1, names.length));
        }
        return layers;
    }
}
