package org.pointflux.casefile.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Field;
import org.pointflux.api.Kind;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.Section;
import org.pointflux.casefile.space.FaceSelection;
import org.pointflux.solver.SimulationBuilder;

/** The sections [boundary.NAME]. */
public final class Boundaries {
    private static final Option<Field> WHERE = FaceSelection.WHERE;

    /** The keys of a named boundary, whichever condition it has. */
    public static final List<Option<?>> KEYS = List.of(WHERE);

    private static final String DEFAULT = "default";

    /** A section, with the fields that its condition evaluates. */
    private record Rule(BoundaryCondition condition, Optional<Field> where, List<Field> given) {}

    private final Section section;
    private final Map<String, Rule> rules = new LinkedHashMap<>();

    public Boundaries(CaseReader reader, ConservationLaw law, CaseStates states) {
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
                                    name.equals(DEFAULT) ? Stream.empty() : KEYS.stream(),
                                    provider.takesState() ? states.options().stream() : Stream.empty())
                            .toList());
            PrimitiveFields outside = choice.provider().takesState()
                    ? states.outside(choice.settings(), own)
                    : states.outside(choice.settings());
            List<Field> given = new ArrayList<>(choice.provider().takesState() ? outside.fields() : List.of());
            choice.provider().options().stream()
                    .flatMap(option -> choice.settings().find(option).stream())
                    .flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
                    .filter(Field.class::isInstance)
                    .forEach(field -> given.add((Field) field));
            rules.put(
                    name,
                    new Rule(
                            choice.create((provider, settings) -> provider.create(settings, law, outside.state())),
                            choice.settings().find(WHERE),
                            given));
        }
    }

    /**
     * The cloud's boundaries that a case may refer to: the names of its sections, and the texts in them, such as the
     * name of a periodic partner.
     */
    public static List<String> mentioned(Section root) {
        List<String> names = new ArrayList<>();
        if (root.find("boundary").orElse(null) instanceof Section all) {
            for (String name : all.keys()) {
                if (all.find(name).orElseThrow() instanceof Section own) {
                    if (!name.equals(DEFAULT) && !own.has(WHERE.name())) {
                        names.add(name);
                    }
                    own.keys().stream()
                            .filter(key -> !key.equals("type") && !key.equals(WHERE.name()))
                            .flatMap(key -> own.find(key).stream())
                            .filter(String.class::isInstance)
                            .forEach(text -> names.add((String) text));
                }
            }
        }
        return names;
    }

    /** Whether any condition brings values of its own: one that is no wall, no periodic side and no plain outflow. */
    boolean imposeValues() {
        return rules.entrySet().stream().anyMatch(rule -> {
            BoundaryCondition condition = rule.getValue().condition();
            return !condition.isWall()
                    && !condition.isFlat()
                    && condition.partner(rule.getKey()).isEmpty();
        });
    }

    /** Gives each face the name of the first section whose {@code where} it matches. */
    Operators renamed(Operators operators) {
        PointCloud cloud = operators.cloud();
        Map<String, Field> selections = new LinkedHashMap<>();
        rules.forEach((name, rule) -> rule.where().ifPresent(where -> selections.put(name, where)));
        List<String> names = FaceSelection.names(cloud, selections);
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

    /** Adds each section's values to the schedule, at the places where the solver evaluates them. */
    void follow(ForcingSchedule forcing, PointCloud named, boolean atCentroids) {
        rules.forEach((name, rule) -> {
            List<Face> faces = named.faces().stream()
                    .filter(face -> name.equals(rules.containsKey(face.boundary()) ? face.boundary() : DEFAULT))
                    .toList();
            forcing.follow(
                    faces.isEmpty() ? List.of() : rule.given(),
                    () -> faces.stream()
                            .filter(face -> named.share().owns(face.point()))
                            .map(face -> IntStream.range(0, named.dimension())
                                    .mapToDouble(axis -> named.coordinate(face.point(), axis)
                                            + (atCentroids ? face.offset(axis) : 0))
                                    .toArray()));
        });
    }

    /** Adds the place to a complaint about a boundary. */
    <T> T locate(Supplier<T> work) {
        return section.locate(work);
    }
}
