package org.pointflux.api.space;

import java.util.stream.Stream;

/**
 * The summation-by-parts matrices {@code Q = S + E / 2}, one for each axis, without the norm.
 *
 * <p>The edge from point i to a higher point j has the normal {@code n = 2 S_ij}, which acts like a face's area times
 * its unit normal. {@code E} is diagonal: the sum of weight times normal over each point's boundary faces.
 */
public final class Stencil {
    private final PointCloud cloud;
    private final Graph graph;

    /** For each axis: a value for each edge, or if the normals are differences, for each point. */
    private final double[][] edgeNormals;

    private final boolean differences;

    /** A factor for each point, by which differences are scaled. It is empty if they are not scaled. */
    private final double[] scales;

    /** The offsets of the faces' centroids. It is empty if each centroid is its edge's midpoint. */
    private final double[][] offsets;

    private Stencil(
            PointCloud cloud,
            Graph graph,
            double[][] edgeNormals,
            boolean differences,
            double[] scales,
            double[][] offsets) {
        this.scales = scales;
        this.differences = differences;
        this.offsets = offsets;
        this.cloud = cloud;
        this.graph = graph;
        this.edgeNormals = edgeNormals;
    }

    /**
     * Makes a stencil.
     *
     * @param cloud the points and faces
     * @param graph the edges
     * @param edgeNormals for each axis, that component of each edge's normal
     * @return the stencil
     */
    public static Stencil of(PointCloud cloud, Graph graph, double[][] edgeNormals) {
        if (graph.points() != cloud.size() || edgeNormals.length != cloud.dimension()) {
            throw new IllegalArgumentException("The graph and the normals must fit the cloud");
        }
        for (double[] component : edgeNormals) {
            if (component.length != graph.edges()) {
                throw new IllegalArgumentException("Each edge needs one normal");
            }
        }
        return new Stencil(cloud, graph, edgeNormals.clone(), false, new double[0], new double[0][]);
    }

    /**
     * Makes a stencil whose edge normals are differences, lower end less higher. It takes a tenth of the memory.
     *
     * @param cloud the points and faces
     * @param graph the edges
     * @param potentials for each axis, a value for each point
     * @param scales a factor for each point, by which its edges' normals are multiplied; or none
     * @return the stencil
     */
    public static Stencil ofDifferences(PointCloud cloud, Graph graph, double[][] potentials, double[] scales) {
        if ((scales.length != 0 && scales.length != cloud.size())
                || graph.points() != cloud.size()
                || potentials.length != cloud.dimension()
                || Stream.of(potentials).anyMatch(values -> values.length != cloud.size())) {
            throw new IllegalArgumentException("The graph and the potentials must fit the cloud");
        }
        return new Stencil(cloud, graph, potentials.clone(), true, scales, new double[0][]);
    }

    /**
     * Says where the edges' faces lie, which second order needs.
     *
     * @param ways for each axis, that component of the way from each edge's lower end to its face's centroid
     * @return the stencil
     */
    public Stencil withOffsets(double[][] ways) {
        if (ways.length != edgeNormals.length
                || Stream.of(ways).anyMatch(component -> component.length != graph.edges())) {
            throw new IllegalArgumentException("Each edge needs one offset");
        }
        return new Stencil(cloud, graph, edgeNormals, differences, scales, ways.clone());
    }

    /** {@return whether the faces' centroids are known} */
    public boolean hasOffsets() {
        return offsets.length > 0;
    }

    /**
     * {@return a component of the way from one end of an edge to its face's centroid, which by default is the midpoint}
     *
     * @param edge the edge's index
     * @param from that end
     * @param to the other
     * @param axis the axis, from 0
     */
    public double offset(int edge, int from, int to, int axis) {
        double span = cloud.coordinate(to, axis) - cloud.coordinate(from, axis);
        return offsets.length == 0 ? 0.5 * span : from < to ? offsets[axis][edge] : offsets[axis][edge] + span;
    }

    Stencil on(PointCloud renamed) {
        return new Stencil(renamed, graph, edgeNormals, differences, scales, offsets);
    }

    /** {@return the points and faces} */
    public PointCloud cloud() {
        return cloud;
    }

    /** {@return the edges} */
    public Graph graph() {
        return graph;
    }

    /**
     * {@return a component of an edge's normal, which points from its lower end to its higher}
     *
     * @param edge the edge's index
     * @param axis the axis, from 0
     */
    public double edgeNormal(int edge, int axis) {
        return normal(edge, differences ? graph.source(edge) : 0, edgeNormals[axis]);
    }

    private double normal(int edge, int lower, double[] component) {
        if (!differences) {
            return component[edge];
        }
        int higher = graph.target(edge);
        double difference = component[lower] - component[higher];
        return scales.length == 0 ? difference : scales[lower] * scales[higher] * difference;
    }

    /**
     * {@return the length of an edge's normal}
     *
     * @param edge the edge's index
     */
    public double edgeArea(int edge) {
        return edgeArea(edge, differences ? graph.source(edge) : 0);
    }

    /**
     * {@return the length of an edge's normal} It is quicker than {@link #edgeArea(int)}, which must search for the lower end.
     *
     * @param edge the edge's index
     * @param lower its end of lower index
     */
    public double edgeArea(int edge, int lower) {
        double sum = 0;
        for (double[] component : edgeNormals) {
            double normal = normal(edge, lower, component);
            sum += normal * normal;
        }
        return Math.sqrt(sum);
    }

    /**
     * {@return the diagonal of E}
     *
     * @param axis the axis, from 0
     */
    public double[] boundaryDiagonal(int axis) {
        double[] diagonal = new double[cloud.size()];
        for (Face face : cloud.faces()) {
            diagonal[face.point()] += face.weight() * face.normal(axis);
        }
        return diagonal;
    }

    /**
     * Multiplies by Q. It works on differences, as {@code Q 1 = 0} allows, so a large constant in the values costs no
     * accuracy.
     *
     * @param axis the axis, from 0
     * @param values a value for each point
     * @return Q times the values
     */
    public double[] apply(int axis, double[] values) {
        if (values.length != cloud.size()) {
            throw new IllegalArgumentException(values.length + " values were given for " + cloud.size() + " points");
        }
        double[] product = new double[values.length];

        for (int i = 0; i < values.length; i++) {
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                int j = graph.target(e);
                double term = 0.5 * normal(e, i, edgeNormals[axis]) * (values[j] - values[i]);
                product[i] += term;
                product[j] += term;
            }
        }
        return product;
    }
}
