package org.pointflux.solver.diffusion;

import java.util.Arrays;
import java.util.stream.Stream;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Symmetry;
import org.pointflux.solver.kernel.States;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileFace;
import org.pointflux.solver.problem.Axis;
import org.pointflux.solver.problem.Problem;

/**
 * One thread's diffusive fluxes through the boundary faces that hold no values. A periodic face and a slip wall see an image of a
 * {@link BoundaryCell}. At any other face, the gradients have no normal part.
 */
final class DiffusiveBoundary {
    private final DiffusiveTerms terms;
    private final ConservationLaw law;
    private final States states;
    private final Symmetry symmetry;
    private final FaceFlux flux;

    /** For each tile, the faces that have such a flux. */
    private final TileFace[][] faces;

    private final Side inside;
    private final Side image;
    private final double[] vector;
    private final double[] components;

    private final class Side {
        final double[] state = new double[flux.state.length];
        final double[] variables = new double[flux.flux.length];
        final double[][] gradients = new double[variables.length][law.dimension()];

        void read(double[][] bySlot, int slot) {
            states.read(bySlot, slot, state);
            flux.variables(state, variables);
            for (double[] gradient : gradients) {
                Arrays.fill(gradient, 0);
            }
            for (int column = 0; column < terms.gradients.length; column++) {
                gradients[flux.needed[column / vector.length]][column % vector.length] = terms.gradients[column][slot];
            }
        }

        void reflect(double[] mirror) {
            symmetry.reflect(state, mirror);
            law.derive(state);
            symmetry.reflect(variables, mirror);
            for (int axis = 0; axis < mirror.length; axis++) {
                for (int k = 0; k < gradients.length; k++) {
                    components[k] = gradients[k][axis];
                }
                symmetry.reflect(components, mirror);
                for (int k = 0; k < gradients.length; k++) {
                    gradients[k][axis] = components[k];
                }
            }
            for (double[] gradient : gradients) {
                FaceFlux.addAlong(mirror, -2 * FaceFlux.dot(mirror, gradient), gradient);
            }
        }
    }

    DiffusiveBoundary(DiffusiveTerms terms, Problem problem, Layout layout) {
        this.terms = terms;
        law = problem.law();
        states = new States(law);
        symmetry = Symmetry.of(law);
        flux = new FaceFlux(problem);
        faces = Stream.of(layout.tiles)
                .map(tile -> Stream.of(tile.faces)
                        .filter(face -> !(face.condition instanceof Axis)
                                && face.condition.heldState().isEmpty())
                        .toArray(TileFace[]::new))
                .toArray(TileFace[][]::new);
        inside = new Side();
        image = new Side();
        vector = new double[law.dimension()];
        components = new double[problem.variables()];
    }

    /**
     * Adds the fluxes to a tile's residual.
     *
     * @param opposite the state that periodic faces see on their other side
     */
    void add(Tile tile, double[][] state, double[][] opposite, Columns residual, FaceOutflows outflows) {
        for (TileFace face : faces[tile.index]) {
            inside.read(state, face.slot);
            double penalty = 0;
            if (face.partnerSlot >= 0) {
                penalty = joinToPartner(face, opposite);
            } else if (face.condition.isWall()) {
                penalty = joinToMirrorImage(face, state);
            } else {
                leaveOpen(face);
            }
            double diffusivity = flux.compute(face.normal);
            int row = face.slot - tile.firstSlot;
            for (int k = 0; k < flux.flux.length; k++) {
                residual.set(k, row, residual.get(k, row) - face.weight * flux.flux[k]);
                outflows.addDiffusive(face, k, face.weight * flux.flux[k]);
            }
            for (int radius = flux.flux.length; radius <= flux.flux.length + 1; radius++) {
                residual.set(radius, row, residual.get(radius, row) + face.weight * penalty * diffusivity);
            }
        }
    }

    /** Sets the flux's arguments, and returns the penalty, which is twice as strong between points that do not match. */
    private double joinToPartner(TileFace face, double[][] opposite) {
        image.read(opposite, face.partnerSlot);
        System.arraycopy(face.partnerOffset, 0, vector, 0, vector.length);
        for (double[] mirror : face.rotation) {
            image.reflect(mirror);
            FaceFlux.addAlong(mirror, -2 * FaceFlux.dot(mirror, vector), vector);
        }
        for (int axis = 0; axis < vector.length; axis++) {
            vector[axis] = face.offset[axis] - vector[axis];
        }
        double penalty = Math.max(terms.penalties[face.slot], terms.penalties[face.partnerSlot]);
        average(face.slot, face.partnerSlot);
        for (int k : flux.needed) {
            double jump = flux.normalJump(k, image.variables[k] - inside.variables[k], vector);
            FaceFlux.addAlong(face.normal, penalty * jump, flux.gradients[k]);
        }
        return FaceFlux.dot(vector, vector) * penalty * penalty > 1e-12 ? 2 * penalty : penalty;
    }

    /** As the waves' flux does, a plane wall takes the velocity at the middle of its polygon's side, where it is parallel. */
    private double joinToMirrorImage(TileFace face, double[][] state) {
        image.read(state, face.slot);
        for (int k : flux.needed) {
            inside.variables[k] += (vector.length == 2 ? 2 : 1) * FaceFlux.dot(face.offset, inside.gradients[k]);
            image.variables[k] = inside.variables[k];
        }
        image.reflect(face.normal);
        double penalty = terms.penalties[face.slot];
        average(face.slot, face.slot);
        for (int k : flux.needed) {
            FaceFlux.addAlong(face.normal, penalty * (image.variables[k] - inside.variables[k]), flux.gradients[k]);
        }
        return penalty;
    }

    private void leaveOpen(TileFace face) {
        System.arraycopy(inside.state, 0, flux.state, 0, flux.state.length);
        flux.clearGradients();
        for (int n = 0; n < flux.anisotropic; n++) {
            int k = flux.needed[n];
            System.arraycopy(inside.gradients[k], 0, flux.gradients[k], 0, vector.length);
            FaceFlux.addAlong(face.normal, -FaceFlux.dot(face.normal, inside.gradients[k]), flux.gradients[k]);
        }
        flux.setAzimuthal(inside.variables, inside.variables, terms.inverseRadius(face.slot, face.slot));
    }

    private void average(int slot, int imageSlot) {
        flux.setMean(inside.state, image.state);
        flux.clearGradients();
        for (int k : flux.needed) {
            for (int axis = 0; axis < vector.length; axis++) {
                flux.gradients[k][axis] = 0.5 * (inside.gradients[k][axis] + image.gradients[k][axis]);
            }
        }
        flux.setAzimuthal(inside.variables, image.variables, terms.inverseRadius(slot, imageSlot));
    }
}
