package org.pointflux.solver.residual;

import java.util.Arrays;
import java.util.List;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Face;
import org.pointflux.geometry.Vector;
import org.pointflux.solver.diffusion.FaceOutflows;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileFace;
import org.pointflux.solver.problem.Axis;
import org.pointflux.solver.problem.Problem;

/** What leaves through each boundary face, as of the latest evaluation. Forces on walls come from this. */
final class BoundaryFluxes implements FaceOutflows {
    private final Problem problem;
    private final int variables;
    private final double[] outflows;

    /** The part of those that is diffusive. */
    private final double[] diffusive;

    BoundaryFluxes(Problem problem) {
        this.problem = problem;
        variables = problem.variables();
        outflows = new double[problem.cloud().faces().size() * variables];
        diffusive = outflows.clone();
    }

    /** The pieces of one face must come in their order, and are summed. */
    void set(TileFace face, int variable, double outflow) {
        int at = face.index * variables + variable;
        outflows[at] = face.isFirstPiece ? outflow : outflows[at] + outflow;
        diffusive[at] = 0;
    }

    /** Notes that nothing leaves through some faces. */
    void clear(TileFace[] faces) {
        for (TileFace face : faces) {
            for (int k = 0; k < variables; k++) {
                set(face, k, 0);
            }
        }
    }

    @Override
    public void addDiffusive(TileFace face, int variable, double outflow) {
        outflows[face.index * variables + variable] += outflow;
        diffusive[face.index * variables + variable] += outflow;
    }

    /** The diffusive part of {@link #at}. */
    double diffusiveAt(int face, int variable) {
        return diffusive[face * variables + variable];
    }

    /** What leaves through one of this rank's faces, by its place in the cloud's list. */
    double at(int face, int variable) {
        return outflows[face * variables + variable];
    }

    /** The sum over one boundary, on all ranks. Round a body of revolution, the radial part of a vector cancels. */
    double[] through(String boundary) {
        return sum(outflows, boundary);
    }

    /** The diffusive part of that sum. */
    double[] diffusiveThrough(String boundary) {
        return sum(diffusive, boundary);
    }

    private double[] sum(double[] byFace, String boundary) {
        double[] total = new double[variables];
        List<Face> faces = problem.cloud().faces();
        for (int f = 0; f < faces.size(); f++) {
            if (faces.get(f).boundary().equals(boundary)) {
                for (int k = 0; k < variables; k++) {
                    total[k] += byFace[f * variables + k];
                }
            }
        }
        problem.ranks().sum(total);
        if (problem.operators().isRevolved()) {
            for (int k : Axis.transverseComponents(problem.law())) {
                total[k] = 0;
            }
        }
        return total;
    }

    /**
     * The torque on one boundary, on all ranks. The ambient pressure is taken off the very faces that the flux saw: in a
     * slow flow it is thousands of times the dynamic pressure, so any difference in their geometry would swamp the rest.
     */
    double[] torque(String boundary, double[] center, double ambientPressure, Layout layout) {
        int momentum = problem.law()
                .momentum()
                .orElseThrow(() -> new InputException("A torque needs an equation with a momentum."));
        Vector pivot = Vector.of(Arrays.copyOf(center, 3), 0);
        Vector sum = Vector.ZERO;
        double[] centroid = new double[3];
        double[] force = new double[3];
        // The force on a ring acts along the axis.
        int axes = problem.operators().isRevolved() ? 1 : problem.dimension();
        for (Tile tile : layout.tiles) {
            for (TileFace piece : tile.faces) {
                Face face = piece.face;
                if (piece.isFirstPiece && face.boundary().equals(boundary)) {
                    for (int axis = 0; axis < axes; axis++) {
                        centroid[axis] = problem.cloud().coordinate(face.point(), axis) + face.offset(axis);
                        force[axis] = outflows[piece.index * variables + momentum + axis]
                                - ambientPressure * face.weight() * face.normal(axis);
                    }
                    sum = sum.plus(Vector.of(centroid, 0).minus(pivot).cross(Vector.of(force, 0)));
                }
            }
        }
        double[] total = sum.toArray();
        problem.ranks().sum(total);
        return total;
    }
}
