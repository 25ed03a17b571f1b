package org.pointflux.solver.residual;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.Columns;
import org.pointflux.linear.block.BlockMatrix;
import org.pointflux.solver.diffusion.TileDiffusion;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.layout.EdgeBlock;
import org.pointflux.solver.layout.EdgeEndpoints;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.RowTable;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileBuffer;
import org.pointflux.solver.problem.Problem;

/**
 * One thread's way to {@code -dR/du} of the first-order scheme, with two-point diffusion, tile by tile. It takes differences of the residual's own
 * compiled loops, so it serves any law, flux, boundary condition and source. The matrix has a row for each of the rank's
 * own slots, and leaves out the coupling to other ranks and across periodic sides.
 */
public final class FirstOrderJacobian {
    /** Terms that a marcher adds to the residual, each of which depends on the state at its own point alone. */
    public interface PointTerms {
        void add(Tile tile, double[][] state, Columns residual);
    }

    private final TileResidual residual;
    private final TileResidual.Parts parts;
    private final int variables;
    private final int points;

    /** For each variable, the tile's states with that variable shifted. */
    private final List<TileBuffer> shiftedRows;

    private final int[] slotOfRow;
    private final EdgeBlock block = new EdgeBlock();
    private final FluxLoop.Windows left = new FluxLoop.Windows();
    private final FluxLoop.Windows right = new FluxLoop.Windows();

    /** For the left and the right ends of a block of edges: what crosses them, unshifted and then shifted. */
    private final Columns[] sums;

    private final Columns unshiftedTerms;

    /** For the left and the right ends of a block of edges, their slots. */
    private final int[][] slots = new int[2][BlockFlux.MOST_EDGES];

    /** For each edge of that block, the matrix's entries left-left, left-right, right-left and right-right, or negative numbers. */
    private final int[][] entries = new int[4][BlockFlux.MOST_EDGES];

    FirstOrderJacobian(Problem problem, Layout layout, Kernels kernels, TileResidual residual) {
        this.residual = residual;
        parts = residual.parts;
        variables = problem.variables();
        points = layout.points();
        shiftedRows = Stream.generate(() -> new TileBuffer(problem, layout, kernels))
                .limit(variables)
                .toList();
        slotOfRow = new int[layout.capacity()];
        sums = Stream.generate(() -> layout.table(variables + 2)).limit(4).toArray(Columns[]::new);
        unshiftedTerms = layout.table(variables);
    }

    /** Finds the columns of a tile's rows in the matrix. */
    public void findPattern(Tile tile, int[][] bySlot) {
        IntStream.Builder[] columns = new IntStream.Builder[tile.size];
        Arrays.setAll(columns, i -> IntStream.builder().add(tile.firstSlot + i));
        tile.allRows.listSlots(slotOfRow);
        for (int b = 0; b < tile.edges.blockCount(); b++) {
            block.moveTo(tile.edges, b);
            for (int end = 0; end < 2 * block.count(); end++) {
                int slot = slot(end % 2 == 0 ? block.left : block.right, end / 2);
                int other = slot(end % 2 == 0 ? block.right : block.left, end / 2);
                if (tile.owns(slot) && other < points) {
                    columns[slot - tile.firstSlot].add(other);
                }
            }
        }
        for (int i = 0; i < tile.size; i++) {
            int[] found = columns[i].build().toArray();
            Arrays.sort(found);
            bySlot[tile.firstSlot + i] = found;
        }
    }

    /**
     * Sets a tile's rows of the matrix.
     *
     * @param state the state that was last evaluated
     * @param shifted for each variable, a state that differs in that variable alone, a little and in every slot
     * @param dissipation how much of the Lax-Friedrichs flux's dissipation is added to the flux's own
     */
    public void assemble(
            Tile tile,
            double[][] state,
            double[][][] shifted,
            PointTerms further,
            double dissipation,
            BlockMatrix matrix) {
        matrix.clear(tile.firstSlot, tile.firstSlot + tile.size);
        addPointTerms(tile, state, shifted, further, matrix);
        parts.buffer().load(tile, state);
        for (int k = 0; k < variables; k++) {
            shiftedRows.get(k).load(tile, shifted[k]);
        }
        tile.allRows.listSlots(slotOfRow);
        RowTable plain = parts.buffer().states;
        TileDiffusion diffusion = parts.diffusion();
        if (diffusion != null) {
            diffusion.load(tile);
        }
        for (int b = 0; b < tile.edges.blockCount(); b++) {
            block.moveTo(tile.edges, b);
            findEntries(tile, matrix);
            findFluxes(plain, plain, 0);
            if (dissipation > 0) {
                addDissipation(dissipation, matrix);
            }
            for (int k = 0; k < variables; k++) {
                findFluxes(shiftedRows.get(k).states, plain, 2);
                addDifferences(0, k, state[k], shifted[k][k], matrix);
                findFluxes(plain, shiftedRows.get(k).states, 2);
                addDifferences(1, k, state[k], shifted[k][k], matrix);
            }
        }
        if (diffusion != null) {
            diffusion.hold(tile, state, matrix);
        }
        residual.axis.hold(tile, matrix);
    }

