package org.pointflux.linear;

import java.util.Arrays;

/** The rows of the Galerkin product {@code R L P}, as edge weights. They sum to zero, so the diagonal is not needed. */
final class GalerkinRows implements SparseMatrix.RowAssembler {
    private final LaplacianMatrix matrix;
    private final SparseMatrix prolongation;
    private final SparseMatrix restriction;

    /** One row of {@code -R L}, in full. It is all zeros between rows. */
    private final double[] fine;

    /** The columns that are filled in. One is listed again if its terms have cancelled, which does no harm. */
    private int[] filled = new int[64];

    private int count;

    GalerkinRows(LaplacianMatrix matrix, SparseMatrix prolongation, SparseMatrix restriction) {
        this.matrix = matrix;
        this.prolongation = prolongation;
        this.restriction = restriction;
        this.fine = new double[matrix.size()];
    }

    @Override
    public void assemble(int row, SparseAccumulator weights) {
        count = 0;
        for (int r = restriction.start[row]; r < restriction.start[row + 1]; r++) {
            if (matrix.share.owns(restriction.columns[r])) {
                addFineRow(restriction.columns[r], restriction.values[r]);
            }
        }
        for (int place = 0; place < count; place++) {
            int j = filled[place];
            for (int p = prolongation.start[j]; p < prolongation.start[j + 1]; p++) {
                if (prolongation.columns[p] != row) {
                    weights.add(prolongation.columns[p], fine[j] * prolongation.values[p]);
                }
            }
            fine[j] = 0;
        }
    }

    private void addFineRow(int i, double factor) {
        int from = matrix.start[i];
        int to = matrix.start[i + 1];
        if (count + to - from >= filled.length) {
            filled = Arrays.copyOf(filled, 2 * (count + to - from));
        }
        double own = 0;
        for (int k = from; k < to; k++) {
            double term = factor * matrix.weight(k);
            add(matrix.neighbours[k], term);
            own -= term;
        }
        add(i, own);
    }

    private void add(int column, double term) {
        double before = fine[column];
        if (before == 0) {
            filled[count++] = column;
        }
        fine[column] = before + term;
    }
}
