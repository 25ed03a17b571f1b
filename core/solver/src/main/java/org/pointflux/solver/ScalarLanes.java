package org.pointflux.solver;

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
    public void carry(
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
    public void slopes(
            SlopeGroup group,
            int dimension,
            double[] values,
            double share,
            double range,
            double floor,
            double[] slopes) {
        int size = SlopeGroup.SIZE;
        int block = group.links * size;
        Arrays.fill(slopes, 0);
        for (int lane = 0; lane < size; lane++) {
            double above = 0;
            double below = 0;
            for (int at = lane; at < block; at += size) {
                double difference = values[size + at] - values[lane];
                above = Math.max(above, difference);
                below = Math.min(below, difference);
                for (int axis = 0; axis < dimension; axis++) {
                    slopes[axis * size + lane] += difference * group.weights[axis * block + at];
                }
            }
            slopes[ABOVE + lane] = above;
            slopes[BELOW + lane] = below;
            double rise = Double.MIN_NORMAL;
            double fall = -Double.MIN_NORMAL;
            for (int at = lane; at < block; at += size) {
                double change = slopes[lane] * group.offsets[at];
                for (int axis = 1; axis < dimension; axis++) {
                    change += slopes[axis * size + lane] * group.offsets[axis * block + at];
                }
                rise = Math.max(rise, change);
                fall = Math.min(fall, change);
            }
            double leeway = Math.min(Math.abs(values[lane]) + floor, range) * share;
            double room = Math.min(Math.min((above + leeway) / rise, (below - leeway) / fall), 1 + ROUNDING);
            double excess = Math.max(room - (1 - ROUNDING), 0);
            double factor = room - excess * excess * (0.25 / ROUNDING);
            for (int axis = 0; axis < dimension; axis++) {
                slopes[axis * size + lane] = factor > 0 ? slopes[axis * size + lane] * factor : 0;
            }
        }
    }
}
