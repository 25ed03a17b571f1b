package org.pointflux.runner;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointflux.geometry.Vector;

/**
 * A random room with buildings, spheres, STL bodies, thin walls, slots and annexes, as the shapes of a case. Each shape also has
 * a formula for its inside, from which the volume follows without the product's geometry.
 */
final class RandomSolid {
    /** The spacing of the clouds, which gives a room about 1,500 points. */
    static final double SPACING = 0.75;

    /** No shape adds anything farther than this from the room. */
    private static final double MARGIN = 3;

    private static final int SAMPLES = 200_000;

    private record Part(String keys, boolean added, Predicate<Vector> inside) {}

    private final SplittableRandom random;
    private final Path folder;
    private final List<Part> parts = new ArrayList<>();
    private final Vector room;

    /** Whether lengths are multiples of a half, as people type them, so that faces and edges often coincide. */
    private final boolean typed;

    /** The gas is stirred behind this plane, where {@code normal . x < height}, and still elsewhere. */
    private Vector normal = Vector.ZERO;

    private double height;

    RandomSolid(int seed, Path folder) {
        random = new SplittableRandom(seed);
        this.folder = folder;
        typed = random.nextBoolean();
        room = new Vector(length(9, 12), length(7, 9), length(5, 7));
        box(Vector.ZERO, room, true);
        for (int count = random.nextInt(2, 5); count > 0; count--) {
            switch (random.nextInt(7)) {
                case 0, 1 -> buildings();
                case 2 -> sphere();
                case 3 -> body();
                case 4 -> screen();
                case 5 -> slot();
                default -> annex();
            }
        }
        if (seed % 3 == 0) {
            partition();
        } else {
            height = seed % 3 == 1 ? 1 : -1;
        }
    }

    /** The [[shape]] sections. */
    String shapes() {
        return parts.stream()
                .map(part -> "[[shape]]\n" + part.keys() + (part.added() ? "\nadd = true\n" : "\n"))
                .collect(Collectors.joining());
    }

    /** An expression that is 1 where the gas is stirred, and else 0. That is everywhere, nowhere, or in one of two sealed rooms. */
    String stirred() {
        return "if(%s * x + %s * y < %s, 1, 0)".formatted(normal.x(), normal.y(), height);
    }

    boolean isStirred(double[] place) {
        return normal.dot(Vector.of(place, 0)) < height;
    }

    /** The room's volume, and what the other shapes change by quasi-Monte Carlo integration, with an additive recurrence. */
    double volume() {
        Vector size = room.plus(new Vector(2, 2, 2).times(MARGIN));
        int change = IntStream.range(0, SAMPLES)
                .mapToObj(k -> new Vector(
                        k * 0.8191725133961645 % 1 * size.x() - MARGIN,
                        k * 0.6710436067037893 % 1 * size.y() - MARGIN,
                        k * 0.5497004779019703 % 1 * size.z() - MARGIN))
                .mapToInt(place ->
                        Boolean.compare(contains(place), parts.get(0).inside().test(place)))
                .sum();
        return room.x() * room.y() * room.z() + size.x() * size.y() * size.z() * change / SAMPLES;
    }

    /** A table of irregular points, some of which lie in holes or outside. */
    String table() {
        StringBuilder rows = new StringBuilder("x,y,z\n");
        for (double z = -MARGIN; z < room.z() + MARGIN; z += SPACING) {
            for (double y = -MARGIN; y < room.y() + MARGIN; y += SPACING) {
                for (double x = -MARGIN; x < room.x() + MARGIN; x += SPACING) {
                    Vector shift = Vector.of(random.doubles(3, -0.25, 0.25).toArray(), 0);
                    rows.append(numbers(new Vector(x, y, z).plus(shift.times(SPACING)), "%.4f", ","))
                            .append('\n');
                }
            }
        }
        return rows.toString();
    }

