package org.pointflux.solver.diffusion;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Diffusion;
import org.pointflux.api.physics.Gas;
import org.pointflux.solver.problem.Problem;

/**
 * The law's diffusive flux at one face, with the arguments that it takes. It is scratch space for one thread, in a compiled
 * loop or outside one.
 */
final class FaceFlux {
    private static final int RADIAL = 1;
    private static final int AZIMUTHAL = 2;

    /** The places, among the law's variables, of those whose gradients it needs. The isotropic ones come last. */
    final int[] needed;

    /** How many of them are not isotropic, and so need the gradients along a face. */
    final int anisotropic;

    final double[] state;
    final double[][] gradients;
    final double[] flux;

    private final ConservationLaw law;
    private final Diffusion diffusion;

    /** In a body of revolution, the places of the vectors' radial components. */
    private final int[] radial;

    /** Whether each variable has a maximum principle. A vector's components have none, nor has a gas's temperature. */
    private final boolean[] bounded;

    private final double[] primitives;

    FaceFlux(Problem problem) {
        law = problem.law();
        diffusion = law.diffusion().orElseThrow();
        needed = IntStream.range(0, problem.variables())
                .filter(diffusion::needsGradient)
                .boxed()
                .sorted(Comparator.comparing(diffusion::isIsotropic))
                .mapToInt(k -> k)
                .toArray();
        anisotropic = (int)
                IntStream.of(needed).filter(k -> !diffusion.isIsotropic(k)).count();
        boolean revolved = problem.operators().isRevolved();
        radial = law.vectorVariables().stream()
                .mapToInt(vector -> vector.first() + RADIAL)
                .filter(k -> revolved && diffusion.needsGradient(k))
                .toArray();
        state = new double[law.stateSize()];
        gradients = new double[problem.variables()][revolved ? AZIMUTHAL + 1 : problem.dimension()];
        flux = new double[problem.variables()];
        primitives = state.clone();
        bounded = new boolean[problem.variables()];
        Arrays.fill(bounded, true);
        law.vectorVariables()
                .forEach(vector -> Arrays.fill(bounded, vector.first(), vector.first() + vector.components(), false));
        if (law instanceof Gas gas) {
            bounded[gas.energyIndex()] = false;
        }
    }

    /** Finds the variables whose gradients the law takes, at a complete state. */
    void variables(double[] complete, double[] variables) {
        System.arraycopy(complete, 0, primitives, 0, primitives.length);
        law.toPrimitive(primitives);
        System.arraycopy(primitives, 0, variables, 0, variables.length);
        diffusion.toGradientVariables(complete, variables);
    }

    void setMean(double[] left, double[] right) {
        for (int k = 0; k < state.length; k++) {
            state[k] = 0.5 * (left[k] + right[k]);
        }
    }

    void clearGradients() {
        for (double[] gradient : gradients) {
            Arrays.fill(gradient, 0);
        }
    }

    /**
     * Completes the gradients in a body of revolution, from the variables on a face's two sides. On the axis, where the
     * inverse radius is given as 0, a radial component over the radius has its derivative as its limit.
     */
    void setAzimuthal(double[] left, double[] right, double inverseRadius) {
        for (int k : radial) {
            gradients[k][AZIMUTHAL] =
                    inverseRadius > 0 ? 0.5 * (left[k] + right[k]) * inverseRadius : gradients[k][RADIAL];
        }
    }

    /** Finds the {@link #flux} from the state and the gradients, and returns the greatest diffusivity. */
    double compute(double[] normal) {
        Arrays.fill(flux, 0);
        return diffusion.addFlux(state, gradients, normal, flux);
    }

    /** Finds the hoop term in place of the flux. */
    void computeHoop() {
        Arrays.fill(flux, 0);
        diffusion.addHoopTerms(state, gradients, flux);
    }

    /**
     * The part of the jump between two points that lies across their face: the jump, less what a gradient explains along the
     * skew. For a scalar that is cut off at the jump's own size, so that it still flows from the higher point to the lower.
     */
    double normalJump(int variable, double jump, double[] skew) {
        double along = dot(skew, gradients[variable]);
        double most = Math.abs(jump);
        return jump - (!bounded[variable] ? along : along > most ? most : along < -most ? -most : along);
    }

    static void addAlong(double[] direction, double amount, double[] gradient) {
        for (int axis = 0; axis < direction.length; axis++) {
            gradient[axis] += amount * direction[axis];
        }
    }

    /** The product over the axes of the first vector, which may be the shorter. */
    static double dot(double[] a, double[] b) {
        double sum = a[0] * b[0];
        for (int axis = 1; axis < a.length; axis++) {
            sum += a[axis] * b[axis];
        }
        return sum;
    }
}
