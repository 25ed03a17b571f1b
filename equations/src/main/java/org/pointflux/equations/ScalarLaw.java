package org.pointflux.equations;

import java.util.List;
import org.pointflux.api.physics.ConservationLaw;

/** A law for one variable {@code u}, carried along a fixed vector. */
abstract class ScalarLaw implements ConservationLaw {
    private static final List<String> VARIABLES = List.of("u");

    final double[] direction;

    ScalarLaw(double[] direction) {
        this.direction = direction;
    }

    /** The signed velocity of the only wave. */
    abstract double wave(double[] state, double[] normal);

    /** The product of the law's vector with a normal. */
    final double along(double[] normal) {
        double sum = direction[0] * normal[0];
        for (int axis = 1; axis < direction.length; axis++) {
            sum += direction[axis] * normal[axis];
        }
        return sum;
    }

    @Override
    public final int dimension() {
        return direction.length;
    }

    @Override
    public final List<String> conserved() {
        return VARIABLES;
    }

    @Override
    public final double waveSpeed(double[] state, double[] normal) {
        return Math.abs(wave(state, normal));
    }

    @Override
    public final double slowestWave(double[] state, double[] normal) {
        return wave(state, normal);
    }

    @Override
    public final double fastestWave(double[] state, double[] normal) {
        return wave(state, normal);
    }
}
