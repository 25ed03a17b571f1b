package org.pointflux.api.physics;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Component;
import org.pointflux.api.Field;
import org.pointflux.api.Settings;

/**
 * A system {@code du/dt + div f(u) = 0}. Four methods define one; the others have defaults that suit a law whose
 * primitive variables are its conserved ones.
 */
public interface ConservationLaw {
    /** What {@link #violation} returns for an admissible state. */
    int ADMISSIBLE = -1;

    /** The service that offers a law. */
    interface Provider extends Component {
        /**
         * Makes the law.
         *
         * @param settings the values of this component's options
         * @param dimension the number of dimensions of the domain
         * @return the law
         * @throws org.pointflux.api.InputException if the law does not exist in that many dimensions
         */
        ConservationLaw create(Settings settings, int dimension);
    }

    /** {@return the number of dimensions} */
    int dimension();

    /** {@return the names of the conserved variables, in the order that they have in a state} */
    List<String> conserved();

    /**
     * Adds a multiple of the physical flux through a normal: {@code flux += weight * f(state) . normal}. Adding lets a
     * numerical flux combine both sides without scratch space.
     *
     * @param state a complete state
     * @param normal a unit normal
     * @param weight the multiple
     * @param flux an entry for each conserved variable
     */
    void addFlux(double[] state, double[] normal, double weight, double[] flux);

    /**
     * {@return the speed of a state's fastest wave along or against a normal, never negative}
     *
     * @param state a complete state
     * @param normal a unit normal
     */
    double waveSpeed(double[] state, double[] normal);

    /**
     * {@return a lower bound on the signed velocities of a state's waves along a normal}
     *
     * @param state a complete state
     * @param normal a unit normal
     */
    default double slowestWave(double[] state, double[] normal) {
        return -waveSpeed(state, normal);
    }

    /**
     * {@return an upper bound on the signed velocities of a state's waves along a normal}
     *
     * @param state a complete state
     * @param normal a unit normal
     */
    default double fastestWave(double[] state, double[] normal) {
        return waveSpeed(state, normal);
    }

    /** {@return the names of the variables that users give and see; there are as many as conserved ones} */
    default List<String> primitives() {
        return conserved();
    }

    /**
     * {@return whether a case file may leave out a primitive variable, which is then 0} By default it may leave out
     * the velocity.
     *
     * @param variable its index in {@link #primitives()}
     */
    default boolean isZeroByDefault(int variable) {
        return momentum().stream().anyMatch(first -> variable >= first && variable < first + dimension());
    }

    /**
     * Replaces the primitive variables at the start of an array by the conserved ones.
     *
     * @param state an array of {@link #stateSize()} numbers
     */
    default void toConserved(double[] state) {}

    /**
     * Replaces the conserved variables at the start of a state by the primitive ones.
     *
     * @param state a complete state
     */
    default void toPrimitive(double[] state) {}

    /** {@return the length of a state: the conserved variables, the fields, and whatever {@link #derive} adds} */
    default int stateSize() {
        return conserved().size() + fixedFields().size() + varyingFields().size();
    }

    /**
     * {@return fields that never change, such as a bed, by name and in a fixed order} They are evaluated once for
     * each point, and follow the conserved variables in its state.
     */
    default Map<String, Field> fixedFields() {
        return Map.of();
    }

    /**
     * {@return fields that may depend on time, such as a given velocity, by name and in a fixed order} They follow the
     * fixed fields in a state, and are treated as those are, but that each stage evaluates them at its own time. A
     * stage's result is checked with the values that the stage began with, so they should not decide whether a state is
     * admissible. A steady run refuses one that {@linkplain Field#dependsOnTime() declares} a dependence on time, and
     * takes any other at time 0.
     */
    default Map<String, Field> varyingFields() {
        return Map.of();
    }

    /** {@return the fixed fields and then the varying ones, as they follow the conserved variables in a state} */
    default Map<String, Field> allFields() {
        Map<String, Field> all = new LinkedHashMap<>(fixedFields());
        all.putAll(varyingFields());
        return all;
    }

    /** {@return variables that output shows after the primitive ones} */
    default List<DerivedVariable> derivedVariables() {
        return List.of();
    }

    /** {@return the names of all that output shows: the primitive variables, then the derived ones} */
    default List<String> outputs() {
        return Stream.concat(primitives().stream(), derivedVariables().stream().map(DerivedVariable::name))
                .toList();
    }

    /**
     * Replaces the conserved variables and fixed fields of a state by as many variables for the MUSCL
     * reconstruction of second order. By default those are the primitive variables and the fixed fields.
     *
     * @param state a complete state
     */
    default void toSloped(double[] state) {
        toPrimitive(state);
    }

    /**
     * Undoes {@link #toSloped}. The state is then still to be completed.
     *
     * @param state the state
     */
    default void fromSloped(double[] state) {
        toConserved(state);
    }

