package org.pointflux.solver.implicit;

import java.util.Arrays;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.solver.kernel.States;

/**
 * A typical size for each conserved variable, which makes norms and differences independent of the units. It is the
 * root mean square of the variable, of its flux over the wave speed, and of its change in an explicit step. The flux gives a
 * momentum its size in a gas at rest, and the change gives one to a tracer that has yet to flow in.
 */
final class VariableScales {
    private VariableScales() {}

    static double[] of(SteadyResidual equations, Iterate iterate) {
        int variables = equations.variables;
        double[] sums = equations.sums(variables, (from, to, squares) -> add(equations, iterate, from, to, squares));
        long points = equations.problem.cloud().share().wholeSize();
        double[] scales =
                Arrays.stream(sums).map(sum -> Math.sqrt(sum / points)).toArray();
        double greatest = Arrays.stream(scales).max().orElseThrow();
        return Arrays.stream(scales)
                .map(scale -> scale > 1e-12 * greatest ? scale : greatest > 0 ? greatest : 1)
                .toArray();
    }

    private static void add(SteadyResidual equations, Iterate iterate, int from, int to, double[] squares) {
        ConservationLaw law = equations.problem.law();
        States states = new States(law);
        double[] point = new double[law.stateSize()];
        double[] flux = new double[squares.length];
        double[] diagonal = new double[law.dimension()];
        Arrays.fill(diagonal, Math.sqrt(1.0 / diagonal.length));
        for (int slot = from; slot < to; slot++) {
            states.read(iterate.state, slot, point);
            double speed = law.waveSpeed(point, diagonal);
            Arrays.fill(flux, 0);
            law.addFlux(point, diagonal, speed > 0 ? 1 / speed : 0, flux);
            for (int k = 0; k < squares.length; k++) {
                double change = iterate.residual[slot * squares.length + k] / iterate.radii[slot];
                squares[k] += point[k] * point[k] + flux[k] * flux[k] + change * change;
            }
        }
    }
}
