package org.pointflux.solver.cells;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Shares out the two walls of a thin gap, so that its cells lie one after another along it.
 *
 * <p>The points of the two walls are staggered, so the faces between their cells run nearly along the gap, and are far larger than
 * its width. Handing a piece of wall from one cell to the next changes the face between them by that piece, and leaves both closed.
 * This is done until the face runs straight across. The gap then carries what its true width allows.
 */
final class GapWalls {
    /** Two walls are opposite if the cosine between their normals is below this. */
    private static final double OPPOSITE = -0.8;

    /** A piece of wall is handed over only if it takes this much off the square of the face's area. */
    private static final double WORTHWHILE = 0.2;

    /** Each cell gives half of what is needed first, so that both end with both walls. Later turns use up what is left. */
    private static final double[] TURNS = {0.5, 1, 1, 1, 1, 1};

    /** A cell may lack the wall that one face needs until another face has handed it some. */
    private static final int PASSES = 4;

    private GapWalls() {}

    /** Takes the slivers, by rising id. */
    static void straighten(List<Cell> slivers) {
        List<Cell> inGap = slivers.stream().filter(GapWalls::isInGap).toList();
        Set<Cell> all = Set.copyOf(inGap);
        Set<Integer> gapFaces = inGap.stream()
                .flatMap(cell -> cell.walls.entrySet().stream()
                        .filter(wall -> hasOpposite(cell, wall.getValue()))
                        .map(Map.Entry::getKey))
                .collect(Collectors.toSet());
        for (int pass = 0; pass < PASSES; pass++) {
            for (Cell cell : inGap) {
                for (Cell other : List.copyOf(cell.neighbours.tailMap(cell).keySet())) {
                    for (int turn = 0; all.contains(other) && turn < TURNS.length; turn++) {
                        hand(turn % 2 == 0 ? cell : other, turn % 2 == 0 ? other : cell, TURNS[turn], gapFaces);
                    }
                }
            }
        }
    }

    private static boolean isInGap(Cell cell) {
        return cell.walls.values().stream().anyMatch(wall -> hasOpposite(cell, wall));
    }

    /** Whether a neighbour has a wall that faces this one. The two sides of a thin plate face away from each other. */
    private static boolean hasOpposite(Cell cell, Cell.Facet wall) {
        return cell.neighbours.keySet().stream()
                .anyMatch(other -> other.walls.values().stream()
                        .anyMatch(far -> Cell.dot(wall.area(), far.area()) < OPPOSITE * wall.size() * far.size()
                                && Cell.dot(cell.toward(other), wall.area()) < 1e-9 * cell.spacing * wall.size()
                                && Cell.dot(other.toward(cell), far.area()) < 1e-9 * cell.spacing * far.size()));
    }

    /** Hands over a fraction of the piece of wall that shrinks the face between two cells most. */
    private static void hand(Cell giver, Cell taker, double fraction, Set<Integer> gapFaces) {
        Cell.Facet between = Objects.requireNonNull(giver.neighbours.get(taker));
        int best = -1;
        float mostGain = 0;
        double bestShare = 0;
        for (Map.Entry<Integer, Cell.Facet> entry : giver.walls.entrySet()) {
            Cell.Facet wall = entry.getValue();
            double across = -Cell.dot(between.area(), wall.area()) / wall.size();
            double amount = Math.min(wall.size(), across);
            float gain = Cell.rounded(amount * (2 * across - amount) / Cell.dot(between.area(), between.area()));
            if (gapFaces.contains(entry.getKey())
                    && across > 1e-6 * wall.size()
                    && across * across > WORTHWHILE * Cell.dot(between.area(), between.area())
                    && gain > mostGain) {
                best = entry.getKey();
                mostGain = gain;
                bestShare = Math.min(1, fraction * across / wall.size());
            }
        }
        if (best < 0) {
            return;
        }
        Cell.Facet wall = Objects.requireNonNull(giver.walls.remove(best));
        double share = bestShare > 1 - 1e-9 ? 1 : bestShare;
        if (share < 1) {
            giver.walls.put(best, wall.times(1 - share));
        }
        taker.walls.merge(best, wall.times(share), Cell.Facet::plus);
        giver.join(taker, new Cell.Facet(between.plus(wall.times(share)).area(), between.centre()));
    }
}
