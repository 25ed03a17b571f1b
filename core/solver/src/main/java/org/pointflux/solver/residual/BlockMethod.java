package org.pointflux.solver.residual;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Balance;
import org.pointflux.api.physics.BlockFlux;
import org.pointflux.api.physics.BodyForce;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.SummingFlux;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.problem.Problem;

/** Does the work of a {@link FluxLoop} by a flux's own block method, or by a {@link PlainFlux}. */
final class BlockMethod {
    private final BlockFlux flux;
    private final @Nullable Balance balance;
    private final boolean atPoints;
    private final int dimension;
    private final int variables;
    private final Columns fluxes;
    private final Columns leftTerms;
    private final Columns rightTerms;
    private final Accumulation accumulation;

    BlockMethod(Problem problem, BlockFlux flux, boolean atPoints, Kernels kernels) {
        this.flux = flux;
        this.atPoints = atPoints;
        balance = problem.law().balance().orElse(null);
        dimension = problem.dimension();
        variables = problem.variables();
        fluxes = Columns.allocate(variables + 1, BlockFlux.MOST_EDGES);
        leftTerms = Columns.allocate(variables + 1, BlockFlux.MOST_EDGES);
        rightTerms = Columns.allocate(variables + 1, BlockFlux.MOST_EDGES);
        accumulation = kernels.own(variables, () -> new Accumulation(variables + 1));
    }

    /** A balance overwrites the states. */
    void add(int count, Columns geometry, FluxLoop.Windows left, FluxLoop.Windows right) {
        if (flux instanceof SummingFlux summing && balance == null) {
            summing.add(count, left.states(), right.states(), geometry, left.sums(), right.sums());
            return;
        }
        if (balance != null) {
            startTerms(balance, count, geometry, left, /* isLeft= */ true, leftTerms);
            startTerms(balance, count, geometry, right, /* isLeft= */ false, rightTerms);
            balance.apply(count, left.states(), right.states(), geometry, leftTerms, rightTerms);
        }
        flux.compute(count, left.states(), right.states(), geometry, fluxes);
        if (balance instanceof BodyForce force) {
            force.addWork(count, left.states(), right.states(), fluxes, leftTerms, rightTerms);
        }
        accumulation.add(count, fluxes, leftTerms, geometry, dimension, left.sums());
        accumulation.add(count, fluxes, rightTerms, geometry, dimension, right.sums());
    }

    private void startTerms(
            Balance of, int count, Columns geometry, FluxLoop.Windows end, boolean isLeft, Columns terms) {
        Arrays.fill(terms.array(), 0);
        if (!atPoints) {
            of.addSlope(count, end.points(), end.states(), geometry, isLeft, terms);
        }
    }

    private static final class Accumulation extends Loop {
        private final Operand flux;
        private final Operand terms;
        private final Operand area = input(1, ANY_STRIDE);
        private final Operand sums;

        Accumulation(int width) {
            flux = input(width, ANY_STRIDE);
            terms = input(width, ANY_STRIDE);
            sums = sum(width, ANY_STRIDE);
        }

        void add(int count, Columns fluxes, Columns ownTerms, Columns geometry, int areaColumn, Columns into) {
            flux.at(fluxes, 0);
            terms.at(ownTerms, 0);
            area.at(geometry, areaColumn, 0);
            sums.at(into, 0);
            run(count);
        }

        @Override
        protected void body() {
            for (int k = 0; k < sums.values.length; k++) {
                sums.values[k] = (flux.values[k] + terms.values[k]) * area.values[0];
            }
        }
    }
}
