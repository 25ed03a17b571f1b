package org.pointflux.runner.outlines;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * An ordinary plane geometry about the unit square, made from a seed. A partition, far thinner than the spacing, cuts it into two
 * rooms: a straight wall or a ring.
 */
final class RandomOutline {
    enum Family {
        COAST,
        FLOOR_PLAN,
        SLOTS,
        OVERLAPPING_HOLES,
        AIRFOIL
    }

    final int seed;
    final Family family;
    final double area;
    final double spacing;

    /** The outline, then the shapes that are cut out or added. */
    final List<Figure> figures = new ArrayList<>();

    /** An expression that is negative in one room, and positive in the other. */
    final String side;

    /** The same, of a position. */
    ToDoubleFunction<double[]> sideOf = position -> 0;

    private final SplittableRandom random;

    RandomOutline(int seed) {
        this.seed = seed;
        random = new SplittableRandom(seed);
        family = Family.values()[seed % Family.values().length];
        spacing = 1 / random.nextDouble(28, 40);
        switch (family) {
            case COAST -> coast();
            case FLOOR_PLAN -> floorPlan();
            case SLOTS -> slots();
            case OVERLAPPING_HOLES -> overlappingHoles();
            case AIRFOIL -> airfoil();
        }
        side = random.nextBoolean() ? straightPartition() : ringPartition();
        area = Figure.area(figures);
    }

    /** A length between two multiples of the spacing, even in its logarithm. */
    private double thin(double least, double most) {
        return spacing * Math.exp(random.nextDouble(Math.log(least), Math.log(most)));
    }

    private double place() {
        return random.nextDouble(0.1, 0.9);
    }

    private void square() {
        figures.add(Figure.block(0, 0, 1, 1).added());
    }

    private void coast() {
        figures.add(shore(0.5, 0.5, 0.45, random.nextInt(100, 1500)).added());
        for (int k = random.nextInt(4); k > 0; k--) {
            double angle = random.nextDouble(2 * Math.PI);
            double[] first = figures.get(0).vertices().get(random.nextInt(100));
            double way = random.nextDouble(0.2, 1);
            figures.add(shore(
                    0.5 + way * (first[0] - 0.5), 0.5 + way * (first[1] - 0.5), 0.04 + 0.03 * Math.cos(angle), 80));
        }
    }

    /** A closed curve whose radius is a random sum of waves, rough down to the distance between its vertices. */
    private Figure shore(double x, double y, double radius, int count) {
        double decay = random.nextDouble(1.0, 1.5);
        double[] phases = random.doubles(count / 3, 0, 2 * Math.PI).toArray();
        return Figure.polygon(
                IntStream.range(0, count)
                        .mapToObj(v -> {
                            double angle = 2 * Math.PI * v / count;
                            double r = radius
                                    * Math.exp(IntStream.range(2, phases.length)
                                            .mapToDouble(
                                                    k -> 0.25 * Math.pow(k, -decay) * Math.sin(k * angle + phases[k]))
                                            .sum());
                            return new double[] {x + r * Math.cos(angle), y + r * Math.sin(angle)};
                        })
                        .toList(),
                random.nextBoolean());
    }

    /** Walls on a grid, so that they meet each other and the outline exactly. Half of all plans are turned. */
    private void floorPlan() {
        square();
        figures.add(Figure.block(1, 0.1 * random.nextInt(5), 1.2, 0.1 * random.nextInt(6, 11))
                .added());
        double thickness = thin(0.01, 2);
        for (int k = random.nextInt(3, 10); k > 0; k--) {
            double across = 0.1 * random.nextInt(1, 10);
            int from = random.nextInt(7);
            double to = 0.1 * random.nextInt(from + 2, 11);
            figures.add(
                    random.nextBoolean()
                            ? Figure.block(across, 0.1 * from, across + thickness, to)
                            : Figure.block(0.1 * from, across, to, across + thickness));
        }
        double angle = random.nextBoolean() ? 0 : random.nextDouble(Math.PI);
        figures.replaceAll(figure -> figure.turned(0.5, 0.5, angle));
    }

