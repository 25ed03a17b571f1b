package org.pointflux.casefile.simulation;

import java.util.List;
import org.pointflux.api.InputException;
import org.pointflux.api.Kind;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.run.Progress;
import org.pointflux.api.run.TimeIntegrator;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.solver.SimulationBuilder;

/** The section [time]. */
public record TimeControl(TimeIntegrator integrator, Settings settings) {
    private static final Option<Double> END = Option.number(
                    "end", "The time to stop at; required unless the run is steady.")
            .atLeast(0)
            .optional();

    private static final Option<Double> CFL = Option.number(
                    "cfl",
                    "The CFL number: the fraction of the stable step that is taken. An implicit method chooses its own.")
            .above(0)
            .atMost(1)
            .orElse(0.9);

    private static final Option<Double> LARGEST_STEP = Option.number(
                    "largest-step",
                    "A further limit on the step, for a source that changes the state faster than the waves do.")
            .above(0)
            .optional();

    private static final Option<Double> ERROR_TOLERANCE = Option.number(
                    "error-tolerance",
                    "Shortens each step until its estimated error is at most this fraction of a variable's size.")
            .atLeast(1e-13)
            .atMost(1)
            .optional();

    private static final Option<Boolean> SUPER_STEPS = Option.flag(
                    "super-steps",
                    "Whether stabilised stages of second order stand in for the integrator's where diffusion limits the step.")
            .orElse(true);

    /** The keys of [time], whichever integrator it names. */
    public static final List<Option<?>> KEYS = List.of(END, CFL, LARGEST_STEP, ERROR_TOLERANCE, SUPER_STEPS);

    public TimeControl {
        if (integrator.steadyGoal().isEmpty() && settings.find(END).isEmpty()) {
            throw new InputException("end is missing: give the time to stop at.");
        }
        if (settings.find(ERROR_TOLERANCE).isPresent()
                && integrator.steadyGoal().isPresent()) {
            throw InputException.at(
                    ERROR_TOLERANCE.name(),
                    "error-tolerance is for runs that follow time. A steady run stops by its residual: use tolerance.");
        }
        if (settings.find(ERROR_TOLERANCE).isPresent() && integrator.embedded().isEmpty()) {
            throw InputException.at(
                    ERROR_TOLERANCE.name(),
                    "error-tolerance needs an integrator with an embedded method, such as \"ssprk43\" or \"ssprk104\". This one has none.");
        }
    }

    /** Reads the section. */
    public static TimeControl read(CaseReader reader) {
        CaseReader.Choice<TimeIntegrator.Provider> choice = reader.choose(Kind.TIME);
        TimeIntegrator integrator = choice.create(TimeIntegrator.Provider::create);
        return choice.section().validate(() -> new TimeControl(integrator, choice.settings()));
    }

    /** The time to stop at; toward a steady state, the most steps. */
    public double end() {
        return integrator.steadyGoal().map(goal -> (double) goal.mostSteps()).orElseGet(() -> settings.get(END));
    }

    public boolean isSteady() {
        return integrator.steadyGoal().isPresent();
    }

    /** How much of the run is done, from 0 to 1. */
    public double fractionDone(Progress progress) {
        double fallen = integrator
                .steadyGoal()
                .map(goal -> Math.log(progress.residual()) / Math.log(goal.tolerance()))
                .filter(fraction -> fraction > 0)
                .orElse(0.0);
        return Math.max(progress.time() / end(), Math.min(1, fallen));
    }

    /** Where the run stands, in a few words. */
    public static String describe(Progress progress) {
        return (!Double.isNaN(progress.residual())
                        ? "residual " + Messages.number(progress.residual(), 2)
                        : "t = " + Messages.number(progress.time(), 4))
                + ", step " + progress.steps();
    }

    /** Why a steady run that has used up its steps has not converged. */
    public String shortfall(Progress progress) {
        boolean small = integrator.steadyGoal().stream().anyMatch(goal -> progress.residual() <= goal.tolerance());
        return "The run stopped at time.max-steps with a " + describe(progress)
                + (small ? ", but the forces on its walls still swing." : ", short of time.tolerance.")
                + " Raise max-steps, and go on with --resume.";
    }

    void configure(SimulationBuilder builder) {
        builder.cfl(settings.get(CFL)).superSteps(settings.get(SUPER_STEPS));
        settings.find(LARGEST_STEP).ifPresent(builder::largestStep);
        settings.find(ERROR_TOLERANCE).ifPresent(builder::errorTolerance);
    }
}
