package org.pointflux.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Field;
import org.pointflux.api.physics.Columns;
import org.pointflux.kernel.place.PlaceFunction;
import org.pointflux.kernel.place.TimeFunction;

/** Each kind of operand, in a loop that is plain (0), compiled to scalar code (1), or has vectors of some lanes. */
class OperandTest {
    private static final int ROWS = 21;

    /** Adds exp(x) times t + x to a column, and keeps the greatest x that is less than t. */
    private static final class Forcing extends Loop {
        final Operand x = fixed(1);
        final Operand t = uniform(1);
        final Operand total = sum(1, ANY_STRIDE);
        final Operand greatest = tally(1);

        @Override
        protected void body() {
            total.values[0] = Math.exp(x.values[0]) * (Math.sqrt(t.values[0] * t.values[0]) + x.values[0]);
            greatest.values[0] = x.values[0] < t.values[0] ? x.values[0] : Double.NaN;
        }
    }

    /** Adds 1 to each listed row. */
    private static final class Histogram extends Loop {
        final Operand counts = listedSum(1, ANY_STRIDE);

        @Override
        protected void body() {
            counts.values[0] = 1;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 4, 8})
    void whatDependsOnFixedInputsAloneIsKeptInAColumnAndUniformOnesMayChange(int lanes) {
        Forcing loop = driven(Kernel.compile(Forcing::new, Vectorization.SOON), new Forcing(), lanes);
        Columns places = loop.fixedTable(loop.x, ROWS, new double[][] {
            IntStream.range(0, ROWS).asDoubleStream().toArray()
        });
        Columns sums = Columns.allocate(1, ROWS);
        loop.x.at(places, 0);
        loop.total.at(sums, 0);
        for (double t : new double[] {19.5, 4.5}) {
            loop.set(loop.t, 0, t);
            loop.run(ROWS);
            assertThat(loop.greatest.takeGreatest(0)).isEqualTo(t - 0.5);
        }
        for (int row = 0; row < ROWS; row++) {
            assertThat(sums.get(0, row)).isEqualTo(Math.exp(row) * (19.5 + row) + Math.exp(row) * (4.5 + row));
            assertThat(lanes == 0 || places.get(1, row) == Math.exp(row)).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 8})
    void aRowThatIsListedOftenIsAddedToEachTime(int lanes) {
        Histogram loop = driven(Kernel.compile(Histogram::new, Vectorization.SOON), new Histogram(), lanes);
        double[] counts = new double[3];
        loop.counts.at(0, counts, 0);
        loop.list(new int[] {1, 2, 2, 0, 2, 2, 2, 0, 2, 2}, 1);
        loop.run(9);
        assertThat(counts).containsExactly(2, 0, 7);
    }

    /** Multiplies the values of a field by t. */
    private static final class Rain extends Loop {
        final Operand x = fixed(1);
        final Operand t = uniform(1);
        final Operand rate = output(1, ANY_STRIDE);
        private final Field map;

        Rain(Field map) {
            this.map = map;
        }

        @Override
        protected void body() {
            rate.values[0] = t.values[0] * map.at(x.values, t.values[0]);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aFunctionOfPlaceIsCalledOnceForEachRow(int lanes) {
        AtomicInteger calls = new AtomicInteger();
        Field map = new PlaceFunction(2, place -> {
            calls.incrementAndGet();
            return place[0] * place[0] + place[1];
        });
        Rain loop = driven(Kernel.compile(() -> new Rain(map), Vectorization.SOON), new Rain(map), lanes);
        calls.set(0);
        double[] rates = new double[5];
        loop.x.at(loop.fixedTable(loop.x, 5, new double[][] {{1, 2, 3, 4, 5}}), 0);
        loop.rate.at(0, rates, 0);
        for (int t = 1; t <= 3; t++) {
            loop.set(loop.t, 0, t);
            loop.run(5);
        }
        assertThat(rates).containsExactly(3, 12, 27, 48, 75);
        assertThat(calls).hasValue(5);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aFunctionOfTimeIsCalledOnceForEachTime(int lanes) {
        AtomicInteger calls = new AtomicInteger();
        Field series = new TimeFunction(time -> {
            calls.incrementAndGet();
            return time + 1;
        });
        Rain loop = driven(Kernel.compile(() -> new Rain(series), Vectorization.SOON), new Rain(series), lanes);
        double[] rates = new double[5];
        loop.x.at(loop.fixedTable(loop.x, 5, new double[1][5]), 0);
        loop.rate.at(0, rates, 0);
        calls.set(0);
        loop.set(loop.t, 0, 3);
        loop.run(5);
        assertThat(rates).containsOnly(12);
        assertThat(calls).hasValue(1);
        Field delayed = (position, time) -> series.at(position, time - position[0]);
        assertThat(Kernel.compile(() -> new Rain(delayed), Vectorization.SOON)
                        .obstacle()
                        .orElseThrow())
                .contains("at another time in each row");
    }

    private static <L extends Loop> L driven(Kernel kernel, L loop, int lanes) {
        assertThat(kernel.obstacle()).isEmpty();
        if (lanes > 1) {
            kernel.useVectors(lanes);
        }
        return lanes == 0 ? loop : kernel.drive(loop);
    }
}
