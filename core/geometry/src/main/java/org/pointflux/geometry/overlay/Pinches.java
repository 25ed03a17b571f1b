package org.pointflux.geometry.overlay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.Surfaces;
import org.pointflux.geometry.TriangleAdjacency;
import org.pointflux.geometry.Vector;
import org.pointflux.geometry.overlay.Triangle.Segment;

/**
 * The lines along which a surface touches itself, as where two buildings meet at a corner. An edge between two points could pass
 * exactly through such a line, so a thin rod is put there.
 */
final class Pinches {
    /** The sides of a prism with three corners at each end. */
    private static final int[] PRISM = {0, 2, 1, 3, 4, 5, 0, 1, 4, 0, 4, 3, 1, 2, 5, 1, 5, 4, 2, 0, 3, 2, 3, 5};

    /** Turns each rod so that its sides lie in no wall. */
    private static final Vector OBLIQUE = new Vector(0.8183, 0.4794, 0.3171);

    private Pinches() {}

    /** A hole round each line, which reaches a given distance beyond it. It has the name of a facet there. */
    static List<Operand> rods(Shape solid, double radius) {
        List<double[]> facets = solid.facets();
        TriangleAdjacency adjacency = TriangleAdjacency.of(facets);
        Set<Segment> lines = new HashSet<>();
        List<Operand> rods = new ArrayList<>();
        for (int side = 0; side < 3 * facets.size(); side++) {
            if (adjacency.isPinched(side)) {
                Segment line = Triangle.of(facets.get(side / 3)).side(side % 3);
                if (!lines.contains(new Segment(line.to(), line.from())) && lines.add(line)) {
                    rods.add(new Operand(
                            rod(line, radius, solid.boundaryOf(side / 3).orElseThrow()), false));
                }
            }
        }
        return rods;
    }

    private static Shape rod(Segment line, double radius, String name) {
        // Rods on one straight line must be turned alike, whichever way their segments run.
        Segment upward = line.span().dot(OBLIQUE) > 0 ? line : new Segment(line.to(), line.from());
        Vector along = upward.span().unit();
        Vector across = along.cross(OBLIQUE).unit();
        List<Vector> corners = IntStream.range(0, 6)
                .mapToObj(k -> {
                    double angle = 2 * Math.PI * (k % 3) / 3;
                    Vector way = across.times(2 * StrictMath.cos(angle))
                            .plus(along.cross(across).times(2 * StrictMath.sin(angle)))
                            .plus(along.times(k < 3 ? -1 : 1));
                    return (k < 3 ? upward.from() : upward.to()).plus(way.times(radius));
                })
                .toList();
        return new Surfaces(corners, PRISM, Collections.nCopies(PRISM.length / 3, name)).shape();
    }
}
