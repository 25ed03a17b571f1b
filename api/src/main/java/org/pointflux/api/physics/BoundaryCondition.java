package org.pointflux.api.physics;

import java.util.Optional;
import org.pointflux.api.Component;
import org.pointflux.api.Settings;

/** Supplies the ghost state beyond a boundary face. The flux through the face is the numerical flux to that state. */
@FunctionalInterface
public interface BoundaryCondition {
    /** The service that offers a boundary condition. */
    interface Provider extends Component {
        /**
         * Makes the condition.
         *
         * @param settings the values of this component's options
         * @param law the law that it is to serve
         * @param outside the state that the user gave for this boundary, or else the exact or the initial one
         * @return the condition
         * @throws org.pointflux.api.InputException if the condition does not fit the law
         */
        BoundaryCondition create(Settings settings, ConservationLaw law, StateField outside);

        /** {@return whether its section of a case file takes primitive variables, which make the outside state} */
        default boolean takesState() {
            return false;
        }
    }

    /**
     * Writes the ghost's conserved variables.
     *
     * @param inside the complete state at the face
     * @param position the face's position
     * @param normal its outward unit normal
     * @param time the time of the stage
     * @param ghost a copy of the inside state, or of the partner's, turned to this side, if there is one; to be changed
     */
    void ghost(double[] inside, double[] position, double[] normal, double time, double[] ghost);

    /** {@return whether this is a solid wall, whose force is worth reporting} */
    default boolean isWall() {
        return false;
    }

    /**
     * {@return whether the ghost state is the state on the face itself, as the solution of a Riemann problem is} The flux
     * through the face is then its physical flux. Only where the solver falls back to its low-order flux, or softens the
     * faces of a thin gap, is it still the numerical flux from the inside state.
     */
    default boolean givesFaceState() {
        return false;
    }

    /**
     * {@return whether the flux through a face is always the physical flux of its {@linkplain #givesFaceState face state}} Then
     * an inflow is exact, even in a thin gap or where the solver falls back. It is safe only if that flux never drains a point.
     */
    default boolean imposesFlux() {
        return false;
    }

    /** {@return whether no {@link Water} can enter here, so that the solver need not look at faces that are dry} */
    default boolean staysDry() {
        return isWall();
    }

    /**
     * {@return the values at which this boundary's points are held, if the law has {@link Diffusion}} Without any, a
     * {@linkplain #isWall wall} is a plane of symmetry, and at any other boundary the gradients have no normal part.
     */
    default Optional<HeldState> heldState() {
        return Optional.empty();
    }

    /** {@return whether this is an inlet or an outlet, whose mass flow is worth reporting} */
    default boolean isDuctEnd() {
        return false;
    }

    /**
     * {@return what is wrong with the values that the user gave for a face, if anything, as a clause without a full stop}
     * The solver asks when a ghost state is not admissible, and adds the boundary, the place and the time.
     *
     * @param position the face's position
     * @param normal its outward unit normal
     * @param time the time of the stage
     */
    default Optional<String> fault(double[] position, double[] normal, double time) {
        return Optional.empty();
    }

    /**
     * {@return the boundary that lies opposite, if this condition joins two} The two must be the same but for a shift
     * or a rotation; their points need not match. The condition then holds on both.
     *
     * @param boundary the name of the boundary that this condition is set on
     */
    default Optional<String> partner(String boundary) {
        return Optional.empty();
    }

    /**
     * {@return whether the solution is taken to have no slope here, so that at second order its points get a zero
     * gradient}
     */
    default boolean isFlat() {
        return false;
    }

    /** {@return a warning, if this condition is known to go wrong with the law that it was made for} */
    default Optional<String> caveat() {
        return Optional.empty();
    }
}
