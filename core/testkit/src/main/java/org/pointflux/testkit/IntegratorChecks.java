package org.pointflux.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.Messages;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.run.EmbeddedMethod;
import org.pointflux.api.run.Solution;
import org.pointflux.api.run.Stage;
import org.pointflux.api.run.TimeIntegrator;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Stencil;
import org.pointflux.solver.Simulation;
import org.pointflux.solver.SimulationBuilder;

/** What every time integrator must do. The solver itself takes the steps, on a single cell that drains. It needs no JUnit. */
public final class IntegratorChecks {
    /** A wave speed that never limits the step. */
    private static final double SLOW_WAVE = 1e-3;

    private final TimeIntegrator integrator;

    private IntegratorChecks(TimeIntegrator integrator) {
        this.integrator = integrator;
    }

    /**
     * Lists the checks of an integrator. Convexity is left out if it is not {@linkplain
     * TimeIntegrator#isStrongStabilityPreserving SSP}.
     *
     * @param provider the integrator's provider
     * @param options the options to make it with
     * @return the checks
     */
    public static List<Check> of(TimeIntegrator.Provider provider, Map<String, ?> options) {
        IntegratorChecks on = new IntegratorChecks(provider.create(provider.settings(options)));
        List<Check> checks = new ArrayList<>();
        if (on.integrator.isStrongStabilityPreserving()) {
            checks.add(new Check("stages are convex combinations", on::convexity));
        }
        checks.add(new Check("order", on::order));
        checks.add(new Check("stable at a CFL number of 1", on::stability));
        on.integrator
                .embedded()
                .ifPresent(embedded ->
                        checks.add(new Check("the embedded method's order", () -> on.embeddedOrder(embedded.order()))));
        if (on.integrator.implicitMethod().isPresent()) {
            checks.add(new Check("the implicit method converges, and resumes", on::implicitMethod));
        }
        return List.copyOf(checks);
    }

    private void convexity() {
        List<Stage> stages = integrator.stages();
        for (int k = 0; k < stages.size(); k++) {
            Stage stage = stages.get(k);
            double[] weights = DoubleStream.concat(
                            IntStream.rangeClosed(0, k).mapToDouble(stage::weight),
                            IntStream.range(0, k).mapToDouble(stage::eulerWeight))
                    .filter(weight -> weight != 0)
                    .toArray();
            int number = k;
            Check.require(
                    Arrays.stream(weights).allMatch(weight -> weight > 0)
                            && Arrays.stream(weights).sum() < 1,
                    () -> "Stage " + number + " needs weights that are not negative, and sum to less than 1: "
                            + Arrays.toString(weights)
                            + ". If that is meant, let isStrongStabilityPreserving() return false.");
        }
    }

    /** The order is read from the finest pair of runs, up to 128 steps, whose errors lie well above round-off. */
    private void order() {
        double coarse = error(2);
        double fine = error(4);
        for (int steps = 8; steps <= 128 && fine > 1e-12 * Math.pow(2, integrator.order()); steps *= 2) {
            coarse = fine;
            fine = error(steps);
        }
        double observed = Math.log(coarse / fine) / Math.log(2);
        Check.require(
                integrator.order() > 0 && observed > integrator.order() - 0.3,
                () -> "The integrator claims order " + integrator.order() + ", and shows "
                        + Messages.number(observed, 3) + " on u' = -t u^2.");
    }

    /** Under an upwind flux, the shortest wave decays at twice the spectral radius. Forward Euler just bears that. */
    private void stability() {
        try (Simulation simulation =
                drain(1, (u, time) -> 2 * u).cfl(1).start((position, time, state) -> state[0] = 1)) {
            simulation.step(1000);
            double growth = Math.abs(simulation.solution().conserved(0, 0));
            Check.require(
                    growth <= 1 + 1e-9,
                    () -> "The shortest wave grows " + Messages.number(growth, 3)
                            + " times in a step. The solver makes the longest Euler step of the stages as long as forward"
                            + " Euler's limit, so write them with longer Euler steps and smaller weights.");
        }
    }

