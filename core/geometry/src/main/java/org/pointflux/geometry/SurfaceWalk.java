package org.pointflux.geometry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the triangles that can be reached from a place by a short way along a surface. The other side of a thin wall is near
 * in space, but is not among them.
 */
final class SurfaceWalk {
    private final Surface surface;
    private final TriangleAdjacency adjacency;
    private final TriangleIndex index;

    SurfaceWalk(Surface surface) {
        this.surface = surface;
        adjacency = new TriangleAdjacency(surface);
        index = new TriangleIndex(surface.facets());
    }

    double distance(int triangle, Vector place) {
        return index.distance(triangle, place);
    }

    /** The triangles that lie within a distance of a place, whether they are connected or not. */
    List<Integer> trianglesAt(Vector place, double distance) {
        List<Integer> found = new ArrayList<>();
        index.near(place, distance, triangle -> {
            if (index.distance(triangle, place) <= distance) {
                found.add(triangle);
            }
        });
        return found;
    }

    /** The triangles that are connected to a first one within a ball, in order. No way leads over a line of contact. */
    int[] from(int first, Vector centre, double radius) {
        List<Integer> queue = new ArrayList<>(List.of(first));
        Set<Integer> seen = new HashSet<>(queue);
        for (int k = 0; k < 3 * queue.size(); k++) {
            int side = 3 * queue.get(k / 3) + k % 3;
            int twin = adjacency.twin(side);
            if (twin >= 0
                    && !adjacency.isPinched(side)
                    && !seen.contains(twin / 3)
                    && TriangleIndex.segmentDistance(
                                    surface.corner(side).minus(centre),
                                    surface.corner(Surface.next(side)).minus(centre))
                            <= radius) {
                seen.add(twin / 3);
                queue.add(twin / 3);
            }
        }
        return queue.stream().mapToInt(triangle -> triangle).sorted().toArray();
    }
}
