package org.pointflux.flux.llf;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.IdealGas;
import org.pointflux.api.physics.SummingFlux;

/**
 * {@link Llf} for an ideal gas, without the two physical fluxes that the general form stores and reads back. The loop
 * is flat on purpose: a helper that is not inlined would put every vector on the heap.
 */
final class GasBlocks extends SummingFlux {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    private final IdealGas gas;

    GasBlocks(IdealGas gas) {
        super(gas);
        this.gas = gas;
    }

    @Override
    public void add(int count, Columns left, Columns right, Columns faces, Columns leaving, Columns entering) {
        int dimension = gas.dimension();
        double[] l = left.array();
        double[] r = right.array();
        double[] n = faces.array();
        double[] out = leaving.array();
        double[] in = entering.array();
        int rho = left.start(gas.densityIndex());
        int energy = left.start(gas.energyIndex());
        int vx = left.start(gas.velocityIndex(0));
        int vy = left.start(gas.velocityIndex(1));
        int vz = left.start(gas.velocityIndex(2));
        int p = left.start(gas.pressureIndex());
        int c = left.start(gas.soundSpeedIndex());
        int shift = right.start(0) - left.start(0);
        int nx = faces.start(0);
        int ny = faces.start(1);
        int nz = faces.start(2);
        int size = faces.start(dimension);
        int next = leaving.start(1) - leaving.start(0);
        int from = leaving.start(0);
        int to = entering.start(0);
        int last = (dimension + 2) * next;
        for (int i = 0; i < count; i += LANES.length()) {
            int j = i + shift;
            DoubleVector vnLeft = fromArray(LANES, l, vx + i).mul(fromArray(LANES, n, nx + i));
            DoubleVector vnRight = fromArray(LANES, r, vx + j).mul(fromArray(LANES, n, nx + i));
            if (dimension > 1) {
                vnLeft = vnLeft.add(fromArray(LANES, l, vy + i).mul(fromArray(LANES, n, ny + i)));
                vnRight = vnRight.add(fromArray(LANES, r, vy + j).mul(fromArray(LANES, n, ny + i)));
            }
            if (dimension > 2) {
                vnLeft = vnLeft.add(fromArray(LANES, l, vz + i).mul(fromArray(LANES, n, nz + i)));
                vnRight = vnRight.add(fromArray(LANES, r, vz + j).mul(fromArray(LANES, n, nz + i)));
            }
            DoubleVector onLeft = vnLeft.abs().add(fromArray(LANES, l, c + i));
            DoubleVector onRight = vnRight.abs().add(fromArray(LANES, r, c + j));
            DoubleVector fastest = onLeft.blend(onRight, onLeft.lt(onRight));
            DoubleVector speed = fastest.mul(fromArray(LANES, n, size + i));
            DoubleVector half = fromArray(LANES, n, size + i).mul(0.5);
            DoubleVector ofLeft = vnLeft.add(fastest).mul(half);
            DoubleVector ofRight = vnRight.sub(fastest).mul(half);
            DoubleVector pLeft = fromArray(LANES, l, p + i).mul(half);
            DoubleVector pRight = fromArray(LANES, r, p + j).mul(half);
            DoubleVector push = pLeft.add(pRight);
            DoubleVector massLeft = fromArray(LANES, l, rho + i).mul(ofLeft);
            DoubleVector massRight = fromArray(LANES, r, rho + j).mul(ofRight);
            DoubleVector mass = massLeft.add(massRight);
            DoubleVector work = fromArray(LANES, l, energy + i)
                    .mul(ofLeft)
                    .add(fromArray(LANES, r, energy + j).mul(ofRight))
                    .add(pLeft.mul(vnLeft).add(pRight.mul(vnRight)));
            DoubleVector mx = fromArray(LANES, l, vx + i)
                    .mul(massLeft)
                    .add(fromArray(LANES, r, vx + j).mul(massRight))
                    .add(push.mul(fromArray(LANES, n, nx + i)));

            if (dimension > 1) {
                DoubleVector my = fromArray(LANES, l, vy + i)
                        .mul(massLeft)
                        .add(fromArray(LANES, r, vy + j).mul(massRight))
                        .add(push.mul(fromArray(LANES, n, ny + i)));
                fromArray(LANES, out, from + 2 * next + i).add(my).intoArray(out, from + 2 * next + i);
                fromArray(LANES, in, to + 2 * next + i).add(my).intoArray(in, to + 2 * next + i);
            }
            if (dimension > 2) {
                DoubleVector mz = fromArray(LANES, l, vz + i)
                        .mul(massLeft)
                        .add(fromArray(LANES, r, vz + j).mul(massRight))
                        .add(push.mul(fromArray(LANES, n, nz + i)));
                fromArray(LANES, out, from + 3 * next + i).add(mz).intoArray(out, from + 3 * next + i);
                fromArray(LANES, in, to + 3 * next + i).add(mz).intoArray(in, to + 3 * next + i);
            }
            fromArray(LANES, out, from + i).add(mass).intoArray(out, from + i);
            fromArray(LANES, in, to + i).add(mass).intoArray(in, to + i);
            fromArray(LANES, out, from + next + i).add(mx).intoArray(out, from + next + i);
            fromArray(LANES, in, to + next + i).add(mx).intoArray(in, to + next + i);
            fromArray(LANES, out, from + last - next + i).add(work).intoArray(out, from + last - next + i);
            fromArray(LANES, in, to + last - next + i).add(work).intoArray(in, to + last - next + i);
            fromArray(LANES, out, from + last + i).add(speed).intoArray(out, from + last + i);
            fromArray(LANES, in, to + last + i).add(speed).intoArray(in, to + last + i);
        }
    }
}
