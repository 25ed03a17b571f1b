package org.pointflux.runner.setup;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pointflux.api.Field;
import org.pointflux.api.Kind;
import org.pointflux.api.Messages;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.runner.casefile.CaseReader;
import org.pointflux.runner.casefile.CommonKeys;
import org.pointflux.runner.casefile.Section;
import org.pointflux.solver.SimulationBuilder;

/** The sections [boundary.NAME]. */
@Singleton
final class Boundaries {
    private static final String DEFAULT = "default";

    private record Rule(BoundaryCondition condition, Optional<Field> where) {}

    private final Section section;
    private final Map<String, Rule> rules = new LinkedHashMap<>();

    @Inject
    Boundaries(CaseReader reader, ConservationLaw law, States states) {
        section = reader.root().section("boundary");
        for (String name : section.keys()) {
            if (!(section.find(name).orElseThrow() instanceof Section own)) {
                throw section.fault(
                        name, "[boundary] takes no keys itself: write [boundary.default] or [boundary.NAME].");
            }
            CaseReader.Choice<BoundaryCondition.Provider> choice = reader.choose(
                    Kind.BOUNDARY,
                    own,
                    provider -> Stream.concat(
                                    name.equals(DEFAULT) ? Stream.empty() : CommonKeys.of("boundary").stream(),
                                    provider.takesState() ? states.options().stream() : Stream.empty())
                            .toList());
            rules.put(
                    name,
                    new Rule(
                            choice.create(
                                    (provider, settings) -> provider.create(settings, law, states.outside(settings))),
                            choice.settings().find(CommonKeys.WHERE)));
        }
    }

    /** Gives each face the name of the first section whose {@code where} it matches. */
    Operators renamed(Operators operators) {
        PointCloud cloud = operators.cloud();
        List<String> names = cloud.faces().stream()
                .map(face -> rules.entrySet().stream()
                        .filter(rule -> rule.getValue()
                                .where()
                                .filter(where -> where.at(cloud.position(face.point()), 0) != 0)
                                .isPresent())
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(face.boundary()))
                .toList();
        rules.forEach((name, rule) -> {
            if (rule.where().isPresent() && !names.contains(name)) {
                throw section.section(name).fault("where", "no face that is still free matches this expression.");
            }
            if (rule.where().isEmpty()
                    && !name.equals(DEFAULT)
                    && !cloud.boundaries().contains(name)) {
                throw section.fault(name, Messages.unknown("boundary", name, cloud.boundaries()));
            }
        });
        return operators.withBoundaryNames(names);
    }

    void configure(SimulationBuilder builder, PointCloud named) {
        rules.forEach((name, rule) -> {
            if (name.equals(DEFAULT)) {
                builder.defaultBoundary(rule.condition());
            } else if (named.boundaries().contains(name)) {
                builder.boundary(name, rule.condition());
            }
        });
    }

    /** Adds the place to a complaint about a boundary. */
    <T> T locate(Supplier<T> work) {
        return section.locate(work);
    }
}
