package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.fixtures.ThreadRanks;
import org.pointflux.runner.library.CaseRun;

/** Flows in the stretched cells of a mesh's boundary layer. Steps are local, so that the thinnest cells take many. */
class BoundaryLayerTest {
    private static final int AROUND = 32;

    private static final String GAS = """
            cloud = { type = "file", path = "layer.su2" }
            equation.type = "euler"
            flux.type = "hllc"
            scheme.order = 2
            boundary = { default.type = "farfield", wall.type = "slip-wall" }
            time = { type = "steady", max-steps = 400, tolerance = 1e-30 }
            output.formats = "csv"
            """;

    /** An isentropic free vortex, at Mach 0.5 on the unit circle. */
    private static final String VORTEX = GAS + """
            define = { q = "x^2 + y^2", heat = "1 - 0.05 / q" }
            exact = { rho = "1.4 * heat^2.5", vx = "-0.5 * y / q", vy = "0.5 * x / q", p = "heat^3.5" }
            """;

    @TempDir
    Path folder;

    /** Writes an O-grid round an ellipse of half-axes 1 and {@code minor}, whose first cells have an aspect ratio of 10,000. */
    private int writeMesh(double minor) throws IOException {
        double angle = 2 * Math.PI / AROUND;
        List<String> points = new ArrayList<>();
        double step = angle / 1e4;
        for (double height = 0; height < 1; height += step, step = Math.min(1.4 * step, angle)) {
            for (int i = 0; i < AROUND; i++) {
                double cos = Math.cos(i * angle);
                double sin = Math.sin(i * angle);
                double out = height / Math.hypot(minor * cos, sin);
                points.add(cos * (1 + minor * out) + " " + sin * (minor + out));
            }
        }
        List<String> lines = new ArrayList<>(List.of("NDIME= 2", "NPOIN= " + points.size()));
        lines.addAll(points);
        lines.add("NELEM= " + (points.size() - AROUND));
        for (int k = 0; k < points.size() - AROUND; k++) {
            int next = k - k % AROUND + (k + 1) % AROUND;
            lines.add("9 " + k + " " + (k + AROUND) + " " + (next + AROUND) + " " + next);
        }
        lines.addAll(List.of("MARKER_TAG= wall", "MARKER_ELEMS= " + AROUND));
        IntStream.range(0, AROUND).forEach(i -> lines.add("3 " + i + " " + (i + 1) % AROUND));
        Files.write(folder.resolve("layer.su2"), lines);
        return points.size();
    }

    /** The greatest error in the vortex's velocity, among the points within a thousandth of the wall. */
    private static double errorAtTheWall(Invocation run) {
        double[] x = run.column("final.csv", "x");
        double[] y = run.column("final.csv", "y");
        double[] vx = run.column("final.csv", "vx");
        double[] vy = run.column("final.csv", "vy");
        return IntStream.range(0, x.length)
                .filter(i -> Math.hypot(x[i], y[i]) < 1.001)
                .mapToDouble(i -> Math.hypot(vx[i] + 0.5 * y[i], vy[i] - 0.5 * x[i]))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"barth", "none"})
    void aVortexSlidesAlongACurvedWall(String limiter) throws IOException {
        int points = writeMesh(1);
        Invocation run =
                Invocation.of(VORTEX, folder, "limiter.type=" + limiter).succeeded();
        assertThat(run.figure("points")).isEqualTo(points);
        assertThat(run.figure("fallbacks")).isZero();
        // The error of a second-order scheme: the speed times the square of the angle between columns, at most.
        assertThat(errorAtTheWall(run)).isLessThan(0.5 * Math.pow(2 * Math.PI / AROUND, 2));
    }

    @Test
    void atFirstOrderTheWallDoesNotBringTheThinnestCellsToRest() throws IOException {
        writeMesh(1);
        Invocation run = Invocation.of(VORTEX, folder, "scheme.order=1").succeeded();
        assertThat(errorAtTheWall(run)).isLessThan(0.5 * 2 * Math.PI / AROUND);
    }

    @Test
    void noiseDoesNotGrowWhereTheColumnsLeanEvenWithoutALimiter() throws IOException {
        writeMesh(0.4);
        Invocation run = Invocation.of(
                        GAS,
                        folder,
                        "limiter.type=none",
                        "boundary.default.type=slip-wall",
                        "initial={rho = 1.4, vx = '1e-6 * sin(1e7 * x + 3e7 * y)', p = '1 + 1e-6 * sin(7e7 * x + 1e7 * y)'}")
                .succeeded();
        assertThat(Math.max(run.largest("vx"), run.largest("vy"))).isLessThan(2e-6);
    }

    @Test
    void ranksAgreeWithThePlainRun() throws IOException {
        writeMesh(0.4);
        Invocation plain = Invocation.of(GAS.replace("400", "20") + "initial = { rho = 1.4, vx = 0.3, p = 1 }", folder)
                .succeeded();
        Path out = folder.resolve("divided");
        ThreadRanks.run(
                3,
                ranks -> CaseRun.of(folder.resolve("given.toml"))
                        .ranks(ranks)
                        .threads(1)
                        .runInto(out));
        DividedRunTest.assertSameResult(new Invocation(0, "", "", out), plain, 2, 3);
    }

    /** Any profile along a flat wall is a steady flow, and HLLC holds a shear layer exactly. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aShearLayerStaysAsItIsOnARealFlatPlatesMesh(int order) throws IOException {
        Invocation run = Invocation.of(
                        GAS,
                        folder,
                        "cloud.path=" + Invocation.data("mesh_flatplate_65x65.su2"),
                        "scheme.order=" + order,
                        "time={end = 5e-4}",
                        "exact={rho = 1.4, vx = '0.3 * tanh(y / 0.001)', p = 1}")
                .succeeded();
        assertThat(run.figure("points")).isEqualTo(65 * 65);
        assertThat(run.figure("error.linf")).isCloseTo(0, within(1e-4));
    }
}
