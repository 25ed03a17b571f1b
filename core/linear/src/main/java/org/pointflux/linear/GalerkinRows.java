package org.pointflux.linear;

/** The rows of the Galerkin product {@code R L P}, as edge weights. They sum to zero, so the diagonal is not needed. */
final class GalerkinRows implements SparseMatrix.RowAssembler {
    private final LaplacianMatrix matrix;
    private final SparseMatrix prolongation;
    private final SparseMatrix restriction;

    /** One row of {@code -R L}. */
    private final SparseAccumulator fine;

    GalerkinRows(LaplacianMatrix matrix, SparseMatrix prolongation, SparseMatrix restriction) {
        this.matrix = matrix;
        this.prolongation = prolongation;
        this.restriction = restriction;
        this.fine = new SparseAccumulator(matrix.size());
    }

    @Override
    public void assemble(int row, SparseAccumulator weights) {
        fine.clear();
        for (int r = restriction.start[row]; r < restriction.start[row + 1]; r++) {
            if (matrix.share.owns(restriction.columns[r])) {
                addFineRow(restriction.columns[r], restriction.values[r]);
            }
        }
        for (int place = 0; place < fine.size(); place++) {
            int j = fine.index(place);
            for (int p = prolongation.start[j]; p < prolongation.start[j + 1]; p++) {
                if (prolongation.columns[p] != row) {
                    weights.add(prolongation.columns[p], fine.value(place) * prolongation.values[p]);
                }
            }
        }
    }

    private void addFineRow(int i, double factor) {
        double own = 0;
        for (int k = matrix.start[i]; k < matrix.start[i + 1]; k++) {
            double term = factor * matrix.weight(k);
            fine.add(matrix.neighbours[k], term);
            own -= term;
        }
        fine.add(i, own);
    }
}
