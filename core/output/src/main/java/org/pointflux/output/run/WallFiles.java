package org.pointflux.output.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Operators;
import org.pointflux.output.cells.WallTriangles;
import org.pointflux.output.file.Csv;
import org.pointflux.output.file.FileNames;
import org.pointflux.output.folder.ResultFolder;
import org.pointflux.output.picture.Chart;
import org.pointflux.output.picture.Png;

/** The files under walls/, which hold the final values along each solid wall. */
final class WallFiles {
    /** A case with more walls than this gets only their tables. */
    private static final int MOST_PLOTS = 12;

    private WallFiles() {}

    /**
     * Writes each wall's table, and if they are wanted its plots, and in three dimensions its surface.
     *
     * @param friction by wall, the columns of {@link WallFriction} that it has
     */
    static void write(
            WallLoads walls,
            Solution last,
            Map<String, Map<String, double[]>> friction,
            boolean plots,
            Optional<Domain> solid,
            ResultFolder folder)
            throws IOException {
        List<String> names = walls.names;
        if (names.isEmpty()) {
            return;
        }
        List<String> header = new ArrayList<>(last.variables());
        List<double[]> columns = new ArrayList<>(List.of(last.values()));
        int pressure = last.law().primitives().indexOf("p");
        int shown = Math.max(0, pressure);
        Optional<double[]> cp = pressure < 0 ? Optional.empty() : walls.pressureCoefficients(last);
        if (cp.isPresent()) {
            shown = last.law().outputs().size();
            header.add(shown, "cp");
            columns.add(shown, cp.get());
        }
        Map<String, List<Face>> faces = facesByBoundary(last.operators());
        Optional<WallTriangles> surface =
                solid.map(domain -> new WallTriangles(domain, last.operators().cloud()));
        Map<String, String> stems = FileNames.distinct(names);
        Set<String> taken = new HashSet<>(stems.values());
        for (String wall : names) {
            int[] points = faces.getOrDefault(wall, List.of()).stream()
                    .mapToInt(Face::point)
                    .distinct()
                    .toArray();
            String stem = "walls/" + stems.get(wall);
            Map<String, double[]> own = friction.getOrDefault(wall, Map.of());
            List<String> fullHeader =
                    Stream.concat(header.stream(), own.keySet().stream()).toList();
            List<double[]> all =
                    Stream.concat(columns.stream(), own.values().stream()).toList();
            folder.write(stem + ".csv", Csv.points(last.operators(), points, fullHeader, all.toArray(new double[0][])));
            if (surface.isPresent()) {
                folder.write(stem + ".vtu", surface.get().file(points, fullHeader, all, last.time()));
            }
            if (plots && points.length > 1 && names.size() <= MOST_PLOTS) {
                Chart chart = WallPlot.of(
                        wall,
                        last.operators().cloud(),
                        faces.getOrDefault(wall, List.of()),
                        header.get(shown),
                        columns.get(shown),
                        cp.isPresent());
                folder.write(stem + ".png", Png.of(Chart.sheet(List.of(chart))));
                String stress = own.containsKey(WallFriction.CF) ? WallFriction.CF : WallFriction.SHEAR_STRESS;
                double[] stresses = own.get(stress);
                if (stresses != null) {
                    Chart plot = WallPlot.upright(
                            wall,
                            last.operators().cloud(),
                            faces.getOrDefault(wall, List.of()),
                            stress,
                            stresses,
                            cp.isPresent());
                    folder.write(
                            "walls/" + FileNames.unused(stems.get(wall) + "-friction", taken) + ".png",
                            Png.of(Chart.sheet(List.of(plot))));
                }
            }
        }
    }

    /** A body of revolution has the faces of its section, whose weights are lengths, but none on the axis. */
    private static Map<String, List<Face>> facesByBoundary(Operators operators) {
        List<Face> swept = operators.cloud().faces();
        return IntStream.range(0, swept.size())
                .filter(f -> swept.get(f).weight() > 0 || !operators.isRevolved())
                .mapToObj(operators.section().cloud().faces()::get)
                .collect(Collectors.groupingBy(Face::boundary));
    }
}
