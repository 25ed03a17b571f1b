package org.pointflux.solver.march;

import java.util.Arrays;
import java.util.function.Supplier;
import org.pointflux.solver.kernel.States;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.problem.Failures;
import org.pointflux.solver.problem.Problem;

/**
 * Chooses the points that fall back to first order in a stage, after the fact, as in the MOOD method.
 *
 * <p>A point that a stage leaves not admissible is marked, and the stage is done again with the Lax-Friedrichs flux at
 * all its faces. It then takes a convex combination of admissible states. Its neighbours change too, so this is
 * repeated until no new point needs a mark.
 */
final class Fallback {
    /** What {@link #mark} returns if a point that had a mark is still not admissible. */
    static final int IN_VAIN = -1;

    /** By slot, 1 for each point that is marked in the stage under way. */
    final double[] marks;

    private final Problem problem;
    private final Layout layout;
    private final Supplier<String> when;
    private final States states;
    private final double[] point;

    /** For each tile, whether its latest update left a state that is not admissible. */
    private final boolean[] troubled;

    /** Over all ranks: the points that have just been marked, and those that had been marked in vain. */
    private final double[] counts = new double[2];

    private boolean hasMarks;

    /** Takes what supplies the words with which a message about the stage under way begins. */
    Fallback(Problem problem, Layout layout, Supplier<String> when) {
        this.when = when;
        this.problem = problem;
        this.layout = layout;
        states = new States(problem.law());
        marks = layout.allocate();
        point = new double[problem.law().stateSize()];
        troubled = new boolean[layout.tiles.length];
    }

    /** Removes the marks, before a stage. */
    void clear() {
        if (hasMarks) {
            Arrays.fill(marks, 0);
            hasMarks = false;
        }
    }

    /** Takes note of a tile's update, from any thread. */
    void report(Tile tile, boolean admissible) {
        troubled[tile.index] = !admissible;
    }

    /** Whether a tile of this rank is in trouble. */
    boolean isNeeded() {
        for (boolean trouble : troubled) {
            if (trouble) {
                return true;
            }
        }
        return false;
    }

    /**
     * Marks the points at which a stage's result is not admissible. Every rank must call it.
     *
     * @param mayHalve whether the caller would try a shorter step; if not, a mark in vain ends the run
     * @return how many points all ranks have marked, or {@link #IN_VAIN}
     */
    int mark(double[][] result, boolean mayHalve) {
        hasMarks = true;
        Arrays.fill(counts, 0);
        for (Tile tile : layout.tiles) {
            if (troubled[tile.index]) {
                mark(tile, result, mayHalve);
            }
        }
        problem.ranks().sum(counts);
        return counts[1] > 0 ? IN_VAIN : (int) counts[0];
    }

    private void mark(Tile tile, double[][] result, boolean mayHalve) {
        for (int slot = tile.firstSlot; slot < tile.firstSlot + tile.size; slot++) {
            states.read(result, slot, point);
            if (states.isAdmissible(point)) {
                continue;
            }
            boolean inVain = marks[slot] != 0;
            if (inVain && !mayHalve) {
                throw Failures.badState(
                        problem, when.get(), point, problem.cloud().position(layout.pointAt(slot)));
            }
            marks[slot] = 1;
            counts[inVain ? 1 : 0]++;
        }
    }
}
