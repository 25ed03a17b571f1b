package org.pointflux.solver.diffusion;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pointflux.solver.layout.EdgeList;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.parallel.TilePasses;
import org.pointflux.solver.problem.Problem;
import org.pointflux.solver.reconstruction.GradientWeights;

/** What all threads share of a law's diffusion: the geometry that it needs, and the gradients of the latest evaluation. */
public final class DiffusiveTerms {
    /** Gathers the geometry, alongside the layout. */
    public static final class Builder {
        private final Problem problem;
        private final Radii radii;
        private final Map<Tile, EdgeSpans> spans = new ConcurrentHashMap<>();
        private final Map<Tile, BoundaryCell[]> cells = new ConcurrentHashMap<>();

        public Builder(Problem problem) {
            this.problem = problem;
            radii = new Radii(problem);
        }

        /** Is shown each tile as the layout builds it, on any thread. */
        public void add(Tile tile, EdgeList edges) {
            EdgeSpans ofTile = new EdgeSpans(tile, edges, radii);
            spans.put(tile, ofTile);
            cells.put(tile, BoundaryCell.of(tile, edges, ofTile));
        }

        /** Every rank must call it. */
        public DiffusiveTerms build(Layout layout, TilePasses passes, GradientWeights weights) {
            return new DiffusiveTerms(this, layout, passes, weights);
        }
    }

    /** For each variable that the law needs, and each axis, the derivative by slot. */
    public final double[][] gradients;

    /** The first of those, which belong to the variables that are not isotropic. */
    private final double[][] anisotropic;

    final Problem problem;
    final Layout layout;
    final GradientWeights weights;

    // By tile.
    final EdgeSpans[] spans;
    final BoundaryCell[][] cells;
    final HeldPoint[][] held;

    /** By slot, the {@link BoundaryCell#penalty}. */
    final double[] penalties;

    /** By slot; see {@link Radii#inverse}. */
    final double[] inverseRadii;

    /** By slot, the spectral radius of each held point in the latest evaluation. */
    final double[] spectralRadii;

    private final Radii radii;

    private DiffusiveTerms(Builder builder, Layout layout, TilePasses passes, GradientWeights weights) {
        this.layout = layout;
        this.weights = weights;
        problem = builder.problem;
        radii = builder.radii;
        FaceFlux face = new FaceFlux(problem);
        gradients = layout.allocate(face.needed.length * problem.dimension());
        anisotropic = Arrays.copyOf(gradients, face.anisotropic * problem.dimension());
        spans = Stream.of(layout.tiles).map(builder.spans::get).toArray(EdgeSpans[]::new);
        cells = Stream.of(layout.tiles).map(builder.cells::get).toArray(BoundaryCell[][]::new);
        held = Stream.of(layout.tiles).map(tile -> HeldPoint.of(tile, layout)).toArray(HeldPoint[][]::new);
        penalties = layout.allocate();
        Stream.of(cells).flatMap(Stream::of).forEach(cell -> penalties[cell.slot] = cell.penalty);
        passes.exchange(new double[][] {penalties});
        inverseRadii = layout.allocate();
        Arrays.setAll(inverseRadii, slot -> slot < layout.slots() ? inverseRadius(slot, slot) : 0);
        spectralRadii = layout.allocate();
    }

    /** The gradients that a tile needs. Those of an isotropic variable serve only skewed edges and the boundary. */
    double[][] gradientsOf(Tile tile) {
        return tile.faces.length == 0 && spans[tile.index].skewed.isEmpty() ? anisotropic : gradients;
    }

    double inverseRadius(int slot, int other) {
        return radii.inverse(layout.pointAt(slot), layout.pointAt(other));
    }
}
