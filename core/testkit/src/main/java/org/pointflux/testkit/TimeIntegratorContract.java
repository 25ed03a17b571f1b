package org.pointflux.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.Messages;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.run.Stage;
import org.pointflux.api.run.TimeIntegrator;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Stencil;
import org.pointflux.solver.Simulation;

/** The contract of a {@link TimeIntegrator}. */
public abstract class TimeIntegratorContract extends Contract<TimeIntegrator.Provider> {
    /** A wave speed that never limits the step. */
    private static final double SLOW_WAVE = 1e-3;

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

    /** Has the solver step {@code u' = -t u^2} from u(0) = 1 to u(1) = 2/3, as the outflow from a single cell. */
    private static double error(TimeIntegrator integrator, int steps) {
        PointCloud.Builder cell = PointCloud.builder(1);
        cell.add(new Face(cell.add(new double[] {0}, 1), new double[] {1}, 1, "drain"));
        Context context = Fixtures.threads(1);
        Operators operators = Operators.of(
                Stencil.of(cell.build(), Graph.of(1, context, (point, neighbours) -> {}), new double[1][0]),
                new double[] {1});
        NumericalFlux ghostAsFlux = (inside, ghost, normal, flux) -> {
            flux[0] = ghost[0];
            return SLOW_WAVE;
        };
        try (Simulation simulation = Simulation.builder(
                        operators, new Amount(), ghostAsFlux, new InTime(integrator.order(), integrator.stages()))
                .context(context)
                .defaultBoundary((inside, position, normal, time, ghost) -> ghost[0] = time * inside[0] * inside[0])
                .largestStep(1.0 / steps)
                .start((position, time, state) -> state[0] = 1)) {
            simulation.advanceTo(1);
            return Math.abs(simulation.solution().conserved(0, 0) - 2.0 / 3);
        }
    }

    /** An integrator's stages without any steady goal, so that they advance in time. */
    private record InTime(int order, List<Stage> stages) implements TimeIntegrator {}

    /** One conserved amount that no physical flux moves. */
    private record Amount() implements ConservationLaw {
        @Override
        public int dimension() {
            return 1;
        }

        @Override
        public List<String> conserved() {
            return List.of("u");
        }

        @Override
        public void addFlux(double[] state, double[] normal, double weight, double[] flux) {}

        @Override
        public double waveSpeed(double[] state, double[] normal) {
            return SLOW_WAVE;
        }
    }
}
