package org.pointflux.runner.setup;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.pointflux.api.Context;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Operators;
import org.pointflux.runner.casefile.CaseReader;
import org.pointflux.runner.casefile.CommonKeys;
import org.pointflux.solver.Simulation;

/** The part of a case that turns operators into a simulation. */
@Singleton
public final class Method {
    private final ConservationLaw law;
    private final NumericalFlux flux;
    private final Clock clock;
    private final States states;
    private final Boundaries boundaries;
    private final Settings scheme;

    @Inject
    Method(
            CaseReader reader,
            ConservationLaw law,
            NumericalFlux flux,
            Clock clock,
            States states,
            Boundaries boundaries) {
        this.law = law;
        this.flux = flux;
        this.clock = clock;
        this.states = states;
        this.boundaries = boundaries;
        this.scheme = reader.read(reader.root().section("scheme"), CommonKeys.of("scheme"));
    }

    public ConservationLaw law() {
        return law;
    }

    /** A value that is equal for methods that run the same compiled code. */
    public Object kernelKind() {
        return List.of(law.getClass(), flux.getClass(), scheme.get(CommonKeys.KERNEL), scheme.get(CommonKeys.ORDER));
    }

    public double end() {
        return clock.end();
    }

    /** The exact solution at the end, if the case has one. */
    public Optional<Solution> exact(Operators operators) {
        return states.exact(operators, end());
    }

    /** The state at time 0, on operators whose boundaries have the names that the case gives them. */
    public Solution initial(Operators operators) {
        return states.initial(boundaries.renamed(operators));
    }

    /** The names of the solid walls. */
    public List<String> walls(Operators named) {
        return named.cloud().boundaries().stream()
                .filter(name -> boundaries.condition(name).isWall())
                .toList();
    }

    public Simulation start(Solution initial, Context context) {
        Simulation.Builder builder = Simulation.builder(initial.operators(), law, flux, clock.integrator())
                .context(context)
                .scalarKernel(scheme.get(CommonKeys.KERNEL).equals("scalar"));
        clock.configure(builder);
        initial.operators().cloud().boundaries().forEach(name -> builder.boundary(name, boundaries.condition(name)));
        return context.timed("layout", () -> states.initialSection().locate(() -> builder.start(initial)));
    }
}
