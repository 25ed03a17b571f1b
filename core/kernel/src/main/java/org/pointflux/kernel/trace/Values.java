package org.pointflux.kernel.trace;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.pointflux.kernel.graph.Condition;
import org.pointflux.kernel.graph.Graph;
import org.pointflux.kernel.graph.Node;

/**
 * What a variable can hold in a trace. A double, boxed or not, is a {@link Node}. An int, and anything narrower, is an
 * {@link Integer}. Objects from before the trace, arrays, longs and floats stand for themselves. The rest is here.
 */
final class Values {
    /** Values with no content. */
    enum Blank {
        NULL,

        /** The second word of a double or a long, or a variable that not all paths have set. */
        UNSET
    }

    /** An int or a reference that depends on the doubles. Whatever needs to know which it is, is run for both. */
    record Choice(Condition when, Object then, Object otherwise) {}

    /** The result of comparing two doubles, which a jump takes at once. */
    record Comparison(Node a, Node b, boolean nanIsGreater) {}

    /** A lambda or a method reference: the method that it runs, and the first arguments of that. */
    record Closure(Class<?> host, String name, Handle body, List<Object> captured) {}

    /** An object that the traced code has made. The {@link Frame} holds the values of its fields. */
    static final class Instance {
        final Class<?> type;
        final List<Field> fields = new ArrayList<>();

        Instance(Class<?> type) {
            this.type = type;
            for (Class<?> c = type; c != null; c = c.getSuperclass()) {
                fields.addAll(List.of(c.getDeclaredFields()));
            }
        }
    }

    private Values() {}

    /** The value that stands for a real one. */
    static Object of(@Nullable Object real, Graph graph) {
        if (real instanceof Double number) {
            return graph.constant(number);
        } else if (real instanceof Boolean truth) {
            return truth ? 1 : 0;
        } else if (real instanceof Character letter) {
            return (int) letter;
        } else if (real instanceof Byte || real instanceof Short) {
            return ((Number) real).intValue();
        }
        return real == null ? Blank.NULL : real;
    }

    /** The class of the object that a value stands for. */
    static Class<?> classOf(Object value) {
        return value instanceof Instance made ? made.type : value instanceof Node ? Double.class : value.getClass();
    }

    /** Whether two values are the same for all inputs. */
    static boolean areSame(Object a, Object b) {
        return a == b || (a instanceof Number && a.equals(b));
    }
}
