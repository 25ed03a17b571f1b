package org.pointflux.runner.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Progress;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Share;
import org.pointflux.output.Axis;
import org.pointflux.output.Chart;
import org.pointflux.output.Csv;
import org.pointflux.output.FileNames;
import org.pointflux.output.Png;
import org.pointflux.output.WallTriangles;
import org.pointflux.runner.casefile.TableKeys;
import org.pointflux.runner.files.Folder;

/** The forces on the solid walls, their coefficients, and the values along them. */
final class Walls {
    /** A case with more walls than this gets only their tables. */
    private static final int MOST_PLOTS = 12;

    final List<String> names;
    private final ConservationLaw law;
    private final Optional<Settings> reference;
    private final Map<String, List<Face>> faces;
    private final int pressure;
    private final double freePressure;

    Walls(List<String> names, Solution initial, Optional<Settings> reference) {
        this.law = initial.law();
        this.names = law.momentum().isPresent() ? names : List.of();
        this.reference = reference;
        this.faces = initial.operators().cloud().faces().stream().collect(Collectors.groupingBy(Face::boundary));
        this.pressure = law.primitives().indexOf("p");
        this.freePressure = reference
                .filter(given -> pressure >= 0)
                .map(given -> given.find(TableKeys.PRESSURE)
                        .orElseGet(() -> median(initial.operators().cloud().share(), initial.values("p"))))
                .orElse(0.0);
    }

    boolean hasCoefficients() {
        return reference.isPresent();
    }

    /** The force on a wall: the momentum that leaves through it. */
    List<Double> force(Progress progress, String wall) {
        int first = law.momentum().orElseThrow();
        return Arrays.stream(progress.boundaryFlux(wall), first, first + law.dimension())
                .boxed()
                .toList();
    }

    /** Lift and drag, from the force beyond that of the free stream's pressure. */
    List<Double> coefficients(Progress progress, String wall) {
        Settings stream = reference.orElseThrow();
        List<Double> force = force(progress, wall);
        double[] net = IntStream.range(0, 2)
                .mapToDouble(axis -> axis >= force.size()
                        ? 0
                        : force.get(axis)
                                - freePressure
                                        * facesOf(wall)
                                                .mapToDouble(face -> face.weight() * face.normal(axis))
                                                .sum())
                .toArray();
        double angle = Math.toRadians(stream.get(TableKeys.ANGLE));
        double scale = dynamicPressure()
                * stream.find(TableKeys.AREA)
                        .orElse(Math.pow(stream.get(TableKeys.LENGTH), Math.max(1, law.dimension() - 1)));
        return List.of(
                (net[1] * Math.cos(angle) - net[0] * Math.sin(angle)) / scale,
                (net[0] * Math.cos(angle) + net[1] * Math.sin(angle)) / scale);
    }

    /** Writes each wall's table, and if they are wanted its plot, and in three dimensions its surface. */
    void write(Solution last, boolean plots, Optional<Domain> solid, Folder folder) throws IOException {
        if (names.isEmpty()) {
            return;
        }
        List<String> header = new ArrayList<>(last.variables());
        List<double[]> columns = new ArrayList<>(List.of(last.values()));
        int shown = Math.max(0, pressure);
        if (hasCoefficients() && pressure >= 0) {
            shown = columns.size();
            header.add("cp");
            columns.add(Arrays.stream(columns.get(pressure))
                    .map(p -> (p - freePressure) / dynamicPressure())
                    .toArray());
        }
        Optional<WallTriangles> surface =
                solid.map(domain -> new WallTriangles(domain, last.operators().cloud()));
        for (String wall : names) {
            int[] points = facesOf(wall).mapToInt(Face::point).distinct().toArray();
            String stem = "walls/" + FileNames.safe(wall);
            folder.write(stem + ".csv", Csv.points(last.operators(), points, header, columns.toArray(new double[0][])));
            if (surface.isPresent()) {
                folder.write(stem + ".vtu", surface.get().file(points, header, columns, last.time()));
            }
            if (plots && points.length > 1 && names.size() <= MOST_PLOTS) {
                folder.write(
                        stem + ".png",
                        Png.of(Chart.sheet(List.of(
                                plot(wall, last.operators().cloud(), points, header.get(shown), columns.get(shown))))));
            }
        }
    }

    /** Against x, unless the wall runs mostly along another axis. */
    private static Chart plot(String wall, PointCloud cloud, int[] points, String variable, double[] values) {
        IntFunction<double[]> along = axis -> Arrays.stream(points)
                .mapToDouble(i -> cloud.coordinate(i, axis))
                .toArray();
        int axis = IntStream.range(0, cloud.dimension())
                .boxed()
                .max(Comparator.comparingDouble(candidate -> {
                    DoubleSummaryStatistics extent =
                            Arrays.stream(along.apply(candidate)).summaryStatistics();
                    return (extent.getMax() - extent.getMin()) * (candidate == 0 ? 1.5 : 1);
                }))
                .orElseThrow();
        return new Chart(Axis.linear(Csv.axes(3).get(axis)), Axis.linear(variable))
                .add(
                        wall,
                        along.apply(axis),
                        Arrays.stream(points).mapToDouble(i -> values[i]).toArray(),
                        0,
                        Chart.Line.DOTS);
    }

    private Stream<Face> facesOf(String wall) {
        return faces.getOrDefault(wall, List.of()).stream();
    }

    private double dynamicPressure() {
        Settings stream = reference.orElseThrow();
        return 0.5 * stream.get(TableKeys.DENSITY) * Math.pow(stream.get(TableKeys.SPEED), 2);
    }

    /** By bisection on the bits, which rise with a positive number, since no rank may have all values to sort. */
    private static double median(Share share, double[] values) {
        long bits = 0;
        for (int bit = Long.SIZE - 2; bit >= 0; bit--) {
            double candidate = Double.longBitsToDouble(bits | 1L << bit);
            bits |= share.sum(i -> values[i] >= candidate ? 0 : 2) <= share.wholeSize() ? 1L << bit : 0;
        }
        return Double.longBitsToDouble(bits);
    }
}
