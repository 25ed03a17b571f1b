package org.pointflux.testkit;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.pointflux.api.Catalog;
import org.pointflux.api.Component;
import org.pointflux.api.Field;
import org.pointflux.api.Kind;

class BuiltInsTest {
    private static final Map<String, List<Map<String, ?>>> OPTIONS = Map.of(
            "lattice", List.of(Map.of(), Map.of("jitter", 0.4)),
            "scattered", List.of(Map.of("spacing", 0.05), Map.of("spacing", (Field) (x, t) -> 0.005 + 0.05 * x[0])),
            "llf", List.of(Map.of(), Map.of("wave-speed", "guaranteed")),
            "delaunay", List.of(Map.of(), Map.of("degree", 2)));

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
}
