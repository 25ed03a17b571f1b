package org.pointflux.kernel.graph;

import static org.pointflux.kernel.graph.Operator.ADD;
import static org.pointflux.kernel.graph.Operator.AT_MOST;
import static org.pointflux.kernel.graph.Operator.LESS;
import static org.pointflux.kernel.graph.Operator.MAX;
import static org.pointflux.kernel.graph.Operator.MIN;
import static org.pointflux.kernel.graph.Operator.MULTIPLY;
import static org.pointflux.kernel.graph.Operator.NEGATE;
import static org.pointflux.kernel.graph.Operator.SELECT;
import static org.pointflux.kernel.graph.Operator.SUBTRACT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointflux.kernel.place.PlaceFunction;
import org.pointflux.kernel.place.TimeFunction;

/**
 * Makes nodes, each value once. It simplifies only where no bit can change, for any number: {@code 1 x} is {@code x},
 * but {@code 0 x} stays, since x may be NaN, and so does {@code 0 + x}, since x may be -0.0.
 */
public final class Graph {
    private final List<Node> nodes = new ArrayList<>();
    private final Map<List<?>, Node> known = new HashMap<>();

    public int size() {
        return nodes.size();
    }

    public Node constant(double value) {
        return node(Operator.CONSTANT, List.of(), value);
    }

    public Node input(Place place) {
        return node(Operator.INPUT, List.of(), place);
    }

    public Node call(MathFunction function, List<Node> arguments) {
        return node(Operator.CALL, arguments, function);
    }

    public Node lookUp(PlaceFunction function, List<Node> place) {
        return node(Operator.LOOKUP, place, function);
    }

    public Node lookUp(TimeFunction function, Node time) {
        return node(Operator.SERIES, List.of(time), function);
    }

    public Node apply(Operator operator, Node a) {
        return operator == NEGATE && a.operator == NEGATE ? a.argument(0) : node(operator, List.of(a), null);
    }

    public Node apply(Operator operator, Node a, Node b) {
        boolean commutes = operator == ADD || operator == MULTIPLY || operator == MIN || operator == MAX;
        if (commutes && (a.isConstant() == b.isConstant() ? a.id > b.id : a.isConstant())) {
            return apply(operator, b, a);
        }
        Node simpler = b.isConstant() && !a.isConstant() ? withConstant(operator, a, b) : null;
        if (simpler != null) {
            return simpler;
        }
        if (b.operator == NEGATE && (operator == ADD || operator == SUBTRACT)) {
            return apply(operator == ADD ? SUBTRACT : ADD, a, b.argument(0));
        }
        return node(operator, List.of(a, b), null);
    }

    public Node fma(Node a, Node b, Node c) {
        return node(Operator.FMA, List.of(a, b, c), null);
    }

    public Node select(Node comparison, Node then, Node otherwise) {
        Node a = then.operator == SELECT && then.argument(0) == comparison ? then.argument(1) : then;
        Node b =
                otherwise.operator == SELECT && otherwise.argument(0) == comparison ? otherwise.argument(2) : otherwise;
        return a == b ? a : node(SELECT, List.of(comparison, a, b), null);
    }

    /** The nodes that some results need, themselves included, each after its arguments. */
    public List<Node> neededBy(List<Node> results) {
        boolean[] needed = new boolean[nodes.size()];
        for (Node result : results) {
            needed[result.id] = true;
        }
        for (int id = needed.length - 1; id >= 0; id--) {
            for (Node argument : nodes.get(id).arguments) {
                needed[argument.id] |= needed[id];
            }
        }
        List<Node> found = new ArrayList<>();
        for (Node node : nodes) {
            if (needed[node.id]) {
                found.add(node);
            }
        }
        return found;
    }

    /** A cheaper form of an operation whose second argument is a constant, if there is one. */
    private @Nullable Node withConstant(Operator operator, Node x, Node constant) {
        double c = constant.value();
        // A comparison costs a third of Java's min and max, which must tell the zeros apart and keep a NaN on either
        // side.
        boolean comparable = !Double.isNaN(c) && !constant.is(-0.0);
        boolean powerOfTwo =
                Math.abs(c) == Math.scalb(1.0, Math.getExponent(c)) && Math.abs(Math.getExponent(c)) < 1000;
        return switch (operator) {
            case ADD -> constant.is(-0.0) ? x : null;
            case SUBTRACT -> constant.is(0.0) ? x : null;
            case MULTIPLY -> c == 1 ? x : c == -1 ? apply(NEGATE, x) : null;
            case DIVIDE -> powerOfTwo ? apply(MULTIPLY, x, constant(1 / c)) : null;
            case MIN -> comparable ? select(apply(LESS, constant, x), constant, x) : null;
            case MAX -> comparable ? select(apply(AT_MOST, x, constant), constant, x) : null;
            default -> null;
        };
    }

    private Node node(Operator operator, List<Node> arguments, @Nullable Object detail) {
        List<?> key = Arrays.asList(operator, arguments, detail);
        Node node = known.get(key);
        if (node != null) {
            return node;
        }
        node = new Node(nodes.size(), operator, arguments, detail);
        double[] constants = new double[3];
        int count = 0;
        while (count < arguments.size() && arguments.get(count).isConstant()) {
            constants[count] = arguments.get(count).value();
            count++;
        }
        if (count > 0 && count == arguments.size()) {
            return constant(node.apply(constants[0], constants[1], constants[2]));
        }
        nodes.add(node);
        known.put(key, node);
        return node;
    }
}