    /** A block with a gap under it and slots in it, a disk that nearly touches a wall, and a slit out of the outline. */
    private void slots() {
        square();
        double left = random.nextDouble(0.1, 0.4);
        figures.add(Figure.block(left, thin(1e-3, 1), left + random.nextDouble(0.2, 0.5), 0.3));
        for (int k = random.nextInt(1, 4); k > 0; k--) {
            double x = left + 0.05 * k;
            figures.add(Figure.block(x, random.nextDouble(-0.05, 0.25), x + thin(1e-3, 1), 0.35)
                    .turned(x, 0.3, random.nextBoolean() ? 0 : random.nextDouble(-0.1, 0.1))
                    .added());
        }
        double radius = random.nextDouble(0.05, 0.15);
        figures.add(Figure.disk(place(), 1 - radius - thin(1e-3, 1), radius));
        double y = place();
        figures.add(Figure.block(0.95, y, 1.2, y + thin(1e-3, 1))
                .turned(1, y, random.nextDouble(-0.8, 0.8))
                .added());
    }

    private void overlappingHoles() {
        figures.add(
                random.nextBoolean()
                        ? Figure.block(0, 0, 1, 1).added()
                        : Figure.disk(0.5, 0.5, 0.6).added());
        for (int k = random.nextInt(3, 16); k > 0; k--) {
            double x = place();
            double y = place();
            double size = random.nextDouble(0.03, 0.14);
            figures.add(
                    random.nextBoolean()
                            ? Figure.disk(x, y, size)
                            : Figure.block(x - size, y - 0.04, x + size, y + 0.04)
                                    .turned(x, y, random.nextDouble(Math.PI)));
        }
    }

    /** A slat, a main element and a flap, which may overlap or leave gaps of any width. */
    private void airfoil() {
        square();
        double incidence = -random.nextDouble(0.25);
        for (Figure element : List.of(
                element(0.25, 0.5, 0.45),
                element(0.17, 0.505 + random.nextDouble(0.02), 0.1).turned(0.27, 0.52, random.nextDouble(0.5)),
                element(0.68, 0.5 - random.nextDouble(0.025), 0.16).turned(0.68, 0.49, -random.nextDouble(0.6)))) {
            figures.add(element.turned(0.5, 0.5, incidence));
        }
    }

    /** A four-digit NACA section with a sharp trailing edge, on cosine spacing. */
    private Figure element(double x, double y, double chord) {
        int half = random.nextInt(30, 120);
        double thickness = random.nextDouble(0.06, 0.16);
        double camber = random.nextDouble(0.06);
        return Figure.polygon(
                IntStream.range(0, 2 * half)
                        .mapToObj(k -> {
                            double s = 0.5 + 0.5 * Math.cos(Math.PI * k / half);
                            double height = 5
                                    * thickness
                                    * (0.2969 * Math.sqrt(s) - s * (0.126 + s * (0.3516 - s * (0.2843 - 0.1036 * s))));
                            return new double[] {
                                x + chord * s, y + chord * (4 * camber * s * (1 - s) + (k < half ? height : -height))
                            };
                        })
                        .toList(),
                random.nextBoolean());
    }

    private String straightPartition() {
        double x = random.nextDouble(0.35, 0.65);
        double angle = random.nextInt(4) == 0 ? 0 : random.nextDouble(Math.PI);
        double half = thin(1e-4, 0.3) / 2;
        figures.add(Figure.block(x - half, -2, x + half, 3).turned(x, 0.5, angle));
        sideOf = v -> (v[0] - x) * Math.cos(angle) + (v[1] - 0.5) * Math.sin(angle);
        return "(x - " + x + ") * (" + Math.cos(angle) + ") + (y - 0.5) * (" + Math.sin(angle) + ")";
    }

    private String ringPartition() {
        double x = random.nextDouble(0.4, 0.6);
        double radius = random.nextDouble(0.12, 0.3);
        double half = thin(4e-3, 0.3) / 2;
        // Two arches that overlap, since one polygon cannot close on itself.
        for (int first : new int[] {0, 150}) {
            figures.add(Figure.polygon(
                    IntStream.range(0, 2 * 161)
                            .mapToObj(k -> {
                                double angle = 2 * Math.PI * ((first + (k < 161 ? k : 321 - k)) % 300) / 300;
                                double r = (k < 161 ? radius + half : radius - half) / Math.cos(Math.PI / 600);
                                return new double[] {x + r * Math.cos(angle), 0.5 + r * Math.sin(angle)};
                            })
                            .toList(),
                    false));
        }
        sideOf = v -> Math.hypot(v[0] - x, v[1] - 0.5) - radius;
        return "sqrt((x - " + x + ")^2 + (y - 0.5)^2) - " + radius;
    }
}
