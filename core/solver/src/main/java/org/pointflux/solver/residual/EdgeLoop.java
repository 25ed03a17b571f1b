package org.pointflux.solver.residual;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Balance;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.BodyForce;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.SummingFlux;
import org.pointflux.solver.kernel.ColumnTables;
import org.pointflux.solver.kernel.Lanes;
import org.pointflux.solver.layout.EdgeBlock;
import org.pointflux.solver.layout.EdgeEndpoints;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileBuffer;
import org.pointflux.solver.problem.Problem;
import org.pointflux.solver.reconstruction.FaceStates;

/** Sums the numerical fluxes across a tile's edges, block by block, with the terms of the law's {@link Balance}. */
final class EdgeLoop {
    private final TileBuffer buffer;
    private final Lanes lanes;
    private final FaceStates faceStates;
    private final BlockFlux flux;
    private final @Nullable Balance balance;
    private final SingleEdgeFlux single;
    private final int dimension;
    private final int variables;
    private final int stateSize;
    private final double[] rowMarks;

    private final EdgeBlock block;

    /** The block's unit normals, a column for each axis, and then its areas. */
    private final Columns geometry;

    private final Side left;
    private final Side right;
    private final Columns fluxes;
    private final double[] areas = new double[BlockFlux.MOST_EDGES];

    /** One end of the edges in the block. */
    private final class Side {
        final EdgeEndpoints ends;
        final FluxSums.Side sums;

        /** A window on the states at the faces. */
        final Columns states = Columns.allocate(0, 0);

        /** What the balance adds to the flux that this end sees. */
        final Columns terms = Columns.allocate(variables, BlockFlux.MOST_EDGES);

        final Columns points = Columns.allocate(stateSize, BlockFlux.MOST_EDGES);

        Side(EdgeEndpoints ends, FluxSums.Side sums) {
            this.ends = ends;
            this.sums = sums;
        }

        /** Sets the terms to the force that acts between the points and their faces. */
        void startTerms(Balance of, int count) {
            Arrays.fill(terms.array(), 0);
            if (!faceStates.arePointStates()) {
                ends.copy(buffer.states, stateSize, points);
                of.addSlope(count, points, states, geometry, terms);
            }
        }

        /** A flux and its term go into a sum as one number, so that a run and a gathered block round alike. */
        void addToSums(int count) {
            for (int k = 0; k <= variables; k++) {
                Columns table = fluxes;
                if (balance != null && k < variables) {
                    lanes.combine(
                            count, terms.array(), fluxes.array(), terms.start(k), 1, terms.array(), terms.start(k));
                    table = terms;
                }
                lanes.addProduct(
                        count,
                        table.array(),
                        table.start(k),
                        geometry.array(),
                        geometry.start(dimension),
                        sums.window.array(),
                        sums.window.start(k));
            }
        }
    }

    /** Takes the array in which the rows that need the low-order flux will be marked. */
    EdgeLoop(
            Problem problem,
            Layout layout,
            TileBuffer buffer,
            FaceStates faceStates,
            FluxSums sums,
            double[] rowMarks) {
        this.buffer = buffer;
        this.faceStates = faceStates;
        this.rowMarks = rowMarks;
        lanes = buffer.kernel.lanes;
        flux = (problem.vectors() ? problem.flux().blocks() : Optional.<BlockFlux>empty())
                .orElseGet(() -> new PlainFlux(problem));
        balance = problem.law().balance().orElse(null);
        single = new SingleEdgeFlux(problem);
        dimension = problem.dimension();
        variables = problem.variables();
        stateSize = problem.law().stateSize();
        block = new EdgeBlock(dimension, layout.options);
        geometry = block.geometry;
        fluxes = Columns.allocate(variables + 1, BlockFlux.MOST_EDGES);
        left = new Side(block.left, sums.left(block));
        right = new Side(block.right, sums.right(block));
    }

    /** Adds the fluxes, and area times wave speed. With marks, the edges at marked rows take the low-order flux. */
    void add(Tile tile, boolean marked) {
        for (int b = 0; b < tile.edges.blockCount(); b++) {
            block.moveTo(tile.edges, b);
            addBlock(tile, block.count(), marked);
        }
    }

    private void addBlock(Tile tile, int count, boolean marked) {
        left.sums.open(count);
        right.sums.open(count);
        if (flux instanceof SummingFlux summing && balance == null) {
            faceStates.atEdges(tile, block, left.states, right.states);
            addFused(summing, count, marked);
        } else {
            findFluxes(tile, count);
            if (marked) {
                replaceMarked(count);
            }
            left.addToSums(count);
            right.addToSums(count);
        }
        left.sums.close(count);
        right.sums.close(count);
    }

    /** Marked edges lose their area while the flux works, so that the others get the same bits as with no marks. */
    private void addFused(SummingFlux summing, int count, boolean marked) {
        Columns leftSums = left.sums.window;
        Columns rightSums = right.sums.window;
        if (marked) {
            for (int e = 0; e < count; e++) {
                areas[e] = geometry.get(dimension, e);
                geometry.set(dimension, e, isMarked(e) ? 0 : areas[e]);
            }
        }
        summing.add(count, left.states, right.states, geometry, leftSums, rightSums);
        if (!marked) {
            return;
        }
        for (int e = 0; e < count; e++) {
            geometry.set(dimension, e, areas[e]);
            if (isMarked(e)) {
                findLowOrderFlux(e);
                for (int k = 0; k <= variables; k++) {
                    leftSums.set(k, e, leftSums.get(k, e) + fluxes.get(k, e) * areas[e]);
                    rightSums.set(k, e, rightSums.get(k, e) + fluxes.get(k, e) * areas[e]);
                }
            }
        }
    }

    private void findFluxes(Tile tile, int count) {
        if (flux instanceof PlainFlux plain && balance == null && faceStates.arePointStates()) {
            plain.compute(block, buffer.states.interleaved(), fluxes);
            return;
        }
        faceStates.atEdges(tile, block, left.states, right.states);
        if (balance != null) {
            left.startTerms(balance, count);
            right.startTerms(balance, count);
            balance.apply(count, left.states, right.states, geometry, left.terms, right.terms);
        }
        flux.compute(count, left.states, right.states, geometry, fluxes);
        if (balance instanceof BodyForce force) {
            force.addWork(count, left.states, right.states, fluxes, left.terms, right.terms);
        }
    }

    private void replaceMarked(int count) {
        for (int e = 0; e < count; e++) {
            if (isMarked(e)) {
                findLowOrderFlux(e);
            }
        }
    }

    private boolean isMarked(int e) {
        return rowMarks[left.ends.row(e)] + rowMarks[right.ends.row(e)] > 0;
    }

    private void findLowOrderFlux(int e) {
        ColumnTables.read(buffer.states.columns, left.ends.row(e), single.left);
        ColumnTables.read(buffer.states.columns, right.ends.row(e), single.right);
        ColumnTables.read(geometry, e, single.normal);
        fluxes.set(variables, e, single.compute(/* lowOrder= */ true, null));
        for (int k = 0; k < variables; k++) {
            fluxes.set(k, e, single.flux[k]);
            left.terms.set(k, e, single.leftTerms.get(k, 0));
            right.terms.set(k, e, single.rightTerms.get(k, 0));
        }
    }
}
