package org.pointflux.runner.outlines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.pointflux.api.Catalog;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Operators;
import org.pointflux.runner.library.CaseRun;

/**
 * What a run on a random outline shows. The gas on one side of the partition is at rest, and must stay so. On the other side it has
 * twice the pressure, and strikes the walls at a third of the speed of sound.
 *
 * @param volumeError the cells' volume over the true area, less 1
 * @param leak the greatest change of pressure on the quiet side
 * @param drift the change of mass, over the mass
 * @param step the mean time step, over that of the same gas in a plain lattice of the same spacing
 */
record OutlineTrial(double volumeError, double leak, double drift, double step) {
    static final List<String> CLOUDS = List.of("lattice", "scattered", "table");

    private static final Catalog CATALOG = Catalog.load();
    private static final int STEPS = Integer.getInteger("pointflux.outlines.steps", 10);
    private static final double PLAIN_SPACING = 0.025;

    /** By the order, a plain lattice's step over its spacing. */
    private static final Map<Integer, Double> PLAIN_STEPS = new ConcurrentHashMap<>();

    private static final String GAS = """
            [equation]
            type = 'euler'
            [initial]
            rho = 'if(side > 0, 2, 1)'
            p = 'if(side > 0, 2, 1)'
            vx = 'if(side > 0, 0.32, 0)'
            vy = 'if(side > 0, 0.24, 0)'
            [boundary.default]
            type = 'slip-wall'
            [time]
            end = 10
            """;

    static OutlineTrial run(RandomOutline outline, String cloud, int order, Path folder) throws IOException {
        if (!PLAIN_STEPS.containsKey(order)) {
            Path plain = write(List.of(Figure.block(0, 0, 1, 1)), "1", "spacing = " + PLAIN_SPACING, folder);
            PLAIN_STEPS.put(order, march(plain, order).time() / PLAIN_SPACING);
        }
        Solution last = march(
                write(outline.figures, outline.side, cloud(cloud, outline.seed, outline.spacing, folder), folder),
                order);
        Operators operators = last.operators();
        double[] pressure = last.values("p");
        double leak = 0;
        double before = 0;
        double after = 0;
        for (int i = 0; i < pressure.length; i++) {
            boolean quiet = !(outline.sideOf.applyAsDouble(operators.cloud().position(i)) > 0);
            leak = Math.max(leak, quiet ? Math.abs(pressure[i] - 1) : 0);
            before += operators.volume(i) * (quiet ? 1 : 2);
            after += operators.volume(i) * last.conserved(0, i);
        }
        return new OutlineTrial(
                operators.totalVolume() / outline.area - 1,
                leak,
                after / before - 1,
                last.time() / outline.spacing / PLAIN_STEPS.get(order));
    }

    private static Solution march(Path file, int order) {
        AtomicInteger steps = new AtomicInteger();
        return CaseRun.of(file)
                .catalog(CATALOG)
                .threads(1)
                .set("scheme.order", order)
                .set("scheme.kernel", "scalar")
                .messages(warning -> {}, note -> {})
                .stopWhen(() -> steps.incrementAndGet() == STEPS)
                .run()
                .solution();
    }

    private static Path write(List<Figure> figures, String side, String cloud, Path folder) throws IOException {
        StringBuilder text = new StringBuilder("[define]\nside = '" + side + "'\n");
        for (int k = 0; k < figures.size(); k++) {
            text.append(figures.get(k).section(folder.resolve("shape" + k + ".csv")));
        }
        return Files.writeString(folder.resolve("case.toml"), text + "[cloud]\n" + cloud + "\n" + GAS);
    }

    /** The keys of [cloud]. Half of the scattered clouds are graded. A table is a turned lattice whose points are shaken. */
    private static String cloud(String kind, int seed, double h, Path folder) throws IOException {
        if (!kind.equals("table")) {
            return "type = '" + kind + "'\nspacing = "
                    + (kind.equals("scattered") && seed % 2 == 1 ? "'" + h + " + 0.2 * wall'" : h);
        }
        SplittableRandom random = new SplittableRandom(seed);
        int half = (int) (1.1 / h);
        List<double[]> places = IntStream.range(0, 4 * half * half)
                .mapToObj(k -> new double[] {
                    0.5 + h * (k % (2 * half) - half + random.nextDouble(-0.3, 0.3)),
                    0.5 + h * (Math.floorDiv(k, 2 * half) - half + random.nextDouble(-0.3, 0.3))
                })
                .toList();
        Files.writeString(
                folder.resolve("points.csv"),
                Figure.csv(Figure.polygon(places, true)
                        .turned(0.5, 0.5, random.nextDouble())
                        .vertices()));
        return "type = 'file'\npath = 'points.csv'";
    }
}
