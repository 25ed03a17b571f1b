package org.pointflux.solver.residual;

import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.solver.kernel.ColumnTables;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileBuffer;
import org.pointflux.solver.layout.TileFace;
import org.pointflux.solver.problem.Failures;
import org.pointflux.solver.problem.Problem;
import org.pointflux.solver.reconstruction.FaceStates;

/** Sums the fluxes through a tile's boundary faces. Each is a numerical flux to the ghost state of its boundary condition. */
final class BoundaryLoop {
    private final ConservationLaw law;
    private final TileBuffer buffer;
    private final FaceStates faceStates;
    private final FluxSums sums;
    private final BoundaryFluxes boundaryFluxes;
    private final SingleEdgeFlux edge;
    private final int variables;
    private final double[] point;

    /** How many fixed fields a periodic ghost takes from this side, because they are a body force's potential. */
    private final int potentials;

    BoundaryLoop(
            Problem problem, TileBuffer buffer, FaceStates faceStates, FluxSums sums, BoundaryFluxes boundaryFluxes) {
        this.buffer = buffer;
        this.faceStates = faceStates;
        this.sums = sums;
        this.boundaryFluxes = boundaryFluxes;
        law = problem.law();
        variables = problem.variables();
        edge = new SingleEdgeFlux(problem);
        point = new double[law.stateSize()];
        potentials = problem.bodyForce().isPresent() ? problem.stored() - variables : 0;
    }

    /** Adds the fluxes, and area times wave speed. The faces of points that are marked, by slot, take the low-order flux. */
    void add(Tile tile, double[][] state, double time, double @Nullable [] marks) {
        Columns leaving = sums.leaving;
        for (TileFace face : tile.faces) {
            boolean lowOrder =
                    marks != null && (marks[face.slot] != 0 || (face.partnerSlot >= 0 && marks[face.partnerSlot] != 0));
            boolean reconstructed = !lowOrder && !faceStates.arePointStates();
            ColumnTables.read(buffer.states.columns, face.row, point);
            System.arraycopy(point, 0, edge.left, 0, point.length);
            if (reconstructed) {
                faceStates.atFace(face, state, edge.left);
            }
            findGhost(face, state, time, reconstructed);
            System.arraycopy(face.normal, 0, edge.normal, 0, face.normal.length);
            double area = face.face.weight();
            double speed = edge.compute(lowOrder, reconstructed ? point : null);
            for (int k = 0; k < variables; k++) {
                double outflow = area * (edge.flux[k] + edge.leftTerms.get(k, 0));
                boundaryFluxes.set(face, k, outflow);
                leaving.set(k, face.row, leaving.get(k, face.row) + outflow);
            }
            leaving.set(variables, face.row, leaving.get(variables, face.row) + area * speed);
        }
    }

    /** The condition starts from the state inside, or on a periodic boundary from the one opposite. */
    private void findGhost(TileFace face, double[][] state, double time, boolean reconstructed) {
        double[] inside = edge.left;
        double[] ghost = edge.right;
        System.arraycopy(inside, 0, ghost, 0, ghost.length);
        if (face.partnerSlot >= 0) {
            buffer.kernel.read(state, face.partnerSlot, ghost);
            if (reconstructed) {
                faceStates.atPartner(face, state, ghost);
            }
            System.arraycopy(inside, variables, ghost, variables, potentials);
        }
        face.condition.ghost(inside, face.position, face.normal, time, ghost);
        law.derive(ghost);
        if (!buffer.kernel.isAdmissible(ghost)) {
            throw Failures.badGhost(law, ghost, face.face.boundary(), face.position, time);
        }
    }
}
