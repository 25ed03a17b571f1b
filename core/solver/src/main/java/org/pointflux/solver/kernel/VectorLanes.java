package org.pointflux.solver.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.pointflux.solver.kernel.GradientBatch.ABOVE;
import static org.pointflux.solver.kernel.GradientBatch.BELOW;
import static org.pointflux.solver.kernel.GradientBatch.FACTOR;
import static org.pointflux.solver.kernel.GradientBatch.FALL;
import static org.pointflux.solver.kernel.GradientBatch.RISE;
import static org.pointflux.solver.kernel.GradientBatch.SIZE;
import static org.pointflux.solver.kernel.GradientBatch.TOLERANCE;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.pointflux.api.physics.Columns;

/** {@link Lanes} with the Vector API. */
final class VectorLanes implements Lanes {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    static int width() {
        return LANES.length();
    }

    @Override
    public void clear(int count, double[] out, int at) {
        for (int k = 0; k < count; k += LANES.length()) {
            DoubleVector.zero(LANES).intoArray(out, at + k);
        }
    }

    @Override
    public void addProduct(int count, double[] a, int i, double[] b, int j, double[] sums, int to) {
        for (int k = 0; k < count; k += LANES.length()) {
            DoubleVector product = fromArray(LANES, a, i + k).mul(fromArray(LANES, b, j + k));
            fromArray(LANES, sums, to + k).add(product).intoArray(sums, to + k);
        }
    }

    @Override
    public void combine(int count, double[] a, double[] b, int from, double sign, double[] out, int at) {
        for (int k = 0; k < count; k += LANES.length()) {
            fromArray(LANES, a, from + k)
                    .add(fromArray(LANES, b, from + k).mul(sign))
                    .intoArray(out, at + k);
        }
    }

    @Override
    public void blend(
            int count, double[] u, int at, double weight, double[] base, int from, double[] euler, int start) {
        for (int k = 0; k < count; k += LANES.length()) {
            DoubleVector change = fromArray(LANES, base, from + k).sub(fromArray(LANES, euler, start + k));
            fromArray(LANES, u, at + k).add(change.mul(weight)).intoArray(u, at + k);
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
        double[] u = values.array();
        double[] s = slopes.array();
        double[] g = geometry.array();
        double[] target = out.array();
        int x = geometry.start(offsets);
        int y = geometry.start(offsets + 1);
        int z = geometry.start(offsets + 2);
        int next = slopes.start(1) - slopes.start(0);
        for (int k = 0; k < variables; k++) {
            int from = values.start(k);
            int slope = slopes.start(k * dimension);
            int to = out.start(k);
            for (int i = 0; i < count; i += LANES.length()) {
                DoubleVector value = fromArray(LANES, u, from + i)
                        .add(fromArray(LANES, s, slope + i).mul(fromArray(LANES, g, x + i)));
                if (dimension > 1) {
                    value = value.add(fromArray(LANES, s, slope + next + i).mul(fromArray(LANES, g, y + i)));
                }
                if (dimension > 2) {
                    value = value.add(fromArray(LANES, s, slope + 2 * next + i).mul(fromArray(LANES, g, z + i)));
                }
                value.intoArray(target, to + i);
            }
        }
    }

    /** Here and below, comparisons stand for {@code min} and {@code max}, which cost three times as much. */
    @Override
    public void findGradients(int links, int dimension, double[] weights, GradientBatch batch) {
        int block = links * SIZE;
        double[] values = batch.values;
        double[] numbers = batch.numbers;
        for (int lane = 0; lane < SIZE; lane += LANES.length()) {
            DoubleVector own = fromArray(LANES, values, lane);
            DoubleVector x = DoubleVector.zero(LANES);
            DoubleVector y = x;
            DoubleVector z = x;
            DoubleVector above = x;
            DoubleVector below = x;
            for (int at = lane; at < block; at += SIZE) {
                DoubleVector difference = fromArray(LANES, values, SIZE + at).sub(own);
                above = above.blend(difference, above.lt(difference));
                below = below.blend(difference, difference.lt(below));
                x = x.add(difference.mul(fromArray(LANES, weights, at)));
                if (dimension > 1) {
                    y = y.add(difference.mul(fromArray(LANES, weights, block + at)));
                }
                if (dimension > 2) {
                    z = z.add(difference.mul(fromArray(LANES, weights, 2 * block + at)));
                }
            }
            x.intoArray(numbers, lane);
            y.intoArray(numbers, SIZE + lane);
            z.intoArray(numbers, 2 * SIZE + lane);
            above.intoArray(numbers, ABOVE + lane);
            below.intoArray(numbers, BELOW + lane);
        }
    }

    @Override
    public void findExcursions(int links, int dimension, double[] offsets, GradientBatch batch) {
        int block = links * SIZE;
        double[] numbers = batch.numbers;
        for (int lane = 0; lane < SIZE; lane += LANES.length()) {
            DoubleVector x = fromArray(LANES, numbers, lane);
            DoubleVector y = fromArray(LANES, numbers, SIZE + lane);
            DoubleVector z = fromArray(LANES, numbers, 2 * SIZE + lane);
            DoubleVector rise = DoubleVector.broadcast(LANES, Double.MIN_NORMAL);
            DoubleVector fall = DoubleVector.broadcast(LANES, -Double.MIN_NORMAL);
            for (int at = lane; at < block; at += SIZE) {
                DoubleVector change = x.mul(fromArray(LANES, offsets, at));
                if (dimension > 1) {
                    change = change.add(y.mul(fromArray(LANES, offsets, block + at)));
                }
                if (dimension > 2) {
                    change = change.add(z.mul(fromArray(LANES, offsets, 2 * block + at)));
                }
                rise = rise.blend(change, rise.lt(change));
                fall = fall.blend(change, change.lt(fall));
            }
            rise.intoArray(numbers, RISE + lane);
            fall.intoArray(numbers, FALL + lane);
        }
    }

    @Override
    public void findTolerances(double floor, double range, double fraction, GradientBatch batch) {
        for (int lane = 0; lane < SIZE; lane += LANES.length()) {
            DoubleVector size = fromArray(LANES, batch.values, lane).abs().add(floor);
            size.blend(range, size.compare(VectorOperators.GT, range))
                    .mul(fraction)
                    .intoArray(batch.numbers, TOLERANCE + lane);
        }
    }

    @Override
    public void scaleGradients(int dimension, GradientBatch batch) {
        double[] numbers = batch.numbers;
        for (int at = 0; at < dimension * SIZE; at += LANES.length()) {
            DoubleVector factor = fromArray(LANES, numbers, FACTOR + (at & (SIZE - 1)));
            DoubleVector slope = fromArray(LANES, numbers, at).mul(factor.blend(0.0, factor.lt(0.0)));
            // A NaN does not equal itself.
            DoubleVector.zero(LANES).blend(slope, slope.eq(slope)).intoArray(numbers, at);
        }
    }
}
