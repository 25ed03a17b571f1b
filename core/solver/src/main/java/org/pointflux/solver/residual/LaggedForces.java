package org.pointflux.solver.residual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ForceCoupledCondition;
import org.pointflux.solver.problem.Problem;

/** The forces on walls that {@link ForceCoupledCondition}s see. They stay fixed until they are updated. */
final class LaggedForces {
    /** One condition's ghost state, and the force that it is to be given. */
    static final class Coupling {
        final ForceCoupledCondition.Ghost ghost;
        final double[] force;

        /** The {@link GatheredFaces#places} of the wall's faces. */
        private final int[] faces;

        /** The force on each of those faces, one axis after another. */
        private final double[] faceForces;

        private Coupling(ForceCoupledCondition.Ghost ghost, int[] faces, int dimension) {
            this.ghost = ghost;
            this.faces = faces;
            force = new double[dimension];
            faceForces = new double[dimension * faces.length];
        }
    }

    private final Problem problem;
    private final IdentityHashMap<BoundaryCondition, Coupling> byCondition = new IdentityHashMap<>();

    /** In the order of their boundaries' names, which is the same on every rank and in a resumed run. */
    private final Coupling[] couplings;

    private final int momentum;

    /** Couples each condition that asks for it, or refuses it under the name of its boundary. */
    LaggedForces(Problem problem) {
        this.problem = problem;
        momentum = problem.law().momentum().orElse(0);
        List<Coupling> found = new ArrayList<>();
        problem.boundaries().byName().forEach((name, condition) -> {
            if (condition instanceof ForceCoupledCondition coupled && !byCondition.containsKey(condition)) {
                try {
                    Coupling coupling = couple(coupled);
                    found.add(coupling);
                    byCondition.put(condition, coupling);
                } catch (InputException e) {
                    throw InputException.at(name, "on the boundary \"" + name + "\": " + e.getMessage());
                }
            }
        });
        couplings = found.toArray(new Coupling[0]);
    }

    private Coupling couple(ForceCoupledCondition condition) {
        String wall = condition.wall();
        requireWall(wall);
        if (problem.law().momentum().isEmpty()) {
            throw new InputException("the force on \"" + wall + "\" needs an equation with a momentum.");
        }
        if (!problem.steady()) {
            throw new InputException(
                    "the condition follows the force on \"" + wall
                            + "\", which holds only in a steady flow. Seek a steady state (time.type = \"newton\"), or use a condition that needs no force.");
        }
        GatheredFaces own =
                new GatheredFaces(problem, face -> problem.boundaries().at(face) == condition);
        GatheredFaces body = new GatheredFaces(problem, face -> face.boundary().equals(wall));
        return new Coupling(condition.couple(own.cloud, body.cloud), body.places, problem.dimension());
    }

    private void requireWall(String name) {
        List<String> walls = problem.boundaries().byName().entrySet().stream()
                .filter(boundary -> boundary.getValue().isWall())
                .map(Map.Entry::getKey)
                .toList();
        if (walls.isEmpty()) {
            throw new InputException("the condition needs the force on \"" + name
                    + "\", but no boundary is a wall. Give the body a wall's condition, such as \"slip-wall\".");
        }
        if (!walls.contains(name)) {
            throw new InputException(Messages.unknown("wall", name, walls));
        }
    }

    Optional<Coupling> of(BoundaryCondition condition) {
        return Optional.ofNullable(byCondition.get(condition));
    }

    /**
     * Takes the forces of the latest evaluation. The ranks exchange those of single faces, and each adds them up in the
     * same order, so that the sum has the same bits on any number of ranks.
     */
    void update(BoundaryFluxes fluxes) {
        for (Coupling coupling : couplings) {
            int count = coupling.faces.length;
            for (int at = 0; at < coupling.faceForces.length; at++) {
                int face = coupling.faces[at % count];
                coupling.faceForces[at] = face < 0 ? 0 : fluxes.at(face, momentum + at / count);
            }
            problem.ranks().sum(coupling.faceForces);
            Arrays.fill(coupling.force, 0);
            for (int at = 0; at < coupling.faceForces.length; at++) {
                coupling.force[at / count] += coupling.faceForces[at];
            }
        }
    }

    /** The forces, as entries of a simulation's bookmark. */
    Map<String, Double> bookmark() {
        Map<String, Double> entries = new TreeMap<>();
        for (int c = 0; c < couplings.length; c++) {
            for (int axis = 0; axis < problem.dimension(); axis++) {
                entries.put(key(c, axis), couplings[c].force[axis]);
            }
        }
        return entries;
    }

    /** Takes the forces from a bookmark, and says whether it had them all. */
    boolean restore(Map<String, Double> bookmark) {
        for (int c = 0; c < couplings.length; c++) {
            for (int axis = 0; axis < problem.dimension(); axis++) {
                couplings[c].force[axis] = bookmark.getOrDefault(key(c, axis), 0.0);
            }
        }
        return bookmark.keySet().containsAll(bookmark().keySet());
    }

    private static String key(int coupling, int axis) {
        return "lagged force " + coupling + " " + axis;
    }

    boolean exist() {
        return couplings.length > 0;
    }
}
