package org.pointflux.flux.llf;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.IdealGas;

/**
 * {@link Llf} for an ideal gas, without the two physical fluxes that the general form stores and reads back. The loops are flat on purpose: a helper that is not inlined would put every vector on the heap.
 */
final class GasBlocks implements BlockFlux {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    private final IdealGas gas;
    /** For each edge, what multiplies the left state, and what the right one. */
    private final double[] carried = new double[2 * MOST_EDGES];

    GasBlocks(IdealGas gas) {
        this.gas = gas;
    }

    @Override
    public void compute(int count, Columns left, Columns right, Columns normals, Columns fluxes) {
        scalars(count, left, right, normals, fluxes);
        for (int axis = 0; axis < gas.dimension(); axis++) {
            momentum(count, axis, left, right, normals, fluxes);
        }
    }

    private void scalars(int count, Columns left, Columns right, Columns normals, Columns fluxes) {
        int dimension = gas.dimension();
        double[] l = left.array();
        double[] r = right.array();
        double[] n = normals.array();
        double[] f = fluxes.array();
        int shift = right.start(0) - left.start(0);
        int rho = left.start(gas.densityIndex());
        int energy = left.start(gas.energyIndex());
        int v = left.start(gas.velocityIndex(0));
        int p = left.start(gas.pressureIndex());
        int c = left.start(gas.soundSpeedIndex());
        int next = left.start(1) - left.start(0);
        int massOut = fluxes.start(gas.densityIndex());
        int energyOut = fluxes.start(gas.energyIndex());
        int speedOut = fluxes.start(gas.energyIndex() + 1);
        int nx = normals.start(0);
        int ny = normals.start(1);
        int nz = normals.start(2);
        for (int i = 0; i < count; i += LANES.length()) {
            int j = i + shift;
            DoubleVector vnLeft = fromArray(LANES, l, v + i).mul(fromArray(LANES, n, nx + i));
            DoubleVector vnRight = fromArray(LANES, r, v + j).mul(fromArray(LANES, n, nx + i));
            if (dimension > 1) {
                vnLeft = vnLeft.add(fromArray(LANES, l, v + next + i).mul(fromArray(LANES, n, ny + i)));
                vnRight = vnRight.add(fromArray(LANES, r, v + next + j).mul(fromArray(LANES, n, ny + i)));
            }
            if (dimension > 2) {
                vnLeft = vnLeft.add(fromArray(LANES, l, v + 2 * next + i).mul(fromArray(LANES, n, nz + i)));
                vnRight = vnRight.add(fromArray(LANES, r, v + 2 * next + j).mul(fromArray(LANES, n, nz + i)));
            }
            DoubleVector speed = vnLeft.abs()
                    .add(fromArray(LANES, l, c + i))
                    .max(vnRight.abs().add(fromArray(LANES, r, c + j)));
            DoubleVector ofLeft = vnLeft.add(speed).mul(0.5);
            DoubleVector ofRight = vnRight.sub(speed).mul(0.5);
            DoubleVector work = fromArray(LANES, l, p + i)
                    .mul(vnLeft)
                    .add(fromArray(LANES, r, p + j).mul(vnRight))
                    .mul(0.5);
            fromArray(LANES, l, rho + i)
                    .mul(ofLeft)
                    .add(fromArray(LANES, r, rho + j).mul(ofRight))
                    .intoArray(f, massOut + i);
            fromArray(LANES, l, energy + i)
                    .mul(ofLeft)
                    .add(fromArray(LANES, r, energy + j).mul(ofRight))
                    .add(work)
                    .intoArray(f, energyOut + i);
            speed.intoArray(f, speedOut + i);
            ofLeft.intoArray(carried, i);
            ofRight.intoArray(carried, MOST_EDGES + i);
        }
    }

    private void momentum(int count, int axis, Columns left, Columns right, Columns normals, Columns fluxes) {
        double[] l = left.array();
        double[] r = right.array();
        int shift = right.start(0) - left.start(0);
        int m = left.start(gas.momentumIndex(axis));
        int p = left.start(gas.pressureIndex());
        int n = normals.start(axis);
        int out = fluxes.start(gas.momentumIndex(axis));
        for (int i = 0; i < count; i += LANES.length()) {
            DoubleVector push = fromArray(LANES, l, p + i)
                    .add(fromArray(LANES, r, p + shift + i))
                    .mul(0.5)
                    .mul(fromArray(LANES, normals.array(), n + i));
            fromArray(LANES, l, m + i)
                    .mul(fromArray(LANES, carried, i))
                    .add(fromArray(LANES, r, m + shift + i).mul(fromArray(LANES, carried, MOST_EDGES + i)))
                    .add(push)
                    .intoArray(fluxes.array(), out + i);
        }
    }
}
