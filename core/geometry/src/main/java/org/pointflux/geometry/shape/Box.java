package org.pointflux.geometry.shape;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pointflux.api.Field;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.Surfaces;
import org.pointflux.geometry.Vector;
import org.pointflux.geometry.polygon.CurveDivision;

/** A box along the axes. */
public final class Box implements Shape {
    private static final List<String> SIDES = List.of("left", "right", "bottom", "top", "back", "front");

    private final Bounds box;
    private final Shape solid;
    private final List<String> names;

    private Box(Bounds box, List<String> names) {
        this.solid = surface(box, names).shape();
        this.box = box;
        this.names = names;
    }

    private static Surfaces surface(Bounds box, List<String> names) {
        // Bit k of a vertex's number says at which end of axis k it lies.
        List<Vector> vertices = IntStream.range(0, 8)
                .mapToObj(bits -> Vector.of(
                        IntStream.range(0, 3)
                                .mapToDouble(axis -> ((bits >> axis) & 1) == 0 ? box.min(axis) : box.max(axis))
                                .toArray(),
                        0))
                .toList();
        int[] corners = IntStream.range(0, 6)
                .flatMap(side -> {
                    int first = (side % 2) << (side / 2);
                    int along = 1 << ((side / 2 + 2 - side % 2) % 3);
                    int across = 1 << ((side / 2 + 1 + side % 2) % 3);
                    return IntStream.of(0, along, along + across, 0, along + across, across)
                            .map(step -> first + step);
                })
                .toArray();
        return new Surfaces(
                vertices,
                corners,
                IntStream.range(0, 12).mapToObj(t -> names.get(t / 2)).toList());
    }

    @Override
    public Bounds bounds() {
        return solid.bounds();
    }

    @Override
    public double volume() {
        return solid.volume();
    }

    @Override
    public void contacts(double[] from, double[] to, double tolerance, Contacts contacts) {
        solid.contacts(from, to, tolerance, contacts);
    }

    @Override
    public List<double[]> facets() {
        return solid.facets();
    }

    @Override
    public Optional<String> boundaryOf(int facet) {
        return solid.boundaryOf(facet);
    }

    @Override
    public boolean contains(double[] position) {
        return box.contains(position, 0);
    }

    @Override
    public double distance(double[] position, double limit) {
        double inside = Double.POSITIVE_INFINITY;
        double outside = 0;
        for (int axis = 0; axis < 3; axis++) {
            double depth = Math.min(position[axis] - box.min(axis), box.max(axis) - position[axis]);
            inside = Math.min(inside, depth);
            outside += depth < 0 ? depth * depth : 0;
        }
        return Math.min(limit, inside >= 0 ? inside : Math.sqrt(outside));
    }

    /** With a constant spacing the points form a grid, so that opposite sides match. */
    @Override
    public PointCloud sampleBoundary(Field spacing, int refine) {
        if (spacing.constantValue().isEmpty()) {
            return solid.sampleBoundary(spacing, refine);
        }
        double h = CurveDivision.spacingAt(new double[3], spacing);
        int[] counts = IntStream.range(0, 3)
                .map(axis -> CurveDivision.pieces(box.length(axis) / h, 1))
                .toArray();
        CurveDivision.pieces(
                IntStream.range(0, 3)
                        .mapToDouble(axis -> 1.0 * counts[axis] * counts[(axis + 1) % 3])
                        .max()
                        .orElseThrow(),
                1);
        PointCloud.Builder boundary = PointCloud.builder(3);
        for (int z = 0; z <= counts[2]; z++) {
            for (int y = 0; y <= counts[1]; y++) {
                int step = z % counts[2] == 0 || y % counts[1] == 0 ? 1 : counts[0];
                for (int x = 0; x <= counts[0]; x += step) {
                    add(new int[] {x, y, z}, counts, h, boundary);
                }
            }
        }
        return boundary.build();
    }

    private void add(int[] site, int[] counts, double h, PointCloud.Builder boundary) {
        double[] position = new double[3];
        double[] widths = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            position[axis] = site[axis] == counts[axis]
                    ? box.max(axis)
                    : box.min(axis) + box.length(axis) * site[axis] / counts[axis];
            widths[axis] = box.length(axis) / counts[axis] * (site[axis] % counts[axis] == 0 ? 0.5 : 1);
        }
        int point = boundary.add(position, h);
        for (int axis = 0; axis < 3; axis++) {
            if (site[axis] % counts[axis] == 0) {
                double[] normal = new double[3];
                normal[axis] = site[axis] == 0 ? -1 : 1;
                boundary.add(new Face(
                        point,
                        normal,
                        widths[(axis + 1) % 3] * widths[(axis + 2) % 3],
                        names.get(2 * axis + site[axis] / counts[axis])));
            }
        }
    }

    /** Offers {@code box}. */
    public static final class Provider implements Shape.Provider {
        @Override
        public String name() {
            return "box";
        }

        @Override
        public String description() {
            return "A box along the axes, with the sides left and right (x), bottom and top (y), back and front (z).";
        }

        @Override
        public List<Option<?>> options() {
            return BoxOptions.OPTIONS;
        }

        @Override
        public Shape create(Settings settings) {
            return new Box(
                    BoxOptions.read(settings, 3),
                    SIDES.stream().map(settings.find(BoxOptions.NAME)::orElse).toList());
        }
    }
}
