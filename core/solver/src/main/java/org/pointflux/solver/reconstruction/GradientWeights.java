package org.pointflux.solver.reconstruction;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pointflux.api.physics.Limiter;
import org.pointflux.solver.layout.EdgeList;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.problem.Problem;

/** The {@link GradientStencil}s of all tiles, which the slopes and the gradients of diffusion share. */
public final class GradientWeights {
    final BoundaryNormals normals;

    private final Headroom headroom;
    private final Map<Tile, GradientStencil[]> stencils = new ConcurrentHashMap<>();

    GradientWeights(Problem problem, Limiter limiter) {
        normals = new BoundaryNormals(problem.operators().section().cloud().faces(), problem.dimension());
        headroom = new Headroom(limiter, problem.dimension());
    }

    /** Finds a tile's weights, on any thread. */
    void add(Tile tile, EdgeList edges) {
        stencils.put(tile, Stencils.of(edges, tile.faces, normals, headroom));
    }

    /** For each tile, the stencils of its points, batch by batch. */
    GradientStencil[][] byTile(Layout layout) {
        return Stream.of(layout.tiles).map(stencils::get).toArray(GradientStencil[][]::new);
    }

    /** The numbers of links that stencils have. */
    int[] linkCounts() {
        return stencils.values().stream()
                .flatMap(Stream::of)
                .mapToInt(stencil -> stencil.links)
                .distinct()
                .sorted()
                .toArray();
    }
}
