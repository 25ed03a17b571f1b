package org.pointflux.equations;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.pointflux.api.physics.BlockLaw;
import org.pointflux.api.physics.Columns;

/** {@link Euler} with the Vector API. */
final class EulerBlocks implements BlockLaw {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    private final Euler gas;

    EulerBlocks(Euler gas) {
        this.gas = gas;
    }

    @Override
    public boolean derive(int count, Columns states) {
        double[] u = states.array();
        int dimension = gas.dimension();
        double gamma = gas.gamma();
        int density = states.start(gas.densityIndex());
        int momentum = states.start(gas.momentumIndex(0));
        int energy = states.start(gas.energyIndex());
        int velocity = states.start(gas.velocityIndex(0));
        int pressure = states.start(gas.pressureIndex());
        int sound = states.start(gas.soundSpeedIndex());
        int y = states.start(1) - states.start(0);
        int z = 2 * y;
        boolean admissible = true;
        for (int k = 0; k < count; k += LANES.length()) {
            DoubleVector specificVolume = DoubleVector.broadcast(LANES, 1.0).div(fromArray(LANES, u, density + k));
            DoubleVector mx = fromArray(LANES, u, momentum + k);
            DoubleVector vx = mx.mul(specificVolume);
            vx.intoArray(u, velocity + k);
            DoubleVector twiceKinetic = mx.mul(vx);
            if (dimension > 1) {
                DoubleVector my = fromArray(LANES, u, momentum + y + k);
                DoubleVector vy = my.mul(specificVolume);
                vy.intoArray(u, velocity + y + k);
                twiceKinetic = twiceKinetic.add(my.mul(vy));
            }
            if (dimension > 2) {
                DoubleVector mz = fromArray(LANES, u, momentum + z + k);
                DoubleVector vz = mz.mul(specificVolume);
                vz.intoArray(u, velocity + z + k);
                twiceKinetic = twiceKinetic.add(mz.mul(vz));
            }
            DoubleVector p =
                    fromArray(LANES, u, energy + k).sub(twiceKinetic.mul(0.5)).mul(gamma - 1);
            DoubleVector c = p.mul(specificVolume).mul(gamma).sqrt();
            p.intoArray(u, pressure + k);
            c.intoArray(u, sound + k);
            // Any NaN or infinity among the inputs, and any density that is not positive, fails one of these.
            // The sound speed comes first: after a branch, Java 17 would take its square root a second time.
            admissible &= c.lt(Double.POSITIVE_INFINITY).allTrue()
                    && p.compare(VectorOperators.GT, 0.0).allTrue()
                    && specificVolume.compare(VectorOperators.GT, 0.0).allTrue();
        }
        return admissible;
    }

    @Override
    public void flux(int count, Columns states, Columns normals, Columns fluxes) {
        double[] u = states.array();
        double[] n = normals.array();
        double[] f = fluxes.array();
        int dimension = gas.dimension();
        int density = states.start(gas.densityIndex());
        int momentum = states.start(gas.momentumIndex(0));
        int energy = states.start(gas.energyIndex());
        int velocity = states.start(gas.velocityIndex(0));
        int pressure = states.start(gas.pressureIndex());
        int sound = states.start(gas.soundSpeedIndex());
        int y = states.start(1) - states.start(0);
        int nx = normals.start(0);
        int ny = normals.start(1);
        int nz = normals.start(2);
        int out = fluxes.start(0);
        int next = fluxes.start(1) - out;
        for (int k = 0; k < count; k += LANES.length()) {
            DoubleVector vn = fromArray(LANES, u, velocity + k).mul(fromArray(LANES, n, nx + k));
            if (dimension > 1) {
                vn = vn.add(fromArray(LANES, u, velocity + y + k).mul(fromArray(LANES, n, ny + k)));
            }
            if (dimension > 2) {
                vn = vn.add(fromArray(LANES, u, velocity + 2 * y + k).mul(fromArray(LANES, n, nz + k)));
            }
            DoubleVector p = fromArray(LANES, u, pressure + k);
            DoubleVector c = fromArray(LANES, u, sound + k);
            fromArray(LANES, u, density + k).mul(vn).intoArray(f, out + k);
            fromArray(LANES, u, momentum + k)
                    .mul(vn)
                    .add(p.mul(fromArray(LANES, n, nx + k)))
                    .intoArray(f, out + next + k);
            if (dimension > 1) {
                fromArray(LANES, u, momentum + y + k)
                        .mul(vn)
                        .add(p.mul(fromArray(LANES, n, ny + k)))
                        .intoArray(f, out + 2 * next + k);
            }
            if (dimension > 2) {
                fromArray(LANES, u, momentum + 2 * y + k)
                        .mul(vn)
                        .add(p.mul(fromArray(LANES, n, nz + k)))
                        .intoArray(f, out + 3 * next + k);
            }
            fromArray(LANES, u, energy + k).add(p).mul(vn).intoArray(f, out + (dimension + 1) * next + k);
            vn.sub(c).intoArray(f, out + (dimension + 2) * next + k);
            vn.add(c).intoArray(f, out + (dimension + 3) * next + k);
        }
    }

    @Override
    public boolean toSloped(int count, Columns states, Columns sloped) {
        for (int k = 0; k < gas.velocityIndex(0); k++) {
            int column = k == gas.densityIndex() || k > gas.energyIndex()
                    ? k
                    : k == gas.energyIndex() ? gas.pressureIndex() : gas.velocityIndex(k - 1);
            System.arraycopy(states.array(), states.start(column), sloped.array(), sloped.start(k), count);
        }
        return true;
    }

    @Override
    public boolean fromSloped(int count, Columns states) {
        double[] u = states.array();
        int dimension = gas.dimension();
        int density = states.start(gas.densityIndex());
        int x = states.start(gas.momentumIndex(0));
        int y = states.start(gas.momentumIndex(1));
        int z = states.start(gas.momentumIndex(2));
        int energy = states.start(gas.energyIndex());
        double heat = 1 / (gas.gamma() - 1);
        for (int k = 0; k < count; k += LANES.length()) {
            DoubleVector rho = fromArray(LANES, u, density + k);
            DoubleVector vx = fromArray(LANES, u, x + k);
            DoubleVector twiceKinetic = rho.mul(vx).mul(vx);
            rho.mul(vx).intoArray(u, x + k);
            if (dimension > 1) {
                DoubleVector vy = fromArray(LANES, u, y + k);
                twiceKinetic = twiceKinetic.add(rho.mul(vy).mul(vy));
                rho.mul(vy).intoArray(u, y + k);
            }
            if (dimension > 2) {
                DoubleVector vz = fromArray(LANES, u, z + k);
                twiceKinetic = twiceKinetic.add(rho.mul(vz).mul(vz));
                rho.mul(vz).intoArray(u, z + k);
            }
            fromArray(LANES, u, energy + k).mul(heat).add(twiceKinetic.mul(0.5)).intoArray(u, energy + k);
        }
        return true;
    }
}
