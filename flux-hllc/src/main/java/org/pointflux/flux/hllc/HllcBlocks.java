package org.pointflux.flux.hllc;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.IdealGas;
import org.pointflux.api.physics.SummingFlux;

/**
 * {@link Hllc} with the Vector API, operation for operation. The loop is flat on purpose: a helper method that the
 * compiler declines to inline would put every vector on the heap. Comparisons stand for {@code min} and {@code max}, whose
 * care for NaN and the sign of zero makes them three times as dear.
 */
final class HllcBlocks extends SummingFlux {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    private final IdealGas gas;

    HllcBlocks(IdealGas gas) {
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
            DoubleVector cLeft = fromArray(LANES, l, c + i);
            DoubleVector cRight = fromArray(LANES, r, c + j);
            DoubleVector sLeft = vnLeft.sub(cLeft);
            sLeft = sLeft.blend(vnRight.sub(cRight), vnRight.sub(cRight).lt(sLeft));
            sLeft = sLeft.blend(-Hllc.TINY, sLeft.compare(VectorOperators.GT, -Hllc.TINY));
            DoubleVector sRight = vnLeft.add(cLeft);
            sRight = sRight.blend(vnRight.add(cRight), sRight.lt(vnRight.add(cRight)));
            sRight = sRight.blend(Hllc.TINY, sRight.lt(Hllc.TINY));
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
            DoubleVector area = fromArray(LANES, n, size + i);
            DoubleVector carried = vn.add(boost);
            DoubleVector impulse = sweptLeft.blend(sweptRight, fromRight).mul(boost);
            DoubleVector mass = rhoLeft.blend(rhoRight, fromRight).mul(carried);
            DoubleVector push = pressure.add(impulse);
            DoubleVector work = fromArray(LANES, l, energy + i)
                    .blend(fromArray(LANES, r, energy + j), fromRight)
                    .add(pressure)
                    .mul(carried)
                    .add(impulse.mul(contact))
                    .mul(area);
            DoubleVector speed =
                    sRight.blend(sLeft.neg(), sRight.lt(sLeft.neg())).mul(area);
            DoubleVector mx = fromArray(LANES, l, vx + i).blend(fromArray(LANES, r, vx + j), fromRight);
            mx = mx.mul(mass).add(push.mul(fromArray(LANES, n, nx + i))).mul(area);

            fromArray(LANES, out, from + last + i).add(speed).intoArray(out, from + last + i);
            fromArray(LANES, in, to + last + i).add(speed).intoArray(in, to + last + i);
            fromArray(LANES, out, from + i).add(mass.mul(area)).intoArray(out, from + i);
            fromArray(LANES, in, to + i).add(mass.mul(area)).intoArray(in, to + i);
            fromArray(LANES, out, from + next + i).add(mx).intoArray(out, from + next + i);
            fromArray(LANES, in, to + next + i).add(mx).intoArray(in, to + next + i);
            if (dimension > 1) {
                DoubleVector my = fromArray(LANES, l, vy + i).blend(fromArray(LANES, r, vy + j), fromRight);
                my = my.mul(mass).add(push.mul(fromArray(LANES, n, ny + i))).mul(area);
                fromArray(LANES, out, from + 2 * next + i).add(my).intoArray(out, from + 2 * next + i);
                fromArray(LANES, in, to + 2 * next + i).add(my).intoArray(in, to + 2 * next + i);
            }
            if (dimension > 2) {
                DoubleVector mz = fromArray(LANES, l, vz + i).blend(fromArray(LANES, r, vz + j), fromRight);
                mz = mz.mul(mass).add(push.mul(fromArray(LANES, n, nz + i))).mul(area);
                fromArray(LANES, out, from + 3 * next + i).add(mz).intoArray(out, from + 3 * next + i);
                fromArray(LANES, in, to + 3 * next + i).add(mz).intoArray(in, to + 3 * next + i);
            }
            fromArray(LANES, out, from + last - next + i).add(work).intoArray(out, from + last - next + i);
            fromArray(LANES, in, to + last - next + i).add(work).intoArray(in, to + last - next + i);
        }
    }
}
