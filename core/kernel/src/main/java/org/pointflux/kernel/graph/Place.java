package org.pointflux.kernel.graph;

/**
 * Where a loop finds one number of each row.
 *
 * @param base which of the loop's arrays holds it; each has an origin, which the caller may move
 * @param offset its distance from that origin in row 0, which is built into the code
 */
public record Place(Step step, int base, int offset) {
    /** The most columns that follow some fixed ones, for what is computed from them once. */
    public static final int SPARE_COLUMNS = 24;

    /** How the place moves from row to row. */
    public enum Step {
        /** It moves on by one. */
        NEXT,

        /** It moves on by one, and the numbers never change, as the coordinates of points do not. */
        FIXED,

        /** It follows a list of rows. */
        LISTED,

        /** It follows a second list, in step with the first, as the other end of an edge does. */
        PAIRED,

        /** All rows read the same number. */
        UNIFORM,

        /** All rows use the same few numbers, one for each lane of a vector. */
        LANES;

        public boolean isListed() {
            return this == LISTED || this == PAIRED;
        }
    }
}
