package org.pointflux.operators.laplacian;

import java.util.Map;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.space.AdjacencyBuilder;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;

/** Operators that several tests use. */
final class Setups {
    static final Catalog CATALOG = Catalog.load();

    private Setups() {}

    static Context threads(int count) {
        return Context.of(count, warning -> {});
    }

    static Operators lattice(Domain domain, int across) {
        return operators(domain, Map.of("across", across), CATALOG.adjacency("euclidean", Map.of()), threads(2));
    }

    static Operators operators(Domain domain, Map<String, ?> lattice, AdjacencyBuilder adjacency, Context context) {
        return CATALOG.operators("laplacian", Map.of(), adjacency, CATALOG.norm("nnls", Map.of()))
                .build(domain, CATALOG.cloud("lattice", lattice).generate(domain, context), context);
    }
}
