package org.pointflux.solver.residual;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Axisymmetry;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.problem.Problem;

/**
 * Adds an axisymmetric law's hoop term to the residual of a tile's points.
 *
 * <p>At order 2 the term is taken at the centroid of the plane cell. Next to the axis it is nearly cancelled by the
 * fluxes, and the value at the point would leave an error there that does not shrink with the spacing.
 */
final class HoopLoop extends Loop {
    private final ConservationLaw law;
    private final Axisymmetry axisymmetry;
    private final Rings rings;
    private final Operand area = input(1, ANY_STRIDE);
    private final Operand centroid = input(2, ANY_STRIDE);

    /** It is 1 at a point that has fallen back to first order, and else 0. */
    private final Operand mark = input(1, ANY_STRIDE);

    private final Operand stored;
    private final Operand slopes;

    /** The residual, and then the spectral radius. */
    private final Operand residual;

    private final double[] state;
    private final double[] terms;

    HoopLoop(Problem problem, Rings rings, boolean sloped, int stride) {
        this.rings = rings;
        law = problem.law();
        axisymmetry = law.axisymmetry().orElseThrow();
        stored = input(problem.stored(), ANY_STRIDE);
        slopes = input(sloped ? 2 * problem.stored() : 0, ANY_STRIDE);
        residual = sum(problem.variables() + 1, stride);
        state = new double[law.stateSize()];
        terms = new double[problem.variables()];
    }

    /** Takes the state, its slopes and the marks by slot. */
    void add(Tile tile, double[][] bySlot, double[][] slopesBySlot, double @Nullable [] marks, Columns into) {
        area.at(0, rings.hoopAreas, tile.firstSlot);
        centroid.at(rings.centroids, 0, tile.firstSlot);
        mark.at(0, marks == null ? rings.noMarks : marks, tile.firstSlot);
        stored.at(bySlot, 0, tile.firstSlot);
        slopes.at(slopesBySlot, 0, tile.firstSlot);
        residual.at(into, 0);
        run(tile.size);
    }

    @Override
    protected void body() {
        Arrays.fill(state, 0);
        System.arraycopy(stored.values, 0, state, 0, stored.values.length);
        law.derive(state);
        residual.values[terms.length] = Math.abs(area.values[0]) * axisymmetry.expansionSpeed(state);
        if (slopes.values.length > 0) {
            law.toSloped(state);
            for (int k = 0; k < stored.values.length; k++) {
                state[k] += (1 - mark.values[0])
                        * (slopes.values[2 * k] * centroid.values[0] + slopes.values[2 * k + 1] * centroid.values[1]);
            }
            law.fromSloped(state);
            law.derive(state);
        }
        Arrays.fill(terms, 0);
        axisymmetry.addHoopTerms(state, terms);
        for (int k = 0; k < terms.length; k++) {
            residual.values[k] = area.values[0] * terms[k];
        }
    }
}
