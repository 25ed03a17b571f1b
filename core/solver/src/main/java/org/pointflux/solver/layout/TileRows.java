package org.pointflux.solver.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.solver.cells.LayerCells;

/** The points that a tile works with: its own, and their neighbours in other tiles. */
final class TileRows {
    /** The point in each row: in the order of the cloud if the tiling keeps that, and else of the slots. */
    final int[] points;

    /** The slot of each. */
    final int[] slots;

    private final Tiling tiling;
    private final int firstSlot;
    private final int[] ownRows;

    /** A hash table of the other rows. */
    private final int[] otherRows;

    /** Takes the points of other tiles that have an edge up to one of this tile's. */
    TileRows(Tiling tiling, Graph graph, int tile, int[] lowerNeighbours) {
        this.tiling = tiling;
        firstSlot = tiling.starts[tile];
        ownRows = new int[tiling.starts[tile + 1] - firstSlot];
        points = distinct(all(graph, tile, lowerNeighbours));
        slots = new int[points.length];
        otherRows = new int[Integer.highestOneBit(4 * (points.length - ownRows.length + 1))];
        Arrays.fill(otherRows, -1);
        for (int row = 0; row < points.length; row++) {
            slots[row] = tiling.slotOf[points[row]];
            if (isOwn(row)) {
                ownRows[slots[row] - firstSlot] = row;
            } else {
                otherRows[bucket(points[row])] = row;
            }
        }
    }

    boolean isOwn(int row) {
        return isOwnSlot(slots[row]);
    }

    int rowOf(int point) {
        int slot = tiling.slotOf[point];
        return isOwnSlot(slot) ? ownRows[slot - firstSlot] : otherRows[bucket(point)];
    }

    /** The edges with an own end, each from its lower row to its higher. */
    EdgeList edges(Operators operators, LayerCells layers) {
        Graph graph = operators.graph();
        int most = 0;
        for (int point : points) {
            most += graph.endEdge(point) - graph.firstEdge(point);
        }
        EdgeList list = new EdgeList(operators, layers, points, ownRows, most);
        for (int row = 0; row < points.length; row++) {
            addEdges(graph, row, list);
        }
        return tiling.keepsOrder ? list : list.sorted();
    }

    private void addEdges(Graph graph, int row, EdgeList list) {
        for (int e = graph.firstEdge(points[row]); e < graph.endEdge(points[row]); e++) {
            if (isOwn(row) || isOwnSlot(tiling.slotOf[graph.target(e)])) {
                int other = rowOf(graph.target(e));
                list.add(Math.min(row, other), Math.max(row, other), e);
            }
        }
    }

    private boolean isOwnSlot(int slot) {
        return slot >= firstSlot && slot < firstSlot + ownRows.length;
    }

    private int[] all(Graph graph, int tile, int[] lowerNeighbours) {
        IntStream.Builder all = IntStream.builder();
        Arrays.stream(lowerNeighbours).forEach(all);
        for (int slot = firstSlot; slot < firstSlot + ownRows.length; slot++) {
            int i = tiling.pointAt[slot];
            all.add(i);
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                if (!tiling.owns(tile, graph.target(e))) {
                    all.add(graph.target(e));
                }
            }
        }
        return all.build().toArray();
    }

    private int[] distinct(int[] all) {
        for (int k = 0; !tiling.keepsOrder && k < all.length; k++) {
            all[k] = tiling.slotOf[all[k]];
        }
        Arrays.sort(all);
        int count = 0;
        int last = -1;
        for (int key : all) {
            if (key != last) {
                all[count++] = tiling.keepsOrder ? key : tiling.pointAt[key];
            }
            last = key;
        }
        return Arrays.copyOf(all, count);
    }

    private int bucket(int point) {
        int bucket = ((point * 0x9E3779B9) >>> 8) & (otherRows.length - 1);
        while (otherRows[bucket] >= 0 && points[otherRows[bucket]] != point) {
            bucket = (bucket + 1) & (otherRows.length - 1);
        }
        return bucket;
    }
}
