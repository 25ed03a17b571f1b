package org.pointflux.casefile.simulation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.Kind;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.ExactSolution;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.Section;
import org.pointflux.output.run.Checkpoint;

/** The sections [initial] and [exact], which are also the defaults for the states on boundaries. */
public final class CaseStates {
    /** The keys of [initial], apart from the variables of the equation. */
    public static final List<Option<?>> KEYS = List.of(EnergyDeposit.DEPOSIT, EarlierRun.FROM);

    private static final int PREVIEWED = 20_000;

    private static final String PARTLY_GIVEN =
            " Beside from, the variables are the free stream, and change nothing in the earlier state: give all or none.";

    private static final String NO_FREE_STREAM =
            " The run that initial.from names gives a boundary no values: give them here, or in [initial] beside from.";

    private final ConservationLaw law;
    private final Section root;
    private final Section initialSection;
    private final Section exactSection;

    /** The state that the case's expressions give. It has no variables if the case starts from another run and gives none. */
    private final PrimitiveFields initial;

    private final Optional<EarlierRun> earlier;
    private final CaseReader reader;
    private final Optional<PrimitiveFields> exact;
    private final Optional<EnergyDeposit> deposit;

    public CaseStates(CaseReader reader, ConservationLaw law) {
        this.law = law;
        root = reader.root();
        exactSection = root.section("exact");
        initialSection = root.section("initial");
        exact = exactSection.keys().isEmpty() ? Optional.empty() : Optional.of(readExact(reader));
        this.reader = reader;
        // A plugin's variable hides the key of its name.
        boolean hidesFrom = options().stream().map(Option::name).anyMatch(EarlierRun.FROM.name()::equals);
        Stream<Option<?>> keys = KEYS.stream().filter(key -> !(hidesFrom && key.equals(EarlierRun.FROM)));
        Settings settings = reader.read(
                initialSection, Stream.concat(options().stream(), keys).toList());
        earlier = (hidesFrom ? Optional.<Path>empty() : settings.find(EarlierRun.FROM))
                .map(folder -> new EarlierRun(folder, initialSection, law));
        PrimitiveFields given = exact.orElse(PrimitiveFields.none(law)).overriddenBy(settings);
        initial = earlier.isPresent() && given.isEmpty()
                ? given
                : given.completed(reader, initialSection, earlier.isEmpty() ? "" : PARTLY_GIVEN);
        deposit = settings.find(EnergyDeposit.DEPOSIT)
                .map(table -> initialSection.locate("deposit", () -> new EnergyDeposit(table, law)));
    }

    private PrimitiveFields readExact(CaseReader reader) {
        if (!exactSection.has("type")) {
            return PrimitiveFields.none(law)
                    .overriddenBy(reader.read(exactSection, options()))
                    .completed(reader, exactSection, "");
        }
        ExactSolution solution =
                reader.choose(Kind.EXACT).create((provider, settings) -> provider.create(settings, law));
        return new PrimitiveFields(
                law,
                IntStream.range(0, law.primitives().size())
                        .boxed()
                        .collect(Collectors.toMap(
                                k -> k,
                                k -> new PrimitiveFields.Given(
                                        law.primitives().get(k), solution.primitive(k), Optional.empty()))));
    }

    List<Option<?>> options() {
        return PrimitiveFields.options(law);
    }

    /** The exact solution, if the case has one. */
    Optional<Solution> exact(Operators operators, double time) {
        return exact.map(variables -> {
            Solution solution = Solution.sample(operators, law, time, variables.state());
            for (int k = 0; k < law.conserved().size(); k++) {
                for (int i = 0; i < operators.cloud().size(); i++) {
                    if (!Double.isFinite(solution.conserved(k, i))) {
                        String name = variables.get(k).name();
                        throw exactSection.fault(
                                name,
                                "the exact " + name + " is not finite at "
                                        + Messages.place(operators.cloud().position(i)) + ", t = "
                                        + Messages.number(time) + ".");
                    }
                }
            }
            return solution;
        });
    }

