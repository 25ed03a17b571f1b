package org.pointflux.runner.expression;

import org.pointflux.api.Field;
import org.pointflux.api.InputException;

/**
 * A parsed expression. Parts that are constant are computed once.
 *
 * @param size the operations that one evaluation may take, named expressions included
 */
record Term(Field field, int size) {
    /** Also bounds the depth of recursion, and stops definitions that double at each level. */
    static final int LARGEST = 2000;

    private static final Term NOTHING = constant(0);

    static Term constant(double value) {
        return new Term(Field.constant(value), 1);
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
        return sized(new Application(operation, a.field, b.field), a.size + b.size);
    }

    static Term choose(Term condition, Term then, Term otherwise) {
        if (condition.field.constantValue().isPresent()) {
            return condition.field.constantValue().getAsDouble() != 0 ? then : otherwise;
        }
        return sized(
                new Choice(condition.field, then.field, otherwise.field), condition.size + then.size + otherwise.size);
    }

    private static Term sized(Field field, int size) {
        if (size > LARGEST) {
            throw new InputException(
                    "the expression has more than " + LARGEST + " terms, counting those of its definitions.");
        }
        return new Term(field, size);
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
