package org.pointflux.runner.wiring;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.ProvisionException;
import java.util.Map;
import java.util.stream.Stream;
import org.pointflux.api.space.Ranks;
import org.pointflux.casefile.Case;
import org.pointflux.casefile.plan.OutputPlan;
import org.pointflux.casefile.plan.StudyPlan;
import org.pointflux.casefile.reader.CaseFile;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.Part;
import org.pointflux.casefile.reader.ResolvedCase;
import org.pointflux.casefile.reader.Schema;
import org.pointflux.casefile.simulation.SimulationSetup;
import org.pointflux.casefile.space.Discretization;

/** A case whose components Guice makes, each once and only when something needs it. */
public final class WiredCase implements Case {
    private static final Map<Part, Class<?>> PARTS = Map.of(
            Part.SPACE,
            Discretization.class,
            Part.SIMULATION,
            SimulationSetup.class,
            Part.OUTPUT,
            OutputPlan.class,
            Part.STUDY,
            StudyPlan.class);

    private final CaseReader reader;
    private final Ranks ranks;
    private final Injector injector;

    /** Wires a case whose cloud is to be divided among some ranks. */
    public WiredCase(CaseFile file, Schema schema, Ranks ranks) {
        this.reader = new CaseReader(file, schema);
        this.ranks = ranks;
        this.injector = Guice.createInjector(new Wiring(reader, ranks));
    }

    @Override
    public Ranks ranks() {
        return ranks;
    }

    @Override
    public Discretization space() {
        return get(Discretization.class);
    }

    @Override
    public SimulationSetup simulation() {
        return get(SimulationSetup.class);
    }

    @Override
    public OutputPlan output() {
        return get(OutputPlan.class);
    }

    @Override
    public StudyPlan study() {
        return get(StudyPlan.class);
    }

    @Override
    public ResolvedCase resolved(Part... parts) {
        Stream.of(parts).map(PARTS::get).forEach(this::get);
        return reader.resolved(parts);
    }

    /** Makes a part. What a component throws is passed on without Guice's wrappers. */
    private <T> T get(Class<T> part) {
        try {
            return injector.getInstance(part);
        } catch (ProvisionException e) {
            Throwable cause = e;
            while (cause instanceof ProvisionException wrapper) {
                cause = wrapper.getErrorMessages().iterator().next().getCause();
            }
            if (cause instanceof Error error) {
                throw error;
            }
            throw cause instanceof RuntimeException unchecked ? unchecked : e;
        }
    }
}
