package org.pointflux.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Catalog;
import org.pointflux.api.Component;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Kind;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.ForceCoupledCondition;
import org.pointflux.api.physics.Limiter;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Diagnostic;
import org.pointflux.api.run.Quantity;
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

    private Function<ConservationLaw, List<Quantity>> quantities = law -> List.of();
    private boolean anyStarted;
    private String refusal = "";

    /** What a simulation needs beside its law. */
    private record Parts(
            Function<ConservationLaw, NumericalFlux> flux,
            Limiter limiter,
            BiFunction<ConservationLaw, StateField, BoundaryCondition> boundary) {}

    private Compilation(Catalog catalog) {
        this.catalog = catalog;
        clouds = IntStream.rangeClosed(1, 3).mapToObj(this::cloud).toList();
    }

    /**
     * Sets up small second-order simulations with a component, in each number of dimensions. A flux or a boundary
     * condition is tried with each law that it accepts, and a law with each of the fluxes {@code llf} and {@code hll}.
     *
     * @param component the provider of a flux, a law, a limiter, a boundary condition or a diagnostic
     * @param options its options
     * @param catalog the other components
     * @return for each different obstacle, which method and line it is, and what to write instead
     * @throws IllegalArgumentException for a component of another kind
     * @throws InputException for a boundary condition that fits none of the simulations
     */
    public static List<String> obstacles(Component component, Map<String, ?> options, Catalog catalog) {
        Compilation trials = new Compilation(catalog.builtIns());
        Parts usual = trials.usualParts();
        if (component instanceof NumericalFlux.Provider flux) {
            Parts parts = new Parts(law -> flux.create(flux.settings(options), law), usual.limiter, usual.boundary);
            laws(catalog).forEach(law -> trials.add(law, parts, "the flux"));
        } else if (component instanceof ConservationLaw.Provider equation) {
            for (String flux : List.of("llf", "hll")) {
                Parts parts = new Parts(law -> trials.catalog.flux(flux, Map.of(), law), usual.limiter, usual.boundary);
                laws(equation, options).forEach(law -> trials.add(law, parts, "the law", "the flux"));
            }
        } else if (component instanceof Limiter.Provider limiter) {
            Parts parts = new Parts(usual.flux, limiter.create(limiter.settings(options)), usual.boundary);
            trials.add(trials.catalog.law("burgers", Map.of(), 1), parts, "the limiter");
        } else if (component instanceof BoundaryCondition.Provider boundary) {
            Settings settings = boundary.settings(options);
            Parts parts = new Parts(
                    usual.flux, usual.limiter, (law, outside) -> uncoupled(boundary.create(settings, law, outside)));
            laws(catalog).forEach(law -> trials.add(law, parts, "the boundary"));
            if (!trials.anyStarted) {
                throw new InputException("The boundary condition \"" + boundary.name()
                        + "\" fits no box with an installed law. " + trials.refusal);
            }
        } else if (component instanceof Diagnostic.Provider diagnostic) {
            trials.quantities =
                    law -> diagnostic.create(diagnostic.settings(options), law).quantities();
            laws(catalog).forEach(law -> trials.add(law, usual, "the output"));
        } else {
            throw new IllegalArgumentException(component.name() + " is of no kind that the solver compiles");
        }
        return List.copyOf(trials.obstacles);
    }

    /** The trials have no body to take a force from, so a condition that wants one is tried without it. */
    @SuppressWarnings("UnnecessaryMethodReference") // The reference is no longer a ForceCoupledCondition.
    private static BoundaryCondition uncoupled(BoundaryCondition condition) {
        return condition instanceof ForceCoupledCondition ? condition::ghost : condition;
    }

    private Parts usualParts() {
        return new Parts(
                law -> catalog.flux("llf", Map.of(), law),
                catalog.limiter("barth", Map.of()),
                (law, outside) -> catalog.boundary("outflow", Map.of(), law, outside));
    }

    /** The installed laws, in each number of dimensions that they have. */
    static List<ConservationLaw> laws(Catalog catalog) {
        return catalog.all(Kind.EQUATION).stream()
                .flatMap(equation -> laws(equation, Map.of()).stream())
                .toList();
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

    /** Notes the obstacles of those components whose names in the solver's messages start with one of the subjects. */
    private void add(ConservationLaw law, Parts parts, String... subjects) {
        double[] sample = new Samples(law).state();
        StateField uniform = (position, time, state) ->
                System.arraycopy(sample, 0, state, 0, law.conserved().size());
        try (Simulation simulation = Simulation.builder(
                        clouds.get(law.dimension() - 1),
                        law,
                        parts.flux.apply(law),
                        catalog.integrator("euler", Map.of()))
                .order(2)
                .quantities(quantities.apply(law))
                .limiter(parts.limiter)
                .context(Fixtures.threads(1))
                .defaultBoundary(parts.boundary.apply(law, uniform))
                .start(uniform)) {
            anyStarted = true;
            simulation.obstacles().forEach((component, obstacle) -> {
                if (Stream.of(subjects).anyMatch(component::startsWith)) {
                    obstacles.add(obstacle);
                }
            });
        } catch (InputException doesNotFit) {
            refusal = String.valueOf(doesNotFit.getMessage());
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
