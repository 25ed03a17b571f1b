package org.pointflux.kernel.code;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pointflux.kernel.graph.Node;
import org.pointflux.kernel.graph.Operator;
import org.pointflux.kernel.graph.Place;
import org.pointflux.kernel.graph.Store;

/**
 * What one pass does for each row: it computes some nodes, and then stores some values.
 *
 * @param loads where it finds the nodes that it does not compute itself
 */
record Plan(List<Node> nodes, Map<Node, Place> loads, List<Store> stores) {
    /** The places that it reads or writes. */
    Set<Place> places() {
        Set<Place> places = new LinkedHashSet<>(loads.values());
        stores.forEach(store -> places.add(store.place()));
        return places;
    }

    boolean suitsVectors() {
        return nodes.stream().noneMatch(node -> node.operator == Operator.CALL)
                && places().stream().noneMatch(place -> place.step().isListed());
    }

    /** The numbers that a node is computed from. A comparison is no number, and is made wherever it is used. */
    static List<Node> operands(Node node) {
        if (node.operator != Operator.SELECT) {
            return node.arguments;
        }
        List<Node> operands = new ArrayList<>(node.argument(0).arguments);
        operands.addAll(node.arguments.subList(1, 3));
        return operands;
    }
}
