package org.pointflux.cloud.file;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A kind of mesh element, with its nodes in the order that Gmsh and SU2 share: the corners, then {@code order - 1} nodes
 * on each edge, then any interior ones. Its methods give nodes by their places in that order.
 */
record ElementType(int dimension, int corners, int order, int nodes) {
    /** The sides of each solid, by its number of nodes. Those of the second-order tetrahedron are split in four. */
    private static final Map<Integer, List<int[]>> SOLIDS = Map.of(
            4, places("012 013 023 123"),
            5, places("0123 014 124 234 304"),
            6, places("012 345 0143 1254 2035"),
            8, places("0123 4567 0154 1265 2376 3047"),
            10, places("046 415 652 456 047 419 793 497 067 628 783 687 159 528 983 589"));

    private static final List<int[]> SPLIT_TRIANGLE = places("035 314 542 345");

    static ElementType linear(int dimension, int corners) {
        return new ElementType(dimension, corners, 1, corners);
    }

    /** The segments or polygons that bound it as a cell. */
    List<int[]> sides() {
        return dimension == 3 ? SOLIDS.getOrDefault(nodes, List.of()) : segments(corners * order);
    }

    /** The sides of cells that it covers as a piece of a boundary. */
    List<int[]> covered() {
        if (dimension == 1) {
            return segments(order);
        }
        return nodes == 6 ? SPLIT_TRIANGLE : List.of(IntStream.range(0, nodes).toArray());
    }

    private List<int[]> segments(int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> new int[] {alongRim(k), alongRim(k + 1)})
                .toList();
    }

    private int alongRim(int step) {
        return step % order == 0 ? step / order % corners : corners + step / order * (order - 1) + step % order - 1;
    }

    private static List<int[]> places(String digits) {
        return Stream.of(digits.split(" "))
                .map(side -> side.chars().map(digit -> digit - '0').toArray())
                .toList();
    }
}
