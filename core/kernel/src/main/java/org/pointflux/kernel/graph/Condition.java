package org.pointflux.kernel.graph;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Boolean function of comparisons, as a reduced ordered binary decision diagram (Bryant,
 * doi:10.1109/TC.1986.1676819). Equal functions are the same object. {@link Logic} makes them.
 */
public final class Condition {
    public static final Condition TRUE = new Condition(null, null, null);
    public static final Condition FALSE = new Condition(null, null, null);

    /** The newest comparison that it depends on, and what remains of it where that holds and where it does not. */
    private final @Nullable Node test;

    private final @Nullable Condition then;
    private final @Nullable Condition otherwise;

    Condition(@Nullable Node test, @Nullable Condition then, @Nullable Condition otherwise) {
        this.test = test;
        this.then = then;
        this.otherwise = otherwise;
    }

    public static Condition of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    boolean isDecided() {
        return test == null;
    }

    Node test() {
        return Objects.requireNonNull(test);
    }

    int rank() {
        return test == null ? -1 : test.id;
    }

    /** What remains once the outcome of a comparison is known. None of its own may be newer. */
    Condition given(Node comparison, boolean holds) {
        return test != comparison ? this : Objects.requireNonNull(holds ? then : otherwise);
    }
}
