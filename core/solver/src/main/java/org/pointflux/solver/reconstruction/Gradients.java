package org.pointflux.solver.reconstruction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.BodyForce;
import org.pointflux.api.physics.Columns;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Limiter;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.layout.Gather;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.RowRanges;
import org.pointflux.solver.problem.Problem;

/**
 * One thread's limited gradients of all sloped variables, for one batch of points at a time. A <em>lane</em> is one of
 * the batch's points. Between {@link #find} and {@link #finish}, further rules may lower them.
 */
final class Gradients {
    static final int BATCH = 64;

    // The columns of the table, which are the arguments of Limiter.factor.
    static final int ABOVE = 0;
    static final int BELOW = 1;
    static final int TOLERANCE = 2;
    static final int RISE = 3;
    static final int FALL = 4;
    static final int ARGUMENTS = 5;

    final int dimension;
    final int variables;

    /** The sloped variables that must be positive, such as a density, a pressure or a depth. */
    final int[] positive;

    /** All but the constant fixed fields, such as an even roughness, whose slopes stay 0. */
    final int[] varying;

    private final int firstVaryingField;

    /** It has a row for each lane of the first variable, then for each of the second, and so on. */
    private final Columns table;

    /** For each variable: its value at each point, and then, link after link, at each point's neighbour. */
    private final Columns values;

    private final Columns window = Columns.allocate(0, 0);
    private final Gather gather;
    private final @Nullable Alignment alignment;
    private final LimiterTolerance tolerance;

    /** By the number of links, a loop for each variable. */
    private final GradientLoop[][] loops;

    /** Null if those loops apply the limiter themselves. */
    private final @Nullable LimiterLoop limiterLoop;

    private final boolean[] contrasts;

    /** For each variable and axis, the slopes by slot; and by lane, for a batch whose slots are not consecutive. */
    private final double[][] bySlot;

    private final double[][] byLane;

    /** Which of the two the batch under way is in, and from which place on. */
    private double[][] slopes;

    private int first;

    /** The lanes under way. */
    int from;

    int to;

    /** Takes the numbers of links that stencils have. */
    Gradients(
            Problem problem,
            Layout layout,
            Kernels kernels,
            LimiterTolerance tolerance,
            int[] linkCounts,
            double[][] bySlot) {
        this.bySlot = bySlot;
        byLane = new double[bySlot.length][BATCH];
        slopes = bySlot;
        ConservationLaw law = problem.law();
        this.tolerance = tolerance;
        dimension = law.dimension();
        variables = problem.stored();
        firstVaryingField = problem.firstVaryingField();
        positive = IntStream.range(0, problem.variables())
                .filter(k -> (k == 0 && law.mayRunDry()) || (admits(law, -1) && !admits(law, k)))
                .toArray();
        varying = IntStream.range(0, variables).filter(k -> !isConstant(law, k)).toArray();
        int mostLinks = Arrays.stream(linkCounts).max().orElse(0);
        table = Columns.allocate(ARGUMENTS, variables * BATCH);
        values = Columns.allocate(variables, (1 + mostLinks) * BATCH);
        int needed = problem.bodyForce().isPresent() ? variables : varying[varying.length - 1] + 1;
        gather = Gather.of(kernels, needed, layout.stride(), Loop.stride(values));
        alignment = problem.bodyForce()
                .map(force -> kernels.calling(Kernels.LAW, () -> new Alignment(force, variables, Loop.stride(values))))
                .orElse(null);
        Limiter limiter = problem.limiter().orElseThrow();
        LimiterLoop apart =
                kernels.calling("the limiter", () -> new LimiterLoop(limiter, dimension, Loop.stride(table)));
        limiterLoop = apart.isCompiled() ? null : apart;
        Limiter fused = apart.isCompiled() ? limiter : null;
        loops = new GradientLoop[mostLinks + 1][variables];
        for (int links : linkCounts) {
            Arrays.setAll(loops[links], k -> {
                boolean keepsRange = k == 0 && problem.keepsRange();
                return kernels.own(
                        List.of(links, keepsRange),
                        () -> new GradientLoop(links, dimension, fused, keepsRange, Loop.stride(table)));
            });
        }
        contrasts = new boolean[variables];
    }

