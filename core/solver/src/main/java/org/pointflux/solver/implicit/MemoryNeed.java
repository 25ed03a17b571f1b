package org.pointflux.solver.implicit;

import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.run.ImplicitSystem;
import org.pointflux.linear.block.BlockMultigrid;
import org.pointflux.solver.problem.Problem;

/** What a {@link LinearStep} will take of the heap. */
public final class MemoryNeed {
    /** Beside the Krylov basis: two iterates, the correction, and the work vectors of the solve and of multigrid. */
    private static final int FURTHER_VECTORS = 14;

    /** Java's longest array. */
    private static final double MOST_NUMBERS = 2e9;

    private MemoryNeed() {}

    /** Tells the user of it, and refuses a case that will not fit. Every rank must call it. */
    public static void announce(Problem problem, Context context) {
        double points = (double) problem.cloud().share().own().count();
        double entries = points
                * (1
                        + 2.0
                                * problem.operators().totalEdges()
                                / problem.cloud().share().wholeSize());
        int variables = problem.variables();
        double bytes = BlockMultigrid.bytes(points, entries, variables)
                + points * variables * Double.BYTES * (ImplicitSystem.MOST_ITERATIONS + FURTHER_VECTORS);
        Runtime java = Runtime.getRuntime();
        if (bytes > free(java)) {
            java.gc();
        }
        double[] worst = {bytes, bytes - free(java), entries * variables * variables};
        problem.ranks().max(worst);
        String need = "implicit steps need up to " + size(worst[0]) + " more memory"
                + (problem.cloud().share().isDivided() ? " on each rank" : "");
        if (worst[1] > 0 || 2 * worst[2] > MOST_NUMBERS) {
            throw InputException.located(
                    "time.type",
                    "the " + need
                            + (worst[1] > 0
                                    ? ", which is " + size(worst[1]) + " too much."
                                    : ", in too large a matrix.")
                            + " Use a larger spacing, more ranks, or time.type = \"steady\", which needs no matrix.",
                    null);
        }
        context.note("The " + need + ".");
    }

    private static double free(Runtime java) {
        return (double) (java.maxMemory() - java.totalMemory() + java.freeMemory());
    }

    private static String size(double bytes) {
        return bytes < 1e9 ? Messages.number(bytes / 1e6, 2) + " MB" : Messages.number(bytes / 1e9, 2) + " GB";
    }
}
