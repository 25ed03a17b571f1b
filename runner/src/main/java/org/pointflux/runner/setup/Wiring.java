package org.pointflux.runner.setup;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.TreeSet;
import org.pointflux.api.Kind;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.run.TimeIntegrator;
import org.pointflux.api.space.AdjacencyBuilder;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.NormOptimizer;
import org.pointflux.api.space.OperatorBuilder;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.api.space.Ranks;
import org.pointflux.runner.casefile.CaseReader;
import org.pointflux.runner.casefile.CommonKeys;
import org.pointflux.runner.casefile.Defaults;
import org.pointflux.runner.casefile.Section;

/** Binds each extension point to the component that the case names. */
final class Wiring extends AbstractModule {
    private final CaseReader plainReader;

    private final Ranks ranks;

    Wiring(CaseReader reader, Ranks ranks) {
        this.plainReader = reader;
        this.ranks = ranks;
    }

    @Provides
    Ranks ranks() {
        return ranks;
    }

    @Provides
    @Singleton
    Outline outline() {
        return Outline.read(plainReader);
    }

    @Provides
    @Singleton
    CaseReader reader(Outline outline, PointCloudGenerator generator) {
        return new Outline(outline.domain().or(generator::ownDomain)).extend(plainReader);
    }

    @Provides
    @Singleton
    PointCloudGenerator cloud(Outline outline) {
        return outline.extend(plainReader).choose(Kind.CLOUD).create(PointCloudGenerator.Provider::create);
    }

    @Provides
    @Singleton
    Domain domain(Outline outline, PointCloudGenerator generator) {
        return outline.filledBy(generator, plainReader.root());
    }

    @Provides
    @Singleton
    AdjacencyBuilder adjacency(CaseReader reader, PointCloudGenerator generator) {
        Section section = reader.root().section("adjacency");
        if (!section.has("type") && !generator.isUniform()) {
            section.put("type", Defaults.of("adjacency.graded").get(0));
        }
        return reader.choose(Kind.ADJACENCY).create(AdjacencyBuilder.Provider::create);
    }

    @Provides
    @Singleton
    NormOptimizer norm(CaseReader reader) {
        return reader.choose(Kind.NORM).create(NormOptimizer.Provider::create);
    }

    @Provides
    @Singleton
    OperatorBuilder operators(CaseReader reader, Provider<AdjacencyBuilder> adjacency, Provider<NormOptimizer> norm) {
        Section scheme = reader.root().section("scheme");
        Section section = reader.root().section("operators");
        if (!section.has("type") && reader.read(scheme, CommonKeys.of("scheme")).get(CommonKeys.ORDER) == 2) {
            section.put("type", Defaults.of("operators.order-2").get(0));
        }
        Set<String> unused = new TreeSet<>(Set.of("adjacency", "norm"));
        CaseReader.Choice<OperatorBuilder.Provider> choice = reader.choose(Kind.OPERATORS);
        OperatorBuilder builder = choice.create((provider, settings) -> provider.create(
                settings,
                () -> {
                    unused.remove("adjacency");
                    return adjacency.get();
                },
                () -> {
                    unused.remove("norm");
                    return norm.get();
                }));
        // As with a new type's options, what only the file's own operators knew is dropped.
        boolean changed = section.isOverridden("type") || scheme.isOverridden("order");
        for (String name : unused) {
            Section other = reader.root().section(name);
            if (!other.keys().isEmpty() && (!changed || other.keys().stream().anyMatch(other::isOverridden))) {
                throw reader.root()
                        .fault(
                                name,
                                "the operators \"" + choice.provider().name() + "\" take no [" + name
                                        + "]. Remove it.");
            }
            reader.root().remove(name);
        }
        return builder;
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
    Clock clock(CaseReader reader) {
        CaseReader.Choice<TimeIntegrator.Provider> choice = reader.choose(Kind.TIME);
        return choice.section()
                .locate(() -> new Clock(choice.create(TimeIntegrator.Provider::create), choice.settings()));
    }
}
