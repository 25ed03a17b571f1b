package org.pointflux.runner.setup;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import org.pointflux.api.Kind;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.run.TimeIntegrator;
import org.pointflux.api.space.AdjacencyBuilder;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.NormOptimizer;
import org.pointflux.api.space.OperatorBuilder;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.api.space.Shape;
import org.pointflux.runner.casefile.CaseReader;
import org.pointflux.runner.casefile.Section;

/** Binds each extension point to the component that the case names. */
final class Wiring extends AbstractModule {
    private static final int MOST_SHAPES = 10_000;

    private final CaseReader reader;

    Wiring(CaseReader reader) {
        this.reader = reader;
    }

    @Provides
    CaseReader reader() {
        return reader;
    }

    @Provides
    @Singleton
    Domain domain() {
        List<Section> sections = reader.root().sections("shape");
        if (sections.isEmpty() || sections.size() > MOST_SHAPES) {
            throw reader.root()
                    .fault(
                            "shape",
                            "a case needs from 1 to " + MOST_SHAPES
                                    + " [[shape]] sections: the outline, then any holes.");
        }
        Shape[] shapes = sections.stream()
                .map(section -> reader.choose(Kind.SHAPE, section, provider -> List.of())
                        .create(Shape.Provider::create))
                .toArray(Shape[]::new);
        return reader.root().locate("shape", () -> Domain.of(shapes[0], Arrays.copyOfRange(shapes, 1, shapes.length)));
    }

    @Provides
    @Singleton
    PointCloudGenerator cloud() {
        return reader.choose(Kind.CLOUD).create(PointCloudGenerator.Provider::create);
    }

    @Provides
    @Singleton
    AdjacencyBuilder adjacency() {
        return reader.choose(Kind.ADJACENCY).create(AdjacencyBuilder.Provider::create);
    }

    @Provides
    @Singleton
    NormOptimizer norm() {
        return reader.choose(Kind.NORM).create(NormOptimizer.Provider::create);
    }

    @Provides
    @Singleton
    OperatorBuilder operators(Provider<AdjacencyBuilder> adjacency, Provider<NormOptimizer> norm) {
        return reader.choose(Kind.OPERATORS)
                .create((provider, settings) -> provider.create(settings, adjacency::get, norm::get));
    }

    @Provides
    @Singleton
    ConservationLaw law(Domain domain) {
        return reader.choose(Kind.EQUATION)
                .create((provider, settings) -> provider.create(settings, domain.dimension()));
    }

    @Provides
    @Singleton
    NumericalFlux flux(ConservationLaw law) {
        return reader.choose(Kind.FLUX).create((provider, settings) -> provider.create(settings, law));
    }

    @Provides
    @Singleton
    Clock clock() {
        CaseReader.Choice<TimeIntegrator.Provider> choice = reader.choose(Kind.TIME);
        return new Clock(choice.create(TimeIntegrator.Provider::create), choice.settings());
    }
}
