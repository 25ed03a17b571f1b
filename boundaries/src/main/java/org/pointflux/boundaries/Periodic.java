package org.pointflux.boundaries;

import java.util.List;
import java.util.Optional;
import org.pointflux.api.InputException;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;

/** Offers {@code periodic}: the ghost state is the state at the same place on the opposite boundary, turned as that is. */
public final class Periodic implements BoundaryCondition.Provider {
    private static final Option<String> WITH = Option.text(
                    "with",
                    "The opposite boundary, which needs no section of its own. The sides of a rectangle know theirs.")
            .optional();

    /** The sides of a rectangle or box, each next to its opposite. */
    private static final List<String> PAIRS = List.of("left", "right", "bottom", "top", "back", "front");

    @Override
    public String name() {
        return "periodic";
    }

    @Override
    public String description() {
        return "What leaves here enters through the opposite boundary, a shifted or turned copy of this one.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(WITH);
    }

    @Override
    public BoundaryCondition create(Settings settings, ConservationLaw law, StateField outside) {
        return new BoundaryCondition() {
            @Override
            public void ghost(double[] inside, double[] position, double[] normal, double time, double[] ghost) {}

            @Override
            public Optional<String> partner(String boundary) {
                if (settings.find(WITH).isEmpty() && !PAIRS.contains(boundary)) {
                    throw new InputException(
                            "The periodic boundary \"" + boundary + "\" needs with = \"NAME\", the boundary opposite.");
                }
                return settings.find(WITH).or(() -> Optional.of(PAIRS.get(PAIRS.indexOf(boundary) ^ 1)));
            }
        };
    }
}
