package org.pointflux.kernel.graph;

import static org.pointflux.kernel.graph.Condition.FALSE;
import static org.pointflux.kernel.graph.Condition.TRUE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Combines {@link Condition}s, and turns a choice by one of them into nodes. */
public final class Logic {
    private final Graph graph;
    private final Map<List<?>, Condition> known = new HashMap<>();
    private final Map<List<Condition>, Condition> chosen = new HashMap<>();
    private final Map<List<Condition>, Condition> simplified = new HashMap<>();
    private final Map<Condition, Node> flags = new HashMap<>();

    public Logic(Graph graph) {
        this.graph = graph;
    }

    /** A measure of the work so far. */
    public int size() {
        return chosen.size();
    }

    public Condition compare(Operator comparison, Node a, Node b) {
        // A truth value that was made a number, as expressions do, is tested where it came from.
        if (b.isConstant() && isFlag(a)) {
            return choose(
                    test(a.argument(0)), compare(comparison, a.argument(1), b), compare(comparison, a.argument(2), b));
        }
        return test(graph.apply(comparison, a, b));
    }

    public Condition not(Condition a) {
        return choose(a, FALSE, TRUE);
    }

    public Condition and(Condition a, Condition b) {
        return choose(a, b, FALSE);
    }

    public Condition or(Condition a, Condition b) {
        return choose(a, TRUE, b);
    }

    /** A simpler condition that agrees with one wherever another holds: Coudert and Madre's restrict. */
    public Condition within(Condition condition, Condition known) {
        if (known == TRUE || condition.isDecided()) {
            return condition;
        }
        List<Condition> key = List.of(condition, known);
        Condition result = simplified.get(key);
        if (result == null) {
            result = restrict(condition, known);
            simplified.put(key, result);
        }
        return result;
    }

    /** One value where a condition holds, and another where it does not. */
    public Node select(Condition condition, Node then, Node otherwise) {
        if (condition.isDecided() || then == otherwise) {
            return condition == FALSE ? otherwise : then;
        }
        Node test = condition.test();
        Condition holds = condition.given(test, true);
        Condition fails = condition.given(test, false);
        if (holds.isDecided() && fails.isDecided()) {
            return holds == TRUE ? graph.select(test, then, otherwise) : graph.select(test, otherwise, then);
        }
        // Several values usually hang on one condition, so a compound one is computed once, as a number.
        Node flag = flag(condition);
        if (then.is(1) && otherwise.is(0)) {
            return flag;
        }
        return graph.select(graph.apply(Operator.LESS, graph.constant(0), flag), then, otherwise);
    }

    private Condition restrict(Condition condition, Condition known) {
        Node test = condition.rank() > known.rank() ? condition.test() : known.test();
        Condition whereHolds = known.given(test, true);
        Condition whereFails = known.given(test, false);
        if (whereHolds == FALSE || whereFails == FALSE) {
            return within(condition.given(test, whereFails == FALSE), or(whereHolds, whereFails));
        }
        if (test != condition.test()) {
            return within(condition, or(whereHolds, whereFails));
        }
        return branch(
                test,
                within(condition.given(test, true), whereHolds),
                within(condition.given(test, false), whereFails));
    }

    /** 1 where a condition holds, and else 0. */
    private Node flag(Condition condition) {
        if (condition.isDecided()) {
            return graph.constant(condition == TRUE ? 1 : 0);
        }
        Node flag = flags.get(condition);
        if (flag == null) {
            Node test = condition.test();
            flag = graph.select(test, flag(condition.given(test, true)), flag(condition.given(test, false)));
            flags.put(condition, flag);
        }
        return flag;
    }

    private static boolean isFlag(Node node) {
        return node.operator == Operator.SELECT
                && node.argument(1).isConstant()
                && node.argument(2).isConstant();
    }

    private Condition test(Node comparison) {
        return comparison.isConstant() ? Condition.of(comparison.value() != 0) : branch(comparison, TRUE, FALSE);
    }

    private Condition choose(Condition condition, Condition then, Condition otherwise) {
        if (condition.isDecided() || then == otherwise) {
            return condition == FALSE ? otherwise : then;
        }
        List<Condition> key = List.of(condition, then, otherwise);
        Condition result = chosen.get(key);
        if (result == null) {
            Condition newest = then.rank() > otherwise.rank() ? then : otherwise;
            Node test = (newest.rank() > condition.rank() ? newest : condition).test();
            result = branch(
                    test,
                    choose(condition.given(test, true), then.given(test, true), otherwise.given(test, true)),
                    choose(condition.given(test, false), then.given(test, false), otherwise.given(test, false)));
            chosen.put(key, result);
        }
        return result;
    }

    private Condition branch(Node test, Condition then, Condition otherwise) {
        return then == otherwise
                ? then
                : known.computeIfAbsent(List.of(test, then, otherwise), key -> new Condition(test, then, otherwise));
    }
}
