package org.pointflux.equations;

import org.pointflux.api.physics.Water;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.Balance;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.DerivedVariable;
import org.pointflux.api.physics.StiffSource;

/**
 * The shallow-water equations over a bed. A state is depth and discharge, then bed, roughness and any infiltration, then velocity and
 * the speed of gravity waves. Water no deeper than the dry depth does not move.
 */
public final class ShallowWater implements Water {
    static final int DEPTH = 0;
    static final int DISCHARGE = 1;

    private static final Option<Double> GRAVITY =
            Option.number("gravity", "The acceleration of gravity.").above(0).orElse(9.81);
    private static final Option<Field> MANNING =
            Option.field("manning", "Manning's roughness coefficient.").orElse(Field.constant(0));
    private static final Option<Field> BED =
            Option.field("bed", "The height of the bed, upward.").orElse(Field.constant(0));
    private static final Option<Double> DRY = Option.number("dry-depth", "Water no deeper than this does not move.")
            .above(0)
            .orElse(1e-10);

    private static final Option<Field> RAIN =
            Option.field("rain", "The depth that falls in each unit of time; 36 mm an hour are 1e-5 m/s.").optional();
    private static final Option<Field> INFILTRATION =
            Option.field("infiltration", "The depth that soaks away in each unit of time, wherever there is water.").optional();

    final double gravity;
    final double dry;
    final int bed;
    final int velocity;
    final int celerity;
    private final int dimension;
    private final int roughness;
    private final List<String> conserved;
    private final List<String> primitives;
    private final Map<String, Field> fixed = new LinkedHashMap<>();
    private final Map<String, Field> varying = new LinkedHashMap<>();
    private final Optional<Field> rain;
    private final boolean frictionless;

