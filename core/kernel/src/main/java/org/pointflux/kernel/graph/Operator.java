package org.pointflux.kernel.graph;

/** What a {@link Node} does. Each rounds as Java does, on one number or on a vector of them. */
public enum Operator {
    CONSTANT,
    INPUT,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    NEGATE,
    ABS,
    SQRT,
    MIN,
    MAX,
    FMA,
    LESS,
    AT_MOST,
    EQUAL,
    /** The second argument where the first, a comparison, holds; elsewhere the third. */
    SELECT,
    /** A function of {@link Math}, such as a logarithm. It is called row by row, since vector forms round otherwise. */
    CALL,
    /** A function of the place in its arguments, which are fixed inputs or constants. Its values are kept in a column. */
    LOOKUP,
    /** A function of the time in its argument, which is the same for all rows. It is never part of a pass. */
    SERIES
}
