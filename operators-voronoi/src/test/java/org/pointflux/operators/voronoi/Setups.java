package org.pointflux.operators.voronoi;

import java.util.Map;
import org.junit.jupiter.api.Assertions;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.OperatorBuilder;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;

/** Operators that several tests use. */
final class Setups {
    static final Catalog CATALOG = Catalog.load();
    static final Context CONTEXT = Context.of(2, warning -> {});

    private Setups() {}

    static Operators cells(Domain domain, String cloud, Map<String, ?> options) {
        return cells(domain, CATALOG.cloud(cloud, options).generate(domain, CONTEXT));
    }

    static Operators cells(Domain domain, PointCloud cloud) {
        return builder().build(domain, cloud, CONTEXT);
    }

    static OperatorBuilder builder() {
        Voronoi.Provider provider = new Voronoi.Provider();
        return provider.create(Settings.of(provider.options(), Map.of()), Assertions::fail, Assertions::fail);
    }
}
