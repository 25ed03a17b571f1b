package org.pointflux.solver;

import java.util.Arrays;
import java.util.BitSet;
import org.pointflux.api.run.Stage;
import org.pointflux.api.run.TimeIntegrator;

/** An integrator's stages, with the time of each and the register that holds each state. */
final class StagePlan {
    final Stage[] stages;

    /** When each stage's source state holds, as a share of the step. */
    final double[] times;

    /** The register of {@code u[k]}. A stage never overwrites what it reads, so it can be repeated. */
    final int[] registers;

    /** For each stage, the share with which each earlier state is blended into the result so far. */
    final double[][] blends;

    /** The longest Euler step among the stages, as a share of the whole step. */
    final double longestStep;

    StagePlan(TimeIntegrator integrator) {
        stages = integrator.stages().toArray(new Stage[0]);
        if (stages.length == 0) {
            throw new IllegalArgumentException("An integrator needs at least one stage");
        }
        times = new double[stages.length + 1];
        registers = new int[stages.length + 1];
        blends = new double[stages.length][];
        Arrays.setAll(blends, k -> blends(stages[k], k + 1));
        longestStep = Arrays.stream(stages).mapToDouble(Stage::step).max().orElseThrow();
        for (int k = 0; k < stages.length; k++) {
            double euler = times[k] + stages[k].step();
            times[k + 1] = euler;
            BitSet busy = new BitSet();
            for (int j = 0; j <= k; j++) {
                times[k + 1] += stages[k].weight(j) * (times[j] - euler);
                if (j == 0 || j == k || isReadFrom(k, j)) {
                    busy.set(registers[j]);
                }
            }
            registers[k + 1] = busy.nextClearBit(0);
        }
    }

    private static double[] blends(Stage stage, int states) {
        double[] shares = new double[states];
        double unclaimed = 1;
        for (int j = states - 1; j >= 0; j--) {
            shares[j] = stage.weight(j) / unclaimed;
            unclaimed -= stage.weight(j);
            if (unclaimed == 0) {
                throw new IllegalArgumentException("The last weights of a stage sum to 1, which hides its Euler step");
            }
        }
        return shares;
    }

    int registerCount() {
        return Arrays.stream(registers).max().orElseThrow() + 1;
    }

    private boolean isReadFrom(int stage, int state) {
        return Arrays.stream(stages, stage, stages.length).anyMatch(later -> later.weight(state) != 0);
    }
}
