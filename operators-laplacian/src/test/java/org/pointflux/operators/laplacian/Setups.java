package org.pointflux.operators.laplacian;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.space.AdjacencyBuilder;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.Shape;

/** Domains and operators that several tests use. */
final class Setups {
    static final Catalog CATALOG = Catalog.load();

    private Setups() {}

    static Context threads(int count) {
        return Context.of(count, warning -> {});
    }

    /** The paper's disk, with or without its three holes. */
    static Domain disk(boolean holes) {
        return Domain.of(
                CATALOG.shape("circle", Map.of("radius", 3, "points", 250)),
                IntStream.rangeClosed(1, holes ? 3 : 0)
                        .mapToObj(k -> CATALOG.shape(
                                "circle",
                                Map.of(
                                        "center",
                                        List.of(
                                                1.5 * Math.cos(k * 2 * Math.PI / 3),
                                                1.5 * Math.sin(k * 2 * Math.PI / 3)),
                                        "radius",
                                        2.0 / 3,
                                        "points",
                                        60)))
                        .toArray(Shape[]::new));
    }

    static Domain box(double width, double height) {
        return Domain.of(CATALOG.shape("rectangle", Map.of("min", List.of(0, 0), "max", List.of(width, height))));
    }

    static Operators lattice(Domain domain, int across) {
        return operators(domain, Map.of("across", across), CATALOG.adjacency("euclidean", Map.of()), threads(2));
    }

    static Operators operators(Domain domain, Map<String, ?> lattice, AdjacencyBuilder adjacency, Context context) {
        return CATALOG.operators("laplacian", Map.of(), adjacency, CATALOG.norm("nnls", Map.of()))
                .build(domain, CATALOG.cloud("lattice", lattice).generate(domain, context), context);
    }
}
