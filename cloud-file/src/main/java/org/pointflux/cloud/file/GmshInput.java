package org.pointflux.cloud.file;

import org.pointflux.api.InputException;

/**
 * The values of a Gmsh file, in order. The text and the binary form hold the same ones; both have their section headings,
 * and some counts and names, on lines of text.
 */
interface GmshInput {
    /** Moves to the next line of text that is not blank, if there is one. */
    boolean advance();

    String line();

    /** Moves to the next node, element or heading of a block, which in a text file has a line of its own. */
    void beginRecord();

    /** Reads what the specification calls an {@code int}. */
    long integer();

    /** Reads what the specification calls a {@code size_t}. */
    long size();

    double real();

    void skipReals(int count);

    boolean isBinary();

    InputException fault(String message);

    /** Reads a line of text that must be there. */
    default String nextLine() {
        if (!advance()) {
            throw fault(LineScanner.CUT_SHORT);
        }
        return line();
    }
}
