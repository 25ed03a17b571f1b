package org.pointflux.kernel;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pointflux.api.physics.Columns;

/** Applies a formula to each row of a table. */
final class FormulaLoop extends Loop {
    /** More than two chunks, and no whole number of vectors. */
    static final int ROWS = 147;

    private static final double[] SPECIAL = {
        0,
        -0.0,
        1,
        -1,
        0.5,
        2,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.MIN_VALUE,
        Double.MAX_VALUE
    };

    private final Formula formula;
    private final Operand in = input(Formula.INPUTS, ANY_STRIDE);
    private final Operand out = output(Formula.OUTPUTS, ANY_STRIDE);

    FormulaLoop(Formula formula) {
        this.formula = formula;
    }

    static Kernel compile(Formula formula) {
        return Kernel.compile(() -> new FormulaLoop(formula), Vectorization.SOON);
    }

    /** Rows of inputs. A quarter of the numbers are zeros, infinities, NaN and the like, so ties are common too. */
    static double[][] samples(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] rows = new double[ROWS][Formula.INPUTS];
        for (double[] row : rows) {
            Arrays.setAll(
                    row,
                    k -> random.nextInt(4) == 0 ? SPECIAL[random.nextInt(SPECIAL.length)] : random.nextDouble(-3, 3));
        }
        return rows;
    }

    /** The results of calling a formula directly, with no part of the kernel. */
    static double[][] plainly(Formula formula, double[][] rows) {
        double[][] results = new double[rows.length][Formula.OUTPUTS];
        for (int row = 0; row < rows.length; row++) {
            formula.compute(rows[row].clone(), results[row]);
        }
        return results;
    }

    double[][] apply(double[][] rows) {
        Columns inputs = Columns.allocate(Formula.INPUTS, rows.length);
        Columns outputs = Columns.allocate(Formula.OUTPUTS, rows.length);
        for (int k = 0; k < rows.length * Formula.INPUTS; k++) {
            inputs.set(k % Formula.INPUTS, k / Formula.INPUTS, rows[k / Formula.INPUTS][k % Formula.INPUTS]);
        }
        in.at(inputs, 0);
        out.at(outputs, 0);
        run(rows.length);
        double[][] results = new double[rows.length][Formula.OUTPUTS];
        for (int k = 0; k < rows.length * Formula.OUTPUTS; k++) {
            results[k / Formula.OUTPUTS][k % Formula.OUTPUTS] = outputs.get(k % Formula.OUTPUTS, k / Formula.OUTPUTS);
        }
        return results;
    }

    @Override
    protected void body() {
        formula.compute(in.values, out.values);
    }
}
