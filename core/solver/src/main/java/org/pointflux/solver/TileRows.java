package org.pointflux.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Stencil;

/** The points that a tile works with: its own, and their neighbours in other tiles. */
final class TileRows {
    /** The point in each row: in the order of the cloud if that is regular, and else of the slots. */
    final int[] points;

    /** The slot of each. */
    final int[] slots;

    private final Partition partition;
    private final int firstSlot;
    private final int[] ownRows;

    /** A hash table of the other rows. */
    private final int[] haloRows;

    /** Takes the points of other tiles that have an edge up to one of this tile's. */
    TileRows(Partition partition, Graph graph, int tile, int[] lowerHalo) {
        this.partition = partition;
        firstSlot = partition.starts[tile];
        ownRows = new int[partition.starts[tile + 1] - firstSlot];
        points = distinct(all(graph, tile, lowerHalo));
        slots = new int[points.length];
        haloRows = new int[Integer.highestOneBit(4 * (points.length - ownRows.length + 1))];
        Arrays.fill(haloRows, -1);
        for (int row = 0; row < points.length; row++) {
            slots[row] = partition.slotOf[points[row]];
            if (isOwn(row)) {
                ownRows[slots[row] - firstSlot] = row;
            } else {
                haloRows[bucket(points[row])] = row;
            }
        }
    }

    boolean isOwn(int row) {
        return isOwnSlot(slots[row]);
    }

    /** The rows of the tile's own points, by slot. */
    int[] own() {
        return ownRows;
    }

    int rowOf(int point) {
        int slot = partition.slotOf[point];
        return isOwnSlot(slot) ? ownRows[slot - firstSlot] : haloRows[bucket(point)];
    }

    /** The edges with an own end, each from its lower row to its higher. */
    EdgeList edges(Stencil stencil, BoundaryNormals boundary) {
        Graph graph = stencil.graph();
        int most = 0;
        for (int point : points) {
            most += graph.endEdge(point) - graph.firstEdge(point);
        }
        EdgeList list = new EdgeList(
                stencil, points, Arrays.stream(points).mapToObj(boundary::at).toArray(double[][][]::new), most);
        for (int row = 0; row < points.length; row++) {
            addEdges(graph, row, list);
        }
        return partition.regular ? list : list.sorted();
    }

    private void addEdges(Graph graph, int row, EdgeList list) {
        for (int e = graph.firstEdge(points[row]); e < graph.endEdge(points[row]); e++) {
            if (isOwn(row) || isOwnSlot(partition.slotOf[graph.target(e)])) {
                int other = rowOf(graph.target(e));
                list.add(Math.min(row, other), Math.max(row, other), e);
            }
        }
    }

    private boolean isOwnSlot(int slot) {
        return slot >= firstSlot && slot < firstSlot + ownRows.length;
    }

    private int[] all(Graph graph, int tile, int[] lowerHalo) {
        IntStream.Builder all = IntStream.builder();
        Arrays.stream(lowerHalo).forEach(all);
        for (int slot = firstSlot; slot < firstSlot + ownRows.length; slot++) {
            int i = partition.pointAt[slot];
            all.add(i);
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                if (!partition.owns(tile, graph.target(e))) {
                    all.add(graph.target(e));
                }
            }
        }
        return all.build().toArray();
    }

    private int[] distinct(int[] all) {
        for (int k = 0; !partition.regular && k < all.length; k++) {
            all[k] = partition.slotOf[all[k]];
        }
        Arrays.sort(all);
        int count = 0;
        int last = -1;
        for (int key : all) {
            if (key != last) {
                all[count++] = partition.regular ? key : partition.pointAt[key];
            }
            last = key;
        }
        return Arrays.copyOf(all, count);
    }

    private int bucket(int point) {
        int bucket = ((point * 0x9E3779B9) >>> 8) & (haloRows.length - 1);
        while (haloRows[bucket] >= 0 && points[haloRows[bucket]] != point) {
            bucket = (bucket + 1) & (haloRows.length - 1);
        }
        return bucket;
    }
}
