package org.pointflux.linear.block;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pointflux.linear.Preconditioner;

/** A V-cycle of agglomeration multigrid, smoothed by incomplete LU on the way up only. It is a fixed linear map between two updates. */
public final class BlockMultigrid implements Preconditioner {
    /** A level with no more rows than this is only smoothed. */
    private static final int COARSEST = 10;

    /** With fewer entries than this in a row, as in the plane, ILU(1) is worth its memory. */
    private static final int MOST_FILLED = 10;

    private final BlockMatrix matrix;
    private final IncompleteLu smoother;
    private final double[] remainder;
    private final @Nullable Coarser coarser;
    private boolean smoothsOnly;

    /** The next level, and the way to it. */
    private static final class Coarser {
        final Agglomeration groups;
        final BlockMultigrid cycle;
        final double[] residual;
        final double[] correction;

        Coarser(Agglomeration groups) {
            this.groups = groups;
            cycle = new BlockMultigrid(groups.coarse);
            residual = groups.coarse.newVector();
            correction = groups.coarse.newVector();
        }
    }

    /** Prepares for a matrix's pattern. */
    public BlockMultigrid(BlockMatrix matrix) {
        this.matrix = matrix;
        smoother = new IncompleteLu(matrix, matrix.columns.length < (long) MOST_FILLED * matrix.rows());
        remainder = matrix.newVector();
        Agglomeration groups = matrix.rows() > COARSEST ? new Agglomeration(matrix) : null;
        coarser = groups == null || groups.coarse.rows() == matrix.rows() ? null : new Coarser(groups);
    }

    /** About how many bytes a matrix and its multigrid take together. */
    public static double bytes(double rows, double entries, int blockSize) {
        double factors = entries < MOST_FILLED * rows ? 1.7 : 1;
        return 1.3 * (1 + factors) * entries * (blockSize * blockSize + 1) * Double.BYTES;
    }

    /** Takes the matrix's values as they now are. */
    public void update() {
        smoothsOnly = false;
        smoother.update();
        if (coarser != null) {
            coarser.groups.update();
            coarser.cycle.update();
        }
    }

    /** Until the next update, leaves out the coarse levels, and so is incomplete LU alone. */
    public void smoothOnly() {
        smoothsOnly = true;
    }

    @Override
    public void apply(double[] residual, double[] correction) {
        if (coarser == null || smoothsOnly) {
            System.arraycopy(residual, 0, correction, 0, remainder.length);
            smoother.solve(correction);
            return;
        }
        Arrays.fill(correction, 0);
        coarser.groups.restrict(residual, coarser.residual);
        coarser.cycle.apply(coarser.residual, coarser.correction);
        coarser.groups.prolong(coarser.correction, correction);
        matrix.residual(residual, correction, remainder);
        smoother.solve(remainder);
        matrix.partition.forEach((part, from, to) -> {
            for (int i = from * matrix.blockSize; i < to * matrix.blockSize; i++) {
                correction[i] += remainder[i];
            }
        });
    }
}
