package org.pointflux.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.solver.Simulation;

/** The square [0, 2] x [0, 2], on a lattice with Voronoi cells. */
final class Square {
    static final Catalog CATALOG = Catalog.load();
    static final Context CONTEXT = Context.of(1, warning -> {});
    static final Domain DOMAIN =
            Domain.of(CATALOG.shape("rectangle", Map.of("min", List.of(0, 0), "max", List.of(2, 2))));
    static final Operators OPERATORS = operators(11);
    static final ConservationLaw GAS = CATALOG.law("euler", Map.of(), 2);

    private Square() {}

    static Operators operators(int across) {
        return CATALOG.operators(
                        "voronoi", Map.of(), CATALOG.adjacency("euclidean", Map.of()), CATALOG.norm("nnls", Map.of()))
                .build(
                        DOMAIN,
                        CATALOG.cloud("lattice", Map.of("across", across)).generate(DOMAIN, CONTEXT),
                        CONTEXT);
    }

    /** A law at rest, whose first and last primitive variables are given. */
    static Solution atRest(ConservationLaw law, Field first, Field last) {
        List<Field> fields = new ArrayList<>(List.of(first, Field.constant(0), Field.constant(0), last));
        return Solution.sample(
                OPERATORS,
                law,
                0,
                StateField.ofPrimitives(law, fields.subList(0, law.primitives().size())));
    }

    static Solution gas(Field density, Field pressure) {
        return atRest(GAS, density, pressure);
    }

    /** A simulation between walls. */
    static Simulation start(Solution initial) {
        ConservationLaw law = initial.law();
        return Simulation.builder(
                        OPERATORS, law, CATALOG.flux("llf", Map.of(), law), CATALOG.integrator("ssprk43", Map.of()))
                .context(CONTEXT)
                .scalarKernel(true)
                .defaultBoundary(CATALOG.boundary("slip-wall", Map.of(), law, (position, time, state) -> {}))
                .resume(initial, Map.of());
    }
}
