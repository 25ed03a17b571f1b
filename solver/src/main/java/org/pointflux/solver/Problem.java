package org.pointflux.solver;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;

/**
 * What is to be solved, and how.
 *
 * @param conditions the condition on each boundary, by name
 * @param scalarReason why the vector kernel is not used, if it is not
 */
record Problem(
        Operators operators,
        ConservationLaw law,
        NumericalFlux flux,
        Map<String, BoundaryCondition> conditions,
        Optional<String> scalarReason) {

    PointCloud cloud() {
        return operators.cloud();
    }

    int dimension() {
        return law.dimension();
    }

    int variables() {
        return law.conserved().size();
    }

    BoundaryCondition condition(Face face) {
        return Objects.requireNonNull(conditions.get(face.boundary()));
    }
}
