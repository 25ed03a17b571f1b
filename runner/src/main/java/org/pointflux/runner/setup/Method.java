package org.pointflux.runner.setup;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pointflux.api.Context;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.runner.casefile.CaseReader;
import org.pointflux.runner.casefile.CommonKeys;
import org.pointflux.solver.Simulation;
import org.pointflux.solver.SimulationBuilder;

/** The part of a case that turns operators into a simulation. */
@Singleton
public final class Method {
    private final ConservationLaw law;
    private final NumericalFlux flux;
    private final Clock clock;
    private final States states;
    private final Boundaries boundaries;
    private final Optional<SourceTerm> source;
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
        this.source = SourceTerm.read(reader, law);
        this.scheme = reader.read(reader.root().section("scheme"), CommonKeys.of("scheme"));
    }

    public ConservationLaw law() {
        return law;
    }

    public Clock clock() {
        return clock;
    }

    /** A value that is equal for methods that run the same compiled code. */
    public Object kernelKind() {
        return List.of(law.getClass(), flux.getClass(), scheme.get(CommonKeys.KERNEL), scheme.get(CommonKeys.ORDER));
    }

    /** The exact solution at the end, if the case has one. */
    public Optional<Solution> exact(Operators operators) {
        return states.exact(operators, clock.isSteady() ? 0 : clock.end());
    }

    /** Looks at the initial state on some points, so that a fault in it need not wait for the operators. */
    public void preview(PointCloud cloud) {
        states.preview(cloud);
    }

    /** The state at time 0, on operators whose boundaries have the names that the case gives them. */
    public Solution initial(Operators operators) {
        return states.initial(boundaries.renamed(operators));
    }

    /** Starts from a state, with the bookmark of an earlier run or an empty one. */
    public Simulation start(Solution state, Map<String, Double> bookmark, Context context) {
        SimulationBuilder builder = Simulation.builder(state.operators(), law, flux, clock.integrator())
                .context(context)
                .order(scheme.get(CommonKeys.ORDER))
                .scalarKernel(scheme.get(CommonKeys.KERNEL).equals("scalar"));
        clock.configure(builder);
        source.ifPresent(builder::source);
        PointCloud cloud = state.operators().cloud();
        boundaries.configure(builder, cloud);
        Forcing forcing = new Forcing(cloud.share().ranks(), context);
        boundaries.follow(forcing, cloud, scheme.get(CommonKeys.ORDER) == 2);
        source.ifPresent(
                term -> forcing.follow(term.fields(), () -> cloud.share().own().mapToObj(cloud::position)));
        forcing.ifNeeded().ifPresent(builder::schedule);
        return context.timed("layout", () -> boundaries.locate(() -> builder.resume(state, bookmark)));
    }
}
