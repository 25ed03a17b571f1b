package org.pointflux.solver;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link Lanes} with the Vector API. */
final class VectorLanes implements Lanes {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    private static final int SIZE = SlopeGroup.SIZE;

    /** For a group: the highest and lowest values around each point, then the greatest rise and fall to a face. */
    private final double[] extremes = new double[4 * SIZE];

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
    public void blend(int count, double[] u, int at, double weight, double[] base, int from) {
        for (int k = 0; k < count; k += LANES.length()) {
            DoubleVector own = fromArray(LANES, u, at + k);
            own.add(fromArray(LANES, base, from + k).sub(own).mul(weight)).intoArray(u, at + k);
        }
    }

    /** In three small loops, each of which the compiler can keep in registers. */
    @Override
    public void slopes(
            SlopeGroup group,
            int dimension,
            double[] values,
            double share,
            double range,
            double floor,
            double[] slopes) {
        for (int axis = 0; axis < dimension; axis++) {
            fit(group, axis, values, slopes);
        }
        measure(group, dimension, values, slopes);
        limit(dimension, values, share, range, floor, slopes);
    }

    private static void fit(SlopeGroup group, int axis, double[] values, double[] slopes) {
        int block = group.links * SIZE;
        for (int lane = 0; lane < SIZE; lane += LANES.length()) {
            DoubleVector own = fromArray(LANES, values, lane);
            DoubleVector slope = DoubleVector.zero(LANES);
            for (int at = lane; at < block; at += SIZE) {
                slope = slope.add(fromArray(LANES, values, SIZE + at)
                        .sub(own)
                        .mul(fromArray(LANES, group.weights, axis * block + at)));
            }
            slope.intoArray(slopes, axis * SIZE + lane);
        }
    }

    private void measure(SlopeGroup group, int dimension, double[] values, double[] slopes) {
        int block = group.links * SIZE;
        for (int lane = 0; lane < SIZE; lane += LANES.length()) {
            DoubleVector highest = fromArray(LANES, values, lane);
            DoubleVector lowest = highest;
            DoubleVector rise = DoubleVector.broadcast(LANES, Double.MIN_NORMAL);
            DoubleVector fall = DoubleVector.broadcast(LANES, -Double.MIN_NORMAL);
            for (int at = lane; at < block; at += SIZE) {
                DoubleVector value = fromArray(LANES, values, SIZE + at);
                DoubleVector change = fromArray(LANES, slopes, lane).mul(fromArray(LANES, group.offsets, at));
                if (dimension > 1) {
                    change = change.add(
                            fromArray(LANES, slopes, SIZE + lane).mul(fromArray(LANES, group.offsets, block + at)));
                }
                if (dimension > 2) {
                    change = change.add(fromArray(LANES, slopes, 2 * SIZE + lane)
                            .mul(fromArray(LANES, group.offsets, 2 * block + at)));
                }
                highest = highest.max(value);
                lowest = lowest.min(value);
                rise = rise.max(change);
                fall = fall.min(change);
            }
            highest.intoArray(extremes, lane);
            lowest.intoArray(extremes, SIZE + lane);
            rise.intoArray(extremes, 2 * SIZE + lane);
            fall.intoArray(extremes, 3 * SIZE + lane);
        }
    }

    private void limit(int dimension, double[] values, double share, double range, double floor, double[] slopes) {
        for (int lane = 0; lane < SIZE; lane += LANES.length()) {
            DoubleVector own = fromArray(LANES, values, lane);
            DoubleVector leeway = own.abs().add(floor).min(range).mul(share);
            DoubleVector upward = fromArray(LANES, extremes, lane)
                    .sub(own)
                    .add(leeway)
                    .div(fromArray(LANES, extremes, 2 * SIZE + lane));
            DoubleVector downward = fromArray(LANES, extremes, SIZE + lane)
                    .sub(own)
                    .sub(leeway)
                    .div(fromArray(LANES, extremes, 3 * SIZE + lane));
            DoubleVector room = upward.min(downward).min(1 + ROUNDING);
            DoubleVector excess = room.sub(1 - ROUNDING).max(0);
            room.sub(excess.mul(excess).mul(0.25 / ROUNDING)).intoArray(extremes, lane);
        }
        for (int at = 0; at < dimension * SIZE; at += LANES.length()) {
            DoubleVector factor = fromArray(LANES, extremes, at % SIZE);
            DoubleVector.zero(LANES)
                    .blend(fromArray(LANES, slopes, at).mul(factor), factor.compare(VectorOperators.GT, 0.0))
                    .intoArray(slopes, at);
        }
    }
}
