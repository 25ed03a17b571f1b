package org.pointflux.equations;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.Balance;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Diffusion;

/** Linear transport in conservative form: {@code f(u) = a u}, where the velocity a and a diffusivity may depend on place and time. */
public final class Advection extends ScalarLaw {
    /** The velocity if it is constant, which then takes no room in a state. Otherwise it is empty. */
    private final double[] constant;

    /** What follows u in a state: the components of a velocity that varies, and then a diffusivity that does. */
    private final Map<String, Field> varying;

    private final Optional<Diffusion> diffusion;

    private Advection(List<Field> velocity, Field diffusivity) {
        super(velocity.size());
        boolean varies =
                velocity.stream().anyMatch(field -> field.constantValue().isEmpty());
        constant = varies
                ? new double[0]
                : velocity.stream()
                        .mapToDouble(field -> field.constantValue().orElseThrow())
                        .toArray();
        Map<String, Field> components = new LinkedHashMap<>();
        for (int axis = 0; varies && axis < velocity.size(); axis++) {
            components.put("v" + "xyz".charAt(axis), velocity.get(axis));
        }
        if (diffusivity.constantValue().isPresent()) {
            diffusion = ScalarDiffusion.of(diffusivity.constantValue().getAsDouble());
        } else {
            components.put("diffusivity", diffusivity);
            diffusion = Optional.of(new ScalarDiffusion(0, components.size()));
        }
        varying = Collections.unmodifiableMap(components);
    }

    @Override
    public Map<String, Field> varyingFields() {
        return varying;
    }

    @Override
    public Optional<Diffusion> diffusion() {
        return diffusion;
    }

    @Override
    public Optional<Balance> balance() {
        return constant.length > 0 ? Optional.empty() : Optional.of(new FaceVelocity(dimension()));
    }

    @Override
    double wave(double[] state, double[] normal) {
        return constant.length == 0 ? along(state, 1, normal) : along(constant, 0, normal);
    }

    @Override
    public void addFlux(double[] state, double[] normal, double weight, double[] flux) {
        flux[0] += weight * (wave(state, normal) * state[0]);
    }

    /**
     * Gives both sides of a face their mean velocity. An upwind flux would otherwise take the velocity from upwind too,
     * and so see a false divergence wherever the flow across the faces turns round.
     */
    private record FaceVelocity(int dimension) implements Balance {
        @Override
        public void apply(
                int count, Columns left, Columns right, Columns normals, Columns leftTerms, Columns rightTerms) {
            for (int k = 1; k <= dimension; k++) {
                for (int e = 0; e < count; e++) {
                    double mean = 0.5 * (left.get(k, e) + right.get(k, e));
                    left.set(k, e, mean);
                    right.set(k, e, mean);
                }
            }
        }
    }

    /** Offers {@code advection}. */
    public static final class Provider implements ConservationLaw.Provider {
        private static final Option<List<Field>> VELOCITY =
                Option.fields("velocity", "The velocity a in the flux a u. Each entry may depend on place and time.");
        private static final Option<Field> DIFFUSIVITY = Option.field(
                        "diffusivity",
                        "The coefficient k in the diffusive flux -k grad u. It may depend on place and time.")
                .orElse(Field.constant(0));

        @Override
        public String name() {
            return "advection";
        }

        @Override
        public String description() {
            return "Linear transport of u.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(VELOCITY, DIFFUSIVITY);
        }

        @Override
        public ConservationLaw create(Settings settings, int dimension) {
            List<Field> velocity = settings.get(VELOCITY);
            if (velocity.size() != dimension) {
                throw InputException.at(
                        VELOCITY.name(),
                        "velocity needs one number for each dimension, which makes " + dimension + "; it has "
                                + velocity.size() + ".");
            }
            Field diffusivity = settings.get(DIFFUSIVITY);
            double constant = diffusivity.constantValue().orElse(0);
            if (!(constant >= 0 && Double.isFinite(constant))) {
                throw InputException.at(
                        DIFFUSIVITY.name(),
                        "diffusivity must be finite and at least 0; it is " + Messages.number(constant) + ".");
            }
            return new Advection(velocity, diffusivity);
        }
    }
}
