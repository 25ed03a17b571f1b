package org.pointflux.flux.hllc;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.IdealGas;

/**
 * {@link Hllc} with the Vector API, operation for operation. The loop is flat on purpose: a helper method that the
 * compiler declines to inline would put every vector on the heap.
 */
final class HllcBlocks implements BlockFlux {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    private final IdealGas gas;

    HllcBlocks(IdealGas gas) {
        this.gas = gas;
    }

    @Override
    public void compute(int count, Columns left, Columns right, Columns normals, Columns fluxes) {
        int dimension = gas.dimension();
        double[] l = left.array();
        double[] r = right.array();
        double[] n = normals.array();
        double[] f = fluxes.array();
        int rho = left.start(gas.densityIndex());
        int energy = left.start(gas.energyIndex());
        int vx = left.start(gas.velocityIndex(0));
        int vy = left.start(gas.velocityIndex(1));
        int vz = left.start(gas.velocityIndex(2));
        int p = left.start(gas.pressureIndex());
        int c = left.start(gas.soundSpeedIndex());
        int shift = right.start(0) - left.start(0);
        int nx = normals.start(0);
        int ny = normals.start(1);
        int nz = normals.start(2);
        int out = fluxes.start(0);
        int next = fluxes.start(1) - out;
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
            DoubleVector cLeft = fromArray(LANES, l, c + i);
            DoubleVector cRight = fromArray(LANES, r, c + j);
            DoubleVector sLeft = vnLeft.sub(cLeft).min(vnRight.sub(cRight)).min(-Hllc.TINY);
            DoubleVector sRight = vnLeft.add(cLeft).max(vnRight.add(cRight)).max(Hllc.TINY);
            DoubleVector rhoLeft = fromArray(LANES, l, rho + i);
            DoubleVector rhoRight = fromArray(LANES, r, rho + j);
            DoubleVector pLeft = fromArray(LANES, l, p + i);
            DoubleVector pRight = fromArray(LANES, r, p + j);
            DoubleVector sweptLeft = rhoLeft.mul(sLeft.sub(vnLeft));
            DoubleVector sweptRight = rhoRight.mul(sRight.sub(vnRight));
            DoubleVector contact = pRight.sub(pLeft)
                    .add(sweptLeft.mul(vnLeft))
                    .sub(sweptRight.mul(vnRight))
                    .div(sweptLeft.sub(sweptRight).sub(Double.MIN_NORMAL));

            VectorMask<Double> fromRight = contact.lt(0.0);
            DoubleVector s = sLeft.blend(sRight, fromRight);
            DoubleVector vn = vnLeft.blend(vnRight, fromRight);
            DoubleVector pressure = pLeft.blend(pRight, fromRight);
            DoubleVector boost = s.mul(contact.sub(vn)).div(s.sub(contact));
            DoubleVector carried = vn.add(boost);
            DoubleVector impulse = sweptLeft.blend(sweptRight, fromRight).mul(boost);
            DoubleVector mass = rhoLeft.blend(rhoRight, fromRight).mul(carried);
            DoubleVector push = pressure.add(impulse);

            mass.intoArray(f, out + i);
            fromArray(LANES, l, vx + i)
                    .blend(fromArray(LANES, r, vx + j), fromRight)
                    .mul(mass)
                    .add(push.mul(fromArray(LANES, n, nx + i)))
                    .intoArray(f, out + next + i);
            if (dimension > 1) {
                fromArray(LANES, l, vy + i)
                        .blend(fromArray(LANES, r, vy + j), fromRight)
                        .mul(mass)
                        .add(push.mul(fromArray(LANES, n, ny + i)))
                        .intoArray(f, out + 2 * next + i);
            }
            if (dimension > 2) {
                fromArray(LANES, l, vz + i)
                        .blend(fromArray(LANES, r, vz + j), fromRight)
                        .mul(mass)
                        .add(push.mul(fromArray(LANES, n, nz + i)))
                        .intoArray(f, out + 3 * next + i);
            }
            fromArray(LANES, l, energy + i)
                    .blend(fromArray(LANES, r, energy + j), fromRight)
                    .add(pressure)
                    .mul(carried)
                    .add(impulse.mul(contact))
                    .intoArray(f, out + (dimension + 1) * next + i);
            sLeft.neg().max(sRight).intoArray(f, out + (dimension + 2) * next + i);
        }
    }
}
