package org.pointflux.solver.residual;

import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.SectionCondition;

import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;
import org.pointflux.solver.kernel.States;
import org.pointflux.solver.layout.TileFace;

/** Applies a boundary condition to some faces. What depends on their places alone is computed once. */
final class GhostLoop extends Loop {
    private final ConservationLaw law;
    private final States states;
    private final BoundaryCondition condition;

    /** Null unless the condition depends on the force on a wall. */
    private final LaggedForces.@Nullable Coupling coupling;

    /** Each face's unit normal, its area and its position. */
    private final Operand face;

    private final Operand time = uniform(1);
    private final Operand force;

    /** Null unless the condition treats its faces as one section. Each then has a number. */
    private final SectionCondition.@Nullable Section section;

    private final Sections sections;
    private final Operand number;
    private final Columns numbers = Columns.allocate(1, BlockFlux.MOST_EDGES);

    private final Operand inside;
    private final Operand ghost;
    private final Operand trouble = tally(1);
    private final double[] normal;
    private final double[] position;

    GhostLoop(ConservationLaw law, BoundaryCondition condition, LaggedForces forces, Sections sections, int stride) {
        this.sections = sections;
        section = sections.of(condition).map(coupled -> coupled.section).orElse(null);
        number = input(section == null ? 0 : 1, ANY_STRIDE);
        this.law = law;
        this.condition = condition;
        coupling = forces.of(condition).orElse(null);
        force = uniform(law.dimension());
        states = new States(law);
        face = fixed(2 * law.dimension() + 1);
        inside = input(law.stateSize(), stride);
        ghost = updated(law.stateSize(), stride);
        normal = new double[law.dimension()];
        position = new double[law.dimension()];
    }

    /** The table of some faces' fixed values. It begins as the geometry of a {@link FluxLoop} does. */
    Columns describe(TileFace[] faces) {
        int dimension = normal.length;
        double[][] columns = new double[face.values.length][faces.length];
        for (int f = 0; f < faces.length; f++) {
            columns[dimension][f] = faces[f].weight;
            for (int axis = 0; axis < dimension; axis++) {
                columns[axis][f] = faces[f].normal[axis];
                columns[dimension + 1 + axis][f] = faces[f].position[axis];
            }
        }
        return fixedTable(face, faces.length, columns);
    }

    /** Turns the states that the condition starts from into ghost states, and says whether all are admissible. */
    boolean apply(FaceBlocks.Block block, double now, Columns insides, Columns ghosts) {
        int count = block.faces.length;
        face.at(block.geometry, 0);
        for (int f = 0; section != null && f < count; f++) {
            numbers.set(0, f, sections.numberOf(block.faces[f]));
        }
        number.at(numbers, 0);
        set(time, 0, now);
        for (int axis = 0; coupling != null && axis < normal.length; axis++) {
            set(force, axis, coupling.force[axis]);
        }
        inside.at(insides, 0);
        ghost.at(ghosts, 0);
        run(count);
        return trouble.takeGreatest(0) <= 0;
    }

    @Override
    protected void body() {
        System.arraycopy(face.values, 0, normal, 0, normal.length);
        System.arraycopy(face.values, normal.length + 1, position, 0, position.length);
        if (section != null) {
            section.ghost(inside.values, normal, number.values[0], ghost.values);
        } else if (coupling == null) {
            condition.ghost(inside.values, position, normal, time.values[0], ghost.values);
        } else {
            coupling.ghost.ghost(inside.values, position, normal, force.values, ghost.values);
        }
        law.derive(ghost.values);
        trouble.values[0] = states.isAdmissible(ghost.values) ? 0 : 1;
    }
}
