package org.pointflux.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.AdjacencyBuilder;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.solver.problem.BoundaryConditions;
import org.pointflux.solver.problem.Problem;

/** Operators and simulations that several tests use. */
public final class Setups {
    public static final Catalog CATALOG = Catalog.load();
    public static final ConservationLaw GAS = CATALOG.law("euler", Map.of(), 2);

    private Setups() {}

    public static Context threads(int count) {
        return Context.of(count, warning -> {});
    }

    public static Operators lattice(Domain domain, int across) {
        return operators(domain, Map.of("across", across), CATALOG.adjacency("euclidean", Map.of()), threads(2));
    }

    public static Operators operators(
            Domain domain, Map<String, ?> lattice, AdjacencyBuilder adjacency, Context context) {
        return CATALOG.operators("laplacian", Map.of(), adjacency, CATALOG.norm("nnls", Map.of()))
                .build(domain, CATALOG.cloud("lattice", lattice).generate(domain, context), context);
    }

    public static Operators cells(Domain domain, String cloud, Map<String, ?> options) {
        return CATALOG.operators(
                        "voronoi", Map.of(), CATALOG.adjacency("euclidean", Map.of()), CATALOG.norm("nnls", Map.of()))
                .build(domain, CATALOG.cloud(cloud, options).generate(domain, threads(2)), threads(2));
    }

    public static StateField state(ConservationLaw law, Field... primitives) {
        return StateField.ofPrimitives(law, List.of(primitives));
    }

    public static StateField uniformGas(double... primitives) {
        return state(GAS, Arrays.stream(primitives).mapToObj(Field::constant).toArray(Field[]::new));
    }

    public static SimulationBuilder builder(
            Operators operators, ConservationLaw law, String flux, String boundary, StateField outside) {
        return Simulation.builder(
                        operators, law, CATALOG.flux(flux, Map.of(), law), CATALOG.integrator("ssprk43", Map.of()))
                .context(threads(2))
                .defaultBoundary(CATALOG.boundary(boundary, Map.of(), law, outside));
    }

    /** A gas between slip walls, for tests of the solver's parts. */
    public static Problem problem(Operators operators) {
        BoundaryCondition wall = CATALOG.boundary("slip-wall", Map.of(), GAS, (x, t, state) -> {});
        return new Problem(
                operators,
                GAS,
                CATALOG.flux("llf", Map.of(), GAS),
                new BoundaryConditions(operators.cloud(), GAS, Map.of(), wall, threads(1)),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                false);
    }

    public static Solution solve(SimulationBuilder builder, StateField initial, double end) {
        try (Simulation simulation = builder.start(initial)) {
            simulation.advanceTo(end);
            return simulation.solution();
        }
    }

    /** The largest difference in any conserved variable. */
    public static double distance(Solution a, Solution b) {
        double largest = 0;
        for (int k = 0; k < a.law().conserved().size(); k++) {
            for (int i = 0; i < a.operators().cloud().size(); i++) {
                largest = Math.max(largest, Math.abs(a.conserved(k, i) - b.conserved(k, i)));
            }
        }
        return largest;
    }
}
