package org.pointflux.geometry.overlay;

import java.util.List;
import org.pointflux.api.space.Shape;

/** The Boolean operations on a list of operands, in one number of dimensions. An operand is named by its index. */
interface Overlay {
    /** Whether the boundaries of two operands cross or touch. */
    boolean meet(int a, int b);

    /** Whether two separate pieces of an operand's boundary touch. */
    boolean touchesItself(int operand);

    /** A position on each separate piece of an operand's boundary. */
    List<double[]> marks(int operand);

    /** The first of some operands, with each of the others added or subtracted in turn. */
    Shape combine(List<Integer> operands);
}
