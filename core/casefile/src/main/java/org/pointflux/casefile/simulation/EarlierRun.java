package org.pointflux.casefile.simulation;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.casefile.reader.Section;
import org.pointflux.output.run.Checkpoint;
import org.pointflux.output.run.FinalState;

/** The key initial.from: the output folder of a run whose final state is this one's first. It is read only on demand. */
public final class EarlierRun {
    static final Option<Path> FROM = Option.path(
                    "from", "The output folder of a finished run, on any cloud, whose final state is the first.")
            .optional();

    /** The entries of a checkpoint's case that have no part in the steady equations or in the cold start. */
    private static final Pattern BESIDE_THE_PROBLEM =
            Pattern.compile("version|initial\\.from|(time|output|diagnostic|study)\\..*|source of .*");

    private final Path folder;
    private final Section section;
    private final ConservationLaw law;

    EarlierRun(Path folder, Section section, ConservationLaw law) {
        this.folder = folder;
        this.section = section;
        this.law = law;
    }

    /** The file that holds its state. */
    public Path file() {
        return folder.resolve(Checkpoint.FILE);
    }

    /** Refuses to be the output folder too, where a run that failed would have destroyed its own start. */
    public void requireApartFrom(Path output) throws IOException {
        if (Files.exists(folder) && Files.exists(output) && Files.isSameFile(folder, output)) {
            throw fault("is this run's own output folder, whose results it would replace."
                    + " Choose another --out; or, to go on with that run, leave from out and give --resume.");
        }
    }

    /** Refuses a folder that cannot be started from, without keeping its state in memory. */
    public void check() {
        fitting(checkpoint());
    }

    /**
     * Carries its state over to some points.
     *
     * @param cold the state that the case's expressions give, if it has any
     * @param caseValues the present case, by its dotted keys
     */
    StartState start(
            Operators operators,
            Domain domain,
            Optional<Solution> cold,
            Supplier<Map<String, String>> caseValues,
            Context context) {
        Checkpoint checkpoint = section.locate(FROM.name(), () -> checkpoint().whole());
        StateTransfer transfer = new StateTransfer(fitting(checkpoint), domain, law, context);
        StateTransfer.Outcome outcome = section.locate(FROM.name(), () -> transfer.to(operators, cold));
        if (outcome.beyond() == operators.cloud().share().wholeSize()) {
            throw fault("holds a run that has no points in this domain. Give both cases the same coordinates.");
        }
        context.note("Starting from the final state of " + folder
                + (outcome.samePoints() ? ", on the same points." : ", interpolated to these points.")
                + (outcome.beyond() == 0
                        ? ""
                        : " The " + Messages.number((double) outcome.beyond()) + " that lie beyond its cloud get "
                                + (cold.isPresent() ? "the state that the case gives." : "the nearest values.")));
        boolean sameProblem = isSameProblem(checkpoint.caseValues(), caseValues.get());
        // The peak of another problem says nothing of this one's, and serves only for want of a cold state. A state
        // that
        // converged with damped slopes is steady only with them.
        Map<String, Double> inherited = Maps.filterKeys(
                checkpoint.bookmark(),
                name -> name.equals(StartState.PEAK_RESIDUAL)
                        ? sameProblem || cold.isEmpty()
                        : name.startsWith(StartState.DAMPED_SLOPES) && sameProblem && outcome.samePoints());
        return new StartState(outcome.state(), cold, inherited);
    }

    private static boolean isSameProblem(Map<String, String> earlier, Map<String, String> present) {
        return Stream.concat(earlier.keySet().stream(), present.keySet().stream())
                .filter(key -> !BESIDE_THE_PROBLEM.matcher(key).matches())
                .allMatch(key -> earlier.getOrDefault(key, "").equals(present.get(key)));
    }

    private Checkpoint checkpoint() {
        if (!Files.isDirectory(folder)) {
            throw fault(
                    Files.exists(folder)
                            ? "is a file. Give the output folder of a run."
                            : "does not exist. Give the output folder of a run, relative to the case file.");
        }
        return section.locate(FROM.name(), () -> Checkpoint.read(folder, "run its case again"))
                .orElseThrow(() -> fault("holds no " + Checkpoint.FILE
                        + ". Give the output folder of a finished \"pointflux run\"; a study's does not serve."));
    }

    private FinalState fitting(Checkpoint checkpoint) {
        FinalState state = checkpoint
                .finalState()
                .orElseThrow(() -> fault("holds a run that has not finished, or that an earlier pointflux wrote."
                        + " Run its case with --resume first."));
        if (state.dimension() != law.dimension()) {
            throw fault("holds a run in " + state.dimension() + "D, and this case is in " + law.dimension() + "D.");
        }
        if (!state.primitives().equals(law.primitives())) {
            throw fault("holds a run of another equation, "
                    + checkpoint.caseValues().get("equation.type")
                    + ", whose variables are " + String.join(", ", state.primitives()) + ". This case needs "
                    + String.join(", ", law.primitives()) + ".");
        }
        return state;
    }

    private InputException fault(String predicate) {
        return section.fault(FROM.name(), "from names " + folder + ", which " + predicate);
    }
}
