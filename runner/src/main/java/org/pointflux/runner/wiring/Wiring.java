package org.pointflux.runner.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.ProvisionException;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import org.pointflux.api.Kind;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Limiter;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.space.AdjacencyBuilder;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.NormOptimizer;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.api.space.Ranks;
import org.pointflux.casefile.plan.OutputPlan;
import org.pointflux.casefile.plan.StudyPlan;
import org.pointflux.casefile.quantity.QuantityPlan;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.Part;
import org.pointflux.casefile.simulation.Boundaries;
import org.pointflux.casefile.simulation.CaseStates;
import org.pointflux.casefile.simulation.SimulationSetup;
import org.pointflux.casefile.simulation.TimeControl;
import org.pointflux.casefile.space.CaseShapes;
import org.pointflux.casefile.space.CloudChoice;
import org.pointflux.casefile.space.Discretization;
import org.pointflux.casefile.space.OperatorChoice;

/** Binds each extension point to the component that the case names. */
final class Wiring extends AbstractModule {
    private final CaseReader plainReader;

    private final Ranks ranks;

    Wiring(CaseReader reader, Ranks ranks) {
        this.plainReader = reader;
        this.ranks = ranks;
    }

    @Provides
    @Singleton
    CaseShapes shapes() {
        return CaseShapes.read(plainReader);
    }

    @Provides
    @Singleton
    CaseReader reader(CaseShapes shapes, PointCloudGenerator generator) {
        return shapes.orOwnOf(generator).extend(plainReader);
    }

    @Provides
    @Singleton
    CloudChoice cloud(CaseShapes shapes) {
        return CloudChoice.read(shapes.extend(plainReader), Boundaries.mentioned(plainReader.root()));
    }

    @Provides
    PointCloudGenerator generator(CloudChoice cloud) {
        return cloud.generator();
    }

    @Provides
    @Singleton
    Domain domain(CaseShapes shapes, PointCloudGenerator generator) {
        return shapes.filledBy(generator, plainReader.root());
    }

    @Provides
    @Singleton
    CaseReader.Choice<AdjacencyBuilder.Provider> adjacency(CaseReader reader, PointCloudGenerator generator) {
        return OperatorChoice.adjacency(reader, generator);
    }

    @Provides
    @Singleton
    NormOptimizer norm(CaseReader reader) {
        return reader.choose(Kind.NORM).create(NormOptimizer.Provider::create);
    }

    @Provides
    @Singleton
    OperatorChoice operators(
            CaseReader reader,
            CloudChoice cloud,
            Provider<CaseReader.Choice<AdjacencyBuilder.Provider>> adjacency,
            Provider<NormOptimizer> norm,
            Provider<ConservationLaw> law) {
        return OperatorChoice.read(
                reader,
                cloud,
                () -> SimulationSetup.order(reader.onBehalfOf(Part.SPACE)),
                () -> diffuses(law),
                adjacency::get,
                norm::get);
    }

    /** Operators are made without a sound equation too. A command that needs one meets its fault when it asks for it. */
    private static boolean diffuses(Provider<ConservationLaw> law) {
        try {
            return law.get().diffusion().isPresent();
        } catch (ProvisionException noEquation) {
            return false;
        }
    }

    @Provides
    @Singleton
    Discretization space(CaseReader reader, Domain domain, CloudChoice cloud, OperatorChoice operators) {
        return new Discretization(reader, domain, cloud, operators, ranks);
    }

    @Provides
    @Singleton
    ConservationLaw law(CaseReader reader, Domain domain) {
        return reader.choose(Kind.EQUATION)
                .create((provider, settings) -> provider.create(settings, domain.dimension()));
    }

    @Provides
    @Singleton
    NumericalFlux flux(CaseReader reader, ConservationLaw law) {
        return reader.choose(Kind.FLUX).create((provider, settings) -> provider.create(settings, law));
    }

    @Provides
    @Singleton
    Limiter limiter(CaseReader reader) {
        return reader.choose(Kind.LIMITER).create(Limiter.Provider::create);
    }

    @Provides
    @Singleton
    TimeControl clock(CaseReader reader) {
        return TimeControl.read(reader);
    }

    @Provides
    @Singleton
    CaseStates states(CaseReader reader, ConservationLaw law) {
        return new CaseStates(reader, law);
    }

    @Provides
    @Singleton
    Boundaries boundaries(CaseReader reader, ConservationLaw law, CaseStates states) {
        return new Boundaries(reader, law, states);
    }

    @Provides
    @Singleton
    SimulationSetup simulation(
            CaseReader reader,
            ConservationLaw law,
            NumericalFlux flux,
            Provider<Limiter> limiter,
            TimeControl clock,
            CaseStates states,
            Boundaries boundaries,
            QuantityPlan quantities,
            Provider<OperatorChoice> operators) {
        if (law.diffusion().isPresent()) {
            operators.get().requireFitForDiffusion(reader.root());
        }
        return new SimulationSetup(reader, law, flux, limiter::get, clock, states, boundaries, quantities);
    }

    @Provides
    @Singleton
    QuantityPlan quantities(CaseReader reader, ConservationLaw law, TimeControl clock) {
        return new QuantityPlan(reader, law, clock.isSteady());
    }

    @Provides
    @Singleton
    OutputPlan output(
            CaseReader reader, Domain domain, ConservationLaw law, QuantityPlan quantities, TimeControl clock) {
        return new OutputPlan(reader, domain, law, quantities, clock, ranks);
    }

    @Provides
    @Singleton
    StudyPlan study(CaseReader reader, Domain domain) {
        return new StudyPlan(reader, domain);
    }
}
