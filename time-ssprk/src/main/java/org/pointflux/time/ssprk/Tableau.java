package org.pointflux.time.ssprk;

import java.util.List;
import java.util.Optional;
import org.pointflux.api.Settings;
import org.pointflux.api.run.EmbeddedMethod;
import org.pointflux.api.run.Stage;
import org.pointflux.api.run.TimeIntegrator;

/**
 * Strong-stability-preserving Runge-Kutta methods, as tables of stages in Shu-Osher form. For the embedded methods of the two
 * longest, see Fekete, Conde and Shadid (doi:10.1016/j.cam.2022.114325).
 */
public abstract class Tableau implements TimeIntegrator.Provider {
    private record Method(int order, Optional<EmbeddedMethod> embedded, List<Stage> stages) implements TimeIntegrator {}

    private final String name;
    private final String description;
    private final Method method;

    private Tableau(String name, String description, int order, Optional<EmbeddedMethod> embedded, Stage... stages) {
        this.name = name;
        this.description = description;
        this.method = new Method(order, embedded, List.of(stages));
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final TimeIntegrator create(Settings settings) {
        return method;
    }

    /** Offers {@code ssprk104}, Ketcheson's method (doi:10.1137/07070485X). */
    public static final class Ssprk104 extends Tableau {
        private static final Stage SIXTH = Stage.of(1.0 / 6);

        public Ssprk104() {
            super(
                    "ssprk104",
                    "Fourth order in ten stages, with six times the step of forward Euler.",
                    4,
                    Optional.of(EmbeddedMethod.of(3, 0, 2.0 / 9, 0, 0, 5.0 / 18, 1.0 / 3, 0, 0, 0, 1.0 / 6)),
                    SIXTH,
                    SIXTH,
                    SIXTH,
                    SIXTH,
                    Stage.of(1.0 / 6, 3.0 / 5),
                    SIXTH,
                    SIXTH,
                    SIXTH,
                    SIXTH,
                    Stage.of(1.0 / 6, 1.0 / 25).withEulerStep(4, 9.0 / 25));
        }
    }

    /**
     * Offers {@code ssprk42}. Its relatives with more stages would be cheaper still, but near the CFL limit they are unstable with unlimited
     * slopes. Its embedded method leaves out the last stage, and weighs the others alike.
     */
    public static final class Ssprk42 extends Tableau {
        private static final Stage THIRD = Stage.of(1.0 / 3);

        static final List<Stage> STAGES = List.of(THIRD, THIRD, THIRD, Stage.of(1.0 / 3, 0.25));

        public Ssprk42() {
            super(
                    "ssprk42",
                    "Second order in four stages, with three times the step of forward Euler.",
                    2,
                    Optional.of(EmbeddedMethod.of(1, 1.0 / 3, 1.0 / 3, 1.0 / 3, 0)),
                    STAGES.toArray(new Stage[0]));
        }
    }

    /** Offers {@code ssprk43}, Kraaijevanger's method (doi:10.1007/BF01933264). */
    public static final class Ssprk43 extends Tableau {
        public Ssprk43() {
            super(
                    "ssprk43",
                    "Third order in four stages, with twice the step of forward Euler.",
                    3,
                    Optional.of(EmbeddedMethod.of(2, 0.25, 0.25, 0.25, 0.25)),
                    Stage.of(0.5),
                    Stage.of(0.5),
                    Stage.of(0.5, 2.0 / 3),
                    Stage.of(0.5));
        }
    }

    /** Offers {@code ssprk33}, Shu and Osher's method (doi:10.1016/0021-9991(88)90177-5). Heun's is embedded in it. */
    public static final class Ssprk33 extends Tableau {
        public Ssprk33() {
            super(
                    "ssprk33",
                    "Third order in three stages.",
                    3,
                    Optional.of(EmbeddedMethod.of(2, 0.5, 0.5, 0)),
                    Stage.of(1),
                    Stage.of(1, 0.75),
                    Stage.of(1, 1.0 / 3));
        }
    }

    /** Offers {@code ssprk22}. Forward Euler is embedded in it. */
    public static final class Ssprk22 extends Tableau {
        public Ssprk22() {
            super(
                    "ssprk22",
                    "Second order in two stages (Heun).",
                    2,
                    Optional.of(EmbeddedMethod.of(1, 1, 0)),
                    Stage.of(1),
                    Stage.of(1, 0.5));
        }
    }

    /** Offers {@code euler}. */
    public static final class ForwardEuler extends Tableau {
        public ForwardEuler() {
            super("euler", "Forward Euler, of first order.", 1, Optional.empty(), Stage.of(1));
        }
    }
}
