package org.pointflux.casefile.expression;

import java.util.List;
import java.util.OptionalDouble;
import org.pointflux.api.Field;
import org.pointflux.api.ScalarFunction;
import org.pointflux.casefile.expression.Term.Input;

/** An expression in one variable. It depends on neither place nor time, so the variable is passed in the place of the time. */
record FunctionExpression(Field field) implements ScalarFunction {
    /** The term that stands for the variable. */
    static final Term ARGUMENT = Term.variable((position, argument) -> argument, Input.STATE);

    private static final double[] NOWHERE = {};

    /** Greater exponents are left to {@link Math#pow}, which rounds better than a long product. */
    private static final double GREATEST_EXPONENT = 8;

    static ScalarFunction of(Term term) {
        OptionalDouble constant = term.field().constantValue();
        return constant.isPresent()
                ? ScalarFunction.constant(constant.getAsDouble())
                : new FunctionExpression(withRoots(term).field());
    }

    @Override
    public double applyAsDouble(double argument) {
        return field.at(NOWHERE, argument);
    }

    /** Writes powers such as T^1.5 as products and square roots, which run as vectors, whereas {@link Math#pow} does not. */
    private static Term withRoots(Term term) {
        if (term.arguments().isEmpty()) {
            return term;
        }
        List<Term> parts =
                term.arguments().stream().map(FunctionExpression::withRoots).toList();
        if (term.operation().isEmpty()) {
            return Term.choose(parts.get(0), parts.get(1), parts.get(2));
        }
        double exponent = parts.get(1).field().constantValue().orElse(Double.NaN);
        if (term.operation().get() == Operation.POW
                && Math.abs(exponent) <= GREATEST_EXPONENT
                && 4 * exponent == Math.rint(4 * exponent)) {
            return Term.variable(new QuarterPower(parts.get(0).field(), (int) (4 * exponent)), Input.STATE);
        }
        return Term.apply(term.operation().get(), parts.get(0), parts.get(1));
    }

    /** A power whose exponent is a whole number of quarters. */
    private record QuarterPower(Field base, int quarters) implements Field {
        @Override
        public double at(double[] position, double time) {
            double value = base.at(position, time);
            int count = quarters < 0 ? -quarters : quarters;
            double power = count % 4 >= 2 ? Math.sqrt(value) : 1;
            if (count % 2 == 1) {
                power *= Math.sqrt(Math.sqrt(value));
            }
            for (int k = 0; k < count / 4; k++) {
                power *= value;
            }
            return quarters < 0 ? 1 / power : power;
        }
    }
}
