package org.pointflux.solver.problem;

import java.util.List;
import java.util.stream.Stream;
import org.pointflux.api.Field;
import org.pointflux.api.physics.BodyForce;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.geometry.Vector;

/** How the potential of a {@link BodyForce} differs between two periodic sides. The force is taken as even over each. */
final class PeriodicPotentials {
    private final List<Field> potentials;
    private final PeriodicSide first;
    private final PeriodicSide second;

    /** The mean width of a face. */
    private final double width;

    PeriodicPotentials(ConservationLaw law, PeriodicSide first, PeriodicSide second) {
        this.first = first;
        this.second = second;
        potentials = law.balance().filter(BodyForce.class::isInstance).isPresent()
                ? List.copyOf(law.fixedFields().values())
                : List.of();
        width = Math.pow(first.totalArea() / first.size(), first.cloud.dimension() == 3 ? 0.5 : 1);
    }

    /** Whether a rotation carries the force on the second side to that on the first. */
    boolean areAlikeAfter(Rotation rotation) {
        return potentials.stream().allMatch(potential -> {
            Vector own = gradient(potential, first);
            return rotation.apply(gradient(potential, second)).minus(own).length()
                    <= Math.sqrt(PeriodicSide.MISMATCH) * own.length();
        });
    }

    /**
     * For each potential, its value on the first side less that at the same place on the second. The centres are uncertain
     * by part of a face, so sides whose centres are level within that count as level.
     */
    double[] jumps() {
        return potentials.stream()
                .mapToDouble(potential -> {
                    double jump = at(potential, first.centre) - at(potential, second.centre);
                    return Math.abs(jump)
                                    < 0.5 * width * gradient(potential, first).length()
                            ? 0
                            : jump;
                })
                .toArray();
    }

    private Vector gradient(Field potential, PeriodicSide side) {
        return Vector.of(
                Stream.of(new Vector(width, 0, 0), new Vector(0, width, 0), new Vector(0, 0, width))
                        .mapToDouble(
                                step -> (at(potential, side.centre.plus(step)) - at(potential, side.centre.minus(step)))
                                        / (2 * width))
                        .toArray(),
                0);
    }

    private double at(Field potential, Vector place) {
        return potential.at(first.components(place), 0);
    }
}
