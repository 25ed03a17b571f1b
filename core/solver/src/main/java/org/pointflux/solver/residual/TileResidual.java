package org.pointflux.solver.residual;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Columns;
import org.pointflux.solver.diffusion.DiffusiveTerms;
import org.pointflux.solver.diffusion.TileDiffusion;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileBuffer;
import org.pointflux.solver.layout.TileFace;
import org.pointflux.solver.problem.Problem;
import org.pointflux.solver.reconstruction.FaceStates;

/** One thread's work on the residual of a tile. Each term of the equation has a loop of its own, and they are added up here. */
final class TileResidual {
    /** What all threads share. */
    record Shared(
            FaceBlocks faces,
            BoundaryFluxes boundaryFluxes,
            MassSupply massSupply,
            Optional<Columns> sourcePlaces,
            Optional<Columns> rainPlaces,
            Inflows inflows,
            Optional<Rings> rings,
            AxisPoints axis,
            Optional<DiffusiveTerms> diffusion) {
        Shared(Problem problem, Layout layout, Kernels kernels, Optional<DiffusiveTerms> diffusion) {
            this(
                    new FaceBlocks(problem, layout, kernels),
                    new BoundaryFluxes(problem),
                    new MassSupply(problem, layout.tiles.length),
                    SourceLoop.of(problem, layout, kernels).map(loop -> loop.describe(layout)),
                    SourceLoop.ofRain(problem, layout, kernels).map(loop -> loop.describe(layout)),
                    new Inflows(problem, layout),
                    problem.law().axisymmetry().map(terms -> new Rings(problem, layout)),
                    new AxisPoints(problem, layout),
                    diffusion);
        }
    }

    /** What one thread's loops over edges and over boundary faces both use. */
    record Parts(
            TileBuffer buffer,
            FaceStates faceStates,
            FluxSums sums,
            FluxLoop chosen,
            FluxLoop lowOrder,
            @Nullable TileDiffusion diffusion) {}

    final Parts parts;
    final int dimension;
    final AxisPoints axis;
    private final FaceStates faceStates;
    private final FluxSums sums;
    private final EdgeLoop edges;
    private final BoundaryLoop boundary;
    private final @Nullable SourceLoop sources;
    private final @Nullable SourceLoop rain;
    private final int variables;

    /** Whether the latest tile was dry, and nothing was added to it. */
    boolean wasIdle;

    private final Shared shared;
    private final @Nullable HoopLoop hoop;
    private final @Nullable TileDiffusion diffusion;
    private final double[] volumes;
    private final Columns residual;

    /** By row, 1 for each point whose faces take the low-order flux. */
    private final double[] rowMarks;

    TileResidual(
            Problem problem, Layout layout, Kernels kernels, Shared shared, TileBuffer buffer, FaceStates faceStates) {
        this.faceStates = faceStates;
        rowMarks = new double[layout.capacity()];
        sums = new FluxSums(problem, layout, kernels);
        diffusion = shared.diffusion
                .map(terms -> new TileDiffusion(terms, kernels, buffer, shared.boundaryFluxes))
                .orElse(null);
        int stride = layout.stride();
        dimension = problem.dimension();
        parts = new Parts(
                buffer,
                faceStates,
                sums,
                kernels.calling(
                        Kernels.FLUX, () -> new FluxLoop(problem, problem.flux(), faceStates.arePointStates(), stride)),
                new FluxLoop(problem, new LowOrderFlux(problem.law()), /* atPoints= */ true, stride),
                diffusion);
        edges = new EdgeLoop(problem, layout, kernels, parts, rowMarks);
        boundary = new BoundaryLoop(problem, layout.capacity(), parts, shared.faces, shared.boundaryFluxes);
        sources = SourceLoop.of(problem, layout, kernels).orElse(null);
        rain = SourceLoop.ofRain(problem, layout, kernels).orElse(null);
        variables = problem.variables();
        this.shared = shared;
        hoop = shared.rings
                .map(rings -> kernels.calling(
                        "the hoop term", () -> new HoopLoop(problem, rings, !faceStates.arePointStates(), stride)))
                .orElse(null);
        axis = shared.axis;
        volumes = layout.volumes;
        residual = layout.table(problem.variables() + 2);
    }