    private boolean contains(Vector place) {
        boolean inside = false;
        for (Part part : parts) {
            inside = part.inside().test(place) ? part.added() : inside;
        }
        return inside;
    }

    /** They stand on the floor or sink into it, and may overlap each other and the walls. */
    private void buildings() {
        for (int count = random.nextInt(1, 4); count > 0; count--) {
            Vector corner = onFloor().minus(new Vector(1, 1, random.nextInt(3) == 0 ? 1 : 0));
            box(corner, corner.plus(new Vector(length(1, 3.5), length(1, 3.5), length(2, 4.5))), false);
        }
    }

    /** It rests on the floor, or sinks into it. */
    private void sphere() {
        double radius = length(1, 2.2);
        ball(onFloor().plus(new Vector(0, 0, random.nextInt(4) == 0 ? radius : length(-0.5, radius))), radius, false);
    }

    /** A tower with three to twenty sides, which may taper or lean. */
    private void body() {
        int sides = random.nextBoolean() ? random.nextInt(3, 7) : 20;
        double radius = length(1, 2);
        List<Vector> base = IntStream.range(0, sides)
                .mapToObj(k -> turned(new Vector(radius, 0, 0), 2 * Math.PI * k / sides))
                .toList();
        double tall = length(1.5, 4.5);
        double taper = random.nextBoolean() ? 1 : random.nextDouble(0.2, 1);
        double lean = random.nextInt(3) == 0 ? random.nextDouble(0.5) : 0;
        prism(
                base,
                corner -> corner.times(taper).plus(new Vector(0, 0, tall)),
                place -> new Vector(
                        place.x(),
                        place.y() * Math.cos(lean) - place.z() * Math.sin(lean),
                        place.y() * Math.sin(lean) + place.z() * Math.cos(lean)),
                onFloor(),
                random.nextDouble(2 * Math.PI));
    }

    /** A thin wall that the flow can pass, on the floor or in the air. */
    private void screen() {
        Vector corner = onFloor().plus(new Vector(0, 0, random.nextInt(3) == 0 ? length(0.5, 2) : 0));
        if (random.nextBoolean()) {
            box(corner, corner.plus(new Vector(thinness(), length(2, 4), length(2, 4))), false);
        } else {
            plate(corner, thinness(), length(1, 2), length(2, 4), random.nextDouble(Math.PI));
        }
    }

    /** A narrow gap between two buildings, or between one and a wall. */
    private void slot() {
        Vector corner = onFloor();
        Vector size = new Vector(length(1, 2), length(1.5, 3), length(1.5, 4));
        if (random.nextBoolean()) {
            box(corner.minus(new Vector(size.x(), 0, 0)), corner.plus(new Vector(0, size.y(), size.z())), false);
        } else {
            corner = new Vector(0, corner.y(), 0);
        }
        Vector beyond = corner.plus(new Vector(thinness(), length(-0.5, 0.5), 0));
        box(beyond, beyond.plus(size), false);
    }

    /** A duct on the right wall, or a dome on the ceiling. */
    private void annex() {
        if (random.nextBoolean()) {
            Vector corner = new Vector(room.x() - random.nextInt(2), length(0, room.y() - 2), length(0, 2));
            box(corner, corner.plus(new Vector(length(2, MARGIN), length(1.5, 2.5), length(1.5, 3))), true);
        } else {
            ball(onFloor().plus(new Vector(0, 0, room.z() - length(0, 0.5))), length(1.5, 2.5), true);
        }
    }

    /** A thin wall right through everything, which seals off two rooms. */
    private void partition() {
        double x = length(3, room.x() - 3);
        double thickness = thinness();
        double angle = random.nextBoolean() ? 0 : random.nextDouble(-0.5, 0.5);
        if (angle == 0) {
            box(new Vector(x - thickness / 2, -9, -9), new Vector(x + thickness / 2, 19, 19), false);
        } else {
            plate(new Vector(x, room.y() / 2, -MARGIN), thickness, 15, 20, angle);
        }
        normal = turned(new Vector(1, 0, 0), angle);
        height = normal.dot(new Vector(x, room.y() / 2, 0));
    }

