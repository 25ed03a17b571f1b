package org.pointflux.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Context;

class SparseMatrixTest {
    /** Row i gets 1 twice in column i % 3, and i in column 3. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 16})
    void repeatedEntriesAreSummedAndTheTransposeSwapsRowsAndColumns(int threads) {
        SparseMatrix matrix = SparseMatrix.build(5, 4, Context.of(threads, warning -> {}), () -> (i, row) -> {
            row.add(i % 3, 1);
            row.add(3, i);
            row.add(i % 3, 1);
        });
        assertThat(matrix.columns).hasSize(10);
        assertThat(product(matrix, 1, 10, 100, 1000)).containsExactly(2, 1020, 2200, 3002, 4020);
        assertThat(product(matrix.transposed(4), 1, 10, 100, 1000, 10000)).containsExactly(2002, 20020, 200, 43210);
    }

    private static double[] product(SparseMatrix matrix, double... x) {
        return IntStream.range(0, matrix.rows())
                .mapToDouble(row -> matrix.times(row, x))
                .toArray();
    }
}
