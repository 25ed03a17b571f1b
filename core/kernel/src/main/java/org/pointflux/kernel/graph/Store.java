package org.pointflux.kernel.graph;

/** A result of a loop's body, and where it goes. */
public record Store(Node value, Place place, Mode mode) {
    /** How the result meets the number that is there. */
    public enum Mode {
        REPLACE,
        ADD,

        /** The greater of the two stays. A result that is NaN changes nothing. */
        RAISE
    }
}
