package org.pointflux.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The isentropic vortex on the nodes of one mesh, a lattice or an irregular one, by pointflux at order 2 and by SU2's MUSCL scheme. Both use
 * HLLC, an explicit Runge-Kutta method, a limiter and far-field boundaries.
 */
final class Vortex {
    private static final double HALF = 8;
    private static final double END = 2;

    /** Along a side. pointflux runs on both, which brackets SU2's error on the finer. */
    private static final int FINE = 240;

    private static final int COARSE = 180;

    /** Each is longer than one of pointflux's, and has three stages to its four. */
    private static final int SU2_STEPS = 200;

    @SuppressWarnings("InlineFormatString") // it is a whole file
    private static final String SU2_CASE = """
            SOLVER= EULER
            MESH_FILENAME= %s
            MARKER_FAR= ( far )
            FLUID_MODEL= IDEAL_GAS
            GAS_CONSTANT= 1.0
            FREESTREAM_PRESSURE= 1.0
            FREESTREAM_TEMPERATURE= 1.0
            MACH_NUMBER= 1.1952286093343936
            AOA= 45.0
            CONV_NUM_METHOD_FLOW= HLLC
            MUSCL_FLOW= YES
            NUM_METHOD_GRAD= GREEN_GAUSS
            SLOPE_LIMITER_FLOW= VENKATAKRISHNAN_WANG
            TIME_DOMAIN= YES
            TIME_MARCHING= TIME_STEPPING
            TIME_DISCRE_FLOW= RUNGE-KUTTA_EXPLICIT
            RK_ALPHA_COEFF= ( 0.333333333333, 0.5, 1.0 )
            TIME_STEP= %s
            TIME_ITER= %d
            MAX_TIME= 1000
            INNER_ITER= 1
            RESTART_SOL= YES
            RESTART_ITER= 1
            READ_BINARY_RESTART= NO
            SOLUTION_FILENAME= start
            RESTART_FILENAME= end
            OUTPUT_FILES= ( RESTART_ASCII )
            OUTPUT_WRT_FREQ= 100000
            """;

    /** How far each inner node is moved at random, in spacings. With 0 the mesh has squares, and else triangles. */
    private final double jitter;

    Vortex(double jitter) {
        this.jitter = jitter;
    }

    /** The seconds that each spends on steps. Those of pointflux are interpolated to SU2's error, on logarithmic axes. */
    Comparison.Trial compare(Bench bench) {
        Optional<Path> su2 = Processes.find("SU2_CFD");
        if (su2.isEmpty()) {
            return Comparison.Trial.MISSING;
        }
        double[] coarse = pointflux(bench, COARSE);
        double[] fine = pointflux(bench, FINE);
        double idle = su2(su2.get(), bench.threads, 1);
        double theirs = su2(su2.get(), bench.threads, SU2_STEPS) - idle;
        double theirError = error(String.format(Locale.ROOT, "end_%05d.csv", SU2_STEPS), FINE, "x", "y", "Density");
        System.err.printf(
                Locale.ROOT,
                "On the same points, SU2 has a density error of %.3g in %.3g s, and pointflux %.3g in %.3g s.%n",
                theirError,
                theirs,
                fine[1],
                fine[0]);
        double share = Math.log(theirError / fine[1]) / Math.log(coarse[1] / fine[1]);
        return new Comparison.Trial(theirs, fine[0] * Math.pow(coarse[0] / fine[0], share));
    }

    /** Its seconds and its error. */
    private double[] pointflux(Bench bench, int cells) {
        writeInput(cells);
        Report run = bench.run(
                "vortex",
                "shape=",
                "cloud.type=file",
                "cloud.path=" + Processes.WORK.resolve(mesh(cells)).toAbsolutePath(),
                "time.end=" + END,
                "boundary.default={ type = 'farfield', rho = 1, vx = 1, vy = 1, p = 1 }",
                "output.formats=csv");
        return new double[] {run.get("seconds.stepping"), error("out/final.csv", cells, "x", "y", "rho")};
    }

