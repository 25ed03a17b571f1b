package org.pointflux.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pointflux.kernel.code.Program;
import org.pointflux.kernel.graph.Node;
import org.pointflux.kernel.graph.Place;
import org.pointflux.kernel.graph.Store;
import org.pointflux.kernel.trace.Assumption;
import org.pointflux.kernel.trace.Lambdas;
import org.pointflux.kernel.trace.Refusal;
import org.pointflux.kernel.trace.Tracer;

/** The compiled body of a kind of {@link Loop}, which all threads share; or the reason why there is none. */
public final class Kernel {
    /** The most combinations of lambdas that are told apart. */
    private static final int MOST_GUESSES = 64;

    /** A traced body: its code, and what must stay true for that to be right. */
    record Translation(Program program, List<Assumption> assumptions) {}

    private final @Nullable Translation translation;
    private final Vectorization vectors;
    private final Optional<String> obstacle;

    private Kernel(@Nullable Translation translation, Vectorization vectors, Optional<String> obstacle) {
        this.translation = translation;
        this.vectors = vectors;
        this.obstacle = obstacle;
    }

    /**
     * Compiles a loop, if its body allows that.
     *
     * @param loops makes equal loops, each with scratch space of its own
     * @param vectors when to use vector code, if this Java can
     */
    public static Kernel compile(Supplier<? extends Loop> loops, Vectorization vectors) {
        try {
            return new Kernel(
                    translate(loops),
                    VectorSupport.obstacle().isEmpty() ? vectors : Vectorization.NEVER,
                    Optional.empty());
        } catch (Refusal e) {
            return new Kernel(null, Vectorization.NEVER, Optional.of(e.getMessage()));
        }
    }

    /** Makes one thread's loop run the compiled code, if there is any, and returns that loop. */
    public <L extends Loop> L drive(L loop) {
        if (translation != null) {
            loop.adopt(translation.program, translation.assumptions, vectors);
        }
        return loop;
    }

    /** If it could not be compiled: which method and line is in the way, and what to write instead. */
    public Optional<String> obstacle() {
        return obstacle;
    }

    /** Takes vector code of some width at once, and does not wait until that pays. */
    void useVectors(int lanes) {
        if (translation != null) {
            translation.program.useVectors(lanes);
        }
    }

    /** Whether all of it that has a vector form runs in that form by now. */
    boolean usesVectors() {
        return translation != null && translation.program.usesVectors();
    }

    /** Where lambdas are in doubt, the true one always agrees with the body. So it is known if no other does. */
    private static Translation translate(Supplier<? extends Loop> loops) {
        Lambdas lambdas = new Lambdas();
        List<Translation> guesses = new ArrayList<>();
        String host;
        do {
            guesses.add(trace(loops.get(), lambdas));
            host = lambdas.doubtfulHost();
        } while (guesses.size() <= MOST_GUESSES && lambdas.guessAgain());
        boolean tooMany = guesses.size() > MOST_GUESSES;
        guesses.removeIf(guess -> !Trial.agrees(loops, guess));
        if (guesses.isEmpty() && !tooMany) {
            throw new Refusal(
                            "disagrees with the plain method on sample numbers",
                            "Make its result depend on its arguments alone.")
                    .at("the compiled code");
        } else if (tooMany || guesses.stream().anyMatch(guess -> !guess.program.isSameAs(guesses.get(0).program))) {
            throw new Refusal("has lambdas that cannot be told apart", "Write this one as a record.").at(host);
        }
        return guesses.get(0);
    }

    private static Translation trace(Loop loop, Lambdas lambdas) {
        Tracer tracer = new Tracer(lambdas);
        List<Place> spare = new ArrayList<>();
        for (Operand operand : loop.operands) {
            Node[] inputs = new Node[operand.values.length];
            for (int k = 0; operand.isRead() && k < inputs.length; k++) {
                inputs[k] = tracer.graph.input(operand.place(k));
            }
            tracer.fill(operand.values, inputs);
            for (int k = 0; operand.step == Place.Step.FIXED && k < Place.SPARE_COLUMNS; k++) {
                spare.add(operand.place(inputs.length + k));
            }
        }
        tracer.run(loop, "body");
        List<Store> stores = new ArrayList<>();
        for (Operand operand : loop.operands) {
            for (int k = 0; operand.access != Operand.Access.READ && k < operand.values.length; k++) {
                Node result = tracer.result(operand.values, k);
                if (result != tracer.graph.input(operand.place(k))) {
                    stores.add(new Store(result, operand.place(k), operand.mode()));
                }
            }
        }
        return new Translation(new Program(tracer.graph, stores, spare), tracer.assumptions());
    }
}
