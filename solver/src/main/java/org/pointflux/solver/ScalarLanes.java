package org.pointflux.solver;

/** {@link Lanes} as plain loops. */
final class ScalarLanes implements Lanes {
    @Override
    public void spread(
            int count, double[] f, int flux, double[] geometry, int area, double[] sums, int to, double sign) {
        for (int k = 0; k < count; k++) {
            sums[to + k] += f[flux + k] * geometry[area + k] * sign;
        }
    }

    @Override
    public void advance(int count, double[] u, int at, double[] sums, int sum, double[] scale) {
        for (int k = 0; k < count; k++) {
            u[at + k] += sums[sum + k] * scale[k];
        }
    }

    @Override
    public void blend(int count, double[] u, int at, double weight, double[] base, int from) {
        for (int k = 0; k < count; k++) {
            u[at + k] += weight * (base[from + k] - u[at + k]);
        }
    }
}
