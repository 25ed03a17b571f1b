package org.pointflux.output.run;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.run.Solution;
import org.pointflux.output.folder.ResultFolder;
import org.pointflux.solver.Simulation;

/** Writes the frames, tables, plots and checkpoints of one run. */
public final class Recorder implements AutoCloseable {
    private final RecordingPlan plan;
    private final Simulation simulation;
    private final WallLoads walls;
    private final Gauges gauges;
    private final ResultFolder folder;
    private final Runnable freeMemory;
    private final FrameQueue frames;
    private final HistoryFile history;

    /** Null if there are no probes. */
    private final @Nullable ProbeFile probes;

    /** Null if no discharge is recorded. */
    private final @Nullable DischargeFile discharges;

    private long savedAt = System.nanoTime();

    /**
     * Takes up the files where a recovery has left them, and records the present state in those that lack it.
     *
     * @param freeMemory is run before each copy of the state is made
     */
    public Recorder(
            RecordingPlan plan,
            Simulation simulation,
            Solution initial,
            WallLoads walls,
            Gauges gauges,
            ResultFolder folder,
            Recovery recovery,
            Runnable freeMemory)
            throws IOException {
        this.plan = plan;
        this.simulation = simulation;
        this.walls = walls;
        this.gauges = gauges;
        this.folder = folder;
        this.freeMemory = freeMemory;
        Checkpoint.OutputState output = recovery.output;
        frames = new FrameQueue(plan.formats(), folder, output.frames());
        history = new HistoryFile(
                folder, initial.law(), walls, simulation.integrals().keySet(), plan.isSteady(), output.historyBytes());
        probes = plan.probes().isEmpty()
                ? null
                : new ProbeFile(folder, plan.probes(), initial.law(), simulation.variables(), output.probeBytes());
        discharges = gauges.hasDischarges() ? new DischargeFile(folder, plan, output.dischargeBytes()) : null;
        if (recovery.historyDue) {
            history.add(simulation);
        }
        if (recovery.probesDue && probes != null) {
            probes.add(simulation.time(), gauges.probeValues());
        }
        if (recovery.dischargesDue) {
            addDischarges();
        }
        if (recovery.frameDue) {
            addFrame();
        }
    }

    /** Records the state after a step, as a frame too if it is the time for one. */
    public void record(boolean frame) throws IOException {
        if (frame || simulation.steps() % plan.historySteps() == 0) {
            history.add(simulation);
            addDischarges();
        }
        if (probes != null) {
            probes.add(simulation.time(), gauges.probeValues());
        }
        if (frame) {
            addFrame();
        }
    }

    private void addDischarges() throws IOException {
        if (discharges != null) {
            discharges.add(simulation.time(), gauges.discharges());
        }
    }

    private void addFrame() throws IOException {
        frames.await();
        freeMemory.run();
        frames.add(simulation.solution());
    }

    public boolean isCheckpointDue() {
        return 1e-9 * (System.nanoTime() - savedAt) >= plan.checkpointSeconds();
    }

    /**
     * Writes a checkpoint.
     *
     * @param caseValues the values of the case that a resumed run must share
     * @param start the first state, if it came from another run
     * @param finished whether the run has reached its end, so that others may start from it
     */
    public void checkpoint(Map<String, String> caseValues, Optional<Solution> start, boolean finished)
            throws IOException {
        frames.await();
        freeMemory.run();
        Checkpoint.write(
                folder,
                caseValues,
                simulation,
                new Checkpoint.OutputState(
                        frames.times,
                        folder.sync(),
                        history.table.bytes(),
                        probes == null ? 0 : probes.table.bytes(),
                        discharges == null ? 0 : discharges.table.bytes()),
                gauges,
                start,
                Optional.of(plan.domain()).filter(domain -> finished));
        savedAt = System.nanoTime();
    }

    /**
     * Writes what belongs to the end of a run. That follows the last checkpoint, so each resumed run writes it anew.
     */
    public void finish(Solution last, Optional<Solution> exact) throws IOException {
        frames.finish(last);
        Map<String, Map<String, double[]>> friction = walls.friction(simulation, last);
        if (folder.isRoot()) {
            boolean plots = plan.drawsPictures() || walls.hasCoefficients();
            WallFiles.write(
                    walls,
                    last,
                    friction,
                    plots,
                    Optional.of(plan.domain())
                            .filter(domain ->
                                    domain.dimension() == 3 && !plan.formats().isEmpty()),
                    folder);
            history.plot(plots, folder);
            if (probes != null) {
                probes.plot(plan.isSteady() ? "step" : "t", last.time(), folder);
            }
            if (discharges != null) {
                discharges.plot(folder);
            }
        }
        if (!plan.lines().isEmpty()) {
            LineFiles.write(plan.lines(), last, exact.map(simulation::withFields), gauges.sampler(), folder);
        }
    }

    @Override
    public void close() throws IOException {
        try (frames;
                history;
                probes;
                discharges) {
            frames.await();
        }
    }
}
