package org.pointflux.kernel.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointflux.kernel.graph.Graph;
import org.pointflux.kernel.graph.Node;
import org.pointflux.kernel.graph.Operator;
import org.pointflux.kernel.graph.Place;
import org.pointflux.kernel.graph.Place.Step;
import org.pointflux.kernel.graph.Store;

/**
 * A graph, ready to run on any thread. Each part is computed as seldom as it can be: what depends on fixed inputs alone
 * once for each row, what depends on uniform inputs alone whenever they change, and the rest in passes over the rows.
 */
public final class Program {
    /** A fixed part is kept in a column if it costs at least this many additions. */
    private static final int WORTH_A_COLUMN = 4;

    private final Pass[] passes;
    private final Pass[] precomputation;
    private final Map<Node, Place> lookups = new LinkedHashMap<>();
    private final int precomputed;
    private final int spillLength;
    private final int nodeCount;

    /** The constants, the uniform inputs and all that depends on them alone, each after its arguments. */
    private final Node[] uniforms;

    /** Takes the places where fixed parts may be kept, in the order in which they are to be used. */
    public Program(Graph graph, List<Store> stores, List<Place> spare) {
        List<Node> nodes = graph.neededBy(stores.stream().map(Store::value).toList());
        nodeCount = graph.size();
        boolean[] uniform = dependOnlyOn(Step.UNIFORM, nodes);
        uniforms = nodes.stream().filter(node -> uniform[node.id]).toArray(Node[]::new);
        Map<Node, Place> given = new HashMap<>();
        for (Node node : nodes) {
            if (uniform[node.id] && !node.isConstant()) {
                given.put(node, new Place(Step.UNIFORM, Bindings.UNIFORMS, node.id));
            } else if (node.operator == Operator.INPUT) {
                given.put(node, node.place());
            }
        }
        for (Node node : nodes) {
            if (node.operator == Operator.LOOKUP) {
                given.put(node, spare.get(lookups.size()));
                lookups.put(node, spare.get(lookups.size()));
            }
        }
        List<Store> kept = new ArrayList<>();
        for (Node part : fixedParts(nodes, stores, spare.size() - lookups.size())) {
            kept.add(new Store(part, spare.get(lookups.size() + kept.size()), Store.Mode.REPLACE));
        }
        precomputed = lookups.size() + kept.size();
        Schedule once = new Schedule(kept, given, Bindings.SPILLS);
        kept.forEach(store -> given.put(store.value(), store.place()));
        Schedule always = new Schedule(stores, given, Bindings.SPILLS);
        precomputation = kept.isEmpty() ? new Pass[0] : passes(once);
        passes = passes(always);
        spillLength = Math.max(once.spillLength(), always.spillLength());
    }

    /** How many of the spare places it uses. */
    public int precomputed() {
        return precomputed;
    }

    /** Whether another program has the same code, and the same constants outside it. */
    public boolean isSameAs(Program other) {
        return Arrays.equals(passes, other.passes)
                && Arrays.equals(precomputation, other.precomputation)
                && lookups.keySet().toString().equals(other.lookups.keySet().toString())
                && Arrays.toString(uniforms).equals(Arrays.toString(other.uniforms));
    }

    /** Gives a thread's bindings their scratch space. */
    public void equip(Bindings bindings) {
        bindings.bind(Bindings.SPILLS, new double[spillLength], 0);
        bindings.bind(Bindings.UNIFORMS, new double[nodeCount], 0);
    }

    /** Must be called after a uniform input has changed, and before the first run. */
    public void updateUniforms(Bindings bindings) {
        double[] values = bindings.arrays[Bindings.UNIFORMS];
        for (Node node : uniforms) {
            values[node.id] = node.operator == Operator.INPUT
                    ? bindings.arrays[node.place().base()][node.place().offset()]
                    : node.evaluate(values);
        }
    }

