package org.pointflux.solver;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pointflux.api.physics.BodyForce;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.physics.Source;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Ranks;

/**
 * What is to be solved, and how.
 *
 * @param conditions the condition on each boundary, by name
 * @param partners for each face, the face opposite, whose state its ghost starts from, or -1
 * @param sloped whether states are carried along slopes to the faces, for second order
 * @param localSteps whether each point takes its own step, toward a steady state
 * @param scalarReason why the vector kernel is not used, if it is not
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Problem(
        Operators operators,
        ConservationLaw law,
        NumericalFlux flux,
        Map<String, BoundaryCondition> conditions,
        int[] partners,
        Optional<Source> source,
        Optional<Schedule> schedule,
        boolean sloped,
        boolean localSteps,
        Optional<String> scalarReason) {
    PointCloud cloud() {
        return operators.cloud();
    }

    Ranks ranks() {
        return cloud().share().ranks();
    }

    int dimension() {
        return law.dimension();
    }

    int variables() {
        return law.conserved().size();
    }

    /** The entries at the start of a state that are kept for each point: conserved variables and fixed fields. */
    int stored() {
        return variables() + law.fixedFields().size();
    }

    Optional<BodyForce> bodyForce() {
        return law.balance().filter(BodyForce.class::isInstance).map(BodyForce.class::cast);
    }

    BoundaryCondition condition(Face face) {
        return Objects.requireNonNull(conditions.get(face.boundary()));
    }
}
