package org.pointflux.casefile.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.DerivedVariable;
import org.pointflux.api.physics.StateField;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.Section;

/** A field for each primitive variable of a law, or for a derived variable in its place. */
record PrimitiveFields(ConservationLaw law, Map<Integer, Given> byIndex) {
    /** What the user wrote for one variable. */
    record Given(String name, Field field, Optional<DerivedVariable> via) {}

    /** A key for each variable that may be given. */
    static List<Option<?>> options(ConservationLaw law) {
        return Stream.<Option<?>>concat(
                        law.primitives().stream().map(PrimitiveFields::option),
                        law.derivedVariables().stream()
                                .flatMap(derived -> derived.replaces().stream()
                                        .mapToObj(k -> option(derived.name())
                                                .replacing(law.primitives().get(k)))))
                .toList();
    }

    static PrimitiveFields none(ConservationLaw law) {
        return new PrimitiveFields(law, Map.of());
    }

    /** These variables, with those that some settings give instead. */
    PrimitiveFields overriddenBy(Settings settings) {
        Map<Integer, Given> all = new HashMap<>(byIndex);
        for (int k = 0; k < law.primitives().size(); k++) {
            take(settings, k, law.primitives().get(k), Optional.empty(), all);
        }
        law.derivedVariables()
                .forEach(derived -> derived.replaces()
                        .ifPresent(k -> take(settings, k, derived.name(), Optional.of(derived), all)));
        return new PrimitiveFields(law, all);
    }

    /** These variables with 0 for those that may be left out, such as velocities. Any other missing one is an error, which ends with some advice. */
    PrimitiveFields completed(CaseReader reader, Section section, String advice) {
        Map<Integer, Given> all = new HashMap<>(byIndex);
        for (int k = 0; k < law.primitives().size(); k++) {
            String name = law.primitives().get(k);
            if (all.containsKey(k)) {
                continue;
            }
            if (!law.isZeroByDefault(k)) {
                throw section.fault(
                        name, "[" + section.name() + "] needs " + name + ": a number or an expression." + advice);
            }
            all.put(k, new Given(name, Field.constant(0), Optional.empty()));
            reader.setDefault(section, name, 0L);
        }
        return new PrimitiveFields(law, all);
    }

    boolean isEmpty() {
        return byIndex.isEmpty();
    }

    Given get(int variable) {
        return Objects.requireNonNull(byIndex.get(variable));
    }

    List<Field> fields() {
        return IntStream.range(0, law.primitives().size())
                .mapToObj(k -> get(k).field())
                .toList();
    }

    StateField state() {
        if (byIndex.size() < law.primitives().size()) {
            // Only a boundary that declares no need of a state is handed this one.
            return (position, time, state) -> {
                throw new InputException(
                        "A boundary asks for the initial state's expressions, and initial.from gives none. Give the variables in [initial] too.");
            };
        }
        Given[] given =
                IntStream.range(0, law.primitives().size()).mapToObj(this::get).toArray(Given[]::new);
        return (position, time, state) -> {
            for (int k = 0; k < given.length; k++) {
                double value = given[k].field().at(position, time);
                state[k] = given[k].via().isPresent() ? given[k].via().get().toPrimitive(value, state) : value;
            }
            law.toConserved(state);
        };
    }

    private static void take(
            Settings settings, int k, String name, Optional<DerivedVariable> via, Map<Integer, Given> all) {
        settings.find(option(name)).ifPresent(field -> all.put(k, new Given(name, field, via)));
    }

    private static Option<Field> option(String variable) {
        return Option.field(variable, "A variable of the equation.").optional();
    }
}
