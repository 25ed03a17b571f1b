package org.pointflux.solver.residual;

import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Symmetry;
import org.pointflux.solver.kernel.ColumnTables;
import org.pointflux.solver.kernel.States;
import org.pointflux.solver.layout.RowTable;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileFace;
import org.pointflux.solver.problem.Failures;
import org.pointflux.solver.problem.Problem;

/** Sums the fluxes through a tile's boundary faces. Each is a numerical flux to the ghost state of its boundary condition. */
final class BoundaryLoop {
    private final ConservationLaw law;
    private final States states;
    private final Symmetry symmetry;
    private final TileResidual.Parts parts;
    private final FaceBlocks blocks;
    private final GhostLoop[] ghostLoops;
    private final BoundaryFluxes boundaryFluxes;
    private final int variables;
    private final int stored;

    /** Null unless the run is steady and of second order. */
    private final @Nullable SteadyWall steadyWall;

    /** How many fixed fields are a body force's potentials, which must not jump across a periodic boundary. */
    private final int potentials;

    /** Where boundary cells are relaxed: by row, area times wave speed over the faces so far. */
    private final double @Nullable [] radii;

    private final FluxLoop.Windows insides = new FluxLoop.Windows();
    private final FluxLoop.Windows ghosts = new FluxLoop.Windows();
    private final double[] inside;
    private final double[] ghost;

    BoundaryLoop(
            Problem problem, int rows, TileResidual.Parts parts, FaceBlocks blocks, BoundaryFluxes boundaryFluxes) {
        this.parts = parts;
        this.blocks = blocks;
        this.boundaryFluxes = boundaryFluxes;
        law = problem.law();
        states = new States(law);
        symmetry = Symmetry.of(law);
        ghostLoops = blocks.ghostLoops();
        variables = problem.variables();
        stored = problem.stored();
        steadyWall = problem.steady()
                        && problem.limiter().isPresent()
                        && law.momentum().isPresent()
                ? new SteadyWall(law)
                : null;
        potentials = problem.bodyForce().isPresent() ? law.fixedFields().size() : 0;
        radii = problem.relaxesBoundaryCells() ? new double[rows] : null;
        inside = new double[law.stateSize()];
        ghost = new double[law.stateSize()];
        RowTable table = parts.buffer().states;
        table.view(RowTable.Block.LEFT, insides.states());
        table.view(RowTable.Block.RIGHT, ghosts.states());
        table.view(RowTable.Block.LEFT_POINTS, insides.points());
        table.view(RowTable.Block.RIGHT, ghosts.points());
    }

    /** Adds the fluxes, and area times wave speed. The faces of points that are marked, by slot, take the low-order flux. */
    void add(Tile tile, double[][] state, double time, double @Nullable [] marks) {
        for (int f = 0; radii != null && f < tile.faces.length; f++) {
            radii[tile.faces[f].row] = 0;
        }
        for (FaceBlocks.Block block : blocks.byTile[tile.index]) {
            if (block.isIdle(parts.buffer().wet)) {
                boundaryFluxes.clear(block.faces);
            } else {
                add(block, state, time, marks);
            }
        }
        if (radii != null) {
            addRadii(tile, radii);
        }
    }

    private void add(FaceBlocks.Block block, double[][] state, double time, double @Nullable [] marks) {
        int count = block.faces.length;
        findStates(block.faces, state, marks);
        if (!ghostLoops[block.condition].apply(block, time, insides.states(), ghosts.states())) {
            reportGhost(block, time);
        }
        adjustStates(block.faces, marks);
        parts.sums().openSpare(count, insides.sums(), ghosts.sums());
        if (marks == null) {
            parts.chosen().add(0, count, block.geometry, insides, ghosts);
        }
        for (int f = 0; f < count; f++) {
            if (marks != null) {
                FluxLoop flux = isMarked(block.faces[f], marks) ? parts.lowOrder() : parts.chosen();
                flux.add(f, f + 1, block.geometry, insides, ghosts);
            }
            addOutflow(block.faces[f], f);
        }
    }

    private void findStates(TileFace[] faces, double[][] state, double @Nullable [] marks) {
        for (int f = 0; f < faces.length; f++) {
            findStates(faces[f], f, state, !isMarked(faces[f], marks));
        }
    }

