package org.pointflux.runner.run;

import java.util.concurrent.CompletableFuture;

/** Turns Ctrl-C, or a scheduler's signal to stop, into a flag, and holds the exit back until it is closed. */
final class Interruption implements AutoCloseable {
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private final Thread hook = new Thread(this::hold, "pointflux-interruption");
    private volatile boolean requested;

    Interruption() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    boolean isRequested() {
        return requested;
    }

    private void hold() {
        requested = true;
        closed.join();
    }

    @Override
    public void close() {
        closed.complete(true);
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyExiting) {
            requested = true;
        }
    }
}
