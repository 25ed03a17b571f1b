package org.pointflux.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.pointflux.api.Catalog;
import org.pointflux.api.Component;
import org.pointflux.api.Field;
import org.pointflux.api.Kind;

class BuiltInsTest {
    private static final DoubleUnaryOperator SUTHERLAND = t -> 1.458e-6 * t * Math.sqrt(t) / (t + 110.4);

    private static final Map<String, List<Map<String, ?>>> OPTIONS = Map.of(
            "navier-stokes",
            List.of(
                    Map.of(),
                    Map.of("axisymmetric", true),
                    Map.of("viscosity", SUTHERLAND, "gas-constant", 287.05, "prandtl", 2)),
            "advection",
            List.of(Map.of(), Map.of("diffusivity", 0.3), Map.of("diffusivity", (Field) (x, t) -> x[0] + t)),
            "shallow-water",
            List.of(Map.of(), Map.of("manning", 0.03, "infiltration", 1e-3)),
            "burgers",
            List.of(Map.of(), Map.of("viscosity", 0.3)),
            "lattice",
            List.of(Map.of(), Map.of("jitter", 0.4)),
            "scattered",
            List.of(Map.of("spacing", 0.05), Map.of("spacing", (Field) (x, t) -> 0.005 + 0.05 * x[0])),
            "llf",
            List.of(Map.of(), Map.of("wave-speed", "guaranteed")),
            "delaunay",
            List.of(Map.of(), Map.of("degree", 2)));

    @TestFactory
    Stream<DynamicTest> everyBuiltInKeepsItsContract() {
        Catalog catalog = Catalog.load();
        return Stream.of(Kind.CLOUD, Kind.ADJACENCY, Kind.NORM, Kind.EQUATION, Kind.FLUX, Kind.LIMITER, Kind.TIME)
                .<Component>flatMap(kind -> catalog.all(kind).stream())
                .filter(component ->
                        !component.name().equals("file")) // it fills no domain but its own; its own module tests it
                .flatMap(component -> OPTIONS.getOrDefault(component.name(), List.of(Map.of())).stream()
                        .flatMap(options -> Contracts.of(component, options).contract()));
    }

    @Test
    void aViscosityThatIsAProgramsFunctionAndTheNoSlipWallCompile() {
        Catalog catalog = Catalog.load();
        Map<String, ?> gas = Map.of("viscosity", SUTHERLAND, "axisymmetric", true);
        assertThat(Compilation.obstacles(catalog.find(Kind.EQUATION, "navier-stokes"), gas, catalog))
                .isEmpty();
        assertThat(Compilation.obstacles(
                        catalog.find(Kind.BOUNDARY, "no-slip-wall"), Map.of("temperature", 1), catalog))
                .isEmpty();
    }

    @Test
    void frictionInfiltrationAndTheBoundariesOfAFloodCompile() {
        Catalog catalog = Catalog.load();
        Map<String, ?> water = Map.of("manning", 0.03, "infiltration", 1e-6);
        assertThat(Compilation.obstacles(catalog.find(Kind.EQUATION, "shallow-water"), water, catalog))
                .isEmpty();
        Map.of("discharge", Map.of("rate", 1), "level", Map.of("level", 1), "free-outflow", Map.<String, Integer>of())
                .forEach((name, options) -> assertThat(
                                Compilation.obstacles(catalog.find(Kind.BOUNDARY, name), options, catalog))
                        .isEmpty());
    }

    @Test
    void theCommandAndTheContractsHaveTheSameChecks() {
        assertSameChecks(Kind.CLOUD, "lattice");
        assertSameChecks(Kind.ADJACENCY, "euclidean");
        assertSameChecks(Kind.NORM, "nnls");
        assertSameChecks(Kind.EQUATION, "euler");
        assertSameChecks(Kind.EQUATION, "navier-stokes");
        assertSameChecks(Kind.FLUX, "hllc");
        assertSameChecks(Kind.LIMITER, "barth");
        assertSameChecks(Kind.TIME, "ssprk33");
    }

    private static <P extends Component> void assertSameChecks(Kind<P> kind, String name) {
        Catalog catalog = Catalog.load();
        P provider = catalog.find(kind, name);
        assertThat(ComponentChecks.of(kind, provider, Map.of(), catalog).stream()
                        .map(Check::name))
                .containsExactlyElementsOf(Contracts.of(provider, Map.of()).checks().stream()
                        .map(Check::name)
                        .toList());
    }
}
