package org.pointflux.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.PointCloud;
import org.tinfour.common.IIncrementalTinNavigator;
import org.tinfour.common.SimpleTriangle;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.HilbertSort;

/** Finds the segment or Delaunay triangle of a cloud that holds a place. Surveys often run in lines, where nearness misleads. */
final class Facets {
    /** Tinfour's unit, as a share of the cloud's size. */
    private static final double UNIT = 1e-4;

    private final PointCloud cloud;
    private final Bounds box;
    private final TreeMap<Double, Integer> alongLine = new TreeMap<>();
    private final @Nullable IIncrementalTinNavigator navigator;

    Facets(PointCloud cloud) {
        this.cloud = cloud;
        this.box = cloud.bounds();
        IncrementalTin tin = new IncrementalTin(1);
        if (cloud.dimension() == 1) {
            IntStream.range(0, cloud.size()).forEach(i -> alongLine.put(cloud.coordinate(i, 0), i));
        } else if (cloud.dimension() == 2 && Math.min(box.length(0), box.length(1)) > 0) {
            List<Vertex> vertices = new ArrayList<>(IntStream.range(0, cloud.size())
                    .mapToObj(i -> new Vertex(scaled(cloud.position(i), 0), scaled(cloud.position(i), 1), 0, i))
                    .toList());
            new HilbertSort().sort(vertices);
            tin.add(vertices, null);
        }
        navigator = tin.isBootstrapped() ? tin.getNavigator() : null;
    }

    /** The points at its corners, or none outside them all. */
    synchronized int[] around(double[] position) {
        if (cloud.dimension() == 1) {
            return Stream.of(alongLine.floorEntry(position[0]), alongLine.higherEntry(position[0]))
                    .filter(Objects::nonNull)
                    .mapToInt(Map.Entry::getValue)
                    .toArray();
        }
        if (navigator == null) {
            return new int[0];
        }
        // A search that began where the last one ended would make the result on a side depend on the order of asking.
        navigator.resetForChangeToTin();
        SimpleTriangle triangle = navigator.getContainingTriangle(scaled(position, 0), scaled(position, 1));
        return triangle == null || triangle.isGhost()
                ? new int[0]
                : Stream.of(triangle.getVertexA(), triangle.getVertexB(), triangle.getVertexC())
                        .mapToInt(Vertex::getIndex)
                        .sorted()
                        .toArray();
    }

    private double scaled(double[] position, int axis) {
        return (position[axis] - box.min(axis)) / (UNIT * box.longestSide());
    }
}
