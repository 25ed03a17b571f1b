package org.example.tour;

import static org.example.tour.Tour.expect;

import java.util.List;
import java.util.Map;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.PointIndex;
import org.pointflux.solver.Simulation;
import org.pointflux.solver.SimulationBuilder;

/** Solves Sod's problem at both orders, resumes it, and marches a scalar with a source to its steady state. */
final class Solver {
    private Solver() {}

    static void run(Catalog catalog, Context context) {
        Domain tube = Domain.of(catalog.shape("interval", Map.of("min", 0, "max", 1)));
        PointCloud cloud = catalog.cloud("lattice", Map.of("across", 201)).generate(tube, context);
        Operators operators = catalog.operators(
                        "voronoi", Map.of(), catalog.adjacency("euclidean", Map.of()), catalog.norm("nnls", Map.of()))
                .build(tube, cloud, context);
        for (int order = 1; order <= 2; order++) {
            shockTube(catalog, context, operators, order);
        }
        steadyState(catalog, operators);
    }

    private static void shockTube(Catalog catalog, Context context, Operators operators, int order) {
        ConservationLaw gas = catalog.law("euler", Map.of("gamma", 1.4), 1);
        StateField initial = StateField.ofPrimitives(
                gas, List.of((x, t) -> x[0] < 0.5 ? 1 : 0.125, Field.constant(0), (x, t) -> x[0] < 0.5 ? 1 : 0.1));
        SimulationBuilder builder = Simulation.builder(
                        operators,
                        gas,
                        catalog.flux("fixture-summing", Map.of(), gas),
                        catalog.integrator("ssprk33", Map.of()))
                .defaultBoundary(catalog.boundary("slip-wall", Map.of(), gas, initial))
                .order(order)
                .cfl(0.8)
                .largestStep(0.01)
                .scalarKernel(true)
                .context(context);
        int plateau = PointIndex.of(operators.cloud(), context).nearest(new double[] {0.78}, 1)[0];
        try (Simulation whole = builder.start(initial)) {
            double mass = whole.statistics().totals().get(0);
            whole.advanceTo(0.1);
            try (Simulation resumed = builder.resume(whole.solution(), whole.bookmark())) {
                whole.advanceTo(0.2);
                while (!resumed.hasReached(0.2)) {
                    resumed.step(0.2);
                }
                expect("the change by resuming", resumed.values(plateau)[0] - whole.values(plateau)[0], 0, 0);
            }
            expect("the density behind the shock", whole.solution().values("rho")[plateau], 0.26557, 0.003);
            expect("the change of mass", whole.statistics().totals().get(0) - mass, 0, 1e-12);
            expect("the number of fallbacks", whole.effort().fallbacks(), 0, 0);
            double force = whole.walls().stream()
                    .mapToDouble(wall -> whole.boundaryFlux(wall)[1])
                    .sum();
            expect("the force on the walls", force, -0.9, 1e-3);
        }
    }

    /** With {@code u_x = 2} and nothing flowing in, u is 2 at the far end. */
    private static void steadyState(Catalog catalog, Operators operators) {
        ConservationLaw law = catalog.law("advection", Map.of("velocity", List.of(1)), 1);
        NumericalFlux upwind = (left, right, normal, flux) -> {
            flux[0] = normal[0] * (normal[0] > 0 ? left[0] : right[0]);
            return 1;
        };
        int[] observed = {0};
        try (Simulation simulation = Simulation.builder(operators, law, upwind, catalog.integrator("steady", Map.of()))
                .defaultBoundary((inside, position, normal, time, ghost) -> ghost[0] = 0)
                .source((state, position, time, rates) -> rates[0] = 2)
                .start(Solution.sample(operators, law, 0, (position, time, state) -> state[0] = 0))) {
            simulation.advanceTo(5000, progress -> observed[0]++);
            expect("the number of steady runs", simulation.isSteady() ? 1 : 0, 1, 0);
            expect("the number of steps not observed", simulation.steps() - observed[0], 0, 0);
            expect("the steady outflow", simulation.statistics().max().get(0), 2, 1e-3);
        }
    }
}
