package org.pointflux.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.Kind;
import org.pointflux.api.run.Progress;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.NormOptimizer;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.api.space.Ranks;
import org.pointflux.casefile.Case;
import org.pointflux.casefile.SectionKeys;
import org.pointflux.casefile.plan.OutputPlan;
import org.pointflux.casefile.plan.StudyPlan;
import org.pointflux.casefile.reader.CaseFile;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.Part;
import org.pointflux.casefile.reader.ResolvedCase;
import org.pointflux.casefile.reader.Schema;
import org.pointflux.casefile.simulation.SimulationSetup;
import org.pointflux.casefile.space.CaseShapes;
import org.pointflux.casefile.space.CloudChoice;
import org.pointflux.casefile.space.Discretization;
import org.pointflux.casefile.space.OperatorChoice;

/** Wires cases by hand, and keeps what the user would be told. */
final class PlainRuns implements Runs {
    final List<String> messages = new ArrayList<>();
    private final Schema schema = SectionKeys.schema(Catalog.load());

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public Case wire(CaseFile file) {
        CaseReader reader = new CaseReader(file, schema);
        CloudChoice cloud = CloudChoice.read(reader, List.of());
        PointCloudGenerator generator = cloud.generator();
        Domain domain = CaseShapes.read(reader).filledBy(generator, reader.root());
        OperatorChoice operators = OperatorChoice.read(
                reader,
                cloud,
                () -> 1,
                () -> false,
                () -> OperatorChoice.adjacency(reader, generator),
                () -> reader.choose(Kind.NORM).create(NormOptimizer.Provider::create));
        return new OperatorsOnly(
                reader,
                new Discretization(reader, domain, cloud, operators, Ranks.alone()),
                new StudyPlan(reader, domain),
                Ranks.alone());
    }

    @Override
    public Context context() {
        return Context.of(1, messages::add, messages::add);
    }

    @Override
    public ObjDoubleConsumer<Progress> progress() {
        return (progress, fraction) -> {};
    }

    @Override
    public String describe(Throwable fault) {
        return fault.getMessage();
    }

    @Override
    public String version() {
        return "pointflux under test";
    }

    /** A study of the operators must not ask for an equation or an output. */
    private record OperatorsOnly(CaseReader reader, Discretization space, StudyPlan study, Ranks ranks)
            implements Case {
        @Override
        public SimulationSetup simulation() {
            throw new AssertionError("the case has no equation");
        }

        @Override
        public OutputPlan output() {
            throw new AssertionError("the case has no equation");
        }

        @Override
        public ResolvedCase resolved(Part... parts) {
            return reader.resolved(parts);
        }
    }
}