    /**
     * Returns the table that {@link Residual.Sink} describes.
     *
     * @param marks those that {@link #loadMarks} was just given, if there are any
     */
    Columns compute(Tile tile, double[][] state, double time, double @Nullable [] marks) {
        wasIdle = false;
        if (parts.buffer().wet.isAllDry(tile, state) && shared.faces.staysDry(tile)) {
            return computeOnDryLand(tile, state, time);
        }
        parts.buffer().wet.load(tile, state);
        faceStates.load(tile, state);
        sums.clear(tile);
        edges.add(tile, marks != null);
        finish(tile, state, state, time, marks);
        if (diffusion != null) {
            diffusion.checkDiffusivity(tile, state);
            diffusion.hold(tile, state, time, residual);
        }
        axis.hold(tile, state, residual);
        shared.massSupply.addFaces(tile, shared.boundaryFluxes);
        return residual;
    }

    /** See {@link Residual#edgeFluxes}. */
    double[] edgeFluxes(Tile tile, double[][] state) {
        parts.buffer().wet.load(tile, state);
        faceStates.load(tile, state);
        return edges.firstFluxes(tile);
    }

    /** Only sources act on dry land. */
    private Columns computeOnDryLand(Tile tile, double[][] state, double time) {
        for (int k = 0; k <= variables; k++) {
            Arrays.fill(residual.array(), residual.start(k), residual.start(k) + tile.size, 0);
        }
        shared.boundaryFluxes.clear(tile.faces);
        addSources(tile, state, time);
        wasIdle = !shared.massSupply.isOpen(tile) && (sources == null || isResidualZero(tile));
        return residual;
    }

    private boolean isResidualZero(Tile tile) {
        for (int k = 0; k < variables; k++) {
            for (int i = 0; i < tile.size; i++) {
                if (residual.get(k, i) != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Adds what acts at single points, and begins the tile's {@link MassSupply} with it. */
    private void addSources(Tile tile, double[][] state, double time) {
        MassSupply supply = shared.massSupply;
        supply.clear(tile);
        if (sources != null) {
            sources.add(tile, shared.sourcePlaces.orElseThrow(), volumes, state, time, residual);
            supply.addPoints(tile, supply.accounts.source, sources.massRates);
        }
        if (rain != null) {
            rain.add(tile, shared.rainPlaces.orElseThrow(), volumes, state, time, residual);
            supply.addPoints(tile, supply.accounts.rain, rain.massRates);
        }
        shared.inflows.add(tile, state, residual, supply);
    }

    /**
     * Returns that table with all terms but the edges' fluxes, at time 0 and with the gradients that were last found.
     *
     * @param opposite the state that periodic faces see on their other side
     */
    Columns computeWithoutEdges(Tile tile, double[][] state, double[][] opposite) {
        parts.buffer().load(tile, state);
        parts.buffer().wet.load(tile, state);
        sums.clear(tile);
        return finish(tile, state, opposite, 0, null);
    }

    private Columns finish(Tile tile, double[][] state, double[][] opposite, double time, double @Nullable [] marks) {
        boundary.add(tile, opposite, time, marks);
        sums.total(tile, residual);
        addSources(tile, state, time);
        if (hoop != null) {
            hoop.add(tile, state, faceStates.slopes(), marks, residual);
        }
        if (diffusion != null) {
            diffusion.addBoundary(tile, state, opposite, residual);
            if (hoop != null) {
                diffusion.addHoop(tile, state, shared.rings.orElseThrow().hoopAreas, residual);
            }
        }
        return residual;
    }

    /** What left through the whole face of a piece, in the latest computation. */
    double outflow(TileFace piece, int variable) {
        return shared.boundaryFluxes.at(piece.index, variable);
    }

    /** Takes the marks for the low-order flux, by slot, and says whether any bears on a tile. */
    boolean loadMarks(Tile tile, double[] marks) {
        Arrays.fill(rowMarks, 0);
        tile.allRows.load(marks, rowMarks, 0);
        boolean any = false;
        for (double mark : rowMarks) {
            any |= mark != 0;
        }
        for (TileFace face : tile.faces) {
            any |= face.partnerSlot >= 0 && marks[face.partnerSlot] != 0;
        }
        return any;
    }
}
