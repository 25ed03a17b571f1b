package org.pointflux.solver.march;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StiffSource;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;
import org.pointflux.solver.problem.Problem;

/** The arithmetic of a Shu-Osher stage: a forward Euler step, the law's stiff source, and a blend with earlier states. */
final class StageLoop extends Loop {
    final Operand source;
    final Operand residual;
    final Operand stepOverVolume = input(1, ANY_STRIDE);
    final Operand volume = input(1, ANY_STRIDE);
    final Operand[] earlier;

    /** The result goes both to its register and, with the fixed fields, to a table in which it can be checked. */
    final Operand target;

    final Operand copy;

    /** The Euler step before the blend. It has no columns unless the integrator keeps such steps. */
    final Operand unblended;

    /** What the stiff source adds to the first conserved variable, times the volume. It has no column without such a source. */
    final Operand stiffGain;

    private final ConservationLaw law;
    private final @Nullable StiffSource stiff;
    private final Operand length = uniform(1);
    private final Operand weights;
    private final double[] euler;
    private final double[] start;

    /** Takes the most earlier terms that a stage blends with. */
    StageLoop(Problem problem, int blends, boolean keepsEulerSteps, int stride) {
        law = problem.law();
        stiff = law.stiffSource().orElse(null);
        source = input(problem.stored(), ANY_STRIDE);
        residual = input(problem.variables(), ANY_STRIDE);
        earlier = new Operand[blends];
        Arrays.setAll(earlier, j -> input(problem.variables(), ANY_STRIDE));
        weights = uniform(blends);
        target = output(problem.variables(), ANY_STRIDE);
        copy = output(problem.stored(), stride);
        unblended = output(keepsEulerSteps ? problem.variables() : 0, ANY_STRIDE);
        stiffGain = output(stiff == null ? 0 : 1, ANY_STRIDE);
        euler = new double[law.stateSize()];
        start = new double[law.stateSize()];
    }

    void setWeight(int blend, double weight) {
        set(weights, blend, weight);
    }

    void apply(int count, double step) {
        set(length, 0, step);
        run(count);
    }

    @Override
    protected void body() {
        double scale = length.values[0] * stepOverVolume.values[0];
        Arrays.fill(euler, 0);
        System.arraycopy(source.values, 0, euler, 0, source.values.length);
        for (int k = 0; k < target.values.length; k++) {
            euler[k] += residual.values[k] * scale;
        }
        if (stiff != null) {
            law.derive(euler);
            double before = euler[0];
            Arrays.fill(start, 0);
            System.arraycopy(source.values, 0, start, 0, source.values.length);
            law.derive(start);
            stiff.relax(start, euler, scale * volume.values[0]);
            stiffGain.values[0] = (euler[0] - before) * volume.values[0];
        }
        System.arraycopy(euler, 0, unblended.values, 0, unblended.values.length);
        System.arraycopy(euler, 0, copy.values, 0, copy.values.length);
        for (int k = 0; k < target.values.length; k++) {
            // In this form, the weights of all states sum to exactly 1.
            for (int j = 0; j < earlier.length; j++) {
                copy.values[k] += weights.values[j] * (earlier[j].values[k] - euler[k]);
            }
            target.values[k] = copy.values[k];
        }
    }
}
