package org.pointflux.kernel.trace;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.pointflux.kernel.graph.Condition;
import org.pointflux.kernel.graph.Logic;
import org.pointflux.kernel.graph.Node;
import org.pointflux.kernel.trace.Values.Blank;
import org.pointflux.kernel.trace.Values.Choice;

/** A method's variables and operand stack on one path through it, and what that path has written to arrays and objects. */
final class Frame {
    /** Thrown when an instruction needs a value that is still a {@link Choice}. It must not have changed anything yet. */
    static final class Undecided extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Condition condition;

        Undecided(Condition condition) {
            super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
            this.condition = condition;
        }
    }

    /** The variables and then the stack, in words as the Java machine counts them. */
    final Object[] words;

    int top;

    /** The inputs for which this path is taken. */
    Condition path;

    /**
     * The elements of arrays and the fields of objects; null where the real one still holds. Paths share these arrays,
     * so a write replaces one.
     */
    IdentityHashMap<Object, @Nullable Object[]> cells;

    private final Tracer tracer;
    private final Logic logic;

    Frame(Tracer tracer, Object[] words, int top, Condition path, IdentityHashMap<Object, @Nullable Object[]> cells) {
        this.tracer = tracer;
        this.logic = tracer.logic;
        this.words = words;
        this.top = top;
        this.path = path;
        this.cells = cells;
    }

    /** A copy for the inputs that also meet a condition. */
    Frame where(Condition condition) {
        return new Frame(tracer, words.clone(), top, logic.and(path, condition), new IdentityHashMap<>(cells));
    }

    /** Whether a condition holds on all of this path. */
    boolean implies(Condition condition) {
        return logic.and(path, condition) == path;
    }

    void push(Object value) {
        words[top++] = value;
    }

    /** Pushes a value of no word, one or two. */
    void push(Object value, int size) {
        for (int word = 0; word < size; word++) {
            push(word == 0 ? value : Blank.UNSET);
        }
    }

    Object pop(int size) {
        top -= size;
        return words[top];
    }

    Node popDouble() {
        return (Node) decided(pop(2));
    }

    int popInt() {
        return (Integer) decided(pop(1));
    }

    /** The value that a choice has on this path. */
    Object decided(Object value) {
        if (!(value instanceof Choice choice)) {
            return value;
        } else if (implies(choice.when())) {
            return decided(choice.then());
        } else if (implies(logic.not(choice.when()))) {
            return decided(choice.otherwise());
        }
        throw new Undecided(choice.when());
    }

    /** Takes in another path that has reached the same instruction. */
    Frame join(Frame other) {
        Condition both = logic.or(path, other.path);
        Condition here = logic.within(path, both);
        for (int word = 0; word < top; word++) {
            words[word] = either(here, words[word], other.words[word]);
        }
        other.cells.forEach((holder, theirs) -> cells.putIfAbsent(holder, untouched(holder, theirs)));
        cells.replaceAll((holder, own) -> {
            @Nullable Object[] theirs = other.cells.get(holder);
            return either(here, own, theirs == null ? untouched(holder, own) : theirs);
        });
        path = both;
        return this;
    }

    /** The cells on a path that has not written to them. If the other path has made the object, this one never sees it. */
    private @Nullable Object[] untouched(Object holder, @Nullable Object[] onOtherPath) {
        return tracer.memory.isNew(holder) ? onOtherPath : new Object[onOtherPath.length];
    }

    private @Nullable Object[] either(Condition when, @Nullable Object[] then, @Nullable Object[] otherwise) {
        if (then == otherwise) {
            return then;
        }
        @Nullable Object[] joined = new Object[then.length];
        for (int k = 0; k < joined.length; k++) {
            Object a = then[k];
            Object b = otherwise[k];
            joined[k] = a == b ? a : a == null || b == null ? Blank.UNSET : either(when, a, b);
        }
        return joined;
    }

    private Object either(Condition when, Object then, Object otherwise) {
        if (Values.areSame(then, otherwise)) {
            return then;
        } else if (then == Blank.UNSET || otherwise == Blank.UNSET) {
            return Blank.UNSET;
        } else if (then instanceof Node a && otherwise instanceof Node b) {
            return logic.select(when, a, b);
        }
        return new Choice(when, then, otherwise);
    }
}
