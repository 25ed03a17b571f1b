package org.pointflux.kernel.trace;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.OutputValues;
import org.pointflux.kernel.graph.Graph;
import org.pointflux.kernel.trace.Values.Blank;
import org.pointflux.kernel.trace.Values.Instance;

/**
 * The arrays and fields of a trace, and the rules that make a body a function of its inputs alone.
 *
 * <p>A body may write to what it has made, and to <em>scratch space</em>, which belongs to one thread: that of the
 * loop itself, or what a {@link ThreadLocal} holds. It must not read there what an earlier call has left. All else is
 * read only, through final fields.
 */
final class Memory {
    /** The most elements in an array that is written to. */
    private static final int LONGEST = 4096;

    private final Graph graph;
    private final Set<Object> scratch = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Object> newArrays = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The tables by which Java switches on an enum, which never change. */
    private final Set<Object> constants = Collections.newSetFromMap(new IdentityHashMap<>());

    private final IdentityHashMap<Object, Assumption> assumptions = new IdentityHashMap<>();

    /** For each array from before the trace, the elements that were read as they stood, and those that were written. */
    private final IdentityHashMap<Object, BitSet> taken = new IdentityHashMap<>();

    private final IdentityHashMap<Object, BitSet> written = new IdentityHashMap<>();

    Memory(Graph graph) {
        this.graph = graph;
    }

    List<Assumption> assumptions() {
        return new ArrayList<>(assumptions.values());
    }

    void addScratch(Object object) {
        scratch.add(object);
    }

    /** Whether the traced code has made an object. */
    boolean isNew(Object object) {
        return object instanceof Instance || newArrays.contains(object);
    }

    Object newArray(Frame frame, Class<?> element, int length) {
        if (length < 0 || length > LONGEST) {
            throw new Refusal("makes an array of " + length + " elements", "Keep it within " + LONGEST + ".");
        }
        Object array = Array.newInstance(element, length);
        @Nullable Object[] cells = new Object[length];
        Arrays.fill(cells, zero(element));
        frame.cells.put(array, cells);
        scratch.add(array);
        newArrays.add(array);
        return array;
    }

    Instance newInstance(Frame frame, Class<?> type) {
        Instance instance = new Instance(type);
        @Nullable Object[] cells = new Object[instance.fields.size()];
        Arrays.setAll(cells, k -> zero(instance.fields.get(k).getType()));
        frame.cells.put(instance, cells);
        return instance;
    }

    static int length(Object array) {
        return Array.getLength(nonNull(array));
    }

    Object load(Frame frame, Object array, int index) {
        checkIndex(array, index);
        @Nullable Object[] cells = frame.cells.get(array);
        Object value = cells == null ? null : cells[index];
        if (value == Blank.UNSET || (value == null && marks(written, array).get(index))) {
            throw stale();
        } else if (value != null) {
            return value;
        }
        marks(taken, array).set(index);
        if (!constants.contains(array)) {
            assumptions.computeIfAbsent(array, Assumption::new).cover(index);
        }
        return reached(array, Array.get(array, index));
    }

    void store(Frame frame, Object array, int index, Object value) {
        checkIndex(array, index);
        if (!scratch.contains(array) || length(array) > LONGEST) {
            throw new Refusal(
                    "writes to an array that outlives the call",
                    "Write only to the array for the result, or to a local one such as new double[3].");
        }
        if (marks(taken, array).get(index)) {
            throw stale();
        }
        marks(written, array).set(index);
        write(frame, array, length(array), index, value);
    }

    /** Reads a field of an object; for a static one, the object is its class. */
    Object load(Frame frame, Object holder, Field field) {
        if (holder instanceof Instance instance) {
            @Nullable Object[] cells = Objects.requireNonNull(frame.cells.get(instance));
            return Objects.requireNonNull(cells[instance.fields.indexOf(field)]);
        }
        if (!Modifier.isFinal(field.getModifiers()) && !(holder instanceof Columns && scratch.contains(holder))) {
            throw new Refusal("reads the field " + field.getName() + ", which is not final", "Declare it final.");
        }
        Object value = Members.read(field, nonNull(holder));
        if (field.isSynthetic() && holder instanceof Class<?> && value != null) {
            constants.add(value);
        }
        return reached(holder, value);
    }

    void store(Frame frame, Object holder, Field field, Object value) {
        if (!(holder instanceof Instance instance)) {
            throw new Refusal(
                    "writes to the field " + field.getName(),
                    "Keep the value in a local variable, since all threads share the object.");
        }
        write(frame, instance, instance.fields.size(), instance.fields.indexOf(field), value);
    }

    static Object nonNull(Object value) {
        if (value == Blank.NULL) {
            throw Refusal.mayThrow("a null");
        }
        return value;
    }

    /** The parts of scratch space are scratch space too, as far as they are arrays, tables or classes of its package. */
    private Object reached(Object holder, @Nullable Object value) {
        if (value != null
                && scratch.contains(holder)
                && (value.getClass().isArray()
                        || value instanceof Columns
                        || value instanceof OutputValues
                        || value.getClass().getPackage() == holder.getClass().getPackage())) {
            scratch.add(value);
        }
        return Values.of(value, graph);
    }

    private static void write(Frame frame, Object holder, int length, int index, Object value) {
        @Nullable Object[] old = frame.cells.get(holder);
        @Nullable Object[] cells = old == null ? new Object[length] : old.clone();
        cells[index] = value;
        frame.cells.put(holder, cells);
    }

    private Object zero(Class<?> type) {
        return Values.of(Array.get(Array.newInstance(type, 1), 0), graph);
    }

    private static BitSet marks(IdentityHashMap<Object, BitSet> byArray, Object array) {
        return byArray.computeIfAbsent(array, unmarked -> new BitSet());
    }

    private static void checkIndex(Object array, int index) {
        if (index < 0 || index >= length(array)) {
            throw Refusal.mayThrow("index " + index + " in an array of " + length(array));
        }
    }

    static Refusal stale() {
        return new Refusal(
                "uses an element of an array that may hold what an earlier call left",
                "Set each element, on every path, before reading it or adding to it.");
    }
}
