package org.pointflux.api.run;

import java.util.List;
import java.util.Optional;
import org.pointflux.api.Component;
import org.pointflux.api.Settings;

/**
 * An explicit Runge-Kutta method, as a list of stages in Shu-Osher form. It knows no physics: the solver chooses the
 * step, works out each stage's time, and redoes a step that breaks the limit. {@link ButcherTableau} makes one from
 * Butcher's coefficients.
 */
public interface TimeIntegrator {
    /** The service that offers an integrator. */
    interface Provider extends Component {
        /**
         * Makes the integrator.
         *
         * @param settings the values of this component's options
         * @return the integrator
         */
        TimeIntegrator create(Settings settings);
    }

    /** {@return the order of accuracy} */
    int order();

    /** {@return the stages; the first starts from the step's initial state, and the last gives its result} */
    List<Stage> stages();

    /**
     * {@return whether every stage is a convex combination, so that the method keeps what forward Euler keeps} If not, it
     * may overshoot, and the solver halves a step that would leave a state not admissible.
     */
    default boolean isStrongStabilityPreserving() {
        return true;
    }

    /** {@return a second method with the same stages, by which the error of a step can control its length} */
    default Optional<EmbeddedMethod> embedded() {
        return Optional.empty();
    }

    /** {@return when to stop, if this integrator seeks a steady state with a step of its own at each point} */
    default Optional<SteadyGoal> steadyGoal() {
        return Optional.empty();
    }

    /**
     * {@return how to reach the {@link #steadyGoal()} by implicit steps, if this integrator does} Its stages are then not
     * used.
     */
    default Optional<ImplicitMethod> implicitMethod() {
        return Optional.empty();
    }
}
