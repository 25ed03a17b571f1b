package org.pointflux.solver.cells;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Stencil;
import org.pointflux.geometry.Vector;

/**
 * Straightens the stretched cells of a boundary layer on a curved wall, for the reconstruction and the wall's flux.
 *
 * <p>There the next point of a layer lies many thicknesses below a point's tangent. A slope across the layer, carried that far,
 * magnifies any disturbance, and the limiter answers by removing the slope along the layer too. So such cells measure distances
 * across the layer from the curve that it follows. Their faces move by the
 * sagitta of an edge, which is of second order. Cells that are not stretched, or whose layer is straight, stay as they are.
 */
public final class LayerCells {
    /** A cell belongs to a layer if its largest face is this many times as wide as the cell is thick. */
    private static final double STRETCHED = 10;

    /** Faces and layers whose normals have a greater cosine than this count as parallel. */
    private static final double PARALLEL = Math.cos(Math.toRadians(45));

    // The rest are in thicknesses of the cell.

    /** A layer that bends less than this over an edge counts as straight. */
    private static final double STRAIGHT = 0.25;

    /** A face lies at most one thickness from its cell's point; beyond this, the layer's bend has put it there. */
    private static final double FARTHEST_FACE = 1.5;

    /** A neighbour in the next column counts as at most this high or low, as one in the next layer is. */
    private static final double FARTHEST_NEIGHBOUR = 2;

    /**
     * One stretched cell.
     *
     * @param thickness its volume over its largest face, or the distance to the next layers if that is less
     * @param across the unit normal of its layer, of either sign
     * @param middle the vector along the layer from its point to the middle of its broad faces
     */
    private record Layer(double thickness, Vector across, Vector middle) {
        /** A vector with another component across the layer. */
        Vector at(Vector vector, double height) {
            return vector.plus(across.times(height - vector.dot(across)));
        }
    }

    private final Stencil stencil;

    /** It differs from the stencil of the cells' shapes in a body of revolution, whose faces have other centroids. */
    private final Stencil fluxStencil;

    private final PointCloud cloud;
    private final Map<Integer, Layer> layers = new HashMap<>();
    private final Map<Integer, List<Face>> facesByPoint;

    /** Finds the stretched cells. Under MPI every rank must call it. */
    public LayerCells(Operators operators) {
        stencil = operators.section().stencil();
        fluxStencil = operators.stencil();
        cloud = operators.cloud();
        if (stencil.hasOffsets() && cloud.dimension() > 1) {
            find(operators.section());
        }
        facesByPoint = cloud.faces().stream()
                .filter(face -> layers.containsKey(face.point()))
                .collect(Collectors.groupingBy(Face::point));
    }

    /** A component of the vector from a point to its neighbour, for gradients. */
    public double span(int from, int to, int axis) {
        Layer layer = layers.isEmpty() ? null : layers.get(from);
        if (layer == null) {
            return cloud.coordinate(to, axis) - cloud.coordinate(from, axis);
        }
        Vector span = span(from, to);
        if (isBroad(layer.across, span)) {
            return span.get(axis);
        }
        double height = height(layer, from, to);
        return (Math.abs(height - span.dot(layer.across)) < STRAIGHT * layer.thickness ? span : layer.at(span, height))
                .get(axis);
    }

    /** A component of the vector from one end of an edge to the place where its face takes that end's state. */
    public double offset(int edge, int from, int to, int axis) {
        Layer layer = layers.isEmpty() ? null : layers.get(from);
        return layer == null || !isMoved(edge, from, to)
                ? fluxStencil.offset(edge, from, to, axis)
                : layer.at(offset(edge, from, to), clamp(0.5 * height(layer, from, to), layer.thickness))
                        .get(axis);
    }

    /** Whether that place is not the face's centroid. */
    public boolean isMoved(int edge, int from, int to) {
        Layer layer = layers.isEmpty() ? null : layers.get(from);
        return layer != null
                && !isBroad(layer.across, span(from, to))
                && Math.abs(offset(edge, from, to).dot(layer.across)) > FARTHEST_FACE * layer.thickness;
    }

    /**
     * A boundary face as the flux is to see it. Under a stretched cell, the pieces of a curved boundary all take their mean
     * normal, and their area vectors keep their sum. Each piece's own normal would meet the flow at an angle, and the
     * flux's dissipation would bring so thin a cell to rest.
     */
    public Face straightened(Face face) {
        return Optional.ofNullable(layers.get(face.point()))
                .filter(layer -> isBroad(layer.across, vector(face::normal)))
                .map(layer -> straightened(face, layer))
                .orElse(face);
    }

