package org.pointflux.solver.march;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.run.Stage;
import org.pointflux.api.run.TimeIntegrator;

/** An integrator's stages, with the time of each and the register that holds each state. */
final class StagePlan {
    final Stage[] stages;

    /** When each stage's source state holds, as a fraction of the step. */
    final double[] times;

    /** The register of {@code u[k]}. A stage never overwrites what it reads, so it can be repeated. */
    final int[] registers;

    /** For each stage, the earlier states that have a weight in its result. */
    final int[][] blended;

    /** The longest Euler step among the stages, as a fraction of the whole step. */
    final double longestStep;

    StagePlan(TimeIntegrator integrator) {
        stages = integrator.stages().toArray(new Stage[0]);
        if (stages.length == 0) {
            throw new IllegalArgumentException("An integrator needs at least one stage");
        }
        times = new double[stages.length + 1];
        registers = new int[stages.length + 1];
        blended = IntStream.range(0, stages.length).mapToObj(this::weighted).toArray(int[][]::new);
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

    /** Whether every stage is a convex combination, and so keeps what forward Euler keeps. */
    boolean isConvex() {
        return IntStream.range(0, stages.length).allMatch(k -> {
            DoubleSummaryStatistics weights =
                    Arrays.stream(blended[k]).mapToDouble(stages[k]::weight).summaryStatistics();
            return weights.getMin() >= 0 && weights.getSum() <= 1;
        });
    }

    private int[] weighted(int stage) {
        int[] states = IntStream.rangeClosed(0, stages.length)
                .filter(j -> stages[stage].weight(j) != 0)
                .toArray();
        if (Arrays.stream(states).anyMatch(j -> j > stage)) {
            throw new InputException("Stage " + stage + " of the time integrator gives weight to a state after u["
                    + stage + "], which does not exist yet. Correct its table, or choose another time.type.");
        }
        return states;
    }

    int registerCount() {
        return Arrays.stream(registers).max().orElseThrow() + 1;
    }

    private boolean isReadFrom(int stage, int state) {
        return Arrays.stream(stages, stage, stages.length).anyMatch(later -> later.weight(state) != 0);
    }
}