    /** An estimate of order q falls as the step to the power q + 1, so these tolerances should differ fourfold in steps. */
    private void embeddedOrder(int order) {
        int power = Math.min(order, integrator.order()) + 1;
        double tight = Math.max(1e-13, Math.pow(200, -power));
        double ratio = (double) steps(tight) / (double) steps(tight * Math.pow(4, power));
        Check.require(
                ratio > 1.5,
                () ->
                        "A far tighter tolerance hardly adds steps: the embedded method does not differ from the method.");
        double observed = power * Math.log(4) / Math.log(ratio) - 1;
        Check.require(
                observed > power - 1.5,
                () -> "The embedded method claims order " + order + ", and shows " + Messages.number(observed, 3)
                        + " on u' = -t u^2.");
    }

    /** The cell loses {@code u^2 - 4}, so it is steady at 2. */
    private void implicitMethod() {
        Check.require(integrator.steadyGoal().isPresent(), () -> "An implicit method needs a steadyGoal().");
        int mostSteps = integrator.steadyGoal().orElseThrow().mostSteps();
        SimulationBuilder builder = drain(integrator, 20, (u, time) -> u * u - 4);
        try (Simulation unbroken = builder.start((position, time, state) -> state[0] = 10)) {
            unbroken.step(1);
            Solution saved = unbroken.solution();
            Map<String, Double> bookmark = unbroken.bookmark();
            unbroken.advanceTo(mostSteps);
            double end = unbroken.solution().conserved(0, 0);
            Check.require(
                    unbroken.isSteady(),
                    () -> "On u' = 4 - u^2 it ends at u = " + Messages.number(end) + ", short of its tolerance.");
            try (Simulation resumed = builder.resume(saved, bookmark)) {
                resumed.advanceTo(mostSteps);
                Check.require(
                        resumed.steps() == unbroken.steps()
                                && resumed.solution().conserved(0, 0) == end,
                        () ->
                                "A resumed run takes other steps. Keep all that a step needs in its memory, and nothing in fields.");
            }
        }
    }

    private double error(int steps) {
        try (Simulation simulation = drain(SLOW_WAVE, IntegratorChecks::riccati)
                .largestStep(1.0 / steps)
                .start((position, time, state) -> state[0] = 1)) {
            simulation.advanceTo(1);
            return Math.abs(simulation.solution().conserved(0, 0) - 2.0 / 3);
        }
    }

    private long steps(double tolerance) {
        try (Simulation simulation = drain(SLOW_WAVE, IntegratorChecks::riccati)
                .errorTolerance(tolerance)
                .start((position, time, state) -> state[0] = 1)) {
            // An estimate of far too low an order would take millions of steps.
            while (!simulation.hasReached(1) && simulation.steps() < 20_000) {
                simulation.step(1);
            }
            return Math.round((double) simulation.steps() / simulation.time());
        }
    }

    /** The outflow of {@code u' = -t u^2}, which leads from u(0) = 1 to u(1) = 2/3. */
    private static double riccati(double u, double time) {
        return time * u * u;
    }

    private SimulationBuilder drain(double waveSpeed, DoubleBinaryOperator outflow) {
        return drain(new InTime(integrator.order(), integrator.stages(), integrator.embedded()), waveSpeed, outflow);
    }

    /** A cell of volume 1 with one face, through which it loses a given function of its state and the time. */
    private static SimulationBuilder drain(TimeIntegrator marching, double waveSpeed, DoubleBinaryOperator outflow) {
        PointCloud.Builder cell = PointCloud.builder(1);
        cell.add(new Face(cell.add(new double[] {0}, 1), new double[] {1}, 1, "drain"));
        Context context = Fixtures.threads(1);
        Operators operators = Operators.of(
                Stencil.of(cell.build(), Graph.of(1, context, (point, neighbours) -> {}), new double[1][0]),
                new double[] {1});
        NumericalFlux ghostAsFlux = (inside, ghost, normal, flux) -> {
            flux[0] = ghost[0];
            return waveSpeed;
        };
        return Simulation.builder(operators, new Amount(), ghostAsFlux, marching)
                .context(context)
                .scalarKernel(true)
                .defaultBoundary(
                        (inside, position, normal, time, ghost) -> ghost[0] = outflow.applyAsDouble(inside[0], time));
    }

    /** An integrator's stages without any steady goal, so that they advance in time. */
    private record InTime(int order, List<Stage> stages, Optional<EmbeddedMethod> embedded) implements TimeIntegrator {}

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
