package org.pointflux.kernel.trace;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointflux.kernel.graph.Condition;
import org.pointflux.kernel.graph.Graph;
import org.pointflux.kernel.graph.Logic;
import org.pointflux.kernel.graph.MathFunction;
import org.pointflux.kernel.graph.Node;
import org.pointflux.kernel.graph.Operator;
import org.pointflux.kernel.graph.Place;
import org.pointflux.kernel.place.PlaceFunction;
import org.pointflux.kernel.place.TimeFunction;
import org.pointflux.kernel.trace.Values.Blank;
import org.pointflux.kernel.trace.Values.Choice;
import org.pointflux.kernel.trace.Values.Closure;
import org.pointflux.kernel.trace.Values.Instance;

/** The methods of Java's own library that a trace knows. Their bytecode is never followed, since it differs by version. */
final class Library {
    /** Classes whose objects never change. */
    private static final Set<Class<?>> IMMUTABLE =
            Set.of(String.class, Integer.class, Optional.class, OptionalInt.class, OptionalDouble.class);

    /** The methods that only ask something of such an object, of an enum or of an immutable collection. */
    private static final Set<String> QUERIES = Set.of(
            ("size isEmpty isPresent get getAsInt getAsDouble orElse orElseThrow contains containsKey indexOf equals"
                            + " length hashCode ordinal name intValue doubleValue")
                    .split(" ", -1));

    private final Graph graph;
    private final Logic logic;
    private final Memory memory;
    private final Set<Node> lookups = new HashSet<>();

    Library(Graph graph, Logic logic, Memory memory) {
        this.graph = graph;
        this.logic = logic;
        this.memory = memory;
    }

    /** The result of a call. The receiver, if there is one, is the first argument, and none is still a choice. */
    Object call(Method method, List<Object> arguments, Frame frame) {
        Class<?> owner = method.getDeclaringClass();
        String name = method.getName();
        Object first = arguments.isEmpty() ? Blank.NULL : arguments.get(0);
        Object result = null;
        if (first instanceof Node && (owner == Math.class || owner == StrictMath.class || owner == Double.class)) {
            result = arithmetic(method, arguments);
        } else if (first.getClass().isArray()
                && (owner == System.class || owner == Arrays.class || owner == Object.class)) {
            result = onArray(name, arguments, frame);
        } else if (owner == Objects.class && name.equals("requireNonNull")) {
            result = Memory.nonNull(first);
        } else if (owner == ThreadLocal.class && name.equals("get") && first instanceof ThreadLocal<?> local) {
            result = Values.of(local.get(), graph);
            memory.addScratch(result);
        }
        return result != null ? result : onConstants(method, arguments);
    }

    /** The value of a function at the place in an array. */
    Node lookUp(PlaceFunction function, Object position, Frame frame) {
        List<Node> place = new ArrayList<>();
        for (int axis = 0; axis < function.dimension(); axis++) {
            Node x = axis < Memory.length(position) ? (Node) memory.load(frame, position, axis) : graph.constant(0);
            if (!x.isConstant() && !(x.operator == Operator.INPUT && x.place().step() == Place.Step.FIXED)) {
                throw new Refusal(
                        "takes a table or a distance at a place that it has computed",
                        "Take it at the position that is given.");
            }
            place.add(x);
        }
        Node lookup = graph.lookUp(function, place);
        if (lookups.add(lookup) && lookups.size() > Place.SPARE_COLUMNS) {
            throw new Refusal(
                    "uses more than " + Place.SPARE_COLUMNS + " tables and distances", "Combine some tables into one.");
        }
        return lookup;
    }

    /** The value of a function at a time that all rows share. */
    Node lookUp(TimeFunction function, Node time) {
        if (graph.neededBy(List.of(time)).stream()
                .anyMatch(
                        node -> node.operator == Operator.INPUT && node.place().step() != Place.Step.UNIFORM)) {
            throw new Refusal("takes a time series at another time in each row", "Take it at the time that is given.");
        }
        return graph.lookUp(function, time);
    }

