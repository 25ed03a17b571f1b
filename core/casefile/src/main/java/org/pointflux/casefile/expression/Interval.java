package org.pointflux.casefile.expression;

/**
 * Bounds on a value over a span of time, for interval arithmetic. They are NaN where nothing is known, as of a value
 * that may jump within the span.
 */
record Interval(double low, double high) {
    static final Interval UNKNOWN = point(Double.NaN);

    static Interval point(double value) {
        return new Interval(value, value);
    }

    static Interval between(double a, double b) {
        return new Interval(Math.min(a, b), Math.max(a, b));
    }

    /** Bounds an operation on any values within two intervals. */
    static Interval of(Operation operation, Interval a, Interval b) {
        if ((operation == Operation.AND && (a.isFalse() || b.isFalse()))
                || (operation == Operation.OR && (a.isTrue() || b.isTrue()))) {
            return point(operation == Operation.OR ? 1 : 0);
        }
        if (!a.isKnown() || !b.isKnown()) {
            return UNKNOWN;
        }
        if (a.isPoint() && b.isPoint()) {
            return point(operation.apply(a.low, b.low));
        }
        return switch (operation) {
            case NEGATE, ADD, SUBTRACT, MULTIPLY, MIN, MAX, ATAN, SINH, TANH, EXP, CBRT -> corners(operation, a, b);
            case SQRT, LOG, LN, LOG10 -> corners(operation, a.cut(0, Double.POSITIVE_INFINITY), b);
            case ASIN, ACOS -> corners(operation, a.cut(-1, 1), b);
            case ABS, COSH, HYPOT -> corners(operation, a.abs(), b.abs());
            case LESS, AT_MOST, GREATER, AT_LEAST, SIGN, FLOOR, CEIL, ROUND ->
                corners(operation, a, b).ifPoint();
            case EQUAL, UNEQUAL -> a.high < b.low || b.high < a.low ? corners(operation, a, b) : UNKNOWN;
            case NOT, AND, OR -> a.isDecided() && b.isDecided() ? corners(operation, a, b) : UNKNOWN;
            case DIVIDE ->
                b.isTrue() || b.isPoint()
                        ? corners(operation, a, b)
                        : new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            case MOD -> quotient(a, b).isKnown() ? corners(operation, a, b) : UNKNOWN;
            case ATAN2 -> a.isTrue() || b.low > 0 ? corners(operation, a, b) : UNKNOWN;
            case SIN -> wave(corners(operation, a, b), a, 0.5 * Math.PI);
            case COS -> wave(corners(operation, a, b), a, 0);
            case TAN -> a.meets(0.5 * Math.PI, Math.PI) ? UNKNOWN : corners(operation, a, b);
            case POW -> power(a, b);
        };
    }

    /** How often the divisor of a {@code mod} goes into its dividend. */
    static Interval quotient(Interval a, Interval b) {
        return of(Operation.FLOOR, of(Operation.DIVIDE, a, b), point(0));
    }

    /** The bounds of an operation that is monotone in each argument. */
    private static Interval corners(Operation operation, Interval a, Interval b) {
        return between(operation.apply(a.low, b.low), operation.apply(a.high, b.low))
                .with(operation.apply(a.low, b.high))
                .with(operation.apply(a.high, b.high));
    }

    private static Interval wave(Interval ends, Interval angle, double crest) {
        return new Interval(
                angle.meets(crest + Math.PI, 2 * Math.PI) ? -1 : ends.low,
                angle.meets(crest, 2 * Math.PI) ? 1 : ends.high);
    }

    private static Interval power(Interval base, Interval exponent) {
        if (!exponent.isPoint() || exponent.low != Math.rint(exponent.low)) {
            return corners(Operation.POW, base.cut(0, Double.POSITIVE_INFINITY), exponent);
        }
        if (exponent.low < 0) {
            return of(Operation.DIVIDE, point(1), power(base, point(-exponent.low)));
        }
        return corners(Operation.POW, exponent.low % 2 == 0 ? base.abs() : base, exponent);
    }

    boolean isKnown() {
        return low <= high;
    }

    boolean isTrue() {
        return low > 0 || high < 0;
    }

    boolean isFalse() {
        return low == 0 && high == 0;
    }

    double width() {
        return high - low;
    }

    Interval abs() {
        return new Interval(Math.max(0, Math.max(low, -high)), Math.max(-low, high));
    }

    private boolean isPoint() {
        return low == high;
    }

    boolean isDecided() {
        return isTrue() || isFalse();
    }

    private Interval ifPoint() {
        return isPoint() ? this : UNKNOWN;
    }

    Interval with(double value) {
        return new Interval(Math.min(low, value), Math.max(high, value));
    }

    private Interval cut(double least, double greatest) {
        return new Interval(Math.max(least, Math.min(greatest, low)), Math.max(least, Math.min(greatest, high)));
    }

    /** Whether it holds a value that differs from the given one by whole periods. */
    private boolean meets(double value, double period) {
        return Math.ceil((low - value) / period) <= (high - value) / period;
    }
}
