package org.pointflux.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.pointflux.api.Catalog;
import org.pointflux.api.Component;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Kind;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Limiter;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.solver.Simulation;

/** Finds what keeps a component's plain methods from being compiled. Such a component still runs, but slower. */
public final class Compilation {
    private static final List<String> BOXES = List.of("interval", "rectangle", "box");

    private final Catalog catalog;

    /** A small cloud for each number of dimensions. */
    private final List<Operators> clouds;

    private final Set<String> obstacles = new LinkedHashSet<>();

    private Compilation(Catalog catalog) {
        this.catalog = catalog;
        clouds = IntStream.rangeClosed(1, 3).mapToObj(this::cloud).toList();
    }

    /**
     * Sets up small second-order simulations with a component, in each number of dimensions. A flux is tried with each
     * law that it accepts, and a law with each of the fluxes {@code llf} and {@code hll}.
     *
     * @param component the provider of a flux, a law or a limiter
     * @param options its options
     * @param catalog the other components
     * @return for each different obstacle, which method and line it is, and what to write instead
     * @throws IllegalArgumentException for a component of another kind
     */
    public static List<String> obstacles(Component component, Map<String, ?> options, Catalog catalog) {
        Compilation trials = new Compilation(catalog);
        Limiter barth = catalog.limiter("barth", Map.of());
        if (component instanceof NumericalFlux.Provider flux) {
            for (ConservationLaw.Provider equation : catalog.all(Kind.EQUATION)) {
                laws(equation, Map.of()).forEach(law -> trials.add(law, flux, options, barth, List.of("the flux")));
            }
        } else if (component instanceof ConservationLaw.Provider equation) {
            List<String> parts = List.of("the law", "the law's stiff source", "the flux");
            for (ConservationLaw law : laws(equation, options)) {
                List.of("llf", "hll")
                        .forEach(flux -> trials.add(law, catalog.find(Kind.FLUX, flux), Map.of(), barth, parts));
            }
        } else if (component instanceof Limiter.Provider limiter) {
            trials.add(
                    catalog.law("burgers", Map.of(), 1),
                    catalog.find(Kind.FLUX, "llf"),
                    Map.of(),
                    limiter.create(limiter.settings(options)),
                    List.of("the limiter"));
        } else {
            throw new IllegalArgumentException(component.name() + " is no flux, law or limiter");
        }
        return List.copyOf(trials.obstacles);
    }

    private static List<ConservationLaw> laws(ConservationLaw.Provider equation, Map<String, ?> options) {
        List<ConservationLaw> laws = new ArrayList<>();
        for (int dimension = 1; dimension <= 3; dimension++) {
            try {
                laws.add(equation.create(
                        equation.settings(Samples.options(equation, options, dimension, 1)), dimension));
            } catch (InputException doesNotFit) {
                // Not every law has every number of dimensions.
            }
        }
        return laws;
    }

    private void add(
            ConservationLaw law,
            NumericalFlux.Provider flux,
            Map<String, ?> options,
            Limiter limiter,
            List<String> parts) {
        double[] sample = new Samples(law).state();
        StateField uniform = (position, time, state) ->
                System.arraycopy(sample, 0, state, 0, law.conserved().size());
        try (Simulation simulation = Simulation.builder(
                        clouds.get(law.dimension() - 1),
                        law,
                        flux.create(flux.settings(options), law),
                        catalog.integrator("euler", Map.of()))
                .order(2)
                .limiter(limiter)
                .context(Fixtures.threads(1))
                .defaultBoundary(catalog.boundary("outflow", Map.of(), law, uniform))
                .start(uniform)) {
            Map<String, String> found = simulation.obstacles();
            parts.stream().filter(found::containsKey).map(found::get).forEach(obstacles::add);
        } catch (InputException doesNotFit) {
            // Not every flux accepts every law.
        }
    }

    private Operators cloud(int dimension) {
        Context context = Fixtures.threads(1);
        Domain box = Domain.of(catalog.shape(
                BOXES.get(dimension - 1),
                Map.of("min", Collections.nCopies(dimension, 0), "max", Collections.nCopies(dimension, 1))));
        return catalog.operators(
                        "voronoi", Map.of(), catalog.adjacency("euclidean", Map.of()), catalog.norm("nnls", Map.of()))
                .build(box, catalog.cloud("lattice", Map.of("across", 4)).generate(box, context), context);
    }
}
