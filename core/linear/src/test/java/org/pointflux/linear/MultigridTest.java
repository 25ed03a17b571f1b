package org.pointflux.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointflux.api.Context;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Share;
import org.pointflux.fixtures.ThreadRanks;

/** Solves with graph Laplacians, mostly those of square grids, whose points are numbered row by row. */
class MultigridTest {
    private static final Context CONTEXT = Context.of(1, warning -> {});

    /** The edges between the points that a rank holds. */
    private static Graph grid(int side, Share share, int held) {
        return Graph.of(held, CONTEXT, (i, neighbours) -> {
            long id = share.id(i);
            if (id % side > 0 && share.indexOf(id - 1) >= 0) {
                neighbours.accept(share.indexOf(id - 1));
            }
            if (id >= side && share.indexOf(id - side) >= 0) {
                neighbours.accept(share.indexOf(id - side));
            }
        });
    }

    private static GraphLaplacian grid(int side, Context context) {
        Share whole = Share.whole(side * side);
        return GraphLaplacian.of(whole, grid(side, whole, side * side), context);
    }

    /** An eigenvector of the grid's Laplacian, with one half wave along x and three along y. */
    private static double mode(int side, long id) {
        return Math.cos(Math.PI * (id % side + 0.5) / side) * Math.cos(3 * Math.PI * (id / side + 0.5) / side);
    }

    private static double eigenvalue(int side) {
        return 4 * (Math.pow(Math.sin(0.5 * Math.PI / side), 2) + Math.pow(Math.sin(1.5 * Math.PI / side), 2));
    }

    /** Leaves the solution with zero means in x, and returns the number of iterations. */
    private static int solve(GraphLaplacian matrix, double[] b, double[] x, Context context) {
        try (Multigrid multigrid = new Multigrid(matrix, context)) {
            Convergence convergence = new ConjugateGradients(matrix, multigrid, context).solve(b, x, 1e-12, 100);
            assertThat(convergence.reached()).isTrue();
            Arrays.setAll(x, i -> matrix.share().owns(i) ? x[i] : 0);
            matrix.projectOntoRange(x);
            return convergence.iterations();
        }
    }

    private static int solveForMode(int side, GraphLaplacian matrix) {
        Share share = matrix.share();
        double[] x = new double[matrix.size()];
        int iterations = solve(
                matrix,
                IntStream.range(0, x.length)
                        .mapToDouble(i -> eigenvalue(side) * mode(side, share.id(i)))
                        .toArray(),
                x,
                CONTEXT);
        assertThat(share.own()
                        .mapToDouble(i -> Math.abs(x[i] - mode(side, share.id(i))))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-10);
        return iterations;
    }

    @Test
    void aCosineModeIsFoundInIterationsThatHardlyGrowWithSixteenTimesThePoints() {
        // Without a preconditioner the bound on them would grow fourfold.
        assertThat((double) solveForMode(160, grid(160, CONTEXT)) / solveForMode(40, grid(40, CONTEXT)))
                .isLessThan(1.3);
    }

    /** The larger grid's first coarse level is still divided, and the smaller one's is gathered. */
    @ParameterizedTest
    @CsvSource({"40, 3", "240, 2"})
    void ranksFindTheSameModeAboutAsFastAndFreeTheirBuffers(int side, int size) {
        int alone = solveForMode(side, grid(side, CONTEXT));
        List<Integer> iterations = ThreadRanks.run(size, ranks -> {
            IntUnaryOperator owner = id -> id % side * size / side;
            int[] held = IntStream.range(0, side * side)
                    .filter(id -> owner.applyAsInt(id) == ranks.rank()
                            || (id > 0 && owner.applyAsInt(id - 1) == ranks.rank())
                            || owner.applyAsInt(id + 1) == ranks.rank())
                    .toArray();
            Share share = Share.of(
                    ranks,
                    Arrays.stream(held).asLongStream().toArray(),
                    Arrays.stream(held).map(owner).toArray());
            int count;
            try (GraphLaplacian matrix = GraphLaplacian.of(share, grid(side, share, held.length), CONTEXT)) {
                assertThat(matrix.components().count()).isOne();
                assertThat(matrix.components().size(0)).isEqualTo(side * side);
                count = solveForMode(side, matrix);
            }
            assertThat(ranks.openTransfers()).isZero();
            return count;
        });
        assertThat(iterations).containsOnly(iterations.get(0));
        assertThat((double) iterations.get(0) / alone).isLessThan(1.5);
    }

    @Test
    void theSolutionHasTheSameBitsOnAnyNumberOfThreads() {
        double[] b = new SplittableRandom(1).doubles(100 * 100).toArray();
        double[][] x = new double[2][b.length];
        Context three = Context.of(3, warning -> {});
        solve(grid(100, CONTEXT), b, x[0], CONTEXT);
        solve(grid(100, three), b, x[1], three);
        assertThat(x[1]).isEqualTo(x[0]);
    }

    @Test
    void theCycleIsSymmetricAndPositive() {
        Multigrid cycle = new Multigrid(grid(30, CONTEXT), CONTEXT);
        double[] u = new SplittableRandom(1).doubles(900, -1, 1).toArray();
        double[] v = new SplittableRandom(2).doubles(900, -1, 1).toArray();
        assertThat(form(cycle, u, v)).isCloseTo(form(cycle, v, u), within(1e-9));
        assertThat(form(cycle, u, u)).isPositive();
    }

    private static double form(Preconditioner preconditioner, double[] u, double[] v) {
        double[] image = new double[v.length];
        preconditioner.apply(v, image);
        return IntStream.range(0, u.length).mapToDouble(i -> u[i] * image[i]).sum();
    }

    /** A unit current through conductances of 1, 2, 3 and so on drops by their reciprocals. */
    @Test
    void resistancesInSeriesAdd() {
        Graph chain = Graph.of(200, CONTEXT, (i, neighbours) -> neighbours.accept(Math.max(0, i - 1)));
        double[] current = new double[200];
        current[0] = 1;
        current[199] = -1;
        double[] voltage = new double[200];
        solve(GraphLaplacian.of(Share.whole(200), chain, Math::max, CONTEXT), current, voltage, CONTEXT);
        assertThat(voltage[0] - voltage[199])
                .isCloseTo(IntStream.range(1, 200).mapToDouble(k -> 1.0 / k).sum(), within(1e-10));
        assertThatThrownBy(() -> GraphLaplacian.of(Share.whole(200), chain, Math::min, CONTEXT))
                .hasMessageStartingWith("The edge from 0 to 1 has the weight 0.0");
    }

    /** The pairs (0, 2) and (1, 3) are joined, and point 4 is alone. */
    @Test
    void eachComponentIsSolvedApartAndItsMeanLoadIgnored() {
        Graph pairs = Graph.of(5, CONTEXT, (i, neighbours) -> neighbours.accept(i < 2 ? i + 2 : i));
        GraphLaplacian matrix = GraphLaplacian.of(Share.whole(5), pairs, CONTEXT);
        assertThat(IntStream.range(0, 5).map(matrix.components()::of)).containsExactly(0, 1, 0, 1, 2);
        double[] x = new double[5];
        solve(matrix, new double[] {3, 10, 1, 2, 7}, x, CONTEXT);
        assertThat(x).containsExactly(new double[] {0.5, 2, -0.5, -2, 0}, within(1e-12));
    }
}
