package org.pointflux.solver.residual;

import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Balance;
import org.pointflux.api.physics.BodyForce;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;
import org.pointflux.solver.kernel.ColumnTables;
import org.pointflux.solver.problem.LowMachFlux;
import org.pointflux.solver.problem.Problem;

/**
 * The numerical flux across edges or boundary faces, with the terms of the law's {@link Balance}, fused with the sums
 * at both ends. Each end gets area times flux, and then area times wave speed.
 */
final class FluxLoop extends Loop {
    private final NumericalFlux flux;
    private final @Nullable Balance balance;

    /** Whether the states have been carried from the points to the face, so that the balance acts on the way. */
    private final boolean sloped;

    private final Operand normal;
    private final Operand area = input(1, ANY_STRIDE);
    private final Operand leastMach = uniform(1);
    private final End left;
    private final End right;
    private final double[] through;

    /** Tables of one row, for the balance. */
    private final Columns normals;

    private final Columns fluxes;

    /** Where a block's rows begin, for one end of its edges. These are windows on tables with the layout's stride. */
    record Windows(Columns states, Columns points, Columns sums) {
        Windows() {
            this(Columns.allocate(0, 0), Columns.allocate(0, 0), Columns.allocate(0, 0));
        }
    }

    private final class End {
        final Operand state;
        final Operand point;
        final Operand sums;
        final Columns states;
        final Columns points;
        final Columns terms;

        End(int stateSize, int variables, int stride) {
            state = input(stateSize, stride);
            point = input(sloped ? stateSize : 0, stride);
            sums = sum(variables + 1, stride);
            states = Columns.allocate(stateSize, 1);
            points = Columns.allocate(stateSize, 1);
            terms = Columns.allocate(variables, 1);
        }

        void at(Windows windows, int row) {
            state.at(windows.states, row);
            sums.at(windows.sums, row);
            if (sloped) {
                point.at(windows.points, row);
            }
        }

        void startTerms(Balance of, boolean isLeft) {
            ColumnTables.write(state.values, states, 0);
            for (int k = 0; k < through.length; k++) {
                terms.set(k, 0, 0);
            }
            if (sloped) {
                ColumnTables.write(point.values, points, 0);
                of.addSlope(1, points, states, normals, isLeft, terms);
            }
        }

        void finish(double speed) {
            for (int k = 0; k < through.length; k++) {
                sums.values[k] = (balance == null ? through[k] : through[k] + terms.get(k, 0)) * area.values[0];
            }
            sums.values[through.length] = speed * area.values[0];
        }
    }

    FluxLoop(Problem problem, NumericalFlux flux, boolean atPoints, int stride) {
        this.flux = flux;
        balance = problem.law().balance().orElse(null);
        sloped = balance != null && !atPoints;
        normal = input(problem.dimension(), ANY_STRIDE);
        through = new double[problem.variables()];
        left = new End(problem.law().stateSize(), through.length, stride);
        right = new End(problem.law().stateSize(), through.length, stride);
        normals = Columns.allocate(problem.dimension(), 1);
        fluxes = Columns.allocate(through.length, 1);
    }

    /** Whether it reads the states at the points, beside those at the faces. */
    boolean needsPoints() {
        return sloped;
    }

    /** Adds some rows of a block. Its geometry has a column for each axis of the unit normals, and then the areas. */
    void add(int from, int to, Columns geometry, Windows lefts, Windows rights) {
        normal.at(geometry, from);
        area.at(geometry, normal.values.length, from);
        left.at(lefts, from);
        right.at(rights, from);
        if (flux instanceof LowMachFlux scaled) {
            set(leastMach, 0, scaled.leastMach());
        }
        run(to - from);
    }

    @Override
    protected void body() {
        if (balance != null) {
            ColumnTables.write(normal.values, normals, 0);
            left.startTerms(balance, /* isLeft= */ true);
            right.startTerms(balance, /* isLeft= */ false);
            balance.apply(1, left.states, right.states, normals, left.terms, right.terms);
            ColumnTables.read(left.states, 0, left.state.values);
            ColumnTables.read(right.states, 0, right.state.values);
        }
        double speed = flux instanceof LowMachFlux scaled
                ? scaled.compute(left.state.values, right.state.values, normal.values, through, leastMach.values[0])
                : flux.compute(left.state.values, right.state.values, normal.values, through);
        if (balance instanceof BodyForce force) {
            ColumnTables.write(through, fluxes, 0);
            force.addWork(1, left.states, right.states, fluxes, left.terms, right.terms);
        }
        left.finish(speed);
        right.finish(speed);
    }
}