    private Face straightened(Face face, Layer layer) {
        Vector normal = vector(face::normal);
        Vector outward = layer.across.times(Math.signum(normal.dot(layer.across)));
        List<Face> pieces = facesByPoint.getOrDefault(face.point(), List.of()).stream()
                .filter(other -> vector(other::normal).dot(outward) > PARALLEL)
                .toList();
        if (pieces.stream()
                .allMatch(piece ->
                        Math.abs(vector(piece::offset).dot(outward)) < STRAIGHT * STRAIGHT * layer.thickness)) {
            return face;
        }
        Vector mean = pieces.stream()
                .map(piece -> vector(piece::normal).times(piece.weight()))
                .reduce(Vector.ZERO, Vector::plus)
                .unit();
        return new Face(face.point(), components(mean), face.weight() * normal.dot(mean), face.boundary())
                .withOffset(components(layer.middle));
    }

    /** How far a neighbour lies above a point's layer. The mean of their two normals makes that exact for circular layers. */
    private double height(Layer layer, int from, int to) {
        Vector other = layers.getOrDefault(to, layer).across;
        double cosine = other.dot(layer.across);
        Vector mean = Math.abs(cosine) > PARALLEL
                ? layer.across.plus(other.times(Math.signum(cosine))).unit()
                : layer.across;
        return clamp(span(from, to).dot(mean), FARTHEST_NEIGHBOUR * layer.thickness);
    }

    private void find(Operators operators) {
        Graph graph = stencil.graph();
        double[] largest = new double[cloud.size()];
        int[] largestEdge = new int[cloud.size()];
        for (int i = 0; i < largest.length; i++) {
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                double area = stencil.edgeArea(e, i);
                for (int end = 0; end < 2; end++) {
                    int point = end == 0 ? i : graph.target(e);
                    largestEdge[point] = area > largest[point] ? e : largestEdge[point];
                    largest[point] = Math.max(area, largest[point]);
                }
            }
        }
        IntToDoubleFunction thickness = i -> {
            double width = cloud.dimension() == 2 ? largest[i] : Math.sqrt(largest[i]);
            double mean = operators.volume(i) / largest[i];
            boolean stretched = width > STRETCHED * mean
                    || (width > 0
                            && width
                                    > STRETCHED
                                            * Math.sqrt(cloud.distanceSquared(
                                                    graph.source(largestEdge[i]), graph.target(largestEdge[i]))));
            return stretched ? mean : 0;
        };
        if (cloud.share().sum(thickness) > 0) {
            describe(thickness, largestEdge);
        }
    }

    /** Sums the broad faces of each cell that has a thickness, and gets the other ranks' cells from their owners. */
    private void describe(IntToDoubleFunction thickness, int[] largestEdge) {
        Graph graph = stencil.graph();
        // The thickness; then sums over the broad faces: area, normal, area times offset, area times the edge's length.
        double[][] sums = new double[9][cloud.size()];
        Arrays.setAll(sums[0], thickness);
        for (int e = 0; e < graph.edges(); e++) {
            int[] ends = {graph.source(e), graph.target(e)};
            for (int point : ends) {
                Vector broadest =
                        sums[0][point] > 0 ? normal(largestEdge[point]).unit() : Vector.ZERO;
                Vector normal = normal(e);
                if (isBroad(broadest, normal)) {
                    Vector offset = offset(e, point, ends[0] + ends[1] - point);
                    sums[1][point] += normal.length();
                    sums[8][point] += normal.length() * span(ends[0], ends[1]).length();
                    for (int axis = 0; axis < 3; axis++) {
                        sums[2 + axis][point] += Math.signum(normal.dot(broadest)) * normal.get(axis);
                        sums[5 + axis][point] += normal.length() * offset.get(axis);
                    }
                }
            }
        }
        cloud.share().fill(sums);
        for (int i = 0; i < cloud.size(); i++) {
            if (sums[0][i] > 0) {
                Vector across = new Vector(sums[2][i], sums[3][i], sums[4][i]).unit();
                Vector middle = new Vector(sums[5][i], sums[6][i], sums[7][i]).times(1 / sums[1][i]);
                layers.put(
                        i,
                        new Layer(
                                Math.min(sums[0][i], sums[8][i] / sums[1][i]),
                                across,
                                middle.minus(across.times(middle.dot(across)))));
            }
        }
    }

    private static boolean isBroad(Vector across, Vector normal) {
        return Math.abs(normal.dot(across)) > PARALLEL * normal.length();
    }

    private static double clamp(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }

    private Vector span(int from, int to) {
        return vector(axis -> cloud.coordinate(to, axis) - cloud.coordinate(from, axis));
    }

    private Vector offset(int edge, int from, int to) {
        return vector(axis -> stencil.offset(edge, from, to, axis));
    }

    private Vector normal(int edge) {
        return vector(axis -> stencil.edgeNormal(edge, axis));
    }

    private Vector vector(IntToDoubleFunction component) {
        return new Vector(
                component.applyAsDouble(0),
                component.applyAsDouble(1),
                cloud.dimension() == 3 ? component.applyAsDouble(2) : 0);
    }

    private double[] components(Vector vector) {
        return Arrays.copyOf(vector.toArray(), cloud.dimension());
    }
}