    /** Boundary fluxes and sources change the diagonal alone, so one evaluation gives a column of it for all points. */
    private void addPointTerms(
            Tile tile, double[][] state, double[][][] shifted, PointTerms further, BlockMatrix matrix) {
        Columns terms = residual.computeWithoutEdges(tile, state, state);
        further.add(tile, state, terms);
        for (int r = 0; r < variables; r++) {
            System.arraycopy(terms.array(), terms.start(r), unshiftedTerms.array(), unshiftedTerms.start(r), tile.size);
        }
        for (int k = 0; k < variables; k++) {
            terms = residual.computeWithoutEdges(tile, shifted[k], state);
            further.add(tile, shifted[k], terms);
            for (int i = 0; i < tile.size; i++) {
                int slot = tile.firstSlot + i;
                double factor = -1 / (shifted[k][k][slot] - state[k][slot]);
                addColumn(matrix, matrix.entry(slot, slot), k, factor, terms, unshiftedTerms, i);
            }
        }
    }

    /** Writes what crosses the block's edges into two of the {@link #sums}. */
    private void findFluxes(RowTable lefts, RowTable rights, int firstSum) {
        lefts.view(block.left, RowTable.Block.LEFT, left.states());
        rights.view(block.right, RowTable.Block.RIGHT, right.states());
        open(left, sums[firstSum]);
        open(right, sums[firstSum + 1]);
        parts.chosen().add(0, block.count(), block.geometry, left, right);
        TileDiffusion diffusion = parts.diffusion();
        if (diffusion != null) {
            diffusion.seeStates(lefts.columns, rights.columns);
            diffusion.addEdges(block, 0, block.count(), /* twoPoint= */ true, left.sums(), right.sums());
        }
    }

    private void open(FluxLoop.Windows end, Columns sum) {
        end.points().moveTo(end.states(), 0);
        end.sums().moveTo(sum, 0);
        for (int r = 0; r <= variables + 1; r++) {
            Arrays.fill(sum.array(), sum.start(r), sum.start(r) + block.count(), 0);
        }
    }

    private void findEntries(Tile tile, BlockMatrix matrix) {
        for (int e = 0; e < block.count(); e++) {
            slots[0][e] = slot(block.left, e);
            slots[1][e] = slot(block.right, e);
            for (int pair = 0; pair < entries.length; pair++) {
                int row = slots[pair / 2][e];
                entries[pair][e] = tile.owns(row) ? matrix.entry(row, slots[pair % 2][e]) : -1;
            }
        }
    }

    /** Adds the derivatives of the block's fluxes by one variable at their left ends (0) or their right ones (1). */
    private void addDifferences(int end, int k, double[] plain, double[] shifted, BlockMatrix to) {
        for (int e = 0; e < block.count(); e++) {
            int column = slots[end][e];
            double factor = column < 0 ? 0 : 1 / (shifted[column] - plain[column]);
            if (entries[end][e] >= 0) {
                addColumn(to, entries[end][e], k, factor, sums[2], sums[0], e);
            }
            if (entries[2 + end][e] >= 0) {
                addColumn(to, entries[2 + end][e], k, -factor, sums[3], sums[1], e);
            }
        }
    }

    private void addDissipation(double fraction, BlockMatrix to) {
        for (int pair = 0; pair < entries.length; pair++) {
            double weight = (pair / 2 == pair % 2 ? 0.5 : -0.5) * fraction;
            for (int e = 0; e < block.count(); e++) {
                if (entries[pair][e] >= 0) {
                    to.addToDiagonal(entries[pair][e], weight * sums[0].get(variables, e));
                }
            }
        }
    }

    private void addColumn(BlockMatrix to, int entry, int k, double factor, Columns shifted, Columns plain, int row) {
        for (int r = 0; r < variables; r++) {
            to.values[(entry * variables + r) * variables + k] += factor * (shifted.get(r, row) - plain.get(r, row));
        }
    }

    /** The slot at one end of an edge of the block, or -1 for an edge of no area, which only fills a gap. */
    private int slot(EdgeEndpoints ends, int e) {
        return block.geometry.get(residual.dimension, e) > 0 ? slotOfRow[ends.row(e)] : -1;
    }
}
