package org.pointflux.solver.kernel;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Supplier;
import org.pointflux.api.physics.Water;
import org.pointflux.kernel.Kernel;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.VectorSupport;
import org.pointflux.kernel.Vectorization;
import org.pointflux.solver.problem.Problem;

/** A simulation's compiled loops. Each kind is compiled once, when the first thread asks for it. */
public final class Kernels {
    /** The components' names in messages. */
    public static final String FLUX = "the flux";

    public static final String LAW = "the law";

    /** Runs with this many edges take seconds. */
    private static final int MANY_EDGES = 50_000;

    /** Waves cross a flood many times before it ends, so it takes about this many times the steps of a gas. */
    private static final int LONGER_FLOODS = 10;

    private final boolean scalar;
    private final Vectorization vectors;
    private final Map<List<?>, Kernel> compiled = new HashMap<>();
    private final Map<String, String> obstacles = new LinkedHashMap<>();

    /** Chooses by the size of a problem how soon its loops get vector code. */
    public static Kernels of(Problem problem, boolean scalar) {
        int edges = problem.operators().graph().edges();
        return new Kernels(
                scalar, problem.law() instanceof Water ? Math.min(edges, MANY_EDGES) * LONGER_FLOODS : edges);
    }

    /** In the scalar kernel, the components' methods run as they are written, and nothing uses vectors. */
    public Kernels(boolean scalar, int edges) {
        this.scalar = scalar;
        Vectorization bySize = edges < MANY_EDGES ? Vectorization.WHEN_IT_HAS_PAID : Vectorization.SOON;
        vectors = scalar ? Vectorization.NEVER : bySize;
    }

    /**
     * One thread's loop that has only the solver's own code in it.
     *
     * @param variant tells apart the loops of one class whose bodies differ
     */
    public <L extends Loop> L own(Object variant, Supplier<L> loops) {
        return compiled("the solver", variant, loops);
    }

    /**
     * One thread's loop that calls a component's methods.
     *
     * @param component names it in a message, as "the flux" does, and tells apart the loops of one class
     */
    public <L extends Loop> L calling(String component, Supplier<L> loops) {
        return calling(component, component, loops);
    }

    /** The same, for a component that has several loops of one class, which a variant tells apart. */
    public <L extends Loop> L calling(String component, Object variant, Supplier<L> loops) {
        return scalar ? loops.get() : compiled(component, variant, loops);
    }

    /** For each component that could not be compiled, which method and line is in the way, and what to write instead. */
    public Map<String, String> obstacles() {
        return obstacles;
    }

    /** A component's block method, if it has one and vectors are in use. */
    public <B> Optional<B> blockMethod(Supplier<Optional<B>> blocks) {
        try {
            return scalar || VectorSupport.obstacle().isPresent() ? Optional.empty() : blocks.get();
        } catch (NoSuchElementException e) {
            // It was to be built on the block method of another component, which has only a plain one.
            return Optional.empty();
        }
    }

    private <L extends Loop> L compiled(String component, Object variant, Supplier<L> loops) {
        L loop = loops.get();
        Kernel kernel =
                compiled.computeIfAbsent(List.of(loop.getClass(), variant), key -> Kernel.compile(loops, vectors));
        kernel.obstacle().ifPresent(obstacle -> obstacles.putIfAbsent(component, obstacle));
        return kernel.drive(loop);
    }
}