    /** SU2 uses several cores through the MPI launcher that was installed with it. */
    private double su2(Path program, int cores, int steps) {
        Processes.write("vortex.cfg", String.format(Locale.ROOT, SU2_CASE, mesh(FINE), END / SU2_STEPS, steps + 1));
        Map<String, String> environment = Map.of(
                "OMP_NUM_THREADS",
                "1",
                "OMPI_ALLOW_RUN_AS_ROOT",
                "1",
                "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM",
                "1",
                "OMPI_MCA_btl",
                "self,sm",
                "OMPI_MCA_pml",
                "ob1");
        return Processes.run(environment, program.resolveSibling("mpirun"), "-n", cores, program, "vortex.cfg")
                .seconds();
    }

    private String mesh(int cells) {
        return "vortex-" + cells + "-" + jitter + ".su2";
    }

    private void writeInput(int cells) {
        int row = cells + 1;
        StringBuilder mesh = new StringBuilder("NDIME= 2\nNELEM= " + (jitter > 0 ? 2 : 1) * cells * cells + "\n");
        for (int cell = 0; cell < cells * cells; cell++) {
            int i = cell / cells * row + cell % cells;
            mesh.append(
                    jitter == 0
                            ? "9 " + i + " " + (i + 1) + " " + (i + row + 1) + " " + (i + row) + "\n"
                            : "5 " + i + " " + (i + 1) + " " + (i + row) + "\n5 " + (i + 1) + " " + (i + row + 1) + " "
                                    + (i + row) + "\n");
        }
        mesh.append("NPOIN= " + row * row + "\n");
        StringBuilder start =
                new StringBuilder("\"PointID\",\"x\",\"y\",\"Density\",\"Momentum_x\",\"Momentum_y\",\"Energy\"\n");
        SplittableRandom random = new SplittableRandom(0);
        for (int i = 0; i < row * row; i++) {
            int column = i % row;
            int line = i / row;
            double reach = column % cells == 0 || line % cells == 0 ? 0 : jitter;
            double x = (column + reach * random.nextDouble(-1, 1)) * 2 * HALF / cells - HALF;
            double y = (line + reach * random.nextDouble(-1, 1)) * 2 * HALF / cells - HALF;
            mesh.append(x + " " + y + " " + i + "\n");
            start.append(DoubleStream.concat(DoubleStream.of(x, y), Arrays.stream(state(x, y)))
                    .mapToObj(Double::toString)
                    .collect(Collectors.joining(", ", i + ", ", "\n")));
        }
        mesh.append("NMARK= 1\nMARKER_TAG= far\nMARKER_ELEMS= " + 4 * cells + "\n");
        for (int k = 0; k < cells; k++) {
            for (int side : new int[] {0, cells}) {
                mesh.append("3 " + (side * row + k) + " " + (side * row + k + 1) + "\n3 " + (k * row + side) + " "
                        + ((k + 1) * row + side) + "\n");
            }
        }
        Processes.write(mesh(cells), mesh);
        Processes.write("start_00000.csv", start);
    }

    /** The conserved variables, at an offset from the vortex's middle. */
    private static double[] state(double x, double y) {
        double swirl = 5 / (2 * Math.PI) * Math.exp((1 - x * x - y * y) / 2);
        double temperature = 1 - swirl * swirl / 7;
        double rho = Math.pow(temperature, 2.5);
        double vx = 1 - swirl * y;
        double vy = 1 + swirl * x;
        return new double[] {rho, rho * vx, rho * vy, rho * (2.5 * temperature + 0.5 * (vx * vx + vy * vy))};
    }

    private static double error(String table, int cells, String... columns) {
        List<String[]> rows = Processes.read(table)
                .lines()
                .map(line -> line.replaceAll("[\" ]", "").split(",", -1))
                .toList();
        int[] at = Stream.of(columns).mapToInt(List.of(rows.get(0))::indexOf).toArray();
        return 2
                * HALF
                / cells
                * Math.sqrt(rows.stream()
                        .skip(1)
                        .map(row -> Arrays.stream(at)
                                .mapToDouble(k -> Double.parseDouble(row[k]))
                                .toArray())
                        .mapToDouble(row -> Math.pow(row[2] - state(row[0] - END, row[1] - END)[0], 2))
                        .sum());
    }
}
