package org.pointflux.linear.block;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pointflux.linear.Preconditioner;

/** A V-cycle of agglomeration multigrid, smoothed by incomplete LU. It is a fixed linear map between two updates. */
public final class BlockMultigrid implements Preconditioner {
    private static final int COARSEST = Integer.getInteger("x.coarsest", 10);
    private static final int CYCLE = Integer.getInteger("x.cycle", 0);
    private static final int FILL = Integer.getInteger("x.fill", 1);

    private final BlockMatrix matrix;
    private final IncompleteLu smoother;
    private final double[] remainder;
    private final @Nullable Coarser coarser;

    private record Coarser(Agglomeration groups, BlockMultigrid cycle, double[] residual, double[] correction) {}

    /** Prepares for a matrix's pattern. */
    public BlockMultigrid(BlockMatrix matrix) {
        this.matrix = matrix;
        smoother = new IncompleteLu(matrix, FILL > 0 && matrix.columns.length < 10 * matrix.rows());
        remainder = matrix.newVector();
        Agglomeration groups = matrix.rows() > COARSEST ? new Agglomeration(matrix) : null;
        coarser = groups == null || groups.coarse.rows() == matrix.rows()
                ? null
                : new Coarser(
                        groups,
                        new BlockMultigrid(groups.coarse),
                        groups.coarse.newVector(),
                        groups.coarse.newVector());
    }

    /** Takes the matrix's values as they now are. */
    public void update() {
        smoother.update();
        if (coarser != null) {
            coarser.groups.update();
            coarser.cycle.update();
        }
    }

    @Override
    public void apply(double[] residual, double[] correction) {
        if (coarser == null || CYCLE > 0) {
            System.arraycopy(residual, 0, correction, 0, remainder.length);
            smoother.solve(correction);
            if (coarser == null) {
                return;
            }
            matrix.residual(residual, correction, remainder);
            coarser.groups.restrict(remainder, coarser.residual);
        } else {
            Arrays.fill(correction, 0);
            coarser.groups.restrict(residual, coarser.residual);
        }
        coarser.cycle.apply(coarser.residual, coarser.correction);
        coarser.groups.prolong(coarser.correction, correction);
        if (CYCLE == 2) {
            return;
        }
        matrix.residual(residual, correction, remainder);
        smoother.solve(remainder);
        matrix.partition.forEach((part, from, to) -> {
            for (int i = from * matrix.blockSize; i < to * matrix.blockSize; i++) {
                correction[i] += remainder[i];
            }
        });
    }
}
