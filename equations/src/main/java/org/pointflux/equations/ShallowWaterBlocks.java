package org.pointflux.equations;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.pointflux.equations.ShallowWater.DEPTH;
import static org.pointflux.equations.ShallowWater.DISCHARGE;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.pointflux.api.physics.BlockLaw;
import org.pointflux.api.physics.Columns;

/** {@link ShallowWater} with the Vector API. */
final class ShallowWaterBlocks implements BlockLaw {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    private final ShallowWater water;

    ShallowWaterBlocks(ShallowWater water) {
        this.water = water;
    }

    @Override
    public boolean derive(int count, Columns states) {
        double[] u = states.array();
        boolean plane = water.dimension() > 1;
        boolean admissible = true;
        for (int k = 0; k < count; k += LANES.length()) {
            DoubleVector depth = fromArray(LANES, u, states.start(DEPTH) + k);
            DoubleVector inverse = DoubleVector.broadcast(LANES, 1.0)
                    .div(depth)
                    .blend(0.0, depth.compare(VectorOperators.LE, water.dry));
            DoubleVector celerity = depth.mul(water.gravity).sqrt();
            DoubleVector vx = fromArray(LANES, u, states.start(DISCHARGE) + k).mul(inverse);
            DoubleVector size = celerity.add(vx.abs());
            celerity.intoArray(u, states.start(water.celerity) + k);
            vx.intoArray(u, states.start(water.velocity) + k);
            if (plane) {
                DoubleVector vy =
                        fromArray(LANES, u, states.start(DISCHARGE + 1) + k).mul(inverse);
                vy.intoArray(u, states.start(water.velocity + 1) + k);
                size = size.add(vy.abs());
            }
            // A negative depth makes the root NaN.
            admissible &= size.lt(Double.POSITIVE_INFINITY).allTrue();
        }
        return admissible;
    }

    @Override
    public void flux(int count, Columns states, Columns normals, Columns fluxes) {
        double[] u = states.array();
        double[] n = normals.array();
        double[] f = fluxes.array();
        int dimension = water.dimension();
        for (int k = 0; k < count; k += LANES.length()) {
            DoubleVector nx = fromArray(LANES, n, normals.start(0) + k);
            DoubleVector vn =
                    fromArray(LANES, u, states.start(water.velocity) + k).mul(nx);
            if (dimension > 1) {
                vn = vn.add(fromArray(LANES, u, states.start(water.velocity + 1) + k)
                        .mul(fromArray(LANES, n, normals.start(1) + k)));
            }
            DoubleVector depth = fromArray(LANES, u, states.start(DEPTH) + k);
            DoubleVector celerity = fromArray(LANES, u, states.start(water.celerity) + k);
            DoubleVector pressure = depth.mul(depth).mul(0.5 * water.gravity);
            depth.mul(vn).intoArray(f, fluxes.start(DEPTH) + k);
            fromArray(LANES, u, states.start(DISCHARGE) + k)
                    .mul(vn)
                    .add(pressure.mul(nx))
                    .intoArray(f, fluxes.start(DISCHARGE) + k);
            if (dimension > 1) {
                fromArray(LANES, u, states.start(DISCHARGE + 1) + k)
                        .mul(vn)
                        .add(pressure.mul(fromArray(LANES, n, normals.start(1) + k)))
                        .intoArray(f, fluxes.start(DISCHARGE + 1) + k);
            }
            vn.sub(celerity).intoArray(f, fluxes.start(dimension + 1) + k);
            vn.add(celerity).intoArray(f, fluxes.start(dimension + 2) + k);
        }
    }
}
