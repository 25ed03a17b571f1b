package org.pointflux.cloud.file;

import java.util.Arrays;
import java.util.List;

/** A side of a cell: a segment, or in space a triangle or quadrangle. */
final class Side {
    /** Its cell's place in the mesh's list. */
    final int cell;

    final int[] points;

    /** The physical groups or markers that it is in, in the file's order. */
    final List<String> groups;

    Side(int cell, int[] points, List<String> groups) {
        this.cell = cell;
        this.points = points;
        this.groups = groups;
    }

    /** Equal for the sides of two cells that meet there. */
    List<Integer> key() {
        return key(points);
    }

    static List<Integer> key(int[] points) {
        return Arrays.stream(points).sorted().boxed().toList();
    }
}
