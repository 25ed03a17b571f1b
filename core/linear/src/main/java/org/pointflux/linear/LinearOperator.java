package org.pointflux.linear;

import org.pointflux.api.space.Share;

/** A square matrix that is known only by its product with a vector. */
public interface LinearOperator {
    /** {@return the length of a vector on this rank, copies included} */
    int size();

    /** {@return which entries of a vector this rank owns; by default all} */
    default Share share() {
        return Share.whole(size());
    }

    /**
     * Multiplies a vector by the matrix.
     *
     * @param x the vector; its copies may be stale, and may be overwritten by a halo exchange
     * @param product takes the product, with zeros at the copies
     */
    void apply(double[] x, double[] product);

    /**
     * Removes the part of a vector that no product can have. For a regular matrix, the default, there is none.
     *
     * @param vector is replaced by its orthogonal projection onto the matrix's range; it has zeros at the copies
     */
    default void projectOntoRange(double[] vector) {}
}
