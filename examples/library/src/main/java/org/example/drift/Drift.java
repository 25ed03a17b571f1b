package org.example.drift;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.solver.Simulation;

/** Differentiates a wave on a disk, and then lets it drift. */
public final class Drift {
    private Drift() {}

    public static void main(String[] arguments) {
        Catalog catalog = Catalog.load();
        Context context = Context.standard();
        Domain disk = Domain.of(catalog.shape("circle", Map.of("radius", 3, "points", 250)));
        PointCloud cloud = catalog.cloud("lattice", Map.of("across", 75)).generate(disk, context);
        Operators operators = catalog.operators(
                        "laplacian", Map.of(), catalog.adjacency("euclidean", Map.of()), catalog.norm("nnls", Map.of()))
                .build(disk, cloud, context);

        Field wave = (x, t) -> Math.sin(x[0] - t);
        double[] slope = operators.derivative(0, operators.sample(wave, 0));
        System.out.println("steepest slope: " + Arrays.stream(slope).max().orElseThrow());

        ConservationLaw law = catalog.law("advection", Map.of("velocity", List.of(1, 0)), 2);
        StateField exact = StateField.ofPrimitives(law, List.of(wave));
        try (Simulation simulation = Simulation.builder(
                        operators, law, catalog.flux("llf", Map.of(), law), catalog.integrator("ssprk43", Map.of()))
                .defaultBoundary(catalog.boundary("state", Map.of(), law, exact))
                .start(exact)) {
            simulation.advanceTo(
                    0.5,
                    now -> System.out.println("t = " + now.time() + ", total = "
                            + now.statistics().totals().get(0)));
        }
    }
}
