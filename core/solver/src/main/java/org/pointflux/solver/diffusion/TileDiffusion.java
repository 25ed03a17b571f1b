package org.pointflux.solver.diffusion;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Columns;
import org.pointflux.linear.block.BlockMatrix;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.kernel.States;
import org.pointflux.solver.layout.EdgeBlock;
import org.pointflux.solver.layout.RowTable;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileBuffer;
import org.pointflux.solver.problem.Failures;
import org.pointflux.solver.problem.Problem;

/** One thread's diffusive terms of a tile's residual. The methods come in the order in which an evaluation calls them. */
public final class TileDiffusion {
    /** The component's name in messages. */
    static final String NAME = "the law's diffusion";

    private final DiffusiveTerms terms;
    private final Columns states;
    private final PointGradients pointGradients;
    private final RowTable gradients;

    /** For runs and for gathered edges; and the same for edges with a skew. */
    private final DiffusiveEdgeLoop[] edgeLoops = new DiffusiveEdgeLoop[4];

    private @Nullable EdgeSpans spans;
    private final DiffusiveEdgeLoop.Tables tables = new DiffusiveEdgeLoop.Tables();
    private final DiffusiveBoundary boundary;
    private final @Nullable DiffusiveHoopLoop hoop;
    private final Holding holding;
    private final FaceOutflows outflows;

    public TileDiffusion(DiffusiveTerms terms, Kernels kernels, TileBuffer buffer, FaceOutflows outflows) {
        this.terms = terms;
        this.outflows = outflows;
        Problem problem = terms.problem;
        int stride = terms.layout.stride();
        states = buffer.states.columns;
        pointGradients = new PointGradients(terms, kernels);
        gradients = new RowTable(terms.gradients.length, terms.layout, kernels);
        tables.gradients = gradients.columns;
        Arrays.setAll(
                edgeLoops,
                n -> kernels.calling(NAME, n, () -> new DiffusiveEdgeLoop(problem, n % 2 == 1, n >= 2, stride)));
        boundary = new DiffusiveBoundary(terms, problem, terms.layout);
        hoop = problem.operators().isRevolved()
                ? kernels.calling(NAME, () -> new DiffusiveHoopLoop(problem, stride))
                : null;
        holding = new Holding(problem, terms.layout, terms.held, terms.spectralRadii);
    }

    /** Finds the gradients at the own points of the tile that is in the thread's buffer. All tiles need that first. */
    public void findGradients(Tile tile) {
        pointGradients.find(tile, states);
    }

    /** Gets ready for the edges of the tile that is in the thread's buffer. */
    public void load(Tile tile) {
        gradients.load(tile, terms.gradientsOf(tile), 0);
        spans = terms.spans[tile.index];
        tables.spans = spans.table;
        seeStates(states, states);
    }

    /** Makes the edges' left and right ends see other states in the tile's rows, until the next {@link #load}. */
    public void seeStates(Columns lefts, Columns rights) {
        tables.leftStates = lefts;
        tables.rightStates = rights;
    }

    /**
     * Adds some edges of a block to windows on the sums at their ends: area times flux, and in the column after that of the
     * waves, their part of the spectral radius.
     *
     * @param twoPoint whether to leave out the gradients along the faces. Friction then only heats, so a pressure stays positive.
     */
    public void addEdges(EdgeBlock block, int from, int to, boolean twoPoint, Columns leftSums, Columns rightSums) {
        int loop = (block.left.listed() == null ? 0 : 1)
                + (Objects.requireNonNull(spans).hasSkew(block) ? 2 : 0);
        edgeLoops[loop].add(block, from, to, twoPoint, tables, leftSums, rightSums);
    }

    /** Ends the run if the edges have met a diffusivity that is negative, which would sharpen what it should smooth. */
    public void checkDiffusivity(Tile tile, double[][] state) {
        boolean trouble = false;
        for (DiffusiveEdgeLoop loop : edgeLoops) {
            trouble |= loop.takeTrouble();
        }
        if (!trouble) {
            return;
        }
        FaceFlux face = new FaceFlux(terms.problem);
        States reader = new States(terms.problem.law());
        double[] normal = new double[terms.problem.dimension()];
        normal[0] = 1;
        for (int slot = tile.firstSlot; slot < tile.firstSlot + tile.size; slot++) {
            reader.read(state, slot, face.state);
            double diffusivity = face.compute(normal);
            if (reader.isAdmissible(face.state) && !(diffusivity >= 0 && Double.isFinite(diffusivity))) {
                throw Failures.badDiffusivity(
                        terms.problem.law(),
                        diffusivity,
                        face.state,
                        terms.problem.cloud().position(terms.layout.pointAt(slot)));
            }
        }
    }

    /**
     * Adds the fluxes through the boundary faces that hold no values.
     *
     * @param opposite the state that periodic faces see on their other side
     */
    public void addBoundary(Tile tile, double[][] state, double[][] opposite, Columns residual) {
        boundary.add(tile, state, opposite, residual, outflows);
    }

    /** Adds the hoop term of a body of revolution, which acts on some areas by slot. */
    public void addHoop(Tile tile, double[][] state, double[] areas, Columns residual) {
        Objects.requireNonNull(hoop).add(tile, terms, state, areas, residual);
    }

    /** Holds the boundary's points at their values, in a residual that has all terms. */
    public void hold(Tile tile, double[][] state, double time, Columns residual) {
        holding.apply(tile, state, time, residual, outflows);
    }

    /** Does the same in a tile's rows of {@code -dR/du}. */
    public void hold(Tile tile, double[][] state, BlockMatrix jacobian) {
        holding.apply(tile, state, jacobian);
    }
}
