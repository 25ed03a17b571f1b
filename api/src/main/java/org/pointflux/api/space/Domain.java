package org.pointflux.api.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;

/** The region to be solved on: an outline less its holes. */
public final class Domain {
    private final List<Shape> shapes;
    private final Bounds[] boxes;

    /** Finds the holes near a position; its indices are those of the holes alone. Null if there is none. */
    private final @Nullable BoxTree holeTree;

    private final List<Shape> holes;

    private Domain(List<Shape> shapes) {
        this.shapes = List.copyOf(shapes);
        this.boxes = shapes.stream().map(Shape::bounds).toArray(Bounds[]::new);
        for (int s = 1; s < boxes.length; s++) {
            if (boxes[s].dimension() != dimension()) {
                throw new InputException("shape." + s + " has " + boxes[s].dimension()
                        + " dimensions, but the outline has " + dimension() + ".");
            }
        }
        holes = List.copyOf(shapes.subList(1, boxes.length));
        holeTree = holes.isEmpty() ? null : new BoxTree(Arrays.copyOfRange(boxes, 1, boxes.length));
    }

    /**
     * Makes a domain.
     *
     * @param outline the outer shape
     * @param holes shapes inside it, which touch neither it nor each other
     * @return the domain
     */
    public static Domain of(Shape outline, Shape... holes) {
        List<Shape> shapes = new ArrayList<>(List.of(outline));
        Stream.of(holes).forEach(hole -> shapes.add(hole.within(outline)));
        return new Domain(shapes);
    }

    /**
     * {@return this domain without the separate pieces that are too small to hold a cloud}
     *
     * @param spacing the distance between points
     */
    public Domain withoutPockets(Field spacing) {
        List<Shape> kept = new ArrayList<>(shapes);
        kept.set(0, shapes.get(0).withoutPockets(spacing));
        return new Domain(kept);
    }

    /** {@return how the outline was projected, if it came in longitude and latitude} */
    public Optional<Projection> projection() {
        return shapes.get(0).projection();
    }

    /** {@return the outline, then the holes} */
    public List<Shape> shapes() {
        return shapes;
    }

    /** {@return the number of dimensions} */
    public int dimension() {
        return bounds().dimension();
    }

    /** {@return the smallest box around the domain} */
    public Bounds bounds() {
        return boxes[0];
    }

    /** {@return its length, area or volume} */
    public double volume() {
        return shapes.get(0).volume()
                - shapes.stream().skip(1).mapToDouble(Shape::volume).sum();
    }

    /** {@return how many separate pieces it has} */
    public int parts() {
        // A hollow hole has a piece of the domain within it.
        return shapes.get(0).parts()
                + shapes.stream()
                        .skip(1)
                        .flatMap(hole -> hole.holes().stream())
                        .mapToInt(Shape::parts)
                        .sum();
    }

    /**
     * {@return whether a position lies in the domain} On the boundary, the answer may be either.
     *
     * @param position the position
     */
    public boolean contains(double[] position) {
        return admits(0, position)
                && (holeTree == null
                        || !holeTree.any(position, 0, hole -> holes.get(hole).contains(position)));
    }

    /**
     * {@return the distance from a position to the boundary, or the limit if that is less}
     *
     * @param position the position, inside or outside
     * @param limit how far to look
     */
    public double distance(double[] position, double limit) {
        double least = boxes[0].contains(position, limit) ? shapes.get(0).distance(position, limit) : limit;
        return holeTree == null ? least : holeTree.distance(position, least, holes);
    }

    /**
     * Starts a cloud with the points of the boundary, whose faces point out of the domain.
     *
     * @param spacing the wanted distance between points
     * @param refine how many times the cloud was halved
     * @return a builder to add the interior points to
     * @throws InputException if a hole touches the outline or another hole
     */
    public PointCloud.Builder sampleBoundary(Field spacing, int refine) {
        PointCloud.Builder cloud = PointCloud.builder(dimension());
        for (int s = 0; s < boxes.length; s++) {
            PointCloud boundary = shapes.get(s).sampleBoundary(spacing, refine);
            int first = cloud.size();
            for (int i = 0; i < boundary.size(); i++) {
                requireClear(s, boundary.position(i), bounds().tolerance(boundary.spacing(i)));
                cloud.add(boundary.position(i), boundary.spacing(i));
            }
            for (Face face : boundary.faces()) {
                cloud.add((s == 0 ? face : face.reversed()).at(first + face.point()));
            }
        }
        return cloud;
    }

    /**
     * Removes the edges that pass through a wall. An edge that only grazes one stays: for each stretch of it outside
     * the domain, the normals where it leaves and where it comes back differ by less than 30 degrees.
     *
     * @param graph edges between points of the cloud
     * @param cloud points in this domain
     * @param context threads to use
     * @return the remaining edges
     */
    public Graph visibleEdges(Graph graph, PointCloud cloud, Context context) {
        return new Visibility(this).filter(graph, cloud, context);
    }

    /**
     * {@return whether the segment between two places passes through no wall} The rule is that of {@link
     * #visibleEdges}.
     *
     * @param from one end, in the domain or on its boundary
     * @param to the other
     * @param spacing the distance between points there, which sets the tolerance
     */
    public boolean isVisible(double[] from, double[] to, double spacing) {
        return new Visibility(this).isClear(from, to, spacing);
    }

    /** The indices of the outline, and of the holes whose bounds lie within a margin of a position, in rising order. */
    int[] shapesNear(double[] position, double margin) {
        IntStream.Builder near = IntStream.builder().add(0);
        if (holeTree != null) {
            holeTree.any(position, margin, hole -> {
                near.add(hole + 1);
                return false;
            });
        }
        return near.build().sorted().toArray();
    }

    private boolean admits(int shape, double[] position) {
        boolean inside = boxes[shape].contains(position, 0) && shapes.get(shape).contains(position);
        return inside == (shape == 0);
    }

    private void requireClear(int shape, double[] position, double tolerance) {
        for (int other : shapesNear(position, tolerance)) {
            if (other == shape) {
                continue;
            }
            boolean touches = boxes[other].contains(position, tolerance)
                    && shapes.get(other).distance(position, tolerance) < tolerance;
            if (touches || !admits(other, position)) {
                String fault = Math.min(shape, other) == 0
                        ? "is not wholly inside the outline"
                        : "meets the hole shape." + Math.min(shape, other);
                throw new InputException("The hole shape." + Math.max(shape, other) + " " + fault + ", near "
                        + Messages.place(position) + ". Move it clear, or combine the two into one shape.");
            }
        }
    }
}
