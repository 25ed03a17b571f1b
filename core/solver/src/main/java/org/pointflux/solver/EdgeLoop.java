package org.pointflux.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Balance;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.BodyForce;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.SummingFlux;

/** Sums the fluxes of a tile's edges into its rows, block by block. */
final class EdgeLoop {
    private final Problem problem;
    private final Kernel kernel;
    private final Rows rows;
    private final int dimension;
    private final int variables;
    private final int stored;
    private final int stateSize;
    private final @Nullable Balance balance;
    private final SingleEdge single;
    private final ReadAhead ahead;
    private final Side left;
    private final Side right;
    private final Columns fluxes;
    private final double[] areas = new double[BlockFlux.MOST_EDGES];
    private final Columns geometry = Columns.allocate(0, 0);

    /** One side of the block under way. */
    private final class Side {
        final Ends ends = new Ends(kernel.lanes);
        /** The states that the flux sees: a window on the rows, or on the block. */
        final Columns states = Columns.allocate(0, 0);

        final Columns block = Columns.allocate(stateSize, BlockFlux.MOST_EDGES);

        /** The same for the slopes, the sloped variables and the sums. */
        final Columns slopes = Columns.allocate(0, 0);

        final Columns sloped = Columns.allocate(0, 0);
        final Columns slopeBlock = Columns.allocate(stored * dimension, BlockFlux.MOST_EDGES);
        final Columns sums = Columns.allocate(0, 0);
        final Columns sumBlock = Columns.allocate(variables + 1, BlockFlux.MOST_EDGES);
        final Columns terms = Columns.allocate(variables, BlockFlux.MOST_EDGES);
        final Columns points = Columns.allocate(stateSize, BlockFlux.MOST_EDGES);
        final double[] state = new double[stateSize];
        final int firstOffset;

        Side(int firstOffset) {
            this.firstOffset = firstOffset;
        }

        void prepare(int count) {
            if (problem.sloped()) {
                complete(count);
            } else if (balance == null) {
                ends.show(rows.states, stateSize, block, states);
            } else {
                ends.copy(rows.states, stateSize, states.moveTo(block, 0));
            }
            if (balance != null) {
                Arrays.fill(terms.array(), 0);
                if (problem.sloped()) {
                    ends.copy(rows.states, stateSize, points);
                    balance.addSlope(count, points, states, geometry, terms);
                }
            }
        }

        /** Carries the sloped variables along their slopes to the faces. */
        void carry(int count) {
            ends.show(rows.sloped, stored, points, sloped);
            ends.show(rows.slopes, stored * dimension, slopeBlock, slopes);
            kernel.lanes.carry(
                    count, dimension, stored, sloped, slopes, geometry, firstOffset, states.moveTo(block, 0));
        }

        /** Makes states of them. One that is not admissible at its face stays as it is at its point. */
        private void complete(int count) {
            boolean admissible = kernel.fromSloped(count, states);
            for (int e = 0; !admissible && e < count; e++) {
                Kernel.read(states, e, state);
                if (!kernel.isAdmissible(state)) {
                    Kernel.read(rows.states.columns, ends.row(e), state);
                    Kernel.write(state, states, e);
                }
            }
        }

        /** A flux and its term go into a sum as one number, so a run and a loose block round alike. */
        void collect(int count) {
            for (int k = 0; k <= variables; k++) {
                boolean withTerms = balance != null && k < variables;
                if (withTerms) {
                    kernel.lanes.combine(
                            count, terms.array(), fluxes.array(), terms.start(k), 1, terms.array(), terms.start(k));
                }
                addProduct(count, withTerms ? terms : fluxes, k, dimension, sums, k);
            }
        }

        /** Adds a column of a table, times one of the geometry, to a column of another. */
        private void addProduct(int count, Columns table, int column, int factor, Columns target, int into) {
            kernel.lanes.addProduct(
                    count,
                    table.array(),
                    table.start(column),
                    geometry.array(),
                    geometry.start(factor),
                    target.array(),
                    target.start(into));
        }
    }

