package org.pointflux.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A steady flow on the nodes of one of SU2's tutorial meshes, by both programs. Each runs on one thread, and is timed from its
 * start to its exit. Both cases read the mesh as WALL.su2, and SU2 writes WALL-history.csv.
 *
 * @param flow names it in the table
 * @param wall the boundary whose forces are compared
 * @param digits the decimal logarithm of the residual at which both stop, each relative to its own start
 */
record SteadyRace(String flow, String mesh, String wall, int digits, String su2Case, String ourCase) {
    /** One process of SU2 needs no network, and these keep its MPI library from looking for one. */
    private static final Map<String, String> SU2_ALONE =
            Map.of("OMP_NUM_THREADS", "1", "OMPI_MCA_btl", "self", "UCX_TLS", "sm,self", "FI_PROVIDER", "shm");

    /** What one program found. The moment is about the quarter chord, and positive nose up. */
    record Outcome(
            double lift, double drag, double moment, double iterations, boolean converged, Processes.Result process) {
        /** From the last row of SU2's history, whose moment is positive nose down. */
        static Outcome ofSu2(String history, int digits, Processes.Result process) {
            List<String> rows = history.lines().toList();
            List<String> names = List.of(rows.get(0).replaceAll("[\"\\s]", "").split(",", -1));
            String[] last = rows.get(rows.size() - 1).split(",", -1);
            int residual = names.indexOf("rms[Rho]");
            double fall = Math.min(
                    Double.parseDouble(last[names.indexOf("relrms[Rho]")]),
                    residual < 0
                            ? 0
                            : Double.parseDouble(last[residual])
                                    - Double.parseDouble(rows.get(1).split(",", -1)[residual]));
            return new Outcome(
                    Double.parseDouble(last[names.indexOf("CL")]),
                    Double.parseDouble(last[names.indexOf("CD")]),
                    -Double.parseDouble(last[names.indexOf("CMz")]),
                    Double.parseDouble(last[names.indexOf("Inner_Iter")]),
                    fall <= digits,
                    process);
        }

        static Outcome of(RunReport run, String wall) {
            return new Outcome(
                    run.get("coefficients." + wall + ".lift"),
                    run.get("coefficients." + wall + ".drag"),
                    run.get("coefficients." + wall + ".moment"),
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

    Comparison.Trial run(Round round) {
        Optional<Path> su2 = Su2Program.find();
        Optional<Path> file = Optional.ofNullable(System.getenv("POINTFLUX_DATA"))
                .map(folder -> Path.of(folder, "geometry", mesh).toAbsolutePath())
                .filter(Files::isReadable);
        if (su2.isEmpty() || file.isEmpty()) {
            return su2.isEmpty()
                    ? Su2Program.MISSING
                    : Comparison.Trial.missing(
                            "The " + wall + "'s mesh is missing. Set POINTFLUX_DATA to a folder that holds geometry/"
                                    + mesh + ", from the repository su2code/Tutorials.");
        }
        Processes.write(wall + ".su2", Processes.read(file.get().toString()));
        Processes.write(wall + ".cfg", su2Case);
        Processes.Result process = Processes.run(SU2_ALONE, su2.get(), wall + ".cfg");
        Outcome theirs = Outcome.ofSu2(Processes.read(wall + "-history.csv"), digits, process);
        String name = flow.replace(' ', '-') + ".toml";
        Processes.write(name, ourCase);
        Outcome ours = Outcome.of(round.run(name, "--threads=1"), wall);
        String table = "| " + flow + " | Lift | Drag | Moment | Iterations | Wall-clock time | Processor time |\n"
                + "|---".repeat(7) + "|\n" + theirs.row("SU2") + ours.row("pointflux");
        if (!theirs.converged || !ours.converged) {
            throw new IllegalStateException((ours.converged ? "SU2" : "pointflux") + " did not reach a residual of 1e"
                    + digits + ":\n" + table);
        }
        return new Comparison.Trial(theirs.process.seconds(), ours.process.seconds(), table.strip());
    }
}
