package org.pointflux.boundaries;

import java.util.List;
import java.util.Optional;
import org.pointflux.api.InputException;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;

/** Offers {@code farfield}: a characteristic boundary. Incoming waves carry the given state, and outgoing ones the inside state. */
public final class Farfield implements BoundaryCondition.Provider {
    private static final Option<String> CIRCULATION = Option.text(
                    "circulation",
                    "The name of a lifting wall, whose vortex is added to the given state. For a steady, plane, subsonic gas flow.")
            .optional();

    @Override
    public String name() {
        return "farfield";
    }

    @Override
    public String description() {
        return "An open boundary, by characteristics: only the waves that enter carry the given state.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(CIRCULATION);
    }

    @Override
    public boolean takesState() {
        return true;
    }

    @Override
    public BoundaryCondition create(Settings settings, ConservationLaw law, StateField outside) {
        BoundaryCondition plain = new Characteristic(law, outside);
        try {
            return settings.find(CIRCULATION)
                    .<BoundaryCondition>map(wall -> new VortexFarfield(law, outside, plain, wall))
                    .orElse(plain);
        } catch (InputException e) {
            throw InputException.at(CIRCULATION.name(), String.valueOf(e.getMessage()));
        }
    }

    /** Turns the conserved variables of the far state into the ghost state. */
    static void keepOutgoingWaves(ConservationLaw law, double[] inside, double[] normal, double[] ghost) {
        law.derive(ghost);
        // A given state that is not admissible goes on unchanged, so that the solver reports it.
        if (law.violation(ghost) == ConservationLaw.ADMISSIBLE) {
            law.keepOutgoingWaves(inside, normal, ghost);
        }
    }

    private record Characteristic(ConservationLaw law, StateField outside) implements BoundaryCondition {
        @Override
        public void ghost(double[] inside, double[] position, double[] normal, double time, double[] ghost) {
            outside.at(position, time, ghost);
            keepOutgoingWaves(law, inside, normal, ghost);
        }

        /** A scalar law has one wave, which either leaves or enters, so the default serves it exactly. */
        @Override
        public Optional<String> caveat() {
            return law.conserved().size() == 1 || hasCharacteristics()
                    ? Optional.empty()
                    : Optional.of(
                            "the equation has no characteristics, so \"farfield\" acts as \"state\" unless all waves leave, and may reflect some. Use \"state\", or give the law a keepOutgoingWaves().");
        }

        private boolean hasCharacteristics() {
            try {
                return law.getClass()
                                .getMethod("keepOutgoingWaves", double[].class, double[].class, double[].class)
                                .getDeclaringClass()
                        != ConservationLaw.class;
            } catch (NoSuchMethodException e) {
                throw new LinkageError("Every law has the method keepOutgoingWaves", e);
            }
        }
    }
}
