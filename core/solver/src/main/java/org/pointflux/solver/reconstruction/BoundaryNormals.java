package org.pointflux.solver.reconstruction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointflux.api.space.Face;

/**
 * For each boundary point, an orthonormal basis of the directions across the boundary: one on a smooth wall, more in a
 * corner.
 */
final class BoundaryNormals {
    /** A face that is turned from the mean normal by less than the angle of this sine belongs to a smooth wall. */
    private static final double SMOOTH = Math.sin(Math.toRadians(17.5));

    private static final double[][] NONE = {};

    private final Map<Integer, double[][]> byPoint = new HashMap<>();
    private final BitSet onBoundary = new BitSet();

    BoundaryNormals(List<Face> boundary, int dimension) {
        boundary.stream()
                .collect(Collectors.groupingBy(Face::point))
                .forEach((point, faces) -> byPoint.put(point, basis(faces, dimension)));
        byPoint.keySet().forEach(onBoundary::set);
    }

    /** The basis at a point; it is empty inside the domain. */
    double[][] at(int point) {
        return onBoundary.get(point) ? byPoint.getOrDefault(point, NONE) : NONE;
    }

    boolean exist(int point) {
        return at(point).length > 0;
    }

    private static double[][] basis(List<Face> faces, int dimension) {
        double area = faces.stream().mapToDouble(Face::weight).sum();
        List<double[]> basis = new ArrayList<>();
        extend(
                basis,
                IntStream.range(0, dimension)
                        .mapToDouble(axis -> faces.stream()
                                .mapToDouble(face -> face.weight() * face.normal(axis) / area)
                                .sum())
                        .toArray());
        faces.forEach(face -> extend(basis, face.normal()));
        return basis.toArray(NONE);
    }

    /** One step of Gram and Schmidt's process. */
    private static void extend(List<double[]> basis, double[] vector) {
        for (double[] unit : basis) {
            double along = dot(unit, vector);
            IntStream.range(0, vector.length).forEach(axis -> vector[axis] -= along * unit[axis]);
        }
        double length = Math.sqrt(dot(vector, vector));
        if (length > SMOOTH) {
            IntStream.range(0, vector.length).forEach(axis -> vector[axis] /= length);
            basis.add(vector);
        }
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
    }
}
