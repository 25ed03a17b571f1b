package org.pointflux.output.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.run.OutputFormat;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.output.FileNames;
import org.pointflux.output.Triangles;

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
        VtuFile file = new VtuFile(coordinates, corners, 3, solution.time());
        double[][] values = solution.values();
        for (int k = 0; k < values.length; k++) {
            file.add(solution.variables().get(k), 1, values[k]);
        }
        solution.law()
                .momentum()
                .ifPresent(first -> file.add(
                        "velocity", 3, triples(Arrays.copyOfRange(values, first, first + domain.dimension()))));
        file.add("volume", 1, volumes);
        String name = FileNames.frame("solution", frame, "vtu");
        folder.write(name, file);
        entries.append("<DataSet timestep=\"" + solution.time() + "\" file=\"" + name + "\"/>\n");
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
        corners = Triangles.corners(domain, cloud);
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
