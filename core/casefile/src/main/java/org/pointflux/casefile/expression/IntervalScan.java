package org.pointflux.casefile.expression;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointflux.casefile.expression.Term.Input;

/**
 * What interval arithmetic says of an expression over a span of time: whether it may switch, and how fast it changes.
 * Unlike samples, it misses no pulse, however short.
 *
 * <p>With a position, it watches the operations that mix time and place. Without one, it watches those that depend on
 * time alone. It never watches one that depends on the state, which cannot be foreseen.
 */
final class IntervalScan {
    /** The change in a function's argument that one step resolves. A sine then gets at least 25 steps a period. */
    private static final double RESOLVED = 0.25;

    /** The integrators follow a power up to this one as it is; a higher one can be a narrow pulse. */
    private static final double GENTLE_POWER = 4;

    private static final double[] NOWHERE = {};

    /** Whether a watched operation may jump or have a kink within the span. */
    boolean maySwitch;

    /** A hash of the side that each of those operations is on, if none may switch. */
    long sides = 1;

    /** About how many steps the span needs to resolve the watched functions. */
    double steps;

    /** Whether that count leaves out a function, because its argument may jump within the span. */
    boolean partial;

    private final double @Nullable [] position;
    private final Interval span;

    IntervalScan(Term term, double @Nullable [] position, double from, double to) {
        this.position = position;
        this.span = Interval.between(from, to);
        bound(term);
    }

    /** Whether a scan, with or without a position, would find anything to watch in a term. */
    static boolean needsWatching(Term term, boolean placed) {
        boolean curved = term.operation()
                .map(operation -> switch (operation) {
                    case NEGATE, ADD, SUBTRACT, MULTIPLY, NOT, AND, OR -> false;
                    case DIVIDE -> term.arguments().get(1).uses(Input.TIME);
                    default -> true;
                })
                .orElse(term.field() instanceof TimeSeries);
        return term.uses(Input.TIME)
                && ((curved && isWatched(term, placed))
                        || term.arguments().stream().anyMatch(argument -> needsWatching(argument, placed)));
    }

    private static boolean isWatched(Term term, boolean placed) {
        return !term.uses(Input.STATE) && term.uses(Input.PLACE) == placed;
    }

    private Interval bound(Term term) {
        if (!term.uses(Input.TIME)) {
            return term.uses(Input.STATE) || (position == null && term.uses(Input.PLACE))
                    ? Interval.UNKNOWN
                    : Interval.point(term.field().at(position == null ? NOWHERE : position, 0));
        }
        List<Term> arguments = term.arguments();
        if (term.field() instanceof TimeSeries series) {
            if (position == null) {
                noteSide(series.piece(span));
            }
            return series.bound(span);
        }
        if (arguments.isEmpty()) {
            return span;
        }
        Interval a = bound(arguments.get(0));
        if (term.operation().isEmpty()) {
            return choose(a, arguments.get(1), arguments.get(2));
        }
        Operation operation = term.operation().get();
        boolean settled = operation == Operation.AND ? a.isFalse() : operation == Operation.OR && a.isTrue();
        Interval b = settled ? a : bound(arguments.get(1));
        Interval result = Interval.of(operation, a, b);
        if (isWatched(term, position != null)) {
            noteSide(side(operation, a, b, result));
            double needed = change(operation, a, b, result) / RESOLVED;
            steps = needed > steps ? needed : steps;
            partial |= !a.isKnown() || !b.isKnown();
        }
        return result;
    }

    private void noteSide(double side) {
        maySwitch |= Double.isNaN(side);
        sides = 31 * sides + Double.hashCode(side + 0.0) + 1;
    }

    private Interval choose(Interval condition, Term then, Term otherwise) {
        if (condition.isDecided()) {
            return bound(condition.isTrue() ? then : otherwise);
        }
        bound(then);
        bound(otherwise);
        return Interval.UNKNOWN;
    }

    /** A number for the smooth piece of an operation that its arguments stay in, or NaN if they may leave it. */
    private static double side(Operation operation, Interval a, Interval b, Interval result) {
        return switch (operation) {
            case LESS, AT_MOST, GREATER, AT_LEAST, SIGN, FLOOR, CEIL, ROUND -> result.low();
            case MOD -> Interval.quotient(a, b).low();
            case ABS, MIN, MAX -> a.low() > b.high() ? 1 : a.high() <= b.low() ? 0 : Double.NaN;
            default -> 0;
        };
    }

    /**
     * The change in an operation's argument, over the distance in which the operation changes much. NaN counts as
     * none.
     */
    private static double change(Operation operation, Interval a, Interval b, Interval result) {
        return switch (operation) {
            case SIN, COS, TAN -> a.width();
            case SINH, COSH -> a.width() * unlessHuge(a.abs().low());
            // Both exp and tanh flatten out, so their tails need fewer and fewer steps.
            case EXP -> a.width() * Math.exp(Math.min(0, a.high()) / 8) * unlessHuge(a.low());
            case TANH -> a.width() * Math.exp(-a.abs().low() / 4);
            case ATAN -> a.width() / (1 + a.abs().low());
            case DIVIDE -> reciprocalChange(b.abs());
            case POW ->
                b.width() == 0 && b.high() <= GENTLE_POWER
                        ? (b.low() < 0 ? -b.low() * reciprocalChange(a.abs()) : 0)
                        : powerChange(a.abs(), b, result.abs());
            default -> 0;
        };
    }

    private static double reciprocalChange(Interval divisor) {
        return Math.log(divisor.high() / divisor.low()) * unlessHuge(Math.log(divisor.low()));
    }

    /**
     * Fades out as a value's logarithm passes that of 10^16. So large a value is a divisor, as in the tail of a
     * logistic curve.
     */
    private static double unlessHuge(double logarithm) {
        return Math.exp(-Math.max(0, logarithm - Math.log(1e16)) / 8);
    }

    /** A power is the exponential of its exponent times the logarithm of its base, and is judged like one. */
    private static double powerChange(Interval base, Interval exponent, Interval result) {
        double logarithm =
                exponent.abs().high() * base.width() / base.high() + exponent.width() * Math.abs(Math.log(base.high()));
        return logarithm * Math.pow(Math.min(1, result.high()), 1.0 / 8);
    }
}
