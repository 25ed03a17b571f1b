package org.pointflux.runner.outlines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * A polygon, or a disk about its one vertex, with geometry of its own that shares no code with the program's.
 *
 * @param inFile whether the case reads it from a table
 */
record Figure(List<double[]> vertices, double radius, boolean inFile, boolean isAdded) {
    private static final int SCAN_LINES = 2000;

    static Figure polygon(List<double[]> vertices, boolean inFile) {
        return new Figure(vertices, 0, inFile, false);
    }

    static Figure block(double x0, double y0, double x1, double y1) {
        return polygon(List.of(new double[][] {{x0, y0}, {x1, y0}, {x1, y1}, {x0, y1}}), false);
    }

    static Figure disk(double x, double y, double radius) {
        return new Figure(List.of(new double[] {x, y}), radius, false, false);
    }

    Figure added() {
        return new Figure(vertices, radius, inFile, true);
    }

    Figure turned(double x, double y, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Figure(
                vertices.stream()
                        .map(v -> new double[] {
                            x + cos * (v[0] - x) - sin * (v[1] - y), y + sin * (v[0] - x) + cos * (v[1] - y)
                        })
                        .toList(),
                radius,
                inFile,
                isAdded);
    }

    /** Its section of a case file. A table goes to the given path. */
    String section(Path table) throws IOException {
        String head = "[[shape]]\nadd = " + isAdded + "\n";
        if (radius > 0) {
            return head + "type = 'circle'\nradius = " + radius + "\ncenter = " + Arrays.toString(vertices.get(0))
                    + "\n";
        }
        if (inFile) {
            Files.writeString(table, csv(vertices));
            return head + "type = 'file'\npath = '" + table.getFileName() + "'\n";
        }
        return head + "type = 'polygon'\nvertices = " + Arrays.deepToString(vertices.toArray()) + "\n";
    }

    static String csv(List<double[]> places) {
        return places.stream().map(v -> v[0] + "," + v[1]).collect(Collectors.joining("\n", "x,y\n", "\n"));
    }

    /** The area that some figures leave when painted in order, by the midpoint rule on lines from y = -0.5 to 1.5. */
    static double area(List<Figure> figures) {
        double area = 0;
        for (int line = 0; line < SCAN_LINES; line++) {
            double y = -0.5 + 2 * (line + 0.5) / SCAN_LINES;
            List<double[]> crossings = new ArrayList<>();
            figures.forEach(figure -> crossings.add(figure.crossings(y)));
            double[] all =
                    crossings.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
            for (int k = 1; k < all.length; k++) {
                boolean inside = false;
                for (int f = 0; f < figures.size(); f++) {
                    int before = -1 - Arrays.binarySearch(crossings.get(f), 0.5 * (all[k - 1] + all[k]));
                    inside = before % 2 == 1 ? figures.get(f).isAdded : inside;
                }
                area += inside ? (all[k] - all[k - 1]) * 2 / SCAN_LINES : 0;
            }
        }
        return area;
    }

    /** Where a horizontal line meets the boundary, by rising x. */
    private double[] crossings(double y) {
        if (radius > 0) {
            double half = Math.sqrt(radius * radius - Math.pow(y - vertices.get(0)[1], 2));
            return half > 0 ? new double[] {vertices.get(0)[0] - half, vertices.get(0)[0] + half} : new double[0];
        }
        DoubleStream.Builder crossings = DoubleStream.builder();
        for (int k = 0; k < vertices.size(); k++) {
            double[] a = vertices.get(k);
            double[] b = vertices.get((k + 1) % vertices.size());
            if ((a[1] < y) != (b[1] < y)) {
                crossings.add(a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0]));
            }
        }
        return crossings.build().sorted().toArray();
    }
}
