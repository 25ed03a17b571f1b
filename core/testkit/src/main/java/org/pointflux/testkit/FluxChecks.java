package org.pointflux.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.pointflux.api.Catalog;
import org.pointflux.api.InputException;
import org.pointflux.api.Kind;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;

/** The checks for a numerical flux. They need no test framework. */
public final class FluxChecks {
    private FluxChecks() {}

    /**
     * Makes the checks for a flux. Each tries it with every law in the catalog that it accepts, in one to three
     * dimensions. A law that needs options gets simple numbers for them.
     *
     * @param provider the flux
     * @param options its options
     * @param catalog holds the laws
     * @return the checks
     * @throws InputException if the options are wrong, or the flux accepts no law
     */
    public static List<Check> of(NumericalFlux.Provider provider, Map<String, ?> options, Catalog catalog) {
        Settings settings = provider.settings(options);
        List<FluxClaims> subjects = new ArrayList<>();
        String refusal = "There are no laws.";
        for (ConservationLaw.Provider equation : catalog.all(Kind.EQUATION)) {
            for (int dimension = 1; dimension <= 3; dimension++) {
                // Zero gives an advection that stands still, in which every wave speed vanishes.
                for (double size :
                        equation.options().stream().anyMatch(Option::isRequired) ? List.of(1.0, 0.0) : List.of(1.0)) {
                    try {
                        ConservationLaw law = equation.create(
                                equation.settings(Samples.options(equation, Map.of(), dimension, size)), dimension);
                        subjects.add(new FluxClaims(
                                equation.name() + " in " + dimension + "D", law, provider.create(settings, law)));
                    } catch (InputException doesNotFit) {
                        refusal = String.valueOf(doesNotFit.getMessage());
                    }
                }
            }
        }
        if (subjects.isEmpty()) {
            throw new InputException("The flux \"" + provider.name() + "\" accepts no installed law. " + refusal);
        }
        return List.of(
                check("consistency", subjects, FluxClaims::consistency),
                check("conservation", subjects, FluxClaims::conservation),
                check("rotation", subjects, FluxClaims::rotation),
                check("vanishing wave speeds", subjects, FluxClaims::vanishingSpeeds),
                check("colliding streams", subjects, FluxClaims::collidingStreams),
                check("wave speed", subjects, FluxClaims::waveSpeed),
                check("inputs unchanged", subjects, FluxClaims::inputsUnchanged),
                check("threads", subjects, FluxClaims::threads),
                check("block equals plain", subjects, FluxClaims::blockEqualsPlain));
    }

    private static Check check(String name, List<FluxClaims> subjects, Consumer<FluxClaims> claim) {
        return new Check(name, () -> subjects.forEach(claim));
    }
}
