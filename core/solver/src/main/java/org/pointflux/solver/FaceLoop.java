package org.pointflux.solver;

import org.pointflux.api.physics.Columns;

/** Sums the fluxes of a tile's boundary faces into its rows. */
final class FaceLoop {
    private final Problem problem;
    private final Store store;
    private final Kernel kernel;
    private final Rows rows;
    private final SingleEdge edge;
    private final double[] point;

    /** How many fixed fields a periodic ghost takes from this side, because they are a potential. */
    private final int potentials;

    /** The place of the velocity among the sloped variables, or -1. */
    private final int velocity;

    FaceLoop(Problem problem, Store store, Kernel kernel, Rows rows) {
        this.problem = problem;
        this.store = store;
        this.kernel = kernel;
        this.rows = rows;
        edge = new SingleEdge(problem);
        point = new double[edge.left.length];
        velocity = problem.law().momentum().orElse(-1);
        potentials = problem.bodyForce().isPresent() ? problem.stored() - problem.variables() : 0;
    }

    /** Adds what flows in through the faces, and weight times wave speed. With marks, faces of marked points take the low-order flux. */
    void add(TileFace[] faces, double[][] register, double time, boolean marked) {
        double[] inside = edge.left;
        double[] ghost = edge.right;
        int variables = edge.flux.length;
        Columns leaving = rows.sums.leaving;
        for (TileFace face : faces) {
            boolean lowOrder = marked
                    && (store.marks[face.slot] != 0 || (face.partnerSlot >= 0 && store.marks[face.partnerSlot] != 0));
            boolean sloped = problem.sloped() && !lowOrder;
            Kernel.read(rows.states.columns, face.row, point);
            System.arraycopy(point, 0, inside, 0, point.length);
            if (sloped) {
                carry(register, face.slot, face.offset, face.velocityReach, inside);
            }
            System.arraycopy(inside, 0, ghost, 0, ghost.length);
            if (face.partnerSlot >= 0) {
                Inspection.read(problem, register, face.partnerSlot, ghost);
                if (sloped) {
                    carry(register, face.partnerSlot, face.partnerOffset, 1, ghost);
                }
                System.arraycopy(inside, variables, ghost, variables, potentials);
            }
            face.condition.ghost(inside, face.position, face.normal, time, ghost);
            problem.law().derive(ghost);
            if (!kernel.isAdmissible(ghost)) {
                throw Failures.badGhost(problem.law(), ghost, face.face.boundary(), face.position, time);
            }
            System.arraycopy(face.normal, 0, edge.normal, 0, face.normal.length);
            double weight = face.face.weight();
            double speed = edge.compute(lowOrder, sloped ? point : null);
            for (int k = 0; k < variables; k++) {
                double outflow = weight * (edge.flux[k] + edge.leftTerms.get(k, 0));
                store.outflows[face.index * variables + k] = outflow;
                leaving.set(k, face.row, leaving.get(k, face.row) + outflow);
            }
            leaving.set(variables, face.row, leaving.get(variables, face.row) + weight * speed);
        }
    }

    /** Carries a point's state along its slopes, unless it would not be admissible there. */
    private void carry(double[][] register, int slot, double[] offset, double velocityReach, double[] state) {
        problem.law().toSloped(state);
        for (int k = 0; k < register.length; k++) {
            double reach = velocity >= 0 && k >= velocity && k < velocity + offset.length ? velocityReach : 1;
            for (int axis = 0; axis < offset.length; axis++) {
                state[k] += store.slopes[k * offset.length + axis][slot] * (reach * offset[axis]);
            }
        }
        problem.law().fromSloped(state);
        problem.law().derive(state);
        if (!kernel.isAdmissible(state)) {
            Inspection.read(problem, register, slot, state);
        }
    }
}
