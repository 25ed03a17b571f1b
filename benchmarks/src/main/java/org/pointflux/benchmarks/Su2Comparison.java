package org.pointflux.benchmarks;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The isentropic vortex on the nodes of one mesh, a lattice or an irregular one, by pointflux at order 2 and by SU2's MUSCL scheme. Both use
 * HLLC, an explicit Runge-Kutta method, a limiter and far-field boundaries.
 */
final class Su2Comparison {
    /** The cells along a side. pointflux runs on both meshes, which brackets SU2's error on the finer. */
    private static final int FINE = 240;

    private static final int COARSE = 180;

    /** SU2's steps are longer than those of pointflux, and have three stages instead of four. */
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

    private final VortexProblem coarseProblem;
    private final VortexProblem fineProblem;

    Su2Comparison(double jitter) {
        coarseProblem = new VortexProblem(COARSE, jitter);
        fineProblem = new VortexProblem(FINE, jitter);
    }

    /** The seconds that each spends on steps. Those of pointflux are interpolated to SU2's error, on logarithmic axes. */
    Comparison.Trial compare(Round round) {
        Optional<Path> su2 = Su2Program.find();
        if (su2.isEmpty()) {
            return Su2Program.MISSING;
        }
        double[] coarse = pointflux(round, coarseProblem);
        double[] fine = pointflux(round, fineProblem);
        double idle = su2(su2.get(), round.threads, 1);
        double theirs = su2(su2.get(), round.threads, SU2_STEPS) - idle;
        double theirError = fineProblem.error(
                Processes.read(String.format(Locale.ROOT, "end_%05d.csv", SU2_STEPS)), "x", "y", "Density");
        System.err.printf(
                Locale.ROOT,
                "On the same points, SU2 has a density error of %.3g in %.3g s, and pointflux %.3g in %.3g s.%n",
                theirError,
                theirs,
                fine[1],
                fine[0]);
        double fraction = Math.log(theirError / fine[1]) / Math.log(coarse[1] / fine[1]);
        return new Comparison.Trial(theirs, fine[0] * Math.pow(coarse[0] / fine[0], fraction));
    }

    /** Writes the input files of both programs, and returns the seconds and the error of pointflux. */
    private static double[] pointflux(Round round, VortexProblem problem) {
        Processes.write(problem.meshName(), problem.mesh());
        Processes.write("start_00000.csv", problem.restart());
        RunReport run = round.run(
                "vortex",
                "shape=",
                "cloud.type=file",
                "cloud.path=" + Processes.WORK.resolve(problem.meshName()).toAbsolutePath(),
                "time.end=" + VortexProblem.END,
                "boundary.default={ type = 'farfield', rho = 1, vx = 1, vy = 1, p = 1 }",
                "output.formats=csv");
        return new double[] {
            run.get("seconds.stepping"), problem.error(Processes.read("out/final.csv"), "x", "y", "rho")
        };
    }

    /** SU2 uses several cores through the MPI launcher that was installed with it. */
    private double su2(Path program, int cores, int steps) {
        Processes.write(
                "vortex.cfg",
                String.format(Locale.ROOT, SU2_CASE, fineProblem.meshName(), VortexProblem.END / SU2_STEPS, steps + 1));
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
}
