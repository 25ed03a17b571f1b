package org.pointflux.output.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.Vector;
import org.pointflux.geometry.delaunay.Delaunay;
import org.pointflux.output.file.VtuFile;

/**
 * Triangles between the boundary points of a cloud in space, for display. They are the outer sides of the tetrahedra
 * between those points and a copy of each that lies a little way inside.
 */
public final class WallTriangles {
    private static final double DEPTH = 0.6;

    private final PointCloud cloud;
    private final List<List<Integer>> triangles = new ArrayList<>();

    public WallTriangles(Domain domain, PointCloud cloud) {
        this.cloud = cloud;
        Map<Integer, List<Face>> faces =
                cloud.faces().stream().collect(Collectors.groupingBy(Face::point, TreeMap::new, Collectors.toList()));
        List<Integer> boundaryPoints = List.copyOf(faces.keySet());
        PointCloud.Builder shell = PointCloud.builder(3);
        faces.forEach((point, own) -> shell.add(own.get(0).at(shell.add(cloud.position(point), cloud.spacing(point)))));
        faces.forEach((point, own) -> {
            Vector outward = own.stream()
                    .map(face -> Vector.of(face.normal(), 0))
                    .reduce(Vector.ZERO, Vector::plus)
                    .unit();
            double[] copy = Vector.of(cloud.position(point), 0)
                    .minus(outward.times(DEPTH * cloud.spacing(point)))
                    .toArray();
            if (outward.length() > 0 && domain.contains(copy)) {
                shell.add(copy, cloud.spacing(point));
            }
        });
        int[] corners = Delaunay.simplices(domain, shell.build());
        Map<Set<Integer>, List<Integer>> single = new LinkedHashMap<>();
        for (int apex = 0; apex < corners.length; apex++) {
            int first = apex - apex % 4;
            int turn = apex % 2;
            List<Integer> side = IntStream.of(apex + 1, apex + 2 + turn, apex + 3 - turn)
                    .mapToObj(k -> corners[first + k % 4])
                    .toList();
            if (Collections.max(side) < boundaryPoints.size() && single.remove(Set.copyOf(side)) == null) {
                single.put(Set.copyOf(side), side);
            }
        }
        single.values()
                .forEach(side ->
                        triangles.add(side.stream().map(boundaryPoints::get).toList()));
    }

    /** A VTU file of the triangles between some points, with named values that are given for the whole cloud. */
    public OutputFolder.Content file(int[] points, List<String> names, List<double[]> values, double time) {
        Set<Integer> wanted = Arrays.stream(points).boxed().collect(Collectors.toSet());
        int[] corners = triangles.stream()
                .filter(wanted::containsAll)
                .flatMap(List::stream)
                .mapToInt(i -> i)
                .toArray();
        VtuFile file = new VtuFile(new VtuFile.Grid(cloud, corners, 3, wanted::contains), time);
        IntStream.range(0, names.size()).forEach(k -> file.add(names.get(k), values.get(k)));
        return file;
    }
}
