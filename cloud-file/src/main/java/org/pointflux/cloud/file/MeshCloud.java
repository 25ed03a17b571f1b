package org.pointflux.cloud.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.Surfaces;

/** The nodes of a mesh, with its boundary. A group of sides inside it is a wall if the case names it. */
final class MeshCloud implements PointCloudGenerator {
    private final Path path;
    private final MeshTopology mesh;
    private final List<String> ignored;
    private final List<String> wanted;
    private final CloudWithBoundary cloud;

    /** Takes the groups that are to be left out, and the names that the case has conditions for. */
    MeshCloud(Path path, MeshTopology mesh, List<String> ignored, List<String> wanted) {
        this.path = path;
        this.mesh = mesh;
        this.ignored = ignored;
        this.wanted = wanted.stream().filter(name -> !ignored.contains(name)).toList();
        List<Side> walls = mesh.inner.stream().filter(this::isWanted).toList();
        if (mesh.points.cloud.dimension() == 3) {
            cloud = solid();
        } else if (walls.isEmpty()) {
            cloud = plane(mesh.points, mesh.outer);
        } else {
            ThinWalls opened = new ThinWalls(mesh, walls);
            for (Side side : opened.unopened()) {
                throw new InputException(path + ": the curve \"" + side.groups.get(0) + "\" at " + place(side)
                        + " is one element long, and a wall inside the mesh needs two. Refine it.");
            }
            cloud = plane(new DistinctPoints(path, opened.positions), opened.sides);
        }
    }

    @Override
    public PointCloudGenerator withBoundaries(List<String> names) {
        boolean hasChoice = !mesh.inner.isEmpty() || mesh.outer.stream().anyMatch(side -> side.groups.size() > 1);
        return hasChoice ? new MeshCloud(path, mesh, ignored, names) : this;
    }

    @Override
    public PointCloud generate(Domain domain, Context context) {
        mesh.inner.forEach(this::requireDecided);
        mesh.points.warnOfMerged(mesh.points.merged(), context);
        PointCloud points = cloud.generate(domain, context);
        Set<String> onSides = Stream.concat(mesh.outer.stream(), mesh.inner.stream())
                .flatMap(side -> side.groups.stream())
                .collect(Collectors.toSet());
        List<String> hidden = new ArrayList<>(mesh.groups);
        hidden.removeAll(points.boundaries());
        hidden.removeAll(ignored);
        for (String group : hidden) {
            if (!onSides.contains(group)) {
                context.warn(
                        path.getFileName() + ": \"" + group
                                + "\" lies on no side of a cell, and so is no boundary. If it lies inside, embed it in the mesh.");
            } else if (wanted.contains(group)) {
                throw new InputException(path + ": every side of \"" + group
                        + "\" is also in another group that has a condition. Remove [boundary." + group + "].");
            } else {
                context.note(path.getFileName() + ": the sides of \"" + group
                        + "\" have the names of their other groups, unless the case has a section for it.");
            }
        }
        return points;
    }

    @Override
    public Optional<Domain> ownDomain() {
        return cloud.ownDomain();
    }

    @Override
    public double estimatePoints(Domain domain) {
        return cloud.estimatePoints(domain);
    }

    @Override
    public boolean isUniform() {
        return false;
    }

    @Override
    public boolean isStretched() {
        return mesh.isStretched();
    }

    private boolean isWanted(Side side) {
        return side.groups.stream().anyMatch(wanted::contains);
    }

    /** A group inside the mesh may be a wall, or only a line between two regions, and the case must say which. */
    private void requireDecided(Side side) {
        boolean plane = side.points.length == 2;
        for (String group : plane && isWanted(side) ? List.<String>of() : side.groups) {
            if (!ignored.contains(group)) {
                throw new InputException(path + ": the " + (plane ? "curve" : "surface") + " \"" + group
                        + "\" lies inside the mesh, at " + place(side) + ". For a wall with two sides, "
                        + (plane ? "give it a section [boundary." + group + "]" : "give it a thickness in the mesh")
                        + ". To let the flow pass, set cloud.ignore = [\"" + group + "\"].");
            }
        }
    }

    private String place(Side side) {
        return Messages.place(mesh.points.cloud.position(side.points[0]));
    }

    private CloudWithBoundary plane(DistinctPoints points, List<Side> sides) {
        BoundaryNames names = new BoundaryNames(sides, wanted, ignored);
        BoundaryLoops loops = new BoundaryLoops(path, points);
        sides.stream()
                .sorted(Comparator.<Side, Integer>comparing(side -> side.key().get(0))
                        .thenComparing(side -> side.key().get(1)))
                .forEach(side -> loops.join(side.points[0], side.points[1], names.of(side)));
        Shape outline = loops.outline();
        return bounded(
                points,
                outline,
                outline.sampleBoundary(Field.constant(2 * outline.bounds().longestSide()), 0));
    }

    private CloudWithBoundary solid() {
        BoundaryNames names = new BoundaryNames(mesh.outer, wanted, ignored);
        List<double[]> triangles = new ArrayList<>();
        List<String> boundaries = new ArrayList<>();
        for (Side side : mesh.outer) {
            for (int k = 2; k < side.points.length; k++) {
                triangles.add(IntStream.of(side.points[0], side.points[k - 1], side.points[k])
                        .mapToObj(mesh.points.cloud::position)
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
                boundaries.add(names.of(side));
            }
        }
        try {
            Surfaces surface = new Surfaces(triangles, boundaries);
            return bounded(mesh.points, surface.shape(), surface.corners());
        } catch (InputException e) {
            throw new InputException(path + ": " + e.getMessage(), e);
        }
    }

    /** Gives the points the faces of a shape's corners. */
    private static CloudWithBoundary bounded(DistinctPoints points, Shape shape, PointCloud corners) {
        return new CloudWithBoundary(
                Domain.of(shape),
                points,
                corners.faces().stream()
                        .map(face -> face.at(points.nearest(corners.position(face.point()))))
                        .toList(),
                List.of());
    }
}
