package org.pointflux.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Steady inviscid flow round a NACA 0012 on the nodes of SU2's tutorial mesh, to a residual of 1e-8. Each program runs on one
 * thread, and is timed from its start to its exit.
 */
record AirfoilComparison(double mach, double degrees, boolean lowMach) {
    private static final String MESH = "geometry/mesh_NACA0012_inv.su2";

    private static final Comparison.Trial NO_MESH =
            Comparison.Trial.missing("The airfoil's mesh is missing. Set POINTFLUX_DATA to a folder that holds " + MESH
                    + ", from the repository su2code/Tutorials.");

    /** Implicit Euler with multigrid, and the central scheme of Jameson, Schmidt and Turkel. */
    @SuppressWarnings("InlineFormatString") // it is a whole file
    private static final String SU2_CASE = """
            SOLVER= EULER
            MESH_FILENAME= airfoil.su2
            MARKER_EULER= ( airfoil )
            MARKER_FAR= ( farfield )
            MARKER_MONITORING= ( airfoil )
            MACH_NUMBER= %s
            AOA= %s
            FREESTREAM_PRESSURE= 101325.0
            FREESTREAM_TEMPERATURE= 288.15
            REF_ORIGIN_MOMENT_X= 0.25
            REF_ORIGIN_MOMENT_Y= 0.0
            REF_ORIGIN_MOMENT_Z= 0.0
            REF_LENGTH= 1.0
            REF_AREA= 1.0
            NUM_METHOD_GRAD= WEIGHTED_LEAST_SQUARES
            CONV_NUM_METHOD_FLOW= JST
            JST_SENSOR_COEFF= ( 0.5, 0.02 )
            TIME_DISCRE_FLOW= EULER_IMPLICIT
            CFL_NUMBER= 1000
            LINEAR_SOLVER= FGMRES
            LINEAR_SOLVER_PREC= ILU
            LINEAR_SOLVER_ERROR= 1E-10
            LINEAR_SOLVER_ITER= 10
            MGLEVEL= 3
            MGCYCLE= W_CYCLE
            MG_PRE_SMOOTH= ( 1, 2, 3, 3 )
            MG_POST_SMOOTH= ( 0, 0, 0, 0 )
            MG_CORRECTION_SMOOTH= ( 0, 0, 0, 0 )
            MG_DAMP_RESTRICTION= 1.0
            MG_DAMP_PROLONGATION= 1.0
            ITER= 1000
            CONV_FIELD= REL_RMS_DENSITY
            CONV_RESIDUAL_MINVAL= -8
            CONV_FILENAME= airfoil-history
            HISTORY_OUTPUT= ( ITER, RMS_RES, REL_RMS_RES, AERO_COEFF )
            OUTPUT_FILES= ( RESTART )
            OUTPUT_WRT_FREQ= 100000
            """;

    @SuppressWarnings("InlineFormatString") // it is a whole file
    private static final String OUR_CASE = """
            define = { stream = %s, degrees = %s }
            cloud = { type = "file", path = "airfoil.su2" }
            equation = { type = "euler" }
            flux = { type = "hllc" }
            scheme = { order = 2%s }
            time = { type = "newton", tolerance = 1e-8 }
            initial = { rho = 1.4, vx = "stream * cos(degrees * pi / 180)", vy = "stream * sin(degrees * pi / 180)", p = 1 }
            boundary = { airfoil = { type = "slip-wall" }, farfield = { type = "farfield" } }
            output = { formats = [], reference = { rho = 1.4, speed = "stream", length = 1, angle = "degrees" } }
            """;

    /** One process of SU2 needs no network, and these keep its MPI library from looking for one. */
    private static final Map<String, String> SU2_ALONE =
            Map.of("OMP_NUM_THREADS", "1", "OMPI_MCA_btl", "self", "UCX_TLS", "sm,self", "FI_PROVIDER", "shm");