    /**
     * {@return whether the first reconstructed variable may vanish, as a depth does} Points next to dry ones get a zero
     * gradient.
     */
    default boolean mayRunDry() {
        return false;
    }

    /**
     * {@return the place among the {@link #outputs()} of the height of a free surface, if there is one} On dry land it
     * is the height of the bed, so extremes and interpolation leave dry points out. By default it is the derived
     * variable that may replace the depth.
     */
    default OptionalInt levelOutput() {
        List<DerivedVariable> derived = derivedVariables();
        return IntStream.range(0, derived.size())
                .filter(k -> mayRunDry() && derived.get(k).replaces().equals(OptionalInt.of(0)))
                .map(k -> primitives().size() + k)
                .findFirst();
    }

    /** {@return what must happen on each edge around the numerical flux, if anything} */
    default Optional<Balance> balance() {
        return Optional.empty();
    }

    /** {@return the terms that make it the law of a body of revolution about the x axis, if it is one} */
    default Optional<Axisymmetry> axisymmetry() {
        return Optional.empty();
    }

    /** {@return the flux that depends on gradients, if the law has viscosity or diffusion} */
    default Optional<Diffusion> diffusion() {
        return Optional.empty();
    }

    /** {@return a source that is too stiff for explicit steps, if the law has one} */
    default Optional<StiffSource> stiffSource() {
        return Optional.empty();
    }

    /**
     * {@return a speed that no wave of the Riemann problem between two states exceeds} The default is right for linear
     * laws and convex scalar ones.
     *
     * @param left the complete state behind the normal
     * @param right the complete state in front of it
     * @param normal a unit normal
     */
    default double boundingSpeed(double[] left, double[] right, double[] normal) {
        return Math.max(waveSpeed(left, normal), waveSpeed(right, normal));
    }

    /**
     * Changes the state outside an open boundary, so that the waves that leave carry what they do inside. The default
     * does so only where all waves leave. That is exact for a scalar law; for a system, {@code farfield} warns of it.
     *
     * @param inside the complete state inside
     * @param normal the outward unit normal
     * @param outside the complete state far away; takes the conserved variables of the result
     */
    default void keepOutgoingWaves(double[] inside, double[] normal, double[] outside) {
        if (slowestWave(inside, normal) >= 0) {
            System.arraycopy(inside, 0, outside, 0, inside.length);
        }
    }

    /**
     * Completes a state from its conserved variables. It must not throw for a state that is not admissible.
     *
     * @param state the state
     */
    default void derive(double[] state) {}

    /**
     * Checks that a state is physical. The solver itself refuses conserved variables that are not finite.
     *
     * @param state a complete state
     * @return {@link #ADMISSIBLE}, or else the index of a primitive variable that is out of bounds
     */
    default int violation(double[] state) {
        return ADMISSIBLE;
    }

    /**
     * {@return the index of the first component of momentum, if the law has one} The other components follow it, and
     * the velocity has the same place among the primitive variables. Forces need it.
     */
    default OptionalInt momentum() {
        return OptionalInt.empty();
    }

    /**
     * {@return all vectors among the variables, the momentum too, and how each reflects at a wall} Slip walls reflect
     * them, turned periodic sides rotate them, and output shows them as vectors.
     *
     * <p>The default is the {@link #momentum()}, as "velocity". Primitive variables with names like {@code bx, by, bz}
     * are added as polar vectors if the flux is symmetric in a mirror with them, and not without.
     */
    default List<VectorVariable> vectorVariables() {
        return ImpliedVectors.of(this);
    }

    /**
     * {@return the places of the scalars that change their sign at a wall} One is the potential that cleans the
     * divergence of an {@linkplain VectorVariable#axial axial} magnetic field.
     */
    default List<Integer> pseudoscalars() {
        return List.of();
    }

    /**
     * {@return whether the first conserved variable is a mass, which carries the others along when a sink removes it}
     * A density or a depth is one, and the pressure of an acoustic wave is not. By default it is one if
     * {@link #toConserved} makes the momentum, or in a law without one the second variable, grow in proportion to it.
     */
    default boolean isFirstVariableMass() {
        if (conserved().size() < 2) {
            return false;
        }
        double[] momenta = new double[2];
        for (int k = 0; k < momenta.length; k++) {
            double[] state = new double[stateSize()];
            Arrays.fill(state, 0.25);
            state[0] *= k + 1;
            toConserved(state);
            momenta[k] = state[momentum().orElse(1)];
        }
        return momenta[1] > 1.5 * momenta[0];
    }

    /**
     * {@return this law's methods for many states at once, if it has them; asked only where vectors are usable} Few laws
     * need them, since the solver compiles the plain methods into vector code, and the built-in ones have none.
     */
    default Optional<BlockLaw> blocks() {
        return Optional.empty();
    }
}
