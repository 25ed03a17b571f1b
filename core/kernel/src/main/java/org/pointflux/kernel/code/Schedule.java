package org.pointflux.kernel.code;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pointflux.kernel.graph.Node;
import org.pointflux.kernel.graph.Operator;
import org.pointflux.kernel.graph.Place;
import org.pointflux.kernel.graph.Store;

/**
 * Cuts a graph into passes. Calls of {@link Math} get scalar passes of their own, and long stretches are cut because
 * Java stops inlining in a large method, and then allocates each vector. What a later pass needs of an earlier one is
 * <em>spilled</em> to scratch space, which holds {@link #CHUNK} rows.
 */
final class Schedule {
    /** The rows that go through all passes together. Their spills stay in the first-level cache. */
    static final int CHUNK = 64;

    /** The most operations in a pass, counting loads and stores. */
    private static final int LONGEST = 200;

    /** With more operations than this for each listed number, it pays to gather those first and compute with vectors. */
    private static final int WORTH_A_GATHER = 3;

    final List<Plan> plans = new ArrayList<>();

    private final Map<Node, Place> given;
    private final int spillBase;
    private final Map<Node, Place> spills = new HashMap<>();
    private final List<List<Node>> pieces = new ArrayList<>();
    private final Set<Node> placed = new HashSet<>();

    /**
     * Makes the plans.
     *
     * @param given where the nodes lie that no pass computes
     * @param spillBase the base of the scratch space
     */
    Schedule(List<Store> stores, Map<Node, Place> given, int spillBase) {
        this.given = new HashMap<>(given);
        this.spillBase = spillBase;
        List<Node> results = stores.stream().map(Store::value).toList();
        Optional<Plan> gather = gather(unplaced(results));
        for (List<Node> calls : callsByLevel(unplaced(results))) {
            cut(unplaced(calls.stream().flatMap(call -> call.arguments.stream()).toList()));
            cut(calls);
        }
        int before = pieces.size();
        cut(unplaced(results));
        if (pieces.size() == before) {
            pieces.add(List.of());
        }
        // A place that is also read is written last, when no pass needs its old value any more.
        List<Store> waiting = new ArrayList<>(stores);
        for (List<Node> piece : pieces) {
            boolean last = plans.size() == pieces.size() - 1;
            List<Store> own = new ArrayList<>(waiting);
            own.removeIf(store -> !last && (!piece.contains(store.value()) || given.containsValue(store.place())));
            waiting.removeAll(own);
            plans.add(new Plan(piece, loads(piece, own), own));
        }
        gather.ifPresent(plan -> plans.add(0, plan));
    }

    /** The length of the scratch space. */
    int spillLength() {
        return spills.size() * CHUNK;
    }

    /** A scalar pass that copies the listed numbers that some nodes read to the scratch space, where they are then given. */
    private Optional<Plan> gather(List<Node> nodes) {
        Map<Node, Place> listed = new LinkedHashMap<>();
        nodes.stream()
                .flatMap(node -> Plan.operands(node).stream())
                .distinct()
                .sorted(Comparator.comparingInt(node -> node.id))
                .forEach(operand -> {
                    Place place = given.get(operand);
                    if (place != null && place.step().isListed()) {
                        listed.put(operand, place);
                    }
                });
        if (listed.isEmpty() || nodes.size() <= WORTH_A_GATHER * listed.size()) {
            return Optional.empty();
        }
        List<Store> copies = new ArrayList<>();
        for (Node node : listed.keySet()) {
            Place place = new Place(Place.Step.NEXT, spillBase, spillLength());
            spills.put(node, place);
            given.put(node, place);
            copies.add(new Store(node, place, Store.Mode.REPLACE));
        }
        return Optional.of(new Plan(List.of(), listed, copies));
    }

    /** The nodes that some results need and that no pass has yet, in the order of the graph. */
    private List<Node> unplaced(Collection<Node> results) {
        Set<Node> found = new HashSet<>();
        List<Node> open = new ArrayList<>(results);
        while (!open.isEmpty()) {
            Node node = open.remove(open.size() - 1);
            if (!node.isConstant() && !given.containsKey(node) && !placed.contains(node) && found.add(node)) {
                open.addAll(Plan.operands(node));
            }
        }
        return found.stream().sorted(Comparator.comparingInt(node -> node.id)).toList();
    }

    /** Groups the calls so that each depends only on those of earlier groups. */
    private static List<List<Node>> callsByLevel(List<Node> nodes) {
        List<List<Node>> groups = new ArrayList<>();
        Map<Node, Integer> levels = new HashMap<>();
        for (Node node : nodes) {
            int level = 0;
            for (Node operand : Plan.operands(node)) {
                level = Math.max(level, levels.getOrDefault(operand, 0));
            }
            if (node.operator == Operator.CALL) {
                if (level == groups.size()) {
                    groups.add(new ArrayList<>());
                }
                groups.get(level++).add(node);
            }
            levels.put(node, level);
        }
        return groups;
    }

    /** Adds as few pieces of equal length as will do. */
    private void cut(List<Node> nodes) {
        placed.addAll(nodes);
        for (int count = 1; !nodes.isEmpty(); count++) {
            List<List<Node>> parts = new ArrayList<>();
            for (int k = 0; k < count; k++) {
                parts.add(nodes.subList(k * nodes.size() / count, (k + 1) * nodes.size() / count));
            }
            if (parts.stream().allMatch(part -> length(part) <= LONGEST)) {
                pieces.addAll(parts);
                return;
            }
        }
    }

    /** The nodes of a piece, with all that they read and compare. */
    private static int length(List<Node> piece) {
        Set<Node> touched = new HashSet<>(piece);
        for (Node node : piece) {
            touched.addAll(node.arguments);
            touched.addAll(Plan.operands(node));
        }
        return touched.size();
    }

    private Map<Node, Place> loads(List<Node> piece, List<Store> stores) {
        List<Node> used = new ArrayList<>();
        piece.forEach(node -> used.addAll(Plan.operands(node)));
        stores.forEach(store -> used.add(store.value()));
        Set<Node> own = new HashSet<>(piece);
        Map<Node, Place> loads = new LinkedHashMap<>();
        for (Node node : used) {
            if (!node.isConstant() && !own.contains(node)) {
                Place place = given.get(node);
                loads.put(node, place != null ? place : spill(node));
            }
        }
        return loads;
    }

    private Place spill(Node node) {
        Place place = spills.get(node);
        if (place == null) {
            place = new Place(Place.Step.NEXT, spillBase, spillLength());
            spills.put(node, place);
            Plan earlier = plans.stream()
                    .filter(plan -> plan.nodes().contains(node))
                    .findFirst()
                    .orElseThrow();
            earlier.stores().add(new Store(node, place, Store.Mode.REPLACE));
        }
        return place;
    }
}
