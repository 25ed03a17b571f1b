package org.pointflux.casefile.expression;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;

/**
 * A parsed expression. Parts that are constant are computed once.
 *
 * @param size the operations that one evaluation may take, named expressions included
 * @param inputs what its value depends on
 * @param operation what it does to its arguments; an {@code if} has three arguments and none, and a name has neither
 */
record Term(Field field, int size, Set<Input> inputs, Optional<Operation> operation, List<Term> arguments) {
    /** The most terms in an expression. It also bounds recursion, and stops definitions that double at each level. */
    static final int LARGEST = 2000;

    private static final Term NOTHING = constant(0);

    /** What a value can depend on. */
    enum Input {
        PLACE,
        TIME,
        STATE
    }

    static Term constant(double value) {
        return new Term(Field.constant(value), 1, Set.of(), Optional.empty(), List.of());
    }

    static Term variable(Field field, Input input) {
        return new Term(field, 1, EnumSet.of(input), Optional.empty(), List.of());
    }

    static Term apply(Operation operation, Term argument) {
        return apply(operation, argument, NOTHING);
    }

    static Term apply(Operation operation, Term a, Term b) {
        if (a.field.constantValue().isPresent() && b.field.constantValue().isPresent()) {
            return constant(operation.apply(
                    a.field.constantValue().getAsDouble(),
                    b.field.constantValue().getAsDouble()));
        }
        return of(new Application(operation, a.field, b.field), Optional.of(operation), List.of(a, b));
    }

    static Term choose(Term condition, Term then, Term otherwise) {
        if (condition.field.constantValue().isPresent()) {
            return condition.field.constantValue().getAsDouble() != 0 ? then : otherwise;
        }
        return of(
                new Choice(condition.field, then.field, otherwise.field),
                Optional.empty(),
                List.of(condition, then, otherwise));
    }

    boolean uses(Input input) {
        return inputs.contains(input);
    }

    /** Whether the time matters. It does not in a product with the constant 0, such as a wave whose amplitude is set to 0. */
    boolean variesInTime() {
        return uses(Input.TIME)
                && !isZero()
                && (arguments.isEmpty() || arguments.stream().anyMatch(Term::variesInTime));
    }

    private boolean isZero() {
        if (operation.equals(Optional.of(Operation.MULTIPLY))) {
            return arguments.stream().anyMatch(Term::isZero);
        }
        if (operation.equals(Optional.of(Operation.DIVIDE))) {
            return arguments.get(0).isZero();
        }
        return field.constantValue().orElse(1) == 0;
    }

    private static Term of(Field field, Optional<Operation> operation, List<Term> arguments) {
        int size = arguments.stream().mapToInt(Term::size).sum();
        if (size > LARGEST) {
            throw new InputException(
                    "the expression has more than " + LARGEST + " terms, counting those of its definitions.");
        }
        Set<Input> inputs = EnumSet.noneOf(Input.class);
        arguments.forEach(argument -> inputs.addAll(argument.inputs));
        return new Term(field, size, inputs, operation, arguments);
    }

    private record Application(Operation operation, Field a, Field b) implements Field {
        @Override
        public double at(double[] position, double time) {
            return operation.apply(a.at(position, time), b.at(position, time));
        }
    }

    private record Choice(Field condition, Field then, Field otherwise) implements Field {
        @Override
        public double at(double[] position, double time) {
            return (condition.at(position, time) != 0 ? then : otherwise).at(position, time);
        }
    }
}
