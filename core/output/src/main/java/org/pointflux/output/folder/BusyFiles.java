package org.pointflux.output.folder;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Waits for files that another program has open. Windows and its network drives do not let such a file be replaced or
 * removed, and a viewer or a virus scanner usually lets go of it within moments.
 */
final class BusyFiles {
    private static final Duration PAUSE = Duration.ofMillis(50);

    private final Duration patience;

    /** Something that is done to a file. */
    interface Change<T> {
        T apply() throws IOException;
    }

    /** Takes how long to go on trying each change. */
    BusyFiles(Duration patience) {
        this.patience = patience;
    }

    /** Tries a change until it works, or until it is clear that waiting will not help. */
    <T> T retry(Path file, Change<T> change) throws IOException {
        long start = System.nanoTime();
        while (true) {
            try {
                return change.apply();
            } catch (FileSystemException e) {
                // Java has no exception for a sharing violation. It reports one as either of these.
                boolean refused = e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
                if (!refused || Files.notExists(file)) {
                    throw e;
                }
                if (System.nanoTime() - start >= patience.toNanos()) {
                    throw new StillBusy(file, e);
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    /** The system refused a change to a file for as long as it was tried. */
    static final class StillBusy extends IOException {
        private static final long serialVersionUID = 1;

        private StillBusy(Path file, FileSystemException cause) {
            super(
                    file + " could not be changed: " + ResultFolder.reason(cause)
                            + ". If another program has it open, close it there.",
                    cause);
        }
    }
}
