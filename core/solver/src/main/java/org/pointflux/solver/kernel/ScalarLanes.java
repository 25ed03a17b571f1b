package org.pointflux.solver.kernel;

import static org.pointflux.solver.kernel.GradientBatch.ABOVE;
import static org.pointflux.solver.kernel.GradientBatch.BELOW;
import static org.pointflux.solver.kernel.GradientBatch.FACTOR;
import static org.pointflux.solver.kernel.GradientBatch.FALL;
import static org.pointflux.solver.kernel.GradientBatch.RISE;
import static org.pointflux.solver.kernel.GradientBatch.SIZE;
import static org.pointflux.solver.kernel.GradientBatch.TOLERANCE;

import java.util.Arrays;
import org.pointflux.api.physics.Columns;

/** {@link Lanes} as plain loops. */
final class ScalarLanes implements Lanes {
    @Override
    public void clear(int count, double[] out, int at) {
        Arrays.fill(out, at, at + count, 0);
    }

    @Override
    public void addProduct(int count, double[] a, int i, double[] b, int j, double[] sums, int to) {
        for (int k = 0; k < count; k++) {
            sums[to + k] += a[i + k] * b[j + k];
        }
    }

    @Override
    public void combine(int count, double[] a, double[] b, int from, double sign, double[] out, int at) {
        for (int k = 0; k < count; k++) {
            out[at + k] = a[from + k] + b[from + k] * sign;
        }
    }

    @Override
    public void blend(
            int count, double[] u, int at, double weight, double[] base, int from, double[] euler, int start) {
        for (int k = 0; k < count; k++) {
            u[at + k] += weight * (base[from + k] - euler[start + k]);
        }
    }

    @Override
    public void extrapolate(
            int count,
            int dimension,
            int variables,
            Columns values,
            Columns slopes,
            Columns geometry,
            int offsets,
            Columns out) {
        for (int k = 0; k < variables; k++) {
            System.arraycopy(values.array(), values.start(k), out.array(), out.start(k), count);
            for (int axis = 0; axis < dimension; axis++) {
                addProduct(
                        count,
                        slopes.array(),
                        slopes.start(k * dimension + axis),
                        geometry.array(),
                        geometry.start(offsets + axis),
                        out.array(),
                        out.start(k));
            }
        }
    }

    @Override
    public void findGradients(int links, int dimension, double[] weights, GradientBatch batch) {
        int block = links * SIZE;
        double[] numbers = batch.numbers;
        Arrays.fill(numbers, 0, ABOVE, 0);
        for (int lane = 0; lane < SIZE; lane++) {
            double above = 0;
            double below = 0;
            for (int at = lane; at < block; at += SIZE) {
                double difference = batch.values[SIZE + at] - batch.values[lane];
                above = Math.max(above, difference);
                below = Math.min(below, difference);
                for (int axis = 0; axis < dimension; axis++) {
                    numbers[axis * SIZE + lane] += difference * weights[axis * block + at];
                }
            }
            numbers[ABOVE + lane] = above;
            numbers[BELOW + lane] = below;
        }
    }

    @Override
    public void findExcursions(int links, int dimension, double[] offsets, GradientBatch batch) {
        int block = links * SIZE;
        double[] numbers = batch.numbers;
        for (int lane = 0; lane < SIZE; lane++) {
            double rise = Double.MIN_NORMAL;
            double fall = -Double.MIN_NORMAL;
            for (int at = lane; at < block; at += SIZE) {
                double change = numbers[lane] * offsets[at];
                for (int axis = 1; axis < dimension; axis++) {
                    change += numbers[axis * SIZE + lane] * offsets[axis * block + at];
                }
                rise = Math.max(rise, change);
                fall = Math.min(fall, change);
            }
            numbers[RISE + lane] = rise;
            numbers[FALL + lane] = fall;
        }
    }

    @Override
    public void findTolerances(double floor, double range, double fraction, GradientBatch batch) {
        for (int lane = 0; lane < SIZE; lane++) {
            batch.numbers[TOLERANCE + lane] = Math.min(Math.abs(batch.values[lane]) + floor, range) * fraction;
        }
    }

    @Override
    public void scaleGradients(int dimension, GradientBatch batch) {
        double[] numbers = batch.numbers;
        for (int at = 0; at < dimension * SIZE; at++) {
            double factor = numbers[FACTOR + at % SIZE];
            double slope = numbers[at] * factor;
            numbers[at] = factor > 0 && !Double.isNaN(slope) ? slope : 0;
        }
    }
}
