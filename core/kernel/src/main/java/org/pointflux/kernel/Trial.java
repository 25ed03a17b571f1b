package org.pointflux.kernel;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pointflux.kernel.code.Samples;
import org.pointflux.kernel.graph.Place.Step;

/** Holds compiled code against the body that it was made from, on sample rows. They must agree to the last bit. */
final class Trial {
    private static final int ROWS = 16;

    /** Each round has other values for the uniform inputs. */
    private static final int ROUNDS = 4;

    private Trial() {}

    static boolean agrees(Supplier<? extends Loop> loops, Kernel.Translation translation) {
        Loop compiled = loops.get();
        compiled.adopt(translation.program(), translation.assumptions(), Vectorization.NEVER);
        try {
            return Arrays.equals(results(loops.get()), results(compiled)) && compiled.isCompiled();
        } catch (RuntimeException e) {
            // The traced body cannot throw, so it is not the one that ran.
            return false;
        }
    }

    /** All that a loop's operands hold after each round. */
    private static double[] results(Loop loop) {
        SplittableRandom random = new SplittableRandom(1);
        int width = 0;
        for (Operand operand : loop.operands) {
            width += operand.values.length;
            allocate(operand);
        }
        loop.list(IntStream.range(0, ROWS).map(row -> row * row % ROWS).toArray(), 0);
        loop.pair(IntStream.range(0, ROWS).map(row -> 5 * row % ROWS).toArray());
        double[] results = new double[ROUNDS * ROWS * width];
        int count = 0;
        for (int round = 0; round < ROUNDS; round++) {
            for (Operand operand : loop.operands) {
                fill(loop, operand, random, round);
            }
            loop.run(ROWS);
            for (Operand operand : loop.operands) {
                for (int k = 0; operand.access != Operand.Access.READ && k < operand.values.length; k++) {
                    for (int row = 0; row < ROWS; row++) {
                        results[count++] = operand.step == Step.LANES
                                ? operand.takeGreatest(k)
                                : operand.array(k)[operand.index(k, row)];
                    }
                }
            }
        }
        return results;
    }

    private static void allocate(Operand operand) {
        if (operand.step == Step.UNIFORM || operand.step == Step.LANES) {
            return;
        }
        for (int k = 0; k < (operand.stride > 0 ? 1 : operand.columns); k++) {
            operand.at(k, new double[Math.max(0, operand.values.length - 1) * operand.stride + ROWS], 0);
        }
    }

    private static void fill(Loop loop, Operand operand, SplittableRandom random, int round) {
        if (operand.step == Step.FIXED) {
            double[][] columns = new double[operand.values.length][ROWS];
            for (double[] column : columns) {
                Arrays.setAll(column, row -> Samples.next(random, row));
            }
            operand.at(loop.fixedTable(operand, ROWS, columns), 0);
            return;
        }
        for (int k = 0; operand.step != Step.LANES && k < operand.values.length; k++) {
            if (operand.step == Step.UNIFORM) {
                loop.set(operand, k, Samples.next(random, round));
            }
            for (int row = 0; operand.step != Step.UNIFORM && row < ROWS; row++) {
                operand.array(k)[operand.index(k, row)] = Samples.next(random, row);
            }
        }
    }
}