    /** Softens the faces that need it, and gives a face the ghost's state on both sides if its condition says so. */
    private void adjustStates(TileFace[] faces, double @Nullable [] marks) {
        for (int f = 0; f < faces.length; f++) {
            TileFace face = faces[f];
            double kept = face.stiffness;
            if (steadyWall != null && face.condition.isWall() && !isMarked(face, marks)) {
                ColumnTables.read(insides.states(), f, inside);
                kept *= steadyWall.kept(inside);
            }
            boolean imposed = face.condition.imposesFlux();
            if (kept < 1 && !imposed) {
                soften(face, f, kept);
            } else if (imposed || (face.condition.givesFaceState() && !isMarked(face, marks))) {
                // Between two equal states, any numerical flux is the physical one.
                ColumnTables.read(ghosts.states(), f, ghost);
                ColumnTables.write(ghost, insides.states(), f);
            }
        }
    }

    private void addRadii(Tile tile, double[] byRow) {
        for (TileFace face : tile.faces) {
            parts.sums().addRelaxedRadius(face.row, byRow[face.row]);
            byRow[face.row] = 0;
        }
    }

    private static boolean isMarked(TileFace face, double @Nullable [] marks) {
        return marks != null && (marks[face.slot] != 0 || (face.partnerSlot >= 0 && marks[face.partnerSlot] != 0));
    }

    /** The condition starts from the state inside, or on a periodic boundary from the one opposite. */
    private void findStates(TileFace face, int row, double[][] state, boolean reconstructed) {
        ColumnTables.read(parts.buffer().states.columns, face.row, inside);
        if (parts.chosen().needsPoints()) {
            ColumnTables.write(inside, insides.points(), row);
        }
        if (reconstructed) {
            parts.faceStates().atFace(face, state, inside);
        }
        ColumnTables.write(inside, insides.states(), row);
        if (face.partnerSlot < 0) {
            ColumnTables.write(inside, ghosts.states(), row);
            return;
        }
        states.read(state, face.partnerSlot, ghost);
        if (reconstructed) {
            parts.faceStates().atPartner(face, state, ghost);
        }
        if (face.rotation.length > 0) {
            symmetry.rotate(ghost, face.rotation);
            law.derive(ghost);
        }
        for (int k = 0; k < potentials; k++) {
            ghost[variables + k] = face.potentialJumps.length == 0
                    ? inside[variables + k]
                    : ghost[variables + k] + face.potentialJumps[k];
        }
        ColumnTables.write(ghost, ghosts.states(), row);
    }

    /**
     * Narrows the jump between a face's two states to a fraction, in the sloped variables, so that a gas keeps its pressure. On a wall both move toward their mean, so they stay mirror images and nothing
     * passes. Elsewhere the ghost alone moves.
     */
    private void soften(TileFace face, int row, double kept) {
        ColumnTables.read(insides.states(), row, inside);
        ColumnTables.read(ghosts.states(), row, ghost);
        double ownShare = face.condition.isWall() ? 0.5 : 0;
        law.toSloped(inside);
        law.toSloped(ghost);
        for (int k = 0; k < stored; k++) {
            double removed = (1 - kept) * (ghost[k] - inside[k]);
            inside[k] += ownShare * removed;
            ghost[k] -= (1 - ownShare) * removed;
        }
        law.fromSloped(inside);
        law.fromSloped(ghost);
        law.derive(inside);
        law.derive(ghost);
        ColumnTables.write(inside, insides.states(), row);
        ColumnTables.write(ghost, ghosts.states(), row);
    }

    private void addOutflow(TileFace face, int row) {
        Columns leaving = parts.sums().leaving;
        for (int k = 0; k < variables; k++) {
            double outflow = insides.sums().get(k, row);
            leaving.set(k, face.row, leaving.get(k, face.row) + outflow);
            boundaryFluxes.set(face, k, outflow);
        }
        double radius = face.stiffness * insides.sums().get(variables, row);
        if (radii == null) {
            leaving.set(variables, face.row, leaving.get(variables, face.row) + radius);
        } else {
            radii[face.row] += radius;
        }
    }

    private void reportGhost(FaceBlocks.Block block, double time) {
        for (int f = 0; f < block.faces.length; f++) {
            ColumnTables.read(ghosts.states(), f, ghost);
            if (!states.isAdmissible(ghost)) {
                TileFace face = block.faces[f];
                String boundary = face.face.boundary();
                face.condition.fault(face.position, face.normal, time).ifPresent(fault -> {
                    throw Failures.badBoundaryValue(fault, boundary, face.position, time);
                });
                throw Failures.badGhost(law, ghost, boundary, face.position, time);
            }
        }
    }
}