    /** Fills the spare places that it uses. */
    public void precompute(Bindings bindings, int count) {
        double[] values = new double[nodeCount];
        lookups.forEach((lookup, column) -> {
            for (int row = 0; row < count; row++) {
                for (Node x : lookup.arguments) {
                    values[x.id] = x.isConstant() ? x.value() : bindings.get(x.place(), row);
                }
                bindings.set(column, row, lookup.evaluate(values));
            }
        });
        run(precomputation, bindings, count, 0);
    }

    /**
     * Computes some rows.
     *
     * @param eagerness how many times each row counts toward vector code; with 0, none is used
     */
    public void run(Bindings bindings, int count, int eagerness) {
        run(passes, bindings, count, eagerness);
    }

    /** Runs one row of a program that only moves numbers, and so has a single pass. */
    public void runRow(Bindings bindings, int row) {
        passes[0].scalar.run(bindings.arrays, bindings.origins, bindings.list, bindings.pairedList, row, row + 1);
    }

    /** Takes vector code of some width at once, however slow it still is. */
    public void useVectors(int lanes) {
        for (Pass pass : passes) {
            if (pass.plan.suitsVectors()) {
                pass.adopt(pass.makeVectors(lanes));
            }
        }
    }

    public boolean usesVectors() {
        return Arrays.stream(passes).allMatch(pass -> !pass.plan.suitsVectors() || pass.vectorsFor(0) != null);
    }

    private static void run(Pass[] passes, Bindings bindings, int count, int eagerness) {
        int chunk = passes.length == 1 ? count : Schedule.CHUNK;
        for (int from = 0; from < count; from += chunk) {
            int to = Math.min(count, from + chunk);
            bindings.origins[Bindings.SPILLS] = -from;
            for (Pass pass : passes) {
                Pass.Vectors vectors = eagerness > 0 ? pass.vectorsFor((long) eagerness * (to - from)) : null;
                int whole = vectors == null ? from : from + ((to - from) & -vectors.lanes());
                if (vectors != null) {
                    vectors.routine()
                            .run(bindings.arrays, bindings.origins, bindings.list, bindings.pairedList, from, whole);
                }
                if (whole < to) {
                    pass.scalar.run(bindings.arrays, bindings.origins, bindings.list, bindings.pairedList, whole, to);
                }
            }
        }
    }

    private static Pass[] passes(Schedule schedule) {
        return schedule.plans.stream().map(Pass::of).toArray(Pass[]::new);
    }

    /** By id, whether a node depends on no inputs but those of one kind. */
    private boolean[] dependOnlyOn(Step step, List<Node> nodes) {
        boolean[] only = new boolean[nodeCount];
        for (Node node : nodes) {
            only[node.id] = node.operator != Operator.INPUT || node.place().step() == step;
            for (Node argument : node.arguments) {
                only[node.id] &= only[argument.id];
            }
        }
        return only;
    }

    /** The costliest of the nodes that depend on fixed inputs alone, and that the rest of the graph uses. */
    private List<Node> fixedParts(List<Node> nodes, List<Store> stores, int most) {
        boolean[] fixed = dependOnlyOn(Step.FIXED, nodes);
        double[] costs = new double[nodeCount];
        Set<Node> used = new LinkedHashSet<>();
        for (Node node : nodes) {
            costs[node.id] = switch (node.operator) {
                case CONSTANT, INPUT, LOOKUP -> 0;
                case CALL -> 10 * WORTH_A_COLUMN;
                case DIVIDE, SQRT -> WORTH_A_COLUMN;
                default -> 1;
            };
            node.arguments.forEach(argument -> costs[node.id] += costs[argument.id]);
            if (!fixed[node.id]) {
                used.addAll(Plan.operands(node));
            }
        }
        stores.forEach(store -> used.add(store.value()));
        return used.stream()
                .filter(node -> fixed[node.id] && costs[node.id] >= WORTH_A_COLUMN)
                .sorted(Comparator.comparingDouble(node -> -costs[node.id]))
                .limit(most)
                .toList();
    }
}
