package org.pointflux.solver.march;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.run.Stage;
import org.pointflux.api.run.TimeIntegrator;

/**
 * An integrator's stages, with the time of each and the registers that hold what they blend.
 *
 * <p>A <em>term</em> is something that a stage may blend with. Term {@code k} is the state {@code u[k]}, and after all
 * states come the stages' Euler steps.
 */
final class StagePlan {
    final Stage[] stages;

    /** When each term holds, as a fraction of the step. */
    final double[] times;

    /** The register of each term. A stage never overwrites what it reads, so it can be repeated. */
    final int[] registers;

    /** For each stage, the earlier terms that have a weight in its result. */
    final int[][] blended;

    /** For each stage, whether a later one blends with its Euler step. */
    final boolean[] keptEulerSteps;

    /** The longest Euler step among the stages, as a fraction of the whole step. */
    final double longestStep;

    /** Butcher's weight b of each stage: how much of {@code dt L(u[stage])} the step's result holds. */
    final double[] butcherWeights;

    StagePlan(TimeIntegrator integrator) {
        stages = integrator.stages().toArray(new Stage[0]);
        if (stages.length == 0) {
            throw new IllegalArgumentException("An integrator needs at least one stage");
        }
        times = new double[eulerStepOf(stages.length)];
        registers = new int[times.length];
        blended = IntStream.range(0, stages.length).mapToObj(this::weighted).toArray(int[][]::new);
        longestStep = Arrays.stream(stages).mapToDouble(Stage::step).max().orElseThrow();
        keptEulerSteps = new boolean[stages.length];
        follow(times, k -> stages[k].step());
        butcherWeights = IntStream.range(0, stages.length)
                .mapToDouble(this::butcherWeight)
                .toArray();
        for (int k = 0; k < stages.length; k++) {
            BitSet busy = new BitSet();
            for (int term = 0; term < registers.length; term++) {
                if (term == 0 || term == k || (existsBefore(k, term) && isReadFrom(k, term))) {
                    busy.set(registers[term]);
                }
            }
            registers[k + 1] = busy.nextClearBit(0);
            keptEulerSteps[k] = isReadFrom(k, eulerStepOf(k));
            if (keptEulerSteps[k]) {
                registers[eulerStepOf(k)] = busy.nextClearBit(registers[k + 1] + 1);
            }
        }
    }

    /** The term that is a stage's Euler step. */
    int eulerStepOf(int stage) {
        return stages.length + 1 + stage;
    }

    double weight(int stage, int term) {
        return term <= stages.length ? stages[stage].weight(term) : stages[stage].eulerWeight(term - eulerStepOf(0));
    }

    boolean keepsEulerSteps() {
        return IntStream.range(0, stages.length).anyMatch(k -> keptEulerSteps[k]);
    }

    /**
     * Whether every stage is a convex combination of its own Euler step and of states, which the fallback has made
     * admissible. Nothing checks an Euler step that is kept for later.
     */
    boolean blendsAdmissibleStates() {
        return !keepsEulerSteps()
                && IntStream.range(0, stages.length).allMatch(k -> {
                    DoubleSummaryStatistics weights = Arrays.stream(blended[k])
                            .mapToDouble(stages[k]::weight)
                            .summaryStatistics();
                    return weights.getMin() >= 0 && weights.getSum() <= 1;
                });
    }

    private double butcherWeight(int stage) {
        double[] amounts = new double[times.length];
        follow(amounts, k -> k == stage ? stages[k].step() : 0);
        return amounts[stages.length];
    }

    int registerCount() {
        return Arrays.stream(registers).max().orElseThrow() + 1;
    }

    /** Finds all terms for a number that starts at 0, and that each stage's Euler step raises by a given amount. */
    private void follow(double[] terms, IntToDoubleFunction rise) {
        for (int k = 0; k < stages.length; k++) {
            double euler = terms[k] + rise.applyAsDouble(k);
            terms[eulerStepOf(k)] = euler;
            terms[k + 1] = euler;
            for (int term : blended[k]) {
                terms[k + 1] += weight(k, term) * (terms[term] - euler);
            }
        }
    }

    private int[] weighted(int stage) {
        int[] terms = IntStream.range(0, times.length)
                .filter(term -> weight(stage, term) != 0)
                .toArray();
        if (!Arrays.stream(terms).allMatch(term -> existsBefore(stage, term))) {
            throw new InputException("Stage " + stage + " of the time integrator gives weight to a state after u["
                    + stage + "], or to an Euler step of no earlier stage, which does not exist yet."
                    + " Correct its table, or choose another time.type.");
        }
        return terms;
    }

    private boolean existsBefore(int stage, int term) {
        return term <= stage || (term >= eulerStepOf(0) && term < eulerStepOf(stage));
    }

    private boolean isReadFrom(int stage, int term) {
        return IntStream.range(stage, stages.length).anyMatch(later -> weight(later, term) != 0);
    }
}
