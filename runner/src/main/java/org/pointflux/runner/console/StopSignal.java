package org.pointflux.runner.console;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * Turns Ctrl-C, or a scheduler's signal to stop, into a flag, and holds the exit back until it is closed. It does so
 * only once it has been asked, since before the first step there is nothing to save.
 */
public final class StopSignal implements AutoCloseable {
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private final Thread hook = new Thread(this::hold, "pointflux-stop-signal");
    private boolean listening;
    private volatile boolean received;

    public boolean isReceived() {
        if (!listening) {
            listening = true;
            changeHooks(Runtime.getRuntime()::addShutdownHook);
        }
        return received;
    }

    private void hold() {
        received = true;
        closed.join();
    }

    @Override
    public void close() {
        closed.complete(true);
        changeHooks(Runtime.getRuntime()::removeShutdownHook);
    }

    private void changeHooks(Consumer<Thread> change) {
        try {
            change.accept(hook);
        } catch (IllegalStateException alreadyExiting) {
            received = true;
        }
    }
}
