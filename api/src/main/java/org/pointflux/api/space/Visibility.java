package org.pointflux.api.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Context;

/** Decides which edges pass through a wall. */
final class Visibility {
    private static final double GRAZING_COSINE = Math.cos(Math.toRadians(30));

    /** An arch over a surface rises this many times as steeply as the surface does, and at least by the least slope. */
    private static final double ARCH = 1.2;

    private static final double LEAST_SLOPE = 1e-6;

    /** How often a chord is halved to find a way over the surface. Each time, a gap four times as thin is passed. */
    private static final int MOST_HALVINGS = 5;

    /** A place on the edge, with the domain's outward normal there. */
    private static final class Contact {
        final double along;
        final double[] normal;

        Contact(double along, double[] normal, double sign) {
            this.along = along;
            this.normal = normal.clone();
            for (int axis = 0; axis < normal.length; axis++) {
                this.normal[axis] *= sign;
            }
        }
    }

    private final Domain domain;

    Visibility(Domain domain) {
        this.domain = domain;
    }

    Graph filter(Graph graph, PointCloud cloud, Context context) {
        boolean[] farFromWalls = new boolean[cloud.size()];
        context.forRanges(cloud.size(), (from, to) -> {
            for (int i = from; i < to; i++) {
                double reach = longestEdge(graph, cloud, i);
                farFromWalls[i] = domain.distance(cloud.position(i), reach) >= reach;
            }
        });
        return graph.filter(
                context,
                i -> !farFromWalls[i],
                (i, j) -> isClear(cloud.position(i), cloud.position(j), cloud.spacing(i)));
    }

    private static double longestEdge(Graph graph, PointCloud cloud, int point) {
        double longest = 0;
        for (int e = graph.firstEdge(point); e < graph.endEdge(point); e++) {
            double squared = cloud.distanceSquared(point, graph.target(e));
            longest = squared > longest ? squared : longest;
        }
        return Math.sqrt(longest);
    }

    boolean isClear(double[] from, double[] to, double spacing) {
        return isClear(from, to, domain.bounds().tolerance(spacing), MOST_HALVINGS);
    }

    private boolean isClear(double[] from, double[] to, double tolerance, int halvings) {
        double[] direction = new double[from.length];
        Arrays.setAll(direction, axis -> to[axis] - from[axis]);
        double length = Math.sqrt(dot(direction, direction));
        if (length < tolerance) {
            return true;
        }
        List<Contact> contacts = contacts(from, to, length, tolerance);
        Arrays.setAll(direction, axis -> direction[axis] / length);
        double slack = 16 * tolerance / length;
        for (int c = 1; c < contacts.size(); c++) {
            double start = contacts.get(c - 1).along;
            double end = contacts.get(c).along;
            if (end - start <= slack) {
                continue;
            }
            double[] middle = between(from, to, 0.5 * (start + end));
            if (domain.contains(middle) || domain.distance(middle, tolerance) < tolerance) {
                continue;
            }
            Contact leaves = sideInFront(contacts, start, slack, direction, 1);
            Contact returns = sideInFront(contacts, end, slack, direction, -1);
            if (leaves == null || returns == null || dot(leaves.normal, returns.normal) <= GRAZING_COSINE + 1e-6) {
                return false;
            }
            if (!hasWayOver(between(from, to, start), between(from, to, end), leaves, returns, tolerance, halvings)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Whether the ends of a chord that grazes a surface are joined by a way over that surface. They are not if a thin wall stands on
     * it, or if the two normals belong to different walls.
     */
    private boolean hasWayOver(
            double[] from, double[] to, Contact leaves, Contact returns, double tolerance, int halvings) {
        double[] chord = new double[from.length];
        double[] up = new double[from.length];
        Arrays.setAll(chord, axis -> to[axis] - from[axis]);
        Arrays.setAll(up, axis -> -leaves.normal[axis] - returns.normal[axis]);
        double length = Math.sqrt(dot(chord, chord));
        double along = dot(up, chord) / (length * length);
        Arrays.setAll(up, axis -> up[axis] - along * chord[axis]);
        double rise = Math.max(
                dot(chord, leaves.normal) / -dot(up, leaves.normal),
                dot(chord, returns.normal) / dot(up, returns.normal));
        double height = 0.5 * Math.max(ARCH * rise, LEAST_SLOPE * length);
        if (!(height * Math.sqrt(dot(up, up)) < 2 * length)) {
            return false;
        }
        double[] middle = between(from, to, 0.5);
        double[] apex = new double[from.length];
        Arrays.setAll(apex, axis -> middle[axis] + height * up[axis]);
        double slack = 64 * tolerance / length;
        if (domain.contains(apex)
                && Stream.of(from, to)
                        .flatMap(foot -> contacts(foot, apex, 3 * length, tolerance).stream())
                        .allMatch(contact -> contact.along <= slack)) {
            return true;
        }
        // The wall opposite may be in the arch's way. Then the chord is halved at the surface above its middle.
        return halvings > 0
                && contacts(middle, apex, 2 * length, tolerance).stream()
                        .findFirst()
                        .map(contact -> between(middle, apex, contact.along))
                        .filter(top -> isClear(from, top, tolerance, halvings - 1)
                                && isClear(top, to, tolerance, halvings - 1))
                        .isPresent();
    }

    private static double[] between(double[] from, double[] to, double along) {
        double[] position = new double[from.length];
        Arrays.setAll(position, axis -> from[axis] + along * (to[axis] - from[axis]));
        return position;
    }

    private List<Contact> contacts(double[] from, double[] to, double length, double tolerance) {
        List<Contact> contacts = new ArrayList<>();
        List<Shape> shapes = domain.shapes();
        for (int s : domain.shapesNear(from, length + tolerance)) {
            double sign = s == 0 ? 1 : -1;
            shapes.get(s)
                    .contacts(from, to, tolerance, (along, normal) -> contacts.add(new Contact(along, normal, sign)));
        }
        contacts.sort(Comparator.comparingDouble(contact -> contact.along));
        return contacts;
    }

    /** Where several sides meet at a corner, chooses the one through which the edge leaves or re-enters the domain. */
    private static @Nullable Contact sideInFront(
            List<Contact> contacts, double along, double slack, double[] direction, double sign) {
        Contact best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Contact contact : contacts) {
            double depth = sign * dot(direction, contact.normal);
            if (Math.abs(contact.along - along) <= slack && depth > slack / 16 && depth < least) {
                best = contact;
                least = depth;
            }
        }
        return best;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int axis = 0; axis < a.length; axis++) {
            sum += a[axis] * b[axis];
        }
        return sum;
    }
}
