package org.pointflux.runner.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Progress;
import org.pointflux.api.space.Share;
import org.pointflux.geometry.Interpolator;
import org.pointflux.output.Axis;
import org.pointflux.output.Chart;
import org.pointflux.output.Png;
import org.pointflux.runner.files.Folder;
import org.pointflux.runner.files.GrowingTable;
import org.pointflux.runner.setup.Samples;

/** probes.csv: the values at some places, at every step. */
final class Probes implements AutoCloseable {
    static final String FILE = "probes.csv";

    private final List<Samples.Probe> probes;
    private final List<String> variables;
    private final Shoreline shoreline;
    private final Share share;

    /** Each probe's weights, on the one rank that is to apply them. */
    private final List<Optional<Interpolator.Weights>> weights;

    /** The ids of all points that some probe needs. */
    private final double[] ids;
    /** Null if there are no probes. */
    private final @Nullable GrowingTable table;

    Probes(
            Folder folder,
            List<Samples.Probe> probes,
            ConservationLaw law,
            Share share,
            Supplier<Interpolator> interpolator,
            long bytes)
            throws IOException {
        this.probes = probes;
        this.variables = law.outputs();
        this.shoreline = new Shoreline(law);
        this.weights = probes.stream()
                .map(probe -> interpolator
                        .get()
                        .at(probe.position().stream().mapToDouble(x -> x).toArray()))
                .map(found -> Optional.of(found).filter(own -> share.owns(own.points()[0])))
                .toList();
        this.share = share;
        this.ids = Arrays.stream(share.ranks()
                        .gather(weights.stream()
                                .flatMap(Optional::stream)
                                .flatMapToInt(own -> Arrays.stream(own.points()))
                                .mapToDouble(share::id)
                                .toArray()))
                .sorted()
                .distinct()
                .toArray();
        List<String> header = new ArrayList<>(List.of("time"));
        probes.forEach(probe -> variables.forEach(variable -> header.add(probe.name() + "_" + variable)));
        this.table = probes.isEmpty() ? null : new GrowingTable(folder, FILE, header, bytes);
    }

    void add(Progress progress) throws IOException {
        if (table != null) {
            int count = variables.size();
            double[] values = new double[ids.length * count];
            for (int k = 0; k < ids.length; k++) {
                int point = share.indexOf((long) ids[k]);
                if (point >= 0 && share.owns(point)) {
                    System.arraycopy(progress.values(point), 0, values, k * count, count);
                }
            }
            share.ranks().sum(values);
            IntFunction<double[]> atPoint = i -> {
                int first = count * Arrays.binarySearch(ids, (double) share.id(i));
                return Arrays.copyOfRange(values, first, first + count);
            };
            double[] row = shoreline.interpolate(weights, atPoint, share);

            table.add(DoubleStream.concat(DoubleStream.of(progress.time()), Arrays.stream(row))
                    .boxed()
                    .toList());
        }
    }

    long bytes() throws IOException {
        return table == null ? 0 : table.bytes();
    }

    void plot(String timeName, Folder folder) throws IOException {
        if (table != null) {
            Function<String, double[]> columns = table.columns();
            folder.write(
                    "probes.png",
                    Png.of(Chart.sheet(variables.stream()
                            .map(variable -> {
                                Chart chart = new Chart(Axis.linear(timeName), Axis.linear(variable));
                                probes.forEach(probe -> chart.add(
                                        probe.name(),
                                        columns.apply("time"),
                                        columns.apply(probe.name() + "_" + variable),
                                        probes.indexOf(probe),
                                        Chart.Line.SOLID));
                                return chart;
                            })
                            .toList())));
        }
    }

    @Override
    public void close() throws IOException {
        if (table != null) {
            table.close();
        }
    }
}
