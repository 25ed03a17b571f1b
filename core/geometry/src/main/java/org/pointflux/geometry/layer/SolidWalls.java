package org.pointflux.geometry.layer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.PointIndex;
import org.pointflux.geometry.TriangleIndex;
import org.pointflux.geometry.Vector;
import org.pointflux.geometry.layer.SurfaceProbe.Contact;
import org.pointflux.geometry.layer.WallSite.Patch;

/** The walls of a solid domain. */
final class SolidWalls {
    /** Points of a surface within this many spacings are neighbours. That takes in the diagonals of a grid. */
    private static final double NEIGHBOURS = 1.5;

    /** Beside a facet of another slope, a column may lean toward it by 25 degrees before that counts as another wall. */
    private static final double UPRIGHT = 0.9;

    /** The surface lies within this many spacings of its own points. */
    private static final double ON_SURFACE = 0.01;

    private record Located(WallSite site, Patch patch) {}

    private final Surroundings around;
    private final SurfaceProbe probe;

    /** The generator's boundary points. */
    private final List<WallSite> given;

    private final PointIndex index;

    private SolidWalls(Surroundings around, Map<Face, Rows> layers) {
        this.around = around;
        probe = new SurfaceProbe(around.domain);
        PointCloud cloud = around.cloud;
        Map<Integer, WallSite> sites = new TreeMap<>();
        for (Face face : cloud.faces()) {
            double spacing = cloud.spacing(face.point());
            WallSite site = sites.computeIfAbsent(
                    face.point(), point -> new WallSite(Vector.of(cloud.position(point), 0), spacing, spacing));
            Vector outward = Vector.of(face.normal(), 0);
            site.patches.add(new Patch(
                    face.boundary(), outward.times(face.weight()), normalAt(site, outward), layers.get(face)));
        }
        given = List.copyOf(sites.values());
        index = around.index(given.stream().map(site -> site.place).toList());
    }

    static Walls of(Surroundings around, Map<Face, Rows> layers) {
        SolidWalls solid = new SolidWalls(around, layers);
        solid.taper();
        int walls = solid.numberWalls();
        RimSweep sweep = new RimSweep(around, solid::isLayered);
        List<WallSite> sites = solid.given;
        for (int wall = 0; wall < walls; wall++) {
            sites = sweep.sweep(sites, wall);
        }
        return solid.walls(sites);
    }

    /**
     * The inward normal of the facet under a point. With the face's mean normal instead, the first row's cell would cut into that
     * facet.
     */
    private Vector normalAt(WallSite site, Vector outward) {
        Vector inward = Vector.ZERO.minus(outward);
        return probe.project(site.place, inward, ON_SURFACE * site.spacing, site.spacing)
                .map(Contact::inward)
                .orElse(inward);
    }

    private List<Located> layered() {
        return given.stream()
                .flatMap(site -> site.patches.stream()
                        .filter(patch -> patch.rows != null)
                        .map(patch -> new Located(site, patch)))
                .toList();
    }

    /** The patches beside one, as far as the surface is smooth. */
    private List<Located> neighbours(Located own) {
        IntStream.Builder near = IntStream.builder();
        index.within(own.site().place.toArray(), NEIGHBOURS * own.site().spacing, near::add);
        return near.build()
                .sorted()
                .mapToObj(given::get)
                .flatMap(site ->
                        site.patches.stream().filter(own.patch()::continues).map(patch -> new Located(site, patch)))
                .toList();
    }

    /** Carries each layer on past the ends of its wall, with ever fewer rows. */
    private void taper() {
        record Front(Located at, Rows full, int columns) {}
        Deque<Front> fronts = new ArrayDeque<>();
        for (Located start : layered()) {
            Optional.ofNullable(start.patch().rows).ifPresent(rows -> fronts.add(new Front(start, rows, 1)));
        }
        while (!fronts.isEmpty()) {
            Front front = fronts.remove();
            for (Located next : neighbours(front.at())) {
                if (next.patch().rows == null) {
                    front.full().beyond(front.columns(), next.site().spacing).ifPresent(rows -> {
                        next.patch().rows = rows;
                        fronts.add(new Front(next, front.full(), front.columns() + 1));
                    });
                }
            }
        }
    }

    /** Numbers the walls by a flood fill, and returns how many there are. */
    private int numberWalls() {
        int walls = 0;
        for (Located start : layered()) {
            if (start.patch().wall < 0) {
                flood(start, walls++);
            }
        }
        return walls;
    }

    private void flood(Located start, int wall) {
        start.patch().wall = wall;
        Deque<Located> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            Located own = open.remove();
            List<Located> joined = new ArrayList<>(neighbours(own));
            own.site().patches.stream()
                    .filter(patch -> !own.site().isConcave(own.patch(), patch, around))
                    .forEach(patch -> joined.add(new Located(own.site(), patch)));
            for (Located next : joined) {
                if (next.patch().rows != null && next.patch().wall < 0) {
                    next.patch().wall = wall;
                    open.add(next);
                }
            }
        }
    }

    private boolean isLayered(Contact contact) {
        return given.get(index.nearest(contact.place().toArray(), 1)[0]).patches.stream()
                .anyMatch(patch -> patch.rows != null && patch.inward.dot(contact.inward()) > UPRIGHT);
    }

    private Walls walls(List<WallSite> sites) {
        PointIndex all = around.index(sites.stream().map(site -> site.place).toList());
        TriangleIndex facets = layeredFacets();
        PointCloud.Builder boundary = PointCloud.builder(3);
        List<Column> columns = new ArrayList<>();
        for (WallSite site : sites) {
            int point = boundary.add(site.place.toArray(), site.step);
            site.patches.forEach(patch ->
                    boundary.add(new Face(point, patch.area.unit().toArray(), patch.area.length(), patch.name)));
            double gap = Arrays.stream(all.nearest(site.place.toArray(), 2))
                    .mapToDouble(k -> sites.get(k).place.minus(site.place).length())
                    .reduce(0, Math::max);
            double upright = site.isFlat() ? 1 : UPRIGHT;
            site.spokes(around).stream()
                    .filter(spoke -> spoke.sides().isEmpty())
                    .forEach(spoke ->
                            columns.add(new Column(point, site.place, spoke.ray(), site.spacing, gap, upright)));
        }
        return new Walls(
                boundary.build(),
                sites.stream().mapToDouble(site -> site.spacing).toArray(),
                columns,
                facets::distance);
    }

    /** The facets of every boundary that has a layer on any part of it. */
    private TriangleIndex layeredFacets() {
        Set<String> names =
                layered().stream().map(located -> located.patch().name).collect(Collectors.toSet());
        List<double[]> layered = new ArrayList<>();
        for (Shape shape : around.domain.shapes()) {
            List<double[]> facets = shape.facets();
            IntStream.range(0, facets.size())
                    .filter(facet ->
                            shape.boundaryOf(facet).filter(names::contains).isPresent())
                    .forEach(facet -> layered.add(facets.get(facet)));
        }
        return new TriangleIndex(layered);
    }
}
