package org.pointflux.kernel.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.pointflux.kernel.graph.Condition;
import org.pointflux.kernel.graph.Graph;
import org.pointflux.kernel.graph.Logic;
import org.pointflux.kernel.graph.Node;

/** One trace of a method that takes its inputs from arrays of its object, and leaves its results in them. */
public final class Tracer {
    /** The most instructions that are followed, and the most nodes and conditions that they may make. */
    private static final int MOST_STEPS = 2_000_000;

    private static final int MOST_NODES = 100_000;

    public final Graph graph = new Graph();

    final Logic logic = new Logic(graph);
    final Memory memory = new Memory(graph);
    final Instructions instructions;
    final Calls calls;

    private final Frame frame = new Frame(this, new Object[0], 0, Condition.TRUE, new IdentityHashMap<>());
    private int steps;

    public Tracer(Lambdas lambdas) {
        instructions = new Instructions(graph, memory);
        calls = new Calls(this, new Library(graph, logic, memory), lambdas);
    }

    /** Says what an array holds when the method begins. The method may write to it. */
    public void fill(double[] array, Node[] values) {
        memory.addScratch(array);
        frame.cells.put(array, Arrays.copyOf(values, values.length, Object[].class));
    }

    /**
     * Follows a method that has no arguments and no result.
     *
     * @throws Refusal if it cannot be compiled
     */
    public void run(Object receiver, String method) {
        memory.addScratch(receiver);
        calls.invoke(
                Members.method(receiver.getClass(), method, "()V"), false, new ArrayList<>(List.of(receiver)), frame);
    }

    /** What an element of an array holds once the method has run. */
    public Node result(double[] array, int index) {
        return (Node) memory.load(frame, array, index);
    }

    /** What must stay true for the graph to be right. */
    public List<Assumption> assumptions() {
        return memory.assumptions();
    }

    void countStep() {
        if (++steps > MOST_STEPS || graph.size() + logic.size() > MOST_NODES) {
            throw new Refusal(
                    "is too long, once its loops are unrolled", "Shorten them, or work out tables beforehand.");
        }
    }
}
