package org.pointflux.geometry.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pointflux.api.space.Bounds;

class AreaAverageTest {
    private static final Grid GRID = new Grid(40, 30, 0, 30, 1, 1);
    private static final Bounds WHOLE = new Bounds(new double[] {0, 0}, new double[] {40, 30});
    private static final DoubleBinaryOperator PLANE = (column, row) -> 3 + 0.7 * column - 0.2 * row;

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void aPlaneComesOutExactlyAtAnySpacingUpToTheBoundaryAndACellBeyondTheRaster() {
        for (int trial = 0; trial < 200; trial++) {
            double[] least = {random.nextDouble(-1, 4), random.nextDouble(-1, 4)};
            double[] greatest = {random.nextDouble(36, 41), random.nextDouble(26, 31)};
            AreaAverage average = average(new Bounds(least, greatest), PLANE);
            for (int k = 0; k < 20; k++) {
                double column = GRID.column(Math.max(least[0], Math.min(greatest[0], random.nextDouble(-20, 60))));
                double row = GRID.row(Math.max(least[1], Math.min(greatest[1], random.nextDouble(-15, 45))));
                assertThat(average.at(column, row, Math.exp(random.nextDouble(-2, 5)), random.nextDouble(3)))
                        .isCloseTo(PLANE.applyAsDouble(column, row), within(1e-10));
            }
        }
    }

    /** A bilinear function is its own interpolant, and a parabola's lies above it by s (1 - s). */
    @Test
    void aRasterThatIsCoarserThanTheCloudIsBilinear() {
        AreaAverage average = average(WHOLE, (column, row) -> column * row + column * column);
        assertThat(average.at(7.25, 3.5, 0.5, 1)).isCloseTo(7.25 * 3.5 + 7.25 * 7.25 + 0.25 * 0.75, within(1e-12));
    }

    @Test
    void aCheckerboardIsAveragedAwayInTheCornersToo() {
        AreaAverage average = average(WHOLE, (column, row) -> (column + row) % 2 == 0 ? 1 : -1);
        assertThat(average.at(10, 10, 8, 8)).isCloseTo(0, within(1e-12));
        assertThat(average.at(-0.5, 10, 8, 8)).isCloseTo(0, within(1e-12));
        assertThat(average.at(-0.5, -0.5, 16, 16)).isCloseTo(0, within(0.1));
    }

    @Test
    void aLatticeKeepsTheVolumeOfAMoundThatItsPointsMiss() {
        AreaAverage average = average(WHOLE, (column, row) -> column == 17 && row == 12 ? 5 : 0);
        double spacing = 3.3;
        double volume = 0;
        for (int k = 0; k < 49; k++) {
            volume +=
                    spacing * spacing * average.at(5.2 + spacing * (k % 7), 3.7 + spacing * (k / 7), spacing, spacing);
        }
        assertThat(volume).isCloseTo(5, within(1e-12));
    }

    @Test
    void classesOfRoughnessStayWithinTheirRange() {
        AreaAverage average = average(WHOLE, (column, row) -> random.nextBoolean() ? 0.01 : 0.3);
        for (int k = 0; k < 2000; k++) {
            double spacing = random.nextDouble(8);
            assertThat(average.at(random.nextDouble(-1, 2), random.nextDouble(-1, 30), spacing, spacing))
                    .isBetween(0.01, 0.3);
        }
    }

    @Test
    void holesInAPlaneAreFilledExactly() {
        Window all = new Window(0, 0, 40, 30);
        double[][] cells = cells(
                all,
                (column, row) -> column % 39 > 0 && row % 29 > 0 && random.nextDouble() < 0.6
                        ? Double.NaN
                        : PLANE.applyAsDouble(column, row));
        VoidFill.apply(cells);
        double[][] plane = cells(all, PLANE);
        IntStream.range(0, 30).forEach(row -> assertThat(cells[row]).containsExactly(plane[row], within(1e-12)));
    }

    @Test
    void oneCellWithDataFillsAllOthers() {
        double[][] cells = cells(new Window(0, 0, 7, 5), (column, row) -> column == 4 && row == 2 ? 8 : Double.NaN);
        VoidFill.apply(cells);
        assertThat(Arrays.stream(cells).flatMapToDouble(Arrays::stream).toArray())
                .containsOnly(new double[] {8}, within(1e-12));
    }

    private static AreaAverage average(Bounds bounds, DoubleBinaryOperator values) {
        return new AreaAverage(GRID, bounds, cells(AreaAverage.window(GRID, bounds), values));
    }

    private static double[][] cells(Window window, DoubleBinaryOperator values) {
        return IntStream.range(window.firstRow(), window.endRow())
                .mapToObj(row -> IntStream.range(window.firstColumn(), window.endColumn())
                        .mapToDouble(column -> values.applyAsDouble(column, row))
                        .toArray())
                .toArray(double[][]::new);
    }
}
