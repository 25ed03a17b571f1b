package org.pointflux.solver.quantity;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.run.Quantity;
import org.pointflux.api.run.Solution;
import org.pointflux.api.run.Statistics;
import org.pointflux.solver.problem.Problem;
import org.pointflux.solver.residual.Residual;

/** The quantities of one simulation. Every rank must make the same calls, but for {@link #extend(double[], int)}. */
public final class Quantities implements AutoCloseable {
    private final Residual residual;
    private final Problem problem;
    private final Context context;
    private final List<String> variables;
    private final Dependencies dependencies;
    private final MissingValues missing;
    private final Map<Quantity, double[]> runningValues = new HashMap<>();

    /** In the order of their updates. */
    private final RunningFields[] running;

    /** Each is null if the run has none. */
    private final @Nullable ShownFields shown;

    private final @Nullable Integrals integrals;
    private @Nullable Derivatives derivatives;

    private double[][] state = {};
    private double time;

    /** Whether the evaluation of the shown fields has been prepared for the present state. */
    private boolean prepared;

    /**
     * Compiles the formulas, and takes in the first state.
     *
     * @param first the running quantities go on from its variables of their names, if it has such
     * @param bySlot the same state
     */
    public Quantities(List<Quantity> all, Residual residual, Solution first, double[][] bySlot, Context context) {
        this.residual = residual;
        this.context = context;
        problem = residual.problem;
        dependencies = new Dependencies(all);
        requireValid(all);
        missing = new MissingValues(all, problem, residual.layout, context);
        Map<Boolean, List<Quantity>> isIntegral =
                all.stream().collect(Collectors.partitioningBy(quantity -> quantity.type() == Quantity.Type.INTEGRAL));
        List<Quantity> fields = isIntegral.getOrDefault(false, List.of());
        List<Quantity> sums = isIntegral.getOrDefault(true, List.of());
        variables = Stream.concat(
                        problem.law().outputs().stream(), fields.stream().map(Quantity::name))
                .toList();
        Evaluation.Shared shared = new Evaluation.Shared(
                residual,
                this::derivatives,
                quantity -> runningValues.computeIfAbsent(quantity, key -> startingValues(key, first)));
        running = all.stream()
                .filter(quantity -> quantity.type().isRunning())
                .collect(Collectors.groupingBy(
                        quantity -> dependencies.depth(quantity.formula()), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> new RunningFields(group, shared, missing))
                .toArray(RunningFields[]::new);
        shown = fields.isEmpty() ? null : new ShownFields(fields, shared);
        integrals = sums.isEmpty() ? null : new Integrals(sums, shared);
        time = problem.steady() ? 0 : first.time();
        update(bySlot, first.time());
    }

    /** The law's outputs, then the fields and running quantities. */
    public List<String> variables() {
        return variables;
    }

    /** Takes in the state after a step, by slot. Compiled formulas allocate nothing here. */
    public void update(double[][] bySlot, double now) {
        double before = time;
        state = bySlot;
        time = problem.steady() ? 0 : now;
        prepared = false;
        for (RunningFields group : running) {
            group.update(state, time, time - before);
        }
    }

    /** Adds the further variables to the present solution. */
    public Solution extend(Solution present) {
        return shown == null ? present : present.withFields(prepare(shown).columns(quantity -> true));
    }

    /** Adds their extremes to the present statistics, and warns of values that were not finite. */
    public Statistics extend(Statistics present) {
        if (shown == null) {
            return present;
        }
        Statistics statistics = prepare(shown).extend(present, missing, time);
        missing.report();
        return statistics;
    }

    /** Adds them to the present outputs of one point. Under MPI, derivatives need a call of {@link #prepare()} first. */
    public double[] extend(double[] outputs, int slot) {
        if (shown == null) {
            return outputs;
        }
        if (!prepared
                && shown.evaluation.differentiates()
                && problem.cloud().share().isDivided()) {
            throw new IllegalStateException("Derivatives need all ranks. Let each of them call valuesAt instead");
        }
        double[] further = prepare(shown).evaluation.at(slot);
        double[] all = Arrays.copyOf(outputs, outputs.length + further.length);
        System.arraycopy(further, 0, all, outputs.length, further.length);
        return all;
    }

    /** Finds the derivatives that the present fields need. */
    public void prepare() {
        if (shown != null) {
            prepare(shown);
        }
    }

    /** Adds to any solution the fields that do not depend on the past. */
    public Solution withFields(Solution other) {
        if (shown == null) {
            return other;
        }
        prepared = false;
        shown.evaluation.prepare(residual.layout.bySlot(other), problem.steady() ? 0 : other.time());
        return other.withFields(shown.columns(quantity -> dependencies.depth(quantity.value()) == 0));
    }

    /** The present integrals by name. */
    public Map<String, Double> integrals() {
        if (integrals == null) {
            return Map.of();
        }
        Map<String, Double> values = integrals.of(state, time, missing);
        missing.report();
        return values;
    }

    private ShownFields prepare(ShownFields fields) {
        if (!prepared) {
            fields.evaluation.prepare(state, time);
            prepared = true;
        }
        return fields;
    }

    private void requireValid(List<Quantity> all) {
        Set<String> fields = new HashSet<>(problem.law().outputs());
        Set<String> sums = new HashSet<>();
        for (Quantity quantity : all) {
            if (!(quantity.type() == Quantity.Type.INTEGRAL ? sums : fields).add(quantity.name())) {
                throw new InputException("The name " + quantity + " is taken twice. Rename that quantity.");
            }
            if (problem.steady() && quantity.type().isRunning()) {
                throw new InputException(quantity + " follows the flow in time, which a steady run does not.");
            }
            dependencies.depth(quantity.formula());
        }
    }

    private double[] startingValues(Quantity quantity, Solution first) {
        double[] values = residual.layout.allocate();
        RunningFields.clear(quantity, values);
        if (first.variables().contains(quantity.name())) {
            double[] stored = first.values(quantity.name());
            for (int slot = 0; slot < residual.layout.points(); slot++) {
                values[slot] = stored[residual.layout.pointAt(slot)];
            }
        }
        return values;
    }

    private Derivatives derivatives() {
        derivatives = Objects.requireNonNullElseGet(
                derivatives, () -> new Derivatives(problem.operators(), residual.layout, context));
        return derivatives;
    }

    @Override
    public void close() {
        if (derivatives != null) {
            derivatives.halo.close();
        }
    }
}
