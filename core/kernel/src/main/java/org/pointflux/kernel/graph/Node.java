package org.pointflux.kernel.graph;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pointflux.kernel.place.PlaceFunction;
import org.pointflux.kernel.place.TimeFunction;

/** One value in a {@link Graph}. Equal values are the same node. */
public final class Node {
    /** Its place in the graph, which is after those of its arguments. */
    public final int id;

    public final Operator operator;
    public final List<Node> arguments;

    /** The value of a constant, the place of an input, or the function of a call or a lookup. */
    private final @Nullable Object detail;

    Node(int id, Operator operator, List<Node> arguments, @Nullable Object detail) {
        this.id = id;
        this.operator = operator;
        this.arguments = arguments;
        this.detail = detail;
    }

    public boolean isConstant() {
        return operator == Operator.CONSTANT;
    }

    /** Whether it is this very constant; 0.0 and -0.0 differ. */
    public boolean is(double constant) {
        return isConstant() && Double.compare(value(), constant) == 0;
    }

    public double value() {
        return (Double) Objects.requireNonNull(detail);
    }

    public Place place() {
        return (Place) Objects.requireNonNull(detail);
    }

    public MathFunction function() {
        return (MathFunction) Objects.requireNonNull(detail);
    }

    public Node argument(int k) {
        return arguments.get(k);
    }

    /** Computes it from the values of its arguments, which an array holds by their ids. Truth is 1 and falsehood 0. */
    public double evaluate(double[] values) {
        int count = arguments.size();
        return apply(
                count > 0 ? values[argument(0).id] : 0,
                count > 1 ? values[argument(1).id] : 0,
                count > 2 ? values[argument(2).id] : 0);
    }

    @Override
    public String toString() {
        return id + " = " + operator + " "
                + arguments.stream().map(argument -> argument.id).toList() + " " + detail;
    }

    double apply(double a, double b, double c) {
        return switch (operator) {
            case CONSTANT -> value();
            case INPUT -> throw new IllegalStateException("An input is read, not computed");
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case NEGATE -> -a;
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case FMA -> Math.fma(a, b, c);
            case LESS -> a < b ? 1 : 0;
            case AT_MOST -> a <= b ? 1 : 0;
            case EQUAL -> a == b ? 1 : 0;
            case SELECT -> a != 0 ? b : c;
            case CALL -> function().apply(a, b);
            case LOOKUP -> ((PlaceFunction) Objects.requireNonNull(detail)).at(new double[] {a, b, c}, 0);
            case SERIES -> ((TimeFunction) Objects.requireNonNull(detail)).at(a);
        };
    }
}
