package org.pointflux.runner.run;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.pointflux.api.Context;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.Interpolator;
import org.pointflux.runner.files.Folder;
import org.pointflux.runner.setup.Case;
import org.pointflux.runner.setup.Heap;
import org.pointflux.runner.setup.OutputPlan;
import org.pointflux.runner.setup.Samples;
import org.pointflux.solver.Simulation;

/** Writes all that a run leaves behind on its way and at its end, apart from its summary. */
final class Recorder implements AutoCloseable {
    private final Case setup;
    private final Simulation simulation;
    private final PointCloud cloud;
    private final Walls walls;
    private final Folder folder;
    private final OutputPlan output;
    private final Map<String, String> caseValues;
    private final Supplier<Interpolator> interpolator;
    private final FrameQueue frames;
    private final History history;
    private final Probes probes;
    private long savedAt = System.nanoTime();

    /** Goes on from what is left of the output of a checkpoint, or from nothing. */
    Recorder(Case setup, Simulation simulation, PointCloud cloud, Walls walls, Folder folder, Salvage salvage)
            throws IOException {
        Checkpoint.Marks marks = salvage.marks;
        this.setup = setup;
        this.simulation = simulation;
        this.cloud = cloud;
        this.walls = walls;
        this.folder = folder;
        output = setup.output();
        caseValues = setup.values(false);
        interpolator =
                Suppliers.memoize(() -> new Interpolator(setup.space().domain(), cloud, Context.of(1, warning -> {})));
        ConservationLaw law = setup.method().law();
        frames = new FrameQueue(output.formats(), folder, marks.frames());
        history = new History(folder, law, walls, setup.method().clock().isSteady(), marks.historyBytes());
        probes = new Probes(folder, output.samples().probes(), law, cloud.share(), interpolator, marks.probeBytes());
        if (salvage.historyDue) {
            history.add(simulation);
        }
        if (salvage.probesDue) {
            probes.add(simulation);
        }
        if (salvage.frameDue) {
            addFrame();
        }
    }

    /** Records the state after a step, as a frame too if it is the time for one. */
    void record(boolean frame) throws IOException {
        if (frame || simulation.steps() % output.historySteps() == 0) {
            history.add(simulation);
        }
        probes.add(simulation);
        if (frame) {
            addFrame();
        }
    }

    private void addFrame() throws IOException {
        frames.await();
        Heap.tidy(cloud);
        frames.add(simulation.solution());
    }

    boolean isCheckpointDue() {
        return 1e-9 * (System.nanoTime() - savedAt) >= output.checkpointSeconds();
    }

    void checkpoint() throws IOException {
        frames.await();
        Heap.tidy(cloud);
        // What belongs to the end of a run is written after its last checkpoint, and so anew on each resume.
        Checkpoint.write(
                folder,
                caseValues,
                simulation,
                new Checkpoint.Marks(frames.times, folder.secure(), history.table.bytes(), probes.bytes()));
        savedAt = System.nanoTime();
    }

    void finish(Solution last, Optional<Solution> exact) throws IOException {
        frames.finish(last);
        if (folder.leads()) {
            boolean plots = output.draws() || walls.hasCoefficients();
            walls.write(
                    last,
                    plots,
                    Optional.of(setup.space().domain())
                            .filter(domain ->
                                    domain.dimension() == 3 && !output.formats().isEmpty()),
                    folder);
            history.plot(plots, folder);
            probes.plot(setup.method().clock().isSteady() ? "step" : "t", folder);
        }
        for (Samples.Line line : output.samples().lines()) {
            Lines.write(line, last, exact, setup.space().domain(), interpolator.get(), folder);
        }
    }

    @Override
    public void close() throws IOException {
        try (frames;
                history;
                probes) {
            frames.await();
        }
    }
}
