package org.pointflux.linear.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.space.Ranks;

class BlockSolversTest {
    private static final Partition.Threads FORWARD =
            (tasks, task) -> IntStream.range(0, tasks).forEach(task);
    private static final Partition.Threads BACKWARD =
            (tasks, task) -> IntStream.range(0, tasks).forEach(k -> task.accept(tasks - 1 - k));

    /** Zeros with the pattern of a grid whose points have four neighbours. */
    private static BlockMatrix grid(int width, int height, int size, int parts, Partition.Threads threads) {
        int rows = width * height;
        int[][] pattern = IntStream.range(0, rows)
                .mapToObj(row -> IntStream.of(row - width, row - 1, row, row + 1, row + width)
                        .filter(other -> other >= 0 && other < rows)
                        .filter(other -> other % width == row % width || other / width == row / width)
                        .distinct()
                        .sorted()
                        .toArray())
                .toArray(int[][]::new);
        int[] starts =
                IntStream.rangeClosed(0, parts).map(part -> part * rows / parts).toArray();
        return new BlockMatrix(size, pattern, new Partition(starts, threads));
    }

    /** The large entries of each diagonal block lie beside its diagonal, which is 0, so that it needs pivoting. */
    private static BlockMatrix randomized(BlockMatrix matrix) {
        Random random = new Random(7);
        int size = matrix.blockSize;
        Arrays.setAll(matrix.values, k -> random.nextDouble() - 0.5);
        for (int row = 0; row < matrix.rows(); row++) {
            for (int k = 0; k < size; k++) {
                int first = (matrix.entry(row, row) * size + k) * size;
                matrix.values[first + k] = 0;
                matrix.values[first + (k + 1) % size] = 3 * size;
            }
        }
        return matrix;
    }

    private static double[] times(BlockMatrix matrix, double[] x) {
        int size = matrix.blockSize;
        double[] product = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            for (int entry = matrix.starts[i / size]; entry < matrix.starts[i / size + 1]; entry++) {
                for (int c = 0; c < size; c++) {
                    product[i] +=
                            matrix.values[(entry * size + i % size) * size + c] * x[matrix.columns[entry] * size + c];
                }
            }
        }
        return product;
    }

    private static Gmres.Result solve(BlockMatrix matrix, double[] b, double[] x) {
        BlockMultigrid multigrid = new BlockMultigrid(matrix);
        multigrid.update();
        double[] direction = matrix.newVector();
        Gmres.Product product = (vector, result) -> {
            multigrid.apply(vector, direction);
            System.arraycopy(times(matrix, direction), 0, result, 0, result.length);
        };
        double[] weights = matrix.newVector();
        Gmres.Result result =
                new Gmres(matrix.partition, matrix.blockSize, Ranks.alone()).solve(product, b, weights, 1e-9, 200);
        multigrid.apply(weights, x);
        return result;
    }

    private static double[] sample(BlockMatrix matrix) {
        return new Random(3).doubles((long) matrix.rows() * matrix.blockSize).toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 9})
    void aChainHasNoFillSoItsFactorsAreExact(int size) {
        BlockMatrix matrix = randomized(grid(30, 1, size, 1, FORWARD));
        double[] x = times(matrix, sample(matrix));
        IncompleteLu factors = new IncompleteLu(matrix, false);
        factors.update();
        factors.solve(x);
        assertThat(x).containsExactly(sample(matrix), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4, 6})
    void gmresFindsTheSolutionWithTheSameBitsInWhateverOrderThePartsRun(int size) {
        BlockMatrix matrix = randomized(grid(12, 10, size, 7, FORWARD));
        double[] b = times(matrix, sample(matrix));
        double[] x = matrix.newVector();
        assertThat(solve(matrix, b, x).reduction()).isLessThan(1e-9);
        assertThat(x).containsExactly(sample(matrix), within(1e-7));
        double[] again = matrix.newVector();
        solve(randomized(grid(12, 10, size, 7, BACKWARD)), b, again);
        assertThat(again).isEqualTo(x);
    }

    /** Upwind transport with some diffusion. Incomplete LU alone would need four times the iterations. */
    @Test
    void sixteenTimesTheRowsTakeLessThanThreeTimesTheIterations() {
        int[] iterations = IntStream.of(24, 96)
                .map(across -> {
                    BlockMatrix matrix = grid(across, across, 1, 4, FORWARD);
                    for (int row = 0; row < matrix.rows(); row++) {
                        for (int entry = matrix.starts[row]; entry < matrix.starts[row + 1]; entry++) {
                            int column = matrix.columns[entry];
                            matrix.values[entry] = column == row ? 4.05 : column == row - 1 ? -1.05 : -1;
                        }
                    }
                    return solve(matrix, sample(matrix), matrix.newVector()).iterations();
                })
                .toArray();
        assertThat(iterations[1]).isLessThan(3 * iterations[0]);
    }

    @Test
    void aProductThatIsNotFiniteIsReported() {
        Gmres gmres = new Gmres(new Partition(new int[] {0, 2}, FORWARD), 1, Ranks.alone());
        Gmres.Product broken = (x, product) -> Arrays.fill(product, Double.NaN);
        assertThat(gmres.solve(broken, new double[] {1, 2}, new double[2], 0.1, 5)
                        .reduction())
                .isNaN();
    }
}
