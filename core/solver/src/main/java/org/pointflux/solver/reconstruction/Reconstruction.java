package org.pointflux.solver.reconstruction;

import java.util.List;
import org.pointflux.solver.kernel.Kernels;
import org.pointflux.solver.layout.EdgeList;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.layout.TileBuffer;
import org.pointflux.solver.parallel.TilePasses;
import org.pointflux.solver.problem.Problem;

/** A way to get the states at the faces from those at the points. The order of the scheme is chosen here, and only here. */
public interface Reconstruction {
    /** Makes a reconstruction, alongside the layout that it needs. */
    interface Builder {
        Layout.Options layoutOptions();

        /** Is shown each tile as the layout builds it, on any thread. */
        default void add(Tile tile, EdgeList edges) {}

        /** The weights of the gradients at the points of all tiles, once the layout is built. */
        GradientWeights weights();

        /** Takes each thread's buffer, in the order of the threads. */
        Reconstruction build(Layout layout, Kernels kernels, TilePasses passes, List<TileBuffer> buffers);
    }

    static Builder builder(Problem problem) {
        return problem.limiter()
                .<Builder>map(limiter -> new LinearReconstruction.Builder(problem, limiter))
                .orElseGet(() -> new ConstantReconstruction.Builder(problem));
    }

    /**
     * Does what must be done for the whole cloud before any face's state is known. Every rank must call it.
     *
     * @param state the stored entries by slot, whose halo may be out of date
     * @param recalibrate whether the limiter's tolerance is measured anew, on this state
     * @return the arrays that still need a halo exchange, which the caller can overlap with its own work
     */
    double[][] prepare(double[][] state, boolean recalibrate);

    /**
     * From now on, {@link #prepare} also runs a task on each tile, while the thread's buffer holds that tile's states.
     *
     * @param results the arrays by slot that the task writes, which will need a halo exchange
     */
    void prepareAlso(TilePasses.Task task, double[][] results);

    /** From now on, multiplies each point's limited slopes by its entry in an array by slot, which may change between evaluations. */
    default void scaleSlopes(double[] factors) {}

    /** One thread's way to the faces, for the state that was last prepared. */
    FaceStates faceStates(int thread);
}