    EdgeLoop(Problem problem, Kernel kernel, Rows rows) {
        this.problem = problem;
        this.kernel = kernel;
        this.rows = rows;
        dimension = problem.dimension();
        variables = problem.variables();
        stored = problem.stored();
        stateSize = problem.law().stateSize();
        balance = problem.law().balance().orElse(null);
        single = new SingleEdge(problem);
        fluxes = Columns.allocate(variables + 1, BlockFlux.MOST_EDGES);
        ahead = new ReadAhead(TileEdges.columns(dimension, problem.sloped()));
        left = new Side(dimension + 1);
        right = new Side(2 * dimension + 1);
    }

    /** Adds to each row what flows into it, and area times wave speed. With marks, edges at marked rows take the low-order flux. */
    void add(TileEdges edges, boolean marked) {
        int place = 0;
        for (int b = 0; b < edges.blocks.length; b += 3) {
            boolean loose = edges.blocks[b] == TileEdges.LOOSE;
            int count = edges.blocks[b + 2];
            left.ends.moveTo(loose ? edges.looseLeft : null, edges.blocks[loose ? b + 1 : b], count);
            right.ends.moveTo(loose ? edges.looseRight : null, edges.blocks[b + 1], count);
            ahead.cover(edges.geometry, place, place + count);
            addBlock(count, edges, place, marked);
            place += count;
        }
    }

    private void addBlock(int count, TileEdges edges, int place, boolean marked) {
        geometry.moveTo(edges.geometry, place);
        if (edges.onWalls != null) {
            left.carry(count);
            right.carry(count);
            edges.onWalls.shareSlopes(place, count, stored, left.slopes, right.slopes, left.states, right.states);
        }
        left.ends.open(rows.sums.leaving, variables + 1, left.sumBlock, left.sums);
        right.ends.open(rows.sums.entering, variables + 1, right.sumBlock, right.sums);
        if (kernel.flux instanceof SummingFlux summing && balance == null) {
            left.prepare(count);
            right.prepare(count);
            addFused(summing, count, marked);
        } else {
            findFluxes(count, marked);
            left.collect(count);
            right.collect(count);
        }
        left.ends.close(rows.sums, left.sumBlock, true);
        right.ends.close(rows.sums, right.sumBlock, false);
    }

    /** Marked edges lose their area while the flux works, so that the others get the same bits as with no marks. */
    private void addFused(SummingFlux flux, int count, boolean marked) {
        for (int e = 0; marked && e < count; e++) {
            areas[e] = geometry.get(dimension, e);
            geometry.set(dimension, e, isMarked(e) ? 0 : areas[e]);
        }
        flux.add(count, left.states, right.states, geometry, left.sums, right.sums);
        for (int e = 0; marked && e < count; e++) {
            geometry.set(dimension, e, areas[e]);
            if (isMarked(e)) {
                fallBack(e);
                for (int k = 0; k <= variables; k++) {
                    left.sums.set(k, e, left.sums.get(k, e) + fluxes.get(k, e) * areas[e]);
                    right.sums.set(k, e, right.sums.get(k, e) + fluxes.get(k, e) * areas[e]);
                }
            }
        }
    }

    private boolean isMarked(int e) {
        return rows.marks[left.ends.row(e)] + rows.marks[right.ends.row(e)] > 0;
    }

    private void findFluxes(int count, boolean marked) {
        if (kernel.flux instanceof PlainFlux plain && balance == null && !problem.sloped()) {
            plain.compute(count, rows.states.records(), left.ends, right.ends, geometry, fluxes);
        } else {
            left.prepare(count);
            right.prepare(count);
            if (balance != null) {
                balance.apply(count, left.states, right.states, geometry, left.terms, right.terms);
            }
            kernel.flux.compute(count, left.states, right.states, geometry, fluxes);
            if (balance instanceof BodyForce force) {
                force.addWork(count, left.states, right.states, fluxes, left.terms, right.terms);
            }
        }
        for (int e = 0; marked && e < count; e++) {
            if (isMarked(e)) {
                fallBack(e);
            }
        }
    }

    private void fallBack(int e) {
        Kernel.read(rows.states.columns, left.ends.row(e), single.left);
        Kernel.read(rows.states.columns, right.ends.row(e), single.right);
        Kernel.read(geometry, e, single.normal);
        fluxes.set(variables, e, single.compute(true, null));
        for (int k = 0; k < variables; k++) {
            fluxes.set(k, e, single.flux[k]);
            left.terms.set(k, e, single.leftTerms.get(k, 0));
            right.terms.set(k, e, single.rightTerms.get(k, 0));
        }
    }
}
