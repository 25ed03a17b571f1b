package org.pointflux.time.ssprk;

import java.util.List;
import org.pointflux.api.Settings;
import org.pointflux.api.run.Stage;
import org.pointflux.api.run.TimeIntegrator;

/** The strong-stability-preserving Runge-Kutta methods of Gottlieb, Ketcheson and Shu, as tables of stages in Shu-Osher form. */
public abstract class Tableau implements TimeIntegrator.Provider {
    private record Method(int order, List<Stage> stages) implements TimeIntegrator {}

    private final String name;
    private final String description;
    private final Method method;

    private Tableau(String name, String description, int order, Stage... stages) {
        this.name = name;
        this.description = description;
        this.method = new Method(order, List.of(stages));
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

    /** Offers {@code ssprk43}. */
    public static final class Ssprk43 extends Tableau {
        public Ssprk43() {
            super(
                    "ssprk43",
                    "Third order in four stages, with twice the step of forward Euler.",
                    3,
                    Stage.of(0.5),
                    Stage.of(0.5),
                    Stage.of(0.5, 2.0 / 3),
                    Stage.of(0.5));
        }
    }

    /** Offers {@code ssprk33}. */
    public static final class Ssprk33 extends Tableau {
        public Ssprk33() {
            super("ssprk33", "Third order in three stages.", 3, Stage.of(1), Stage.of(1, 0.75), Stage.of(1, 1.0 / 3));
        }
    }

    /** Offers {@code ssprk22}. */
    public static final class Ssprk22 extends Tableau {
        public Ssprk22() {
            super("ssprk22", "Second order in two stages (Heun).", 2, Stage.of(1), Stage.of(1, 0.5));
        }
    }

    /** Offers {@code euler}. */
    public static final class ForwardEuler extends Tableau {
        public ForwardEuler() {
            super("euler", "Forward Euler, of first order.", 1, Stage.of(1));
        }
    }
}
