package org.pointflux.operators.voronoi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;

/**
 * The polygon through a plane cloud's boundary points, which the cells fill. Where it would cross itself, it takes further
 * vertices from the outline. Those follow the cloud's points in number, and the cell of each is joined to that of a boundary point.
 */
final class WallPolygon {
    /** The cloud's points, then the further vertices. */
    final PointCloud vertices;

    /** For each vertex of the polygon, the next one with the domain on the left; for an interior point, -1. */
    final int[] successors;

    private final PointCloud cloud;
    private final List<Integer> owners = new ArrayList<>();
    private final Map<Integer, List<Face>> givenFaces;
    private final List<Face> faces = new ArrayList<>();

    WallPolygon(Domain domain, PointCloud cloud) {
        this.cloud = cloud;
        givenFaces = cloud.faces().stream().collect(Collectors.groupingBy(Face::point));
        List<Arc> arcs = Arc.all(domain, cloud);
        List<List<Coordinate>> needed =
                ChordRefinement.neededVertices(arcs, 8 * domain.bounds().tolerance(0));
        List<Coordinate> further = needed.stream().flatMap(List::stream).toList();
        successors = new int[cloud.size() + further.size()];
        Arrays.fill(successors, -1);
        IntStream.range(0, arcs.size()).forEach(k -> link(arcs.get(k), needed.get(k)));
        faces.sort(Comparator.comparingInt(Face::point));
        vertices = further.isEmpty() ? cloud : extended(further);
    }

    /** The point whose cell holds a vertex. */
    int owner(int vertex) {
        return vertex < cloud.size() ? vertex : owners.get(vertex - cloud.size());
    }

    /** The boundary faces, by point. Each side of the polygon gives a half to the owner of each of its ends. */
    List<Face> faces() {
        return faces;
    }

    /** Numbers an arc's further vertices. Those in the first half of its length go to its first point. */
    private void link(Arc arc, List<Coordinate> between) {
        List<Coordinate> chain = new ArrayList<>(between);
        chain.add(0, arc.path().get(0));
        chain.add(arc.path().get(arc.path().size() - 1));
        double length = IntStream.range(1, chain.size())
                .mapToDouble(k -> chain.get(k).distance(chain.get(k - 1)))
                .sum();
        double travelled = 0;
        int vertex = arc.from();
        for (int k = 1; k < chain.size(); k++) {
            travelled += chain.get(k).distance(chain.get(k - 1));
            int next = k + 1 == chain.size() ? arc.to() : cloud.size() + owners.size();
            if (next >= cloud.size()) {
                owners.add(travelled < length / 2 ? arc.from() : arc.to());
            }
            successors[vertex] = next;
            addHalf(arc, owner(vertex), chain.get(k - 1), chain.get(k), 1);
            addHalf(arc, owner(next), chain.get(k), chain.get(k - 1), -1);
            vertex = next;
        }
    }

    /** Adds the half of a side at one end. The sign is 1 if the side runs from that end, and -1 if toward it. */
    private void addHalf(Arc arc, int point, Coordinate end, Coordinate other, int sign) {
        double dx = 0.5 * (other.x - end.x);
        double dy = 0.5 * (other.y - end.y);
        double length = Math.hypot(dx, dy);
        double[] normal = {sign * dy / length, -sign * dx / length};
        String name = name(point, point == arc.from() ? arc.to() : arc.from(), normal);
        faces.add(new Face(point, normal, length, name).withOffset(new double[] {
            end.x - cloud.coordinate(point, 0) + dx / 2, end.y - cloud.coordinate(point, 1) + dy / 2
        }));
    }

    /**
     * The boundary name of a half side, from the given faces of its point. A name that the arc's other end has too is preferred,
     * since normals cannot decide where a name changes along a straight wall. Otherwise the nearest normal decides.
     */
    private String name(int point, int other, double[] normal) {
        List<Face> far = givenFaces.getOrDefault(other, List.of());
        return givenFaces.getOrDefault(point, List.of()).stream()
                .max(Comparator.comparingDouble(face -> face.normal(0) * normal[0]
                        + face.normal(1) * normal[1]
                        + (far.stream().map(Face::boundary).anyMatch(face.boundary()::equals) ? 2 : 0)))
                .orElseThrow()
                .boundary();
    }

    private PointCloud extended(List<Coordinate> further) {
        PointCloud.Builder all = PointCloud.builder(2);
        IntStream.range(0, cloud.size()).forEach(i -> all.add(cloud.position(i), cloud.spacing(i)));
        further.forEach(vertex -> all.add(new double[] {vertex.x, vertex.y}, cloud.spacing(owner(all.size()))));
        return all.build();
    }
}
