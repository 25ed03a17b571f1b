package org.pointflux.equations;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pointflux.api.Option;
import org.pointflux.api.ScalarFunction;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;

/** Offers {@code navier-stokes}: the gas of {@code euler}, with {@link Viscosity}. */
public final class NavierStokes implements ConservationLaw.Provider {
    private static final Option<ScalarFunction> VISCOSITY = Option.function(
                    "viscosity",
                    "The dynamic viscosity, where T is p / (rho R). With 0, the gas is that of euler.",
                    "T")
            .atLeast(0);
    private static final Option<Double> PRANDTL = Option.number(
                    "prandtl", "The Prandtl number, which sets the heat conduction.")
            .above(0)
            .orElse(0.72);

    @Override
    public String name() {
        return "navier-stokes";
    }

    @Override
    public String description() {
        return "Laminar flow of a viscous ideal gas that conducts heat, in rho, vx, vy, vz and p.";
    }

    @Override
    public List<Option<?>> options() {
        return Stream.concat(Stream.of(VISCOSITY, PRANDTL), new Euler.Provider().options().stream())
                .toList();
    }

    @Override
    public ConservationLaw create(Settings settings, int dimension) {
        ScalarFunction mu = settings.get(VISCOSITY);
        boolean inviscid = mu.constantValue().orElse(1) == 0;
        return Euler.Provider.gas(
                settings,
                dimension,
                gas -> inviscid ? Optional.empty() : Optional.of(new Viscosity(gas, mu, settings.get(PRANDTL))));
    }
}
