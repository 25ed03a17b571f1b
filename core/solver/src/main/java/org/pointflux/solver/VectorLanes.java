package org.pointflux.solver;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.pointflux.api.physics.Columns;

/** {@link Lanes} with the Vector API. */
final class VectorLanes implements Lanes {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    private static final int SIZE = SlopeGroup.SIZE;

    /** For a group: each point's greatest rise and fall to a face, and the factor for its slope. */
    private final double[] extremes = new double[3 * SIZE];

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
    public void carry(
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

    /**
     * In three small loops, each of which the compiler can keep in registers. Comparisons stand for {@code min} and
     * {@code max}, which cost three times as much.
     */
    @Override
    public void slopes(
            SlopeGroup group,
            int dimension,
            double[] values,
            double share,
            double range,
            double floor,
            double[] slopes) {
        fit(group, dimension, values, slopes);
        measure(group, dimension, slopes);
        limit(dimension, values, share, range, floor, slopes);
    }

    private void fit(SlopeGroup group, int dimension, double[] values, double[] slopes) {
        int block = group.links * SIZE;
        double[] weights = group.weights;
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
            x.intoArray(slopes, lane);
            y.intoArray(slopes, SIZE + lane);
            z.intoArray(slopes, 2 * SIZE + lane);
            above.intoArray(slopes, ABOVE + lane);
            below.intoArray(slopes, BELOW + lane);
        }
    }

    private void measure(SlopeGroup group, int dimension, double[] slopes) {
        int block = group.links * SIZE;
        double[] offsets = group.offsets;
        for (int lane = 0; lane < SIZE; lane += LANES.length()) {
            DoubleVector x = fromArray(LANES, slopes, lane);
            DoubleVector y = fromArray(LANES, slopes, SIZE + lane);
            DoubleVector z = fromArray(LANES, slopes, 2 * SIZE + lane);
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
            rise.intoArray(extremes, lane);
            fall.intoArray(extremes, SIZE + lane);
        }
    }

    private void limit(int dimension, double[] values, double share, double range, double floor, double[] slopes) {
        for (int lane = 0; lane < SIZE; lane += LANES.length()) {
            DoubleVector size = fromArray(LANES, values, lane).abs().add(floor);
            DoubleVector leeway =
                    size.blend(range, size.compare(VectorOperators.GT, range)).mul(share);
            DoubleVector upward =
                    fromArray(LANES, slopes, ABOVE + lane).add(leeway).div(fromArray(LANES, extremes, lane));
            DoubleVector downward =
                    fromArray(LANES, slopes, BELOW + lane).sub(leeway).div(fromArray(LANES, extremes, SIZE + lane));
            DoubleVector room = upward.blend(downward, downward.lt(upward));
            room = room.blend(1 + ROUNDING, room.compare(VectorOperators.GT, 1 + ROUNDING));
            DoubleVector excess = room.sub(1 - ROUNDING).blend(0.0, room.lt(1 - ROUNDING));
            room.sub(excess.mul(excess).mul(0.25 / ROUNDING)).intoArray(extremes, 2 * SIZE + lane);
        }
        for (int at = 0; at < dimension * SIZE; at += LANES.length()) {
            DoubleVector slope =
                    fromArray(LANES, slopes, at).mul(fromArray(LANES, extremes, 2 * SIZE + (at & (SIZE - 1))));
            // A NaN does not equal itself.
            DoubleVector.zero(LANES).blend(slope, slope.eq(slope)).intoArray(slopes, at);
        }
    }
}
