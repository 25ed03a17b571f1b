package org.pointflux.output.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.run.OutputFormat;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.output.FileNames;
import org.pointflux.output.Simplices;

/** A time series for ParaView. Its cells only let ParaView fill the picture; the solver uses none. */
public final class VtuSeries implements OutputFormat {
    private static final String INDEX = "solution.pvd";

    private final Domain domain;
    private final StringBuilder entries = new StringBuilder();
    private double[] coordinates = new double[0];
    private double[] volumes = new double[0];
    private int[] corners = new int[0];

    private VtuSeries(Domain domain) {
        this.domain = domain;
    }

    @Override
    public List<String> files() {
        return List.of(INDEX);
    }

    @Override
    public void write(int frame, Solution solution, OutputFolder folder) throws IOException {
        if (coordinates.length == 0) {
            prepare(solution.operators());
        }
        VtuFile file = new VtuFile(coordinates, corners, domain.dimension() + 1, solution.time());
        double[][] values = solution.values();
        for (int k = 0; k < values.length; k++) {
            file.add(solution.variables().get(k), 1, values[k]);
        }
        solution.law()
                .momentum()
                .ifPresent(first -> file.add(
                        "velocity", 3, triples(Arrays.copyOfRange(values, first, first + domain.dimension()))));
        file.add("volume", 1, volumes);
        folder.write(name(frame), file);
        list(frame, solution.time());
        writeIndex(folder);
    }

    @Override
    public void resume(List<Double> times, OutputFolder folder) throws IOException {
        IntStream.range(0, times.size())
                .filter(frame -> folder.has(name(frame)))
                .forEach(frame -> list(frame, times.get(frame)));
        writeIndex(folder);
    }

    private static String name(int frame) {
        return FileNames.frame("solution", frame, "vtu");
    }

    private void list(int frame, double time) {
        entries.append("<DataSet timestep=\"" + time + "\" file=\"" + name(frame) + "\"/>\n");
    }

    private void writeIndex(OutputFolder folder) throws IOException {
        String index = "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"1.0\">\n<Collection>\n"
                + entries + "</Collection>\n</VTKFile>\n";
        folder.write(INDEX, out -> out.write(index.getBytes(UTF_8)));
    }

    private void prepare(Operators operators) {
        PointCloud cloud = operators.cloud();
        coordinates = new double[3 * cloud.size()];
        Arrays.setAll(coordinates, k -> k % 3 < cloud.dimension() ? cloud.coordinate(k / 3, k % 3) : 0);
        volumes = new double[cloud.size()];
        Arrays.setAll(volumes, operators::volume);
        corners = cloud.dimension() == 1 ? segments(cloud) : Simplices.corners(domain, cloud);
    }

    private static int[] segments(PointCloud cloud) {
        int[] order = IntStream.range(0, cloud.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> cloud.coordinate(i, 0)))
                .mapToInt(i -> i)
                .toArray();
        return IntStream.range(0, 2 * (order.length - 1))
                .map(k -> order[(k + 1) / 2])
                .toArray();
    }

    private static double[] triples(double[][] components) {
        double[] triples = new double[3 * components[0].length];
        for (int axis = 0; axis < components.length; axis++) {
            for (int i = 0; i < components[axis].length; i++) {
                triples[3 * i + axis] = components[axis][i];
            }
        }
        return triples;
    }

    /** Offers {@code vtu}. */
    public static final class Provider implements OutputFormat.Provider {
        @Override
        public String name() {
            return "vtu";
        }

        @Override
        public String description() {
            return "A time series for ParaView: open solution.pvd.";
        }

        @Override
        public OutputFormat create(Settings settings, Domain domain, ConservationLaw law) {
            return new VtuSeries(domain);
        }
    }
}
