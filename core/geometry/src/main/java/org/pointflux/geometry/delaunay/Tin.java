package org.pointflux.geometry.delaunay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.PointCloud;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.HilbertSort;
import org.tinfour.utils.TriangleCollector;

/** Builds and reads Tinfour's triangulated irregular networks. A vertex's index is its point's, or negative if it has none. */
final class Tin {
    private Tin() {}

    /** A vertex for each point, measured from the cloud's least corner in some unit, and sheared along x. */
    static List<Vertex> vertices(PointCloud cloud, double unit, double shear) {
        Bounds box = cloud.bounds();
        List<Vertex> vertices = new ArrayList<>(cloud.size());
        for (int i = 0; i < cloud.size(); i++) {
            double x = (cloud.coordinate(i, 0) - box.min(0)) / unit;
            double y = (cloud.coordinate(i, 1) - box.min(1)) / unit;
            vertices.add(new Vertex(x + shear * y, y, 0, i));
        }
        return vertices;
    }

    /** Triangulates vertices, after sorting the list along a Hilbert curve. Tinfour merges those within 1e-5 nominal spacings. */
    static IncrementalTin of(List<Vertex> vertices, double nominalSpacing) {
        new HilbertSort().sort(vertices);
        IncrementalTin tin = new IncrementalTin(nominalSpacing);
        tin.add(vertices, null);
        return tin;
    }

    /** The indices at the corners of the wanted triangles, anticlockwise. */
    static int[] corners(IncrementalTin tin, Predicate<Vertex[]> wanted) {
        IntStream.Builder corners = IntStream.builder();
        TriangleCollector.visitTriangles(tin, triangle -> {
            if (wanted.test(triangle)) {
                corners.add(triangle[0].getIndex()).add(triangle[1].getIndex()).add(triangle[2].getIndex());
            }
        });
        return corners.build().toArray();
    }
}