    private void box(Vector min, Vector max, boolean added) {
        parts.add(new Part(
                "type = 'box'\nmin = [" + numbers(min, "%s", ", ") + "]\nmax = [" + numbers(max, "%s", ", ") + "]",
                added,
                place -> IntStream.range(0, 3)
                        .allMatch(axis -> place.get(axis) > min.get(axis) && place.get(axis) < max.get(axis))));
    }

    private void ball(Vector centre, double radius, boolean added) {
        parts.add(new Part(
                "type = 'sphere'\ncenter = [" + numbers(centre, "%s", ", ") + "]\nradius = " + radius,
                added,
                place -> place.minus(centre).length() < radius));
    }

    private void plate(Vector foot, double thickness, double halfWidth, double tall, double angle) {
        List<Vector> base = IntStream.of(0, 1, 3, 2)
                .mapToObj(bits -> new Vector((bits % 2 - 0.5) * thickness, (bits / 2 * 2 - 1) * halfWidth, 0))
                .toList();
        prism(base, corner -> corner.plus(new Vector(0, 0, tall)), UnaryOperator.identity(), foot, angle);
    }

    /** A convex body between a base and its image, as an STL file with the seven digits that most programs write. */
    private void prism(
            List<Vector> base, UnaryOperator<Vector> top, UnaryOperator<Vector> lean, Vector foot, double angle) {
        List<List<Vector>> triangles = new ArrayList<>();
        for (int k = 0; k < base.size(); k++) {
            Vector a = base.get(k);
            Vector b = base.get((k + 1) % base.size());
            triangles.add(List.of(a, b, top.apply(b)));
            triangles.add(List.of(a, top.apply(b), top.apply(a)));
            if (k > 0 && k + 1 < base.size()) {
                triangles.add(List.of(base.get(0), b, a));
                triangles.add(List.of(top.apply(base.get(0)), top.apply(a), top.apply(b)));
            }
        }
        triangles.replaceAll(triangle -> triangle.stream()
                .map(corner -> turned(lean.apply(corner), angle).plus(foot))
                .toList());
        String name = "body" + parts.size() + ".stl";
        write(
                name,
                triangles.stream()
                        .map(triangle -> triangle.stream()
                                .map(corner -> "vertex " + numbers(corner, "%e", " ") + "\n")
                                .collect(Collectors.joining(
                                        "", "facet normal 0 0 0\nouter loop\n", "endloop\nendfacet\n")))
                        .collect(Collectors.joining("", "solid\n", "endsolid\n")));
        parts.add(new Part(
                "type = 'file'\npath = '" + name + "'",
                false,
                place -> triangles.stream()
                        .allMatch(t -> t.get(1)
                                        .minus(t.get(0))
                                        .cross(t.get(2).minus(t.get(0)))
                                        .dot(place.minus(t.get(0)))
                                < 0)));
    }

    private void write(String name, String text) {
        try {
            Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Vector onFloor() {
        return new Vector(length(1, room.x() - 1), length(1, room.y() - 1), 0);
    }

    /** From a thousandth of the spacing to a third of it. */
    private double thinness() {
        return SPACING * Math.pow(10, random.nextDouble(-3, -0.5));
    }

    private double length(double least, double most) {
        double length = random.nextDouble(least, most);
        return typed ? Math.rint(2 * length) / 2 : length;
    }

    private static Vector turned(Vector place, double angle) {
        return new Vector(
                place.x() * Math.cos(angle) - place.y() * Math.sin(angle),
                place.x() * Math.sin(angle) + place.y() * Math.cos(angle),
                place.z());
    }

    private static String numbers(Vector vector, String format, String separator) {
        return Arrays.stream(vector.toArray())
                .mapToObj(x -> String.format(Locale.ROOT, format, x))
                .collect(Collectors.joining(separator));
    }
}
