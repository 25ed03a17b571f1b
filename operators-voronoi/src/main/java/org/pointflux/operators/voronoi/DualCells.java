package org.pointflux.operators.voronoi;

import java.util.Arrays;
import org.pointflux.api.Context;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Share;
import org.pointflux.api.space.Stencil;

/** The operators of the Voronoi cells in the plane, which are the dual of the Delaunay triangles. */
final class DualCells {
    /** A cell is distorted if its area and that of its contained form differ by more than this factor. */
    private static final double DISTORTION = 3;

    private final PointCloud cloud;
    private final WallPolygon walls;
    private final HalfEdgeMesh triangles;
    private final Context context;

    DualCells(PointCloud cloud, WallPolygon walls, HalfEdgeMesh triangles, Context context) {
        this.cloud = cloud;
        this.walls = walls;
        this.triangles = triangles;
        this.context = context;
    }

    Operators operators() {
        CellVertices cells = undistorted();
        int sides = triangles.corners.length;
        // Each point gets a linked list of the sides that start in its cell and have a face toward another.
        int[] head = new int[cloud.size()];
        int[] nextInList = new int[sides];
        Arrays.fill(head, -1);
        for (int side = 0; side < sides; side++) {
            if (triangles.twins[side] < side && start(side) != end(side) && cells.hasFace(side)) {
                nextInList[side] = head[start(side)];
                head[start(side)] = side;
            }
        }
        Graph graph = Graph.of(cloud.size(), context, (i, neighbours) -> {
            for (int side = head[i]; side >= 0; side = nextInList[side]) {
                neighbours.accept(end(side));
            }
        });
        double[][] normals = new double[2][graph.edges()];
        double[][] offsets = new double[2][graph.edges()];
        double[] areas = new double[graph.edges()];
        for (int i = 0; i < head.length; i++) {
            for (int side = head[i]; side >= 0; side = nextInList[side]) {
                int j = end(side);
                int edge = graph.edge(i, j);
                // Cells that hold further vertices of the wall may share several faces, which count as one.
                double area = Math.abs(cells.normal(side, 0)) + Math.abs(cells.normal(side, 1));
                areas[edge] += area;
                for (int axis = 0; axis < 2; axis++) {
                    normals[axis][edge] += Integer.signum(j - i) * cells.normal(side, axis);
                    offsets[axis][edge] +=
                            area / areas[edge] * (cells.offset(side, Math.min(i, j), axis) - offsets[axis][edge]);
                }
            }
        }
        return Operators.of(
                Stencil.of(cloud.withFaces(walls.faces()), graph, normals).withOffsets(offsets), volumes(cells));
    }

    /** Contains the distorted cells. That moves their neighbours' vertices too, so it is repeated until none is left. */
    private CellVertices undistorted() {
        boolean[] contained = new boolean[walls.vertices.size()];
        Arrays.fill(contained, true);
        double[] fair = volumes(new CellVertices(walls.vertices, triangles, contained, context));
        Share share = cloud.share();
        double[] marks = new double[cloud.size()];
        double count = 0;
        while (true) {
            for (int vertex = 0; vertex < contained.length; vertex++) {
                contained[vertex] = marks[walls.owner(vertex)] > 0;
            }
            CellVertices cells = new CellVertices(walls.vertices, triangles, contained, context);
            mark(cells, fair, marks);
            share.fill(marks);
            double before = count;
            count = share.sum(i -> marks[i]);
            if (count == before) {
                return cells;
            }
        }
    }

    private void mark(CellVertices cells, double[] fair, double[] marks) {
        double[] volumes = volumes(cells);
        for (int i = 0; i < marks.length; i++) {
            if (!(volumes[i] > fair[i] / DISTORTION && volumes[i] < fair[i] * DISTORTION)) {
                marks[i] = 1;
            }
        }
        for (int side = 0; side < triangles.corners.length; side++) {
            if (triangles.twins[side] < side && !cells.isUpright(side)) {
                marks[start(side)] = 1;
                marks[end(side)] = 1;
            }
        }
    }

    private double[] volumes(CellVertices cells) {
        double[] all = cells.volumes();
        for (int vertex = cloud.size(); vertex < all.length; vertex++) {
            all[walls.owner(vertex)] += all[vertex];
        }
        return Arrays.copyOf(all, cloud.size());
    }

    private int start(int side) {
        return walls.owner(triangles.corners[side]);
    }

    private int end(int side) {
        return walls.owner(triangles.corners[HalfEdgeMesh.next(side)]);
    }
}