    private ShallowWater(int dimension, Settings settings) {
        this.dimension = dimension;
        gravity = settings.get(GRAVITY);
        dry = settings.get(DRY);
        conserved = VariableNames.of("h", "q", dimension);
        primitives = VariableNames.of("h", "v", dimension);
        bed = 1 + dimension;
        roughness = bed + 1;
        rain = settings.find(RAIN);
        Optional<Field> infiltration = settings.find(INFILTRATION);
        velocity = roughness + (infiltration.isPresent() ? 2 : 1);
        celerity = velocity + dimension;
        fixed.put(BED.name(), settings.get(BED));
        fixed.put(MANNING.name(), settings.get(MANNING));
        infiltration.ifPresent(rate -> (rate.dependsOnTime() ? varying : fixed).put(INFILTRATION.name(), rate));
        frictionless = settings.get(MANNING).constantValue().orElse(1) == 0;
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public List<String> conserved() {
        return conserved;
    }

    @Override
    public List<String> primitives() {
        return primitives;
    }

    @Override
    public Map<String, Field> fixedFields() {
        return Collections.unmodifiableMap(fixed);
    }

    @Override
    public Map<String, Field> varyingFields() {
        return Collections.unmodifiableMap(varying);
    }

    @Override
    public double gravity() {
        return gravity;
    }

    @Override
    public double dryDepth() {
        return dry;
    }

    @Override
    public double bed(double[] state) {
        return state[bed];
    }

    @Override
    public double roughness(double[] state) {
        return state[roughness];
    }

    @Override
    public Optional<Field> rain() {
        return rain;
    }

    @Override
    public List<DerivedVariable> derivedVariables() {
        return List.of(new Level(bed));
    }

    @Override
    public int stateSize() {
        return celerity + 1;
    }

    

    @Override
    public void derive(double[] state) {
        double inverse = state[DEPTH] > dry ? 1 / state[DEPTH] : 0;
        for (int axis = 0; axis < dimension; axis++) {
            state[velocity + axis] = state[DISCHARGE + axis] * inverse;
        }
        state[celerity] = Math.sqrt(state[DEPTH] * gravity);
    }

    @Override
    public int violation(double[] state) {
        return state[DEPTH] >= 0 ? ADMISSIBLE : DEPTH;
    }

    @Override
    public void toConserved(double[] state) {
        for (int axis = 0; axis < dimension; axis++) {
            state[DISCHARGE + axis] *= state[DEPTH];
        }
    }

    @Override
    public void toPrimitive(double[] state) {
        System.arraycopy(state, velocity, state, DISCHARGE, dimension);
    }

    /** The surface level is reconstructed in place of the bed, so that still water has no gradient. */
    @Override
    public void toSloped(double[] state) {
        toPrimitive(state);
        state[bed] += state[DEPTH];
    }

    @Override
    public void fromSloped(double[] state) {
        state[bed] -= state[DEPTH];
        toConserved(state);
    }

    

    @Override
    public void addFlux(double[] state, double[] normal, double weight, double[] flux) {
        double weightedVelocity = weight * normalVelocity(state, normal);
        double weightedPressure = weight * (state[DEPTH] * state[DEPTH] * (0.5 * gravity));
        flux[DEPTH] += state[DEPTH] * weightedVelocity;
        for (int axis = 0; axis < dimension; axis++) {
            flux[DISCHARGE + axis] += state[DISCHARGE + axis] * weightedVelocity + weightedPressure * normal[axis];
        }
    }

    @Override
    public double waveSpeed(double[] state, double[] normal) {
        return Math.abs(normalVelocity(state, normal)) + state[celerity];
    }

    @Override
    public double slowestWave(double[] state, double[] normal) {
        return normalVelocity(state, normal) - state[celerity];
    }

    @Override
    public double fastestWave(double[] state, double[] normal) {
        return normalVelocity(state, normal) + state[celerity];
    }

    /** The lesser of two bounds: the speeds of bores up to the two-rarefaction depth, and the Riemann invariants. */
    @Override
    public double boundingSpeed(double[] left, double[] right, double[] normal) {
        double vLeft = normalVelocity(left, normal);
        double vRight = normalVelocity(right, normal);
        double invariants = Math.max(Math.abs(vLeft) + 2 * left[celerity], Math.abs(vRight) + 2 * right[celerity]);
        double middle = 0.5 * (left[celerity] + right[celerity]) + 0.25 * (vLeft - vRight);
        if (middle <= 0 || left[DEPTH] <= dry || right[DEPTH] <= dry) {
            return invariants;
        }
        return Math.min(
                invariants,
                Math.max(
                        relativeWaveSpeed(left[celerity], middle) - vLeft,
                        relativeWaveSpeed(right[celerity], middle) + vRight));
    }

    /** The speed of an outer wave relative to the water ahead, from the celerities ahead of it and behind it. */
    private static double relativeWaveSpeed(double own, double middle) {
        double depthRatio = Math.max(1, middle * middle / (own * own));
        return own * Math.sqrt(0.5 * depthRatio * (1 + depthRatio));
    }

    @Override
    public void keepOutgoingWaves(double[] inside, double[] normal, double[] outside) {
        if (inside[DEPTH] <= dry || (outside[DEPTH] > dry && fastestWave(outside, normal) <= 0)) {
            return;
        }
        double vnInside = normalVelocity(inside, normal);
        double vnOutside = normalVelocity(outside, normal);
        double outgoing = vnInside + 2 * inside[celerity];
        double incoming = CharacteristicBlend.blend(
                vnOutside - 2 * outside[celerity],
                vnInside - 2 * inside[celerity],
                CharacteristicBlend.acousticWeight(vnInside / inside[celerity]));
        double vn = 0.5 * (outgoing + incoming);
        double speed = Math.max(0, 0.25 * (outgoing - incoming));
        double weight = CharacteristicBlend.advectedWeight(vn / inside[celerity]);
        double change = vn - CharacteristicBlend.blend(vnOutside, vnInside, weight);
        outside[DEPTH] = speed * speed / gravity;
        for (int axis = 0; axis < dimension; axis++) {
            outside[DISCHARGE + axis] = outside[DEPTH]
                    * (CharacteristicBlend.blend(outside[velocity + axis], inside[velocity + axis], weight)
                            + change * normal[axis]);
        }
    }

    @Override
    public Optional<Balance> balance() {
        return Optional.of(new HydrostaticReconstruction(this));
    }

    @Override
    public Optional<StiffSource> stiffSource() {
        int infiltration = allFields().containsKey(INFILTRATION.name()) ? roughness + 1 : -1;
        return frictionless && infiltration < 0
                ? Optional.empty()
                : Optional.of(new BedLosses(this, !frictionless, infiltration));
    }

    private double normalVelocity(double[] state, double[] normal) {
        double sum = state[velocity] * normal[0];
        for (int axis = 1; axis < dimension; axis++) {
            sum += state[velocity + axis] * normal[axis];
        }
        return sum;
    }

    /** The height of the surface; on dry land, that of the bed. */
    private record Level(int bed) implements DerivedVariable {
        @Override
        public String name() {
            return "level";
        }

        @Override
        public double of(double[] state) {
            return state[DEPTH] + state[bed];
        }

        @Override
        public OptionalInt replaces() {
            return OptionalInt.of(DEPTH);
        }

        @Override
        public double toPrimitive(double value, double[] state) {
            return Math.max(0, value - state[bed]);
        }
    }

    /** Offers {@code shallow-water}. */
    public static final class Provider implements ConservationLaw.Provider {
        @Override
        public String name() {
            return "shallow-water";
        }

        @Override
        public String description() {
            return "Shallow water over a bed, with wetting and drying, in h (or level), vx and vy.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(GRAVITY, MANNING, BED, DRY, RAIN, INFILTRATION);
        }

        @Override
        public ConservationLaw create(Settings settings, int dimension) {
            if (dimension > 2) {
                throw new InputException(
                        "Shallow water has one or two dimensions, and this domain has " + dimension + ".");
            }
            return new ShallowWater(dimension, settings);
        }
    }
}
