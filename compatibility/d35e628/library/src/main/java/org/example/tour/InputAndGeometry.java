package org.example.tour;

import static org.example.tour.Tour.expect;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.ConvexPolygon;
import org.pointflux.geometry.FaceSums;
import org.pointflux.geometry.Interpolator;
import org.pointflux.geometry.Neighbours;
import org.pointflux.geometry.Outlines;
import org.pointflux.geometry.PointIndex;
import org.pointflux.geometry.Surfaces;
import org.pointflux.geometry.TriangleIndex;
import org.pointflux.geometry.Triangulation;
import org.pointflux.geometry.Vector;
import org.pointflux.input.NumberTable;
import org.pointflux.input.Numbers;
import org.pointflux.input.Places;
import org.pointflux.input.TextFile;

/** Reads a triangle from a table, fills it with points, and measures a tetrahedron. */
final class InputAndGeometry {
    private InputAndGeometry() {}

    static Domain readTriangle() throws IOException {
        Path file = Path.of("triangle.csv");
        Files.writeString(
                file, "Survey\r\nX [m];Y [m];Höhe\r\n0;0;1,5\r\n4;0;2,5\r\n0;3;3,5\r\n", StandardCharsets.UTF_16);
        String text = TextFile.read(file, 1);
        expect("the size of the file", TextFile.bytes(file, 1).length, Files.size(file), 0);
        NumberTable table = NumberTable.of(file, text, List.of("x", "y"));
        expect("the last height", table.number(table.size() - 1, table.width() - 1), 3.5, 0);
        expect("the column of y", table.column(List.of("y")).orElseThrow(), 1, 0);
        expect("a Fortran number", Numbers.parse("1.5D2", () -> table.place(0)), 150, 0);
        Outlines outlines = new Outlines();
        outlines.add(Places.of(file, text).positions(2), List.of("base", "slope", "side"));
        Domain triangle = Domain.of(outlines.build());
        expect("the area", triangle.volume(), 6, 1e-12);
        return triangle;
    }

    static void searchAndInterpolate(Domain triangle, Catalog catalog, Context context) {
        PointCloud cloud = catalog.cloud("scattered", Map.of("spacing", 0.25)).generate(triangle, context);
        expect("the perimeter", cloud.faces().stream().mapToDouble(Face::weight).sum(), 12, 1e-9);
        Triangulation triangles = Triangulation.of(triangle, cloud, context);
        expect("Euler's characteristic", cloud.size() - triangles.edges().edges() + triangles.size(), 1, 0);
        int nearest = PointIndex.of(cloud, context).nearest(new double[] {5, 0}, 1)[0];
        expect("x at the corner", cloud.coordinate(nearest, 0), 4, 1e-12);
        int[] parts = Neighbours.within(triangle, cloud, 2.5, context).parts();
        expect("the number of parts", Arrays.stream(parts).distinct().count(), 1, 0);
        Interpolator.Weights weights = new Interpolator(triangle, cloud, context).at(new double[] {1.1, 0.7});
        expect("x + 2 y", weights.apply(i -> cloud.coordinate(i, 0) + 2 * cloud.coordinate(i, 1)), 2.5, 1e-6);
    }

    static void measureSolids() {
        List<double[]> facets = List.of(
                new double[] {0, 0, 0, 0, 1, 0, 1, 0, 0},
                new double[] {0, 0, 0, 1, 0, 0, 0, 0, 1},
                new double[] {0, 0, 0, 0, 0, 1, 0, 1, 0},
                new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1});
        Surfaces tetrahedron = new Surfaces(facets, Collections.nCopies(4, "wall"));
        expect("the volume", tetrahedron.shape().volume(), 1.0 / 6, 1e-12);
        expect("the number of corners", tetrahedron.corners().size(), 4, 0);
        expect("the distance", new TriangleIndex(facets).distance(new Vector(0.2, 0.2, -3), 9), 3, 1e-12);
        Vector east = new Vector(1, 0, 0);
        ConvexPolygon cut =
                ConvexPolygon.of(Vector.ZERO, east, new Vector(0, 1, 0)).behind(east, 0.5);
        FaceSums sums = new FaceSums();
        sums.add(0, cut.area(), cut.centroid(), "wall");
        expect("the area of a cut triangle", sums.faces().get(0).weight(), 0.375, 1e-12);
    }
}
