package org.pointflux.runner.setup;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pointflux.api.Field;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Operators;
import org.pointflux.runner.casefile.CaseReader;
import org.pointflux.runner.casefile.Section;

/** The sections [initial] and [exact], which are also the defaults for the states on boundaries. */
@Singleton
final class States {
    private final ConservationLaw law;
    private final Section initialSection;
    private final Section exactSection;
    private final Map<String, Field> initial;
    private final Map<String, Field> exact;

    @Inject
    States(CaseReader reader, ConservationLaw law) {
        this.law = law;
        exactSection = reader.root().section("exact");
        Section own = reader.root().section("initial");
        exact = exactSection.keys().isEmpty()
                ? Map.of()
                : complete(exactSection, given(reader.read(exactSection, options())), Map.of());
        initialSection = own.keys().isEmpty() && !exact.isEmpty() ? exactSection : own;
        initial = complete(own, given(reader.read(own, options())), exact);
    }

    /** A key for each primitive variable. */
    List<Option<?>> options() {
        return law.primitives().stream().<Option<?>>map(States::option).toList();
    }

    /** The exact solution, if the case has one. */
    Optional<Solution> exact(Operators operators, double time) {
        if (exact.isEmpty()) {
            return Optional.empty();
        }
        Solution solution = Solution.sample(operators, law, time, state(exact));
        for (int k = 0; k < law.conserved().size(); k++) {
            for (int i = 0; i < operators.cloud().size(); i++) {
                if (!Double.isFinite(solution.conserved(k, i))) {
                    String name = law.primitives().get(k);
                    throw exactSection.fault(
                            name,
                            "the exact " + name + " is not finite at "
                                    + Messages.place(operators.cloud().position(i)) + ", t = " + Messages.number(time)
                                    + ".");
                }
            }
        }
        return Optional.of(solution);
    }

    Solution initial(Operators operators) {
        return Solution.sample(operators, law, 0, state(initial));
    }

    /** The section to blame for an initial state that is not admissible. */
    Section initialSection() {
        return initialSection;
    }

    /** The state beyond a boundary: the values given, and for the others the exact or else the initial ones. */
    StateField outside(Settings settings) {
        Map<String, Field> fields = new HashMap<>(exact.isEmpty() ? initial : exact);
        fields.putAll(given(settings));
        return state(fields);
    }

    private Map<String, Field> given(Settings settings) {
        Map<String, Field> fields = new HashMap<>();
        law.primitives().forEach(name -> settings.find(option(name)).ifPresent(field -> fields.put(name, field)));
        return fields;
    }

    private Map<String, Field> complete(Section section, Map<String, Field> given, Map<String, Field> fallback) {
        Map<String, Field> fields = new HashMap<>(fallback);
        fields.putAll(given);
        int velocity = law.momentum().orElse(Integer.MAX_VALUE);
        for (int k = 0; k < law.primitives().size(); k++) {
            String name = law.primitives().get(k);
            if (fields.containsKey(name)) {
                continue;
            }
            if (k < velocity || k - velocity >= law.dimension()) {
                throw section.fault(name, "[" + section.name() + "] needs " + name + ": a number or an expression.");
            }
            fields.put(name, Field.constant(0));
            section.put(name, 0L);
        }
        return fields;
    }

    private StateField state(Map<String, Field> fields) {
        return StateField.ofPrimitives(
                law,
                law.primitives().stream()
                        .map(name -> Objects.requireNonNull(fields.get(name)))
                        .toList());
    }

    private static Option<Field> option(String variable) {
        return Option.field(variable, "A variable of the equation.").optional();
    }
}
