package org.pointflux.output.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.VectorVariable;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.run.OutputFormat;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.output.cells.Simplices;
import org.pointflux.output.file.FileNames;
import org.pointflux.output.file.VtuFile;

/** A time series for ParaView. Its cells only let ParaView fill the picture; the solver uses none. */
public final class VtuSeries implements OutputFormat {
    private static final String INDEX = "solution.pvd";

    private final Domain domain;
    private final StringBuilder entries = new StringBuilder();
    private VtuFile.@Nullable Grid grid;

    private VtuSeries(Domain domain) {
        this.domain = domain;
    }

    @Override
    public List<String> files() {
        return List.of(INDEX);
    }

    @Override
    public void write(int frame, Solution solution, OutputFolder folder) throws IOException {
        PointCloud cloud = solution.operators().cloud();
        if (grid == null) {
            grid = new VtuFile.Grid(cloud, cells(cloud), cloud.dimension() + 1, cloud.share()::owns);
        }
        VtuFile file = new VtuFile(grid, solution.time());
        double[][] values = solution.values();
        for (int k = 0; k < values.length; k++) {
            file.add(solution.variables().get(k), values[k]);
        }
        for (VectorVariable vector : solution.law().vectorVariables()) {
            file.addVector(
                    vector.name() + (solution.variables().contains(vector.name()) ? "_vector" : ""),
                    Arrays.copyOfRange(values, vector.first(), vector.first() + vector.components()));
        }
        file.add("volume", 1, (point, component) -> solution.operators().volume(point));
        String name = name(frame, cloud.share().isDivided() ? "pvtu" : "vtu");
        if (cloud.share().isDivided()) {
            file.markGhosts(cloud.share()::owns);
            List<String> pieces = IntStream.range(0, cloud.share().ranks().size())
                    .mapToObj(rank -> name.replace(".pvtu", "/" + rank + ".vtu"))
                    .toList();
            folder.writeEach(pieces, file);
            folder.write(
                    name,
                    file.index(pieces.stream()
                            .map(piece -> piece.substring(piece.indexOf('/') + 1))
                            .toList()));
        } else {
            folder.write(name, file);
        }
        list(name, solution.time());
        writeIndex(folder);
    }

    @Override
    public void resume(List<Double> times, OutputFolder folder) throws IOException {
        IntStream.range(0, times.size())
                .forEach(frame -> Stream.of(name(frame, "vtu"), name(frame, "pvtu"))
                        .filter(folder::has)
                        .forEach(name -> list(name, times.get(frame))));
        writeIndex(folder);
    }

    private static String name(int frame, String extension) {
        return FileNames.frame("solution", frame, extension);
    }

    private void list(String name, double time) {
        entries.append("<DataSet timestep=\"" + time + "\" file=\"" + name + "\"/>\n");
    }

    private void writeIndex(OutputFolder folder) throws IOException {
        String index = "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"1.0\">\n<Collection>\n"
                + entries + "</Collection>\n</VTKFile>\n";
        folder.write(INDEX, out -> out.write(index.getBytes(UTF_8)));
    }

    /** Under MPI, a cell belongs to the owner of its lowest point. */
    private int[] cells(PointCloud cloud) {
        int[] all = cloud.dimension() == 1 ? segments(cloud) : Simplices.corners(domain, cloud);
        int width = cloud.dimension() + 1;
        return !cloud.share().isDivided()
                ? all
                : IntStream.range(0, all.length / width)
                        .filter(cell -> cloud.share()
                                .owns(Arrays.stream(all, width * cell, width * cell + width)
                                        .min()
                                        .orElseThrow()))
                        .flatMap(cell -> Arrays.stream(all, width * cell, width * cell + width))
                        .toArray();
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
        public boolean writesShares() {
            return true;
        }

        @Override
        public OutputFormat create(Settings settings, Domain domain, ConservationLaw law) {
            return new VtuSeries(domain);
        }
    }
}