    /** What one program found. The moment is about the quarter chord, and positive nose up. */
    record Outcome(
            double lift, double drag, double moment, double iterations, boolean converged, Processes.Result process) {
        /** From the last row of SU2's history, whose moment is positive nose down. */
        static Outcome ofSu2(String history, Processes.Result process) {
            List<String> rows = history.lines().toList();
            List<String> names = List.of(rows.get(0).replaceAll("[\"\\s]", "").split(",", -1));
            String[] last = rows.get(rows.size() - 1).split(",", -1);
            return new Outcome(
                    Double.parseDouble(last[names.indexOf("CL")]),
                    Double.parseDouble(last[names.indexOf("CD")]),
                    -Double.parseDouble(last[names.indexOf("CMz")]),
                    Double.parseDouble(last[names.indexOf("Inner_Iter")]),
                    Double.parseDouble(last[names.indexOf("relrms[Rho]")]) <= -8,
                    process);
        }

        static Outcome of(RunReport run) {
            return new Outcome(
                    run.get("coefficients.airfoil.lift"),
                    run.get("coefficients.airfoil.drag"),
                    run.get("coefficients.airfoil.moment"),
                    run.get("steps"),
                    run.figures().get("converged").getAsBoolean(),
                    run.process());
        }

        String row(String program) {
            return String.format(
                    Locale.ROOT,
                    "| %s | %.4f | %.5f | %.4f | %.0f | %.1f s | %.1f s |%n",
                    program,
                    lift,
                    drag,
                    moment,
                    iterations,
                    process.seconds(),
                    process.processorSeconds());
        }
    }

    static List<Comparison> comparisons() {
        return List.of(
                new AirfoilComparison(0.8, 1.25, /* lowMach= */ false).comparison(),
                new AirfoilComparison(0.5, 2, /* lowMach= */ false).comparison(),
                new AirfoilComparison(0.1, 2, /* lowMach= */ true).comparison());
    }

    private Comparison comparison() {
        return new Comparison(
                "airfoil", "NACA 0012 at " + flow() + ", on one thread: times as fast as SU2", "s", this::compare);
    }

    private String flow() {
        return "Mach " + mach + " and " + degrees + " degrees";
    }

    private Comparison.Trial compare(Round round) {
        Optional<Path> su2 = Su2Program.find();
        Optional<Path> mesh = Optional.ofNullable(System.getenv("POINTFLUX_DATA"))
                .map(folder -> Path.of(folder, MESH).toAbsolutePath())
                .filter(Files::isReadable);
        if (su2.isEmpty() || mesh.isEmpty()) {
            return su2.isEmpty() ? Su2Program.MISSING : NO_MESH;
        }
        Processes.write("airfoil.su2", Processes.read(mesh.get().toString()));
        Processes.write("airfoil.cfg", String.format(Locale.ROOT, SU2_CASE, mach, degrees));
        Processes.Result process = Processes.run(SU2_ALONE, su2.get(), "airfoil.cfg");
        Outcome theirs = Outcome.ofSu2(Processes.read("airfoil-history.csv"), process);
        String name = "airfoil-" + mach + ".toml";
        Processes.write(name, String.format(Locale.ROOT, OUR_CASE, mach, degrees, lowMach ? ", low-mach = true" : ""));
        Outcome ours = Outcome.of(round.run(name, "--threads=1"));
        String table = "| " + flow() + " | Lift | Drag | Moment | Iterations | Wall-clock time | Processor time |\n"
                + "|---".repeat(7) + "|\n" + theirs.row("SU2") + ours.row("pointflux");
        if (!theirs.converged || !ours.converged) {
            throw new IllegalStateException(
                    (ours.converged ? "SU2" : "pointflux") + " did not reach a residual of 1e-8:\n" + table);
        }
        return new Comparison.Trial(theirs.process.seconds(), ours.process.seconds(), table.strip());
    }
}
