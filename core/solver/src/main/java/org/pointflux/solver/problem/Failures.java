package org.pointflux.solver.problem;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.SimulationException;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Magnetofluid;
import org.pointflux.api.run.TimeIntegrator;

/** The messages for runs that cannot go on. */
public final class Failures {
    /** The {@link InputException#key()} of a {@link #badDiffusivity}. */
    public static final String DIFFUSIVITY = "the law's diffusivity";

    private Failures() {}

    public static InputException badInput(String name, ConservationLaw law, double[] state, double[] position) {
        return InputException.at(
                variable(law, state),
                name + " has " + fault(law, state) + " at " + Messages.place(position) + ", which is not admissible.");
    }

    public static SimulationException badState(
            Problem problem, TimeIntegrator integrator, String when, double[] state, double[] position) {
        return new SimulationException(lostState(problem.law(), when, state, position)
                + ", even with the low-order flux. " + remedy(problem, integrator));
    }

    public static SimulationException forbiddenFallback(
            ConservationLaw law, String when, double[] state, double[] position) {
        return new SimulationException(lostState(law, when, state, position)
                + ". First-order LLF would take over there, but scheme.fallback is false.");
    }

    private static String lostState(ConservationLaw law, String when, double[] state, double[] position) {
        return when + " the state at " + Messages.place(position) + " stopped being admissible: " + fault(law, state);
    }

    private static String remedy(Problem problem, TimeIntegrator integrator) {
        if (!integrator.isStrongStabilityPreserving()) {
            return "The integrator is not strong-stability-preserving; try time.type = \"ssprk104\" or \"ssprk43\".";
        }
        if (!problem.inflows().isEmpty() && problem.source().isEmpty()) {
            return "A negative inflow must find water at every point of its region: make that smaller, or end the pumping sooner.";
        }
        if (problem.hasSource()) {
            return "Check the source there: a sink must vanish as what it takes runs out, and a fast source needs time.largest-step.";
        }
        if (problem.law() instanceof Magnetofluid) {
            return "In so cold a gas, the field's divergence takes more energy than there is: raise the pressure, or choose a frame in which the gas rests.";
        }
        return problem.bodyForce().isPresent()
                ? "Gravity needs a spacing below the scale height, p / (rho g): refine the cloud there."
                : "Try a smaller time.cfl; if the pressure is lost in round-off beside the kinetic energy, raise it.";
    }

    public static SimulationException badGhost(
            ConservationLaw law, double[] ghost, String boundary, double[] position, double time) {
        return new SimulationException(
                "At t = " + Messages.number(time) + " the state beyond the boundary \"" + boundary
                        + "\" at " + Messages.place(position) + " is not admissible: " + fault(law, ghost)
                        + ". Check the values given there. If they are right and the type is \"mirror\", use \"state\".");
    }

    public static InputException badBoundaryValue(String fault, String boundary, double[] position, double time) {
        return InputException.at(
                boundary,
                "on the boundary \"" + boundary + "\" at " + Messages.place(position) + " and t = "
                        + Messages.number(time) + ", " + fault + ".");
    }

    public static InputException badDiffusivity(
            ConservationLaw law, double diffusivity, double[] state, double[] position) {
        double[] primitives = state.clone();
        law.toPrimitive(primitives);
        return InputException.at(
                DIFFUSIVITY,
                "The equation's viscosity or diffusivity must be finite and not negative, but it gives a diffusivity of "
                        + Messages.number(diffusivity) + " at " + Messages.place(position) + ", where "
                        + IntStream.range(0, law.primitives().size())
                                .mapToObj(k -> law.primitives().get(k) + " = " + Messages.number(primitives[k], 4))
                                .collect(Collectors.joining(", "))
                        + ".");
    }

    public static SimulationException collapsedStep(String when, double step, double[] position) {
        return new SimulationException(when + " the time step fell to " + Messages.number(step, 3)
                + ", limited by the point at " + Messages.place(position)
                + ". Look there for a thin feature or a runaway wave speed; try flux.type = \"llf\".");
    }

    private static String fault(ConservationLaw law, double[] state) {
        double[] primitives = state.clone();
        law.toPrimitive(primitives);
        int k = culprit(law, state);
        return law.primitives().get(k) + " = " + Messages.number(primitives[k]);
    }

    private static String variable(ConservationLaw law, double[] state) {
        return law.primitives().get(culprit(law, state));
    }

    /** The first variable that is not finite, or else the one that the law objects to. */
    private static int culprit(ConservationLaw law, double[] state) {
        return IntStream.range(0, law.conserved().size())
                .filter(k -> !Double.isFinite(state[k]))
                .findFirst()
                .orElse(Math.max(0, law.violation(state)));
    }
}