    private @Nullable Object arithmetic(Method method, List<Object> arguments) {
        List<Node> nodes = new ArrayList<>();
        for (Object argument : arguments) {
            if (!(argument instanceof Node node)) {
                return null;
            }
            nodes.add(node);
        }
        Node a = nodes.get(0);
        Node b = nodes.get(Math.min(1, nodes.size() - 1));
        Node infinity = graph.constant(Double.POSITIVE_INFINITY);
        return switch (method.getName()) {
            case "valueOf", "doubleValue" -> a;
            case "abs" -> graph.apply(Operator.ABS, a);
            case "sqrt" -> graph.apply(Operator.SQRT, a);
            case "min" -> graph.apply(Operator.MIN, a, b);
            case "max" -> graph.apply(Operator.MAX, a, b);
            case "sum" -> graph.apply(Operator.ADD, a, b);
            case "fma" -> graph.fma(a, b, nodes.get(2));
            case "isNaN" -> truth(logic.not(logic.compare(Operator.EQUAL, a, a)));
            case "isFinite" -> truth(logic.compare(Operator.LESS, graph.apply(Operator.ABS, a), infinity));
            case "isInfinite" -> truth(logic.compare(Operator.EQUAL, graph.apply(Operator.ABS, a), infinity));
            case "signum" -> signum(a);
            default -> {
                if (method.getName().equals("pow") && b.is(2)) {
                    yield graph.apply(Operator.MULTIPLY, a, a);
                }
                boolean isFunction = method.getReturnType() == double.class && nodes.size() <= 2;
                yield isFunction ? graph.call(MathFunction.of(method), List.copyOf(nodes)) : null;
            }
        };
    }

    private Node signum(Node a) {
        Node zero = graph.constant(0);
        return logic.select(
                logic.compare(Operator.LESS, zero, a),
                graph.constant(1),
                logic.select(logic.compare(Operator.LESS, a, zero), graph.constant(-1), a));
    }

    private static Object truth(Condition condition) {
        return new Choice(condition, 1, 0);
    }

    private @Nullable Object onArray(String name, List<Object> arguments, Frame frame) {
        Object array = arguments.get(0);
        int length = Memory.length(array);
        switch (name) {
            case "arraycopy" -> {
                copy(frame, array, (int) arguments.get(1), arguments.get(2), (int) arguments.get(3), (int)
                        arguments.get(4));
                return Blank.UNSET;
            }
            case "fill" -> {
                boolean whole = arguments.size() == 2;
                for (int k = whole ? 0 : (int) arguments.get(1); k < (whole ? length : (int) arguments.get(2)); k++) {
                    memory.store(frame, array, k, arguments.get(arguments.size() - 1));
                }
                return Blank.UNSET;
            }
            case "clone", "copyOf", "copyOfRange" -> {
                int from = name.equals("copyOfRange") ? (int) arguments.get(1) : 0;
                int to = name.equals("clone") ? length : (int) arguments.get(name.equals("copyOf") ? 1 : 2);
                Object copy = memory.newArray(frame, array.getClass().getComponentType(), to - from);
                copy(frame, array, from, copy, 0, Math.min(to, length) - from);
                return copy;
            }
            default -> {
                return null;
            }
        }
    }

    private void copy(Frame frame, Object source, int from, Object target, int to, int count) {
        if (count < 0) {
            throw Refusal.mayThrow("a copy of " + count + " elements");
        }
        List<Object> elements = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            elements.add(memory.load(frame, source, from + k));
        }
        for (int k = 0; k < count; k++) {
            memory.store(frame, target, to + k, elements.get(k));
        }
    }

    /** Really makes a call whose result can only ever be the same. */
    private Object onConstants(Method method, List<Object> arguments) {
        int receivers = arguments.size() - method.getParameterCount();
        boolean constant =
                receivers == 0 ? isPure(method) : QUERIES.contains(method.getName()) && isImmutable(arguments.get(0));
        @Nullable Object[] real = new Object[arguments.size()];
        for (int k = 0; k < real.length; k++) {
            Object value = arguments.get(k);
            constant &= !(value instanceof Instance
                            || value instanceof Closure
                            || value.getClass().isArray())
                    && !(value instanceof Node node && !node.isConstant());
            real[k] = value == Blank.NULL
                    ? null
                    : value instanceof Node node && node.isConstant() ? (Object) node.value() : value;
        }
        if (!constant) {
            throw new Refusal(
                    "calls " + method.getDeclaringClass().getName() + "." + method.getName(),
                    "Use loops, arrays and the functions of Math, or make the call once, in a constructor.");
        }
        try {
            Object receiver = receivers == 0 ? null : real[0];
            return Values.of(method.invoke(receiver, Arrays.copyOfRange(real, receivers, real.length)), graph);
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            throw Refusal.mayThrow("its call of " + method.getName());
        }
    }

    private static boolean isPure(Method method) {
        Class<?> owner = method.getDeclaringClass();
        String name = method.getName();
        boolean numeric =
                owner == Math.class || owner == StrictMath.class || owner == Integer.class || owner == Double.class;
        return (numeric && !name.equals("random") && !name.equals("getInteger"))
                || name.equals("empty")
                || (name.equals("of") && owner.getPackageName().equals("java.util"));
    }

    private static boolean isImmutable(Object object) {
        return IMMUTABLE.contains(object.getClass())
                || object instanceof Enum<?>
                || object.getClass().getName().startsWith("java.util.ImmutableCollections");
    }
}
