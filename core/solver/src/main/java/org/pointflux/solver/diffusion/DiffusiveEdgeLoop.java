package org.pointflux.solver.diffusion;

import org.pointflux.api.physics.Columns;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;
import org.pointflux.solver.layout.EdgeBlock;
import org.pointflux.solver.problem.Problem;

/**
 * The diffusive flux across edges, fused with the sums at both ends.
 *
 * <p>The gradient at a face is the mean of those at the two points, with its normal part replaced by the difference of their
 * values. That couples each point to its nearest neighbours, so there is no odd-even mode. A scalar's flux needs only that
 * difference, and so keeps the maximum principle.
 */
final class DiffusiveEdgeLoop extends Loop {
    private final FaceFlux face;
    private final boolean hasMass;
    private final boolean skewed;

    private final Operand normal;
    private final Operand area = input(1, ANY_STRIDE);
    private final Operand spans;

    /** The weight of each end's gradient: a half, or 0 for the two-point difference alone. */
    private final Operand weight = uniform(1);

    private final End left;
    private final End right;

    /** Positive if a diffusivity is negative or not finite. */
    private final Operand trouble = tally(1);

    private final double[] skew;

    final class End {
        final Operand state;
        final Operand gradients;

        /** Area times flux. */
        private final Operand fluxes;

        /** The diffusive part of the spectral radius, whose column follows that of the waves' part. */
        private final Operand radius;

        private final double[] variables;

        End(Operand state, Operand gradients, int stride) {
            this.state = state;
            this.gradients = gradients;
            variables = new double[face.flux.length];
            fluxes = sum(variables.length, stride);
            radius = sum(1, stride);
        }

        void at(Columns states, Columns pointGradients, int row, Columns sums, int sumRow) {
            state.at(states, row);
            gradients.at(pointGradients, row);
            fluxes.at(sums, sumRow);
            radius.at(sums, variables.length + 1, sumRow);
        }
    }

    /**
     * Makes one of four loops, which give the same bits for an edge that they all serve.
     *
     * @param listed whether the ends' rows are listed, rather than consecutive
     * @param skewed whether the edges may have a skew
     */
    DiffusiveEdgeLoop(Problem problem, boolean listed, boolean skewed, int stride) {
        this.skewed = skewed;
        face = new FaceFlux(problem);
        hasMass = problem.law().isFirstVariableMass() && !problem.law().mayRunDry();
        normal = input(problem.dimension(), ANY_STRIDE);
        spans = input(EdgeSpans.SKEW + problem.dimension(), ANY_STRIDE);
        int states = face.state.length;
        int gradients = face.needed.length * problem.dimension();
        left = listed
                ? new End(listedInput(states, stride), listedInput(gradients, stride), stride)
                : new End(input(states, stride), input(gradients, stride), stride);
        right = listed
                ? new End(pairedInput(states, stride), pairedInput(gradients, stride), stride)
                : new End(input(states, stride), input(gradients, stride), stride);
        skew = new double[problem.dimension()];
    }

    /** What a loop reads: for each end, the states in the tile's rows; and the gradients there, and the edges' spans. */
    static final class Tables {
        Columns leftStates = Columns.allocate(0, 0);
        Columns rightStates = leftStates;
        Columns gradients = leftStates;
        Columns spans = leftStates;
    }

    /** Adds some edges of a block to windows on the sums at their ends. */
    void add(EdgeBlock block, int from, int to, boolean twoPoint, Tables tables, Columns leftSums, Columns rightSums) {
        normal.at(block.geometry, from);
        area.at(block.geometry, skew.length, from);
        spans.at(tables.spans, block.place() + from);
        set(weight, 0, twoPoint ? 0 : 0.5);
        int[] lefts = block.left.listed();
        int[] rights = block.right.listed();
        if (lefts != null && rights != null) {
            list(lefts, block.left.first() + from);
            pair(rights);
        }
        left.at(tables.leftStates, tables.gradients, lefts == null ? block.left.first() + from : 0, leftSums, from);
        right.at(
                tables.rightStates, tables.gradients, rights == null ? block.right.first() + from : 0, rightSums, from);
        run(to - from);
    }

    /** Whether any diffusivity has been negative or not finite since this was last asked. */
    boolean takeTrouble() {
        return trouble.takeGreatest(0) > 0;
    }

    @Override
    protected void body() {
        face.variables(left.state.values, left.variables);
        face.variables(right.state.values, right.variables);
        face.setMean(left.state.values, right.state.values);
        System.arraycopy(spans.values, EdgeSpans.SKEW, skew, 0, skew.length);
        double inverseDistance = spans.values[EdgeSpans.INVERSE_DISTANCE];
        findGradients(inverseDistance);
        double diffusivity = face.compute(normal.values);
        for (int k = 0; k < face.flux.length; k++) {
            left.fluxes.values[k] = face.flux[k] * area.values[0];
            right.fluxes.values[k] = left.fluxes.values[k];
        }
        // A skew can double the jump. And what is conducted at the mean density acts faster on the lighter end.
        double radius =
                diffusivity * area.values[0] * inverseDistance * (skewed && FaceFlux.dot(skew, skew) > 0 ? 2 : 1);
        if (hasMass) {
            double lighter =
                    left.state.values[0] < right.state.values[0] ? left.state.values[0] : right.state.values[0];
            radius *= face.state[0] / lighter;
        }
        left.radius.values[0] = radius;
        right.radius.values[0] = radius;
        trouble.values[0] = diffusivity >= 0 && diffusivity < Double.POSITIVE_INFINITY ? 0 : 1;
    }

    private void findGradients(double inverseDistance) {
        face.clearGradients();
        for (int n = 0; n < face.needed.length; n++) {
            int k = face.needed[n];
            double[] gradient = face.gradients[k];
            for (int axis = 0, column = n * skew.length; axis < skew.length; axis++, column++) {
                gradient[axis] = weight.values[0] * (left.gradients.values[column] + right.gradients.values[column]);
            }
            double jump = right.variables[k] - left.variables[k];
            double across = (skewed ? face.normalJump(k, jump, skew) : jump) * inverseDistance;
            if (n < face.anisotropic) {
                FaceFlux.addAlong(normal.values, across - FaceFlux.dot(normal.values, gradient), gradient);
            } else {
                for (int axis = 0; axis < skew.length; axis++) {
                    gradient[axis] = across * normal.values[axis];
                }
            }
        }
        face.setAzimuthal(left.variables, right.variables, spans.values[EdgeSpans.INVERSE_RADIUS]);
    }
}