    /** Finds the slopes at some of a stencil's points. Under a body force they are those of the departure from rest. */
    void find(GradientStencil stencil, RowRanges lanes, Columns sloped, int firstSlot) {
        from = lanes.from();
        to = lanes.to();
        if (to - from == BATCH) {
            gather.copy(stencil.rows.length, sloped, stencil.rows, 0, values);
        } else {
            for (int at = from; at < stencil.rows.length; at += BATCH) {
                gather.copy(to - from, sloped, stencil.rows, at, window.moveTo(values, at));
            }
        }
        for (int link = 1; alignment != null && link <= stencil.links; link++) {
            alignment.apply(values, link * BATCH);
        }
        boolean consecutive = stencil.isConsecutive();
        slopes = consecutive ? bySlot : byLane;
        first = consecutive ? firstSlot + stencil.places[0] : 0;
        for (int k : varying) {
            GradientLoop loop = loops[stencil.links][k];
            loop.calibrate(k, tolerance);
            contrasts[k] = loop.find(stencil, from, to, k, values, table, slopes, first);
            if (limiterLoop != null) {
                limiterLoop.apply(from, to, k, table, slopes, first);
            }
        }
        // A given velocity keeps its slope on a flat boundary, or it would have a false divergence there.
        for (int lane : stencil.flatLanes) {
            for (int column = 0; column < firstVaryingField * dimension; column++) {
                slopes[column][first + lane] = 0;
            }
        }
    }

    /** Sees to it that the slopes are in the arrays by slot. */
    void finish(GradientStencil stencil, int firstSlot) {
        if (slopes == byLane) {
            stencil.scatter(byLane, from, to, bySlot, firstSlot);
        }
    }

    /** Points an input at one variable's values in the lanes under way. */
    void bindValues(Operand input, int variable) {
        input.at(values, variable, from);
    }

    /** The same for how far its neighbours lie {@link #above} and {@link #below}. */
    void bindSpread(Operand input, int variable) {
        input.at(table, ABOVE, variable * BATCH + from);
    }

    /** The same for the slopes of the first variables. */
    void bindSlopes(Operand updated) {
        updated.at(slopes, 0, first + from);
    }

    double value(int variable, int lane) {
        return values.get(variable, lane);
    }

    double gradient(int variable, int axis, int lane) {
        return slopes[variable * dimension + axis][first + lane];
    }

    /** Whether any variable has a slope at a point. On dry land and on its shore, none has. */
    boolean hasSlope(int lane) {
        for (double[] column : slopes) {
            if (column[first + lane] != 0) {
                return true;
            }
        }
        return false;
    }

    void setGradient(int variable, int axis, int lane, double value) {
        slopes[variable * dimension + axis][first + lane] = value;
    }

    /** How far the highest neighbour lies above a point; never negative. */
    double above(int variable, int lane) {
        return table.get(ABOVE, variable * BATCH + lane);
    }

    /** How far the lowest neighbour lies below a point; never negative. */
    double below(int variable, int lane) {
        return table.get(BELOW, variable * BATCH + lane);
    }

    double tolerance(int variable, int lane) {
        return table.get(TOLERANCE, variable * BATCH + lane);
    }

    void scale(int variable, int lane, double factor) {
        for (int axis = 0; axis < dimension; axis++) {
            setGradient(variable, axis, lane, gradient(variable, axis, lane) * factor);
        }
    }

    /** A positive variable's greatest value over its least, among a point and its neighbours. */
    double contrast(int variable, int lane) {
        return (value(variable, lane) + above(variable, lane)) / (value(variable, lane) - below(variable, lane));
    }

    /** Whether the {@link #contrast} of any positive variable passes {@link Flattening#LEAST_CONTRAST} at any point. */
    boolean hasContrast() {
        for (int k : positive) {
            if (contrasts[k]) {
                return true;
            }
        }
        return false;
    }

    /** Whether a sloped variable is a constant fixed field, which the law does not replace as it may a bed by a level. */
    private static boolean isConstant(ConservationLaw law, int variable) {
        int field = variable - law.conserved().size();
        if (field < 0
                || List.copyOf(law.allFields().values())
                        .get(field)
                        .constantValue()
                        .isEmpty()) {
            return false;
        }
        double[] state = new double[law.stateSize()];
        Arrays.setAll(state, k -> Math.sqrt(2 + k));
        double before = state[variable];
        law.derive(state);
        law.toSloped(state);
        return state[variable] == before;
    }

    /** Whether a law admits the state at rest whose sloped variables are all 1/2, but for one that is 0. */
    private static boolean admits(ConservationLaw law, int vanishing) {
        double[] state = new double[law.stateSize()];
        Arrays.fill(state, 0.5);
        law.momentum().ifPresent(first -> Arrays.fill(state, first, first + law.dimension(), 0));
        if (vanishing >= 0) {
            state[vanishing] = 0;
        }
        law.fromSloped(state);
        law.derive(state);
        return law.violation(state) == ConservationLaw.ADMISSIBLE;
    }

    /** Takes the hydrostatic part out of the values at one link's neighbours. */
    private static final class Alignment extends Loop {
        private final BodyForce force;
        private final Operand point;
        private final Operand neighbour;

        Alignment(BodyForce force, int variables, int stride) {
            this.force = force;
            point = input(variables, stride);
            neighbour = updated(variables, stride);
        }

        void apply(Columns values, int firstNeighbour) {
            point.at(values, 0);
            neighbour.at(values, firstNeighbour);
            run(BATCH);
        }

        @Override
        protected void body() {
            force.align(point.values, neighbour.values);
        }
    }
}
