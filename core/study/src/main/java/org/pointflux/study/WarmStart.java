package org.pointflux.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Operators;
import org.pointflux.casefile.simulation.StateTransfer;
import org.pointflux.output.run.FinalState;

/** The first state of a row, made of the solutions of its neighbours in a {@link Sweep}. */
record WarmStart(List<Sweep.Neighbour> neighbours) {
    /** Makes it on the points of the row's own cold state. */
    Solution state(SolutionTrial trial, Space space, Solution cold, Context context) {
        Row nearest = neighbours.get(0).row();
        Solution carried = new StateTransfer(finalState(nearest), trial.domain(), cold.law(), context)
                .to(cold.operators(), Optional.of(cold))
                .state();
        return nearest.trial().spaceText.equals(trial.spaceText)
                ? extrapolated(space.operators(), cold, carried, context)
                : carried;
    }

    /**
     * Adds the neighbours' disturbances, which are their solutions less their own cold states, to this row's cold state.
     * So the far field has its new direction and speed at once.
     *
     * @param safe the state for the points where the sum is not admissible, as beside a shock that has moved
     */
    private Solution extrapolated(Operators operators, Solution cold, Solution safe, Context context) {
        ConservationLaw law = cold.law();
        List<String> names = law.primitives();
        int points = operators.cloud().size();
        double[][] sums = cold.values();
        for (Sweep.Neighbour neighbour : neighbours) {
            FinalState solved = finalState(neighbour.row());
            double[][] undisturbed = ((SolutionTrial) neighbour.row().trial())
                    .initial(operators, context)
                    .state()
                    .values();
            for (int k = 0; k < names.size(); k++) {
                double[] values = solved.primitive(names.get(k));
                for (int i = 0; i < points; i++) {
                    sums[k][i] += neighbour.weight() * (values[i] - undisturbed[k][i]);
                }
            }
        }
        double[][] conserved = new double[names.size()][points];
        double[] state = new double[law.stateSize()];
        IntStream.range(0, points).forEach(i -> {
            cold.state(i, state);
            IntStream.range(0, names.size()).forEach(k -> state[k] = sums[k][i]);
            law.toConserved(state);
            if (!StateTransfer.isAdmissible(law, state)) {
                safe.state(i, state);
            }
            IntStream.range(0, names.size()).forEach(k -> conserved[k][i] = state[k]);
        });
        return cold.with(0, conserved);
    }

    private static FinalState finalState(Row row) {
        return row.measurement().finalState().orElseThrow();
    }

    /** Names the neighbours by the keys in which they differ from a row, as in "define.degrees = 2 and 0". */
    String describe(Combination own) {
        List<String> labels = own.labels();
        Combination nearest = neighbours.get(0).row().combination;
        int[] differing = IntStream.range(0, labels.size())
                .filter(key -> !labels.get(key).equals(nearest.labels().get(key)))
                .toArray();
        return IntStream.of(differing)
                .mapToObj(key -> neighbours.stream()
                        .map(neighbour -> neighbour.row().combination.labels().get(key))
                        .collect(Collectors.joining(" and ", own.keys().get(key) + " = ", "")))
                .collect(Collectors.joining(", "));
    }
}
