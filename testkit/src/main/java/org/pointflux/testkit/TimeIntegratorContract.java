package org.pointflux.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pointflux.api.Messages;
import org.pointflux.api.run.Stage;
import org.pointflux.api.run.TimeIntegrator;

/** The contract of a {@link TimeIntegrator}. */
public abstract class TimeIntegratorContract extends Contract<TimeIntegrator.Provider> {
    /** For subclasses. */
    protected TimeIntegratorContract() {}

    @Override
    final List<Check> claims() {
        return List.of(new Check("stages are convex combinations", this::convexity), new Check("order", this::order));
    }

    private void convexity() {
        List<Stage> stages = provider().create(settings()).stages();
        for (int k = 0; k < stages.size(); k++) {
            double[] weights = IntStream.rangeClosed(0, stages.size())
                    .mapToDouble(stages.get(k)::weight)
                    .toArray();
            int number = k;
            Check.require(
                    Arrays.stream(weights).allMatch(weight -> weight >= 0)
                            && Arrays.stream(weights).sum() < 1
                            && Arrays.stream(weights).skip(k + 1L).sum() == 0,
                    () -> "Stage " + number
                            + " needs weights that are not negative, sum to less than 1, and name earlier states: "
                            + Arrays.toString(weights));
        }
    }

    private void order() {
        TimeIntegrator integrator = provider().create(settings());
        int steps = integrator.order() < 4 ? 64 : 12;
        double observed = Math.log(error(integrator, steps) / error(integrator, 2 * steps)) / Math.log(2);
        Check.require(
                integrator.order() > 0 && observed > integrator.order() - 0.3,
                () -> "The integrator claims order " + integrator.order() + ", and shows "
                        + Messages.number(observed, 3) + " on u' = -t u^2.");
    }

    /** Solves {@code u' = -t u^2} from u(0) = 1 to u(1) = 2/3, with the time as a second unknown. */
    private static double error(TimeIntegrator integrator, int steps) {
        double[] state = {1, 0};
        for (int step = 0; step < steps; step++) {
            List<double[]> earlier = new ArrayList<>();
            for (Stage stage : integrator.stages()) {
                earlier.add(state);
                double length = stage.step() / steps;
                double[] euler = {state[0] - length * state[1] * state[0] * state[0], state[1] + length};
                state = IntStream.range(0, 2)
                        .mapToDouble(k -> euler[k]
                                + IntStream.range(0, earlier.size())
                                        .mapToDouble(j -> stage.weight(j) * (earlier.get(j)[k] - euler[k]))
                                        .sum())
                        .toArray();
            }
        }
        return Math.abs(state[0] - 2.0 / 3);
    }
}
