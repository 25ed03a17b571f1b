package org.pointflux.kernel.code;

/** A generated loop over rows. */
interface Routine {
    /**
     * Runs it from one row up to another. For vector code, that must be a whole number of vectors.
     *
     * @param arrays for each base of a place, its array
     * @param origins for each base, where it begins; the last is that of the list
     * @param list the rows of listed places
     * @param pairedList the rows of paired places, from the same origin
     */
    void run(double[][] arrays, int[] origins, int[] list, int[] pairedList, int from, int to);
}