    Optional<EarlierRun> earlier() {
        return earlier;
    }

    void preview(PointCloud cloud) {
        reader.cloudSpacing().set(cloud);
        if (initial.isEmpty()) {
            return;
        }
        StateField field = initial.state();
        List<Field> given = List.copyOf(law.allFields().values());
        double[] state = new double[law.stateSize()];
        for (int i = 0; i < cloud.size(); i += 1 + cloud.size() / PREVIEWED) {
            double[] position = cloud.position(i);
            IntStream.range(0, given.size())
                    .forEach(k ->
                            state[law.conserved().size() + k] = given.get(k).at(position, 0));
            // A field that is not finite is reported with the whole state, as the equation's fault.
            if (Arrays.stream(state, law.conserved().size(), law.conserved().size() + given.size())
                    .allMatch(Double::isFinite)) {
                initialSection.locate(() -> {
                    field.at(position, 0, state);
                    return state;
                });
                law.derive(state);
                requireAdmissible(state, cloud, i);
            }
        }
    }

    /** The first state of a run that has no checkpoint. */
    StartState start(Operators operators, Domain domain, Supplier<Map<String, String>> caseValues, Context context) {
        Optional<Solution> cold = cold(operators);
        if (earlier.isEmpty()) {
            return StartState.of(withDeposit(cold.orElseThrow()));
        }
        StartState warm = root.section("equation")
                .locate(() -> earlier.get().start(operators, domain, cold, caseValues, context));
        return new StartState(withDeposit(warm.state()), cold.map(this::withDeposit), warm.bookmark());
    }

    /** The first state of a run that goes on from a checkpoint. That holds what came from another run. */
    StartState start(Operators operators, Checkpoint checkpoint) {
        Optional<Solution> cold = cold(operators).map(this::withDeposit);
        return earlier.isEmpty()
                ? StartState.of(cold.orElseThrow())
                : new StartState(checkpoint.start(operators, law), cold, Map.of());
    }

    private Optional<Solution> cold(Operators operators) {
        reader.cloudSpacing().set(operators.cloud());
        if (initial.isEmpty()) {
            return Optional.empty();
        }
        Solution solution = root.section("equation").locate(() -> Solution.sample(operators, law, 0, initial.state()));
        double[] state = new double[law.stateSize()];
        for (int i = 0; i < operators.cloud().size(); i++) {
            solution.state(i, state);
            requireAdmissible(state, operators.cloud(), i);
        }
        return Optional.of(solution);
    }

    private Solution withDeposit(Solution solution) {
        return deposit.map(energy -> initialSection.locate("deposit", () -> energy.addTo(solution)))
                .orElse(solution);
    }

    /** The ghost state beyond a boundary: the values given, and for the others the exact or else the initial ones. */
    PrimitiveFields outside(Settings settings) {
        return exact.orElse(initial).overriddenBy(settings);
    }

    /** As {@link #outside(Settings)}, for the section of a boundary that needs the whole state. */
    PrimitiveFields outside(Settings settings, Section boundary) {
        return outside(settings).completed(reader, boundary, NO_FREE_STREAM);
    }

    private void requireAdmissible(double[] state, PointCloud cloud, int point) {
        int culprit = law.violation(state);
        for (int k = law.conserved().size() - 1; k >= 0; k--) {
            culprit = Double.isFinite(state[k]) ? culprit : k;
        }
        if (culprit != ConservationLaw.ADMISSIBLE) {
            PrimitiveFields.Given given = initial.get(culprit);
            double[] position = cloud.position(point);
            double value = given.field().at(position, 0);
            throw (initialSection.has(given.name()) ? initialSection : exactSection)
                    .fault(
                            given.name(),
                            "The initial state has " + given.name() + " = " + Messages.number(value) + " at "
                                    + Messages.place(position) + ", which is not admissible"
                                    + (value > 0 ? " beside the other values there: round-off loses it." : "."));
        }
    }
}
