package org.pointflux.api.run;

import org.pointflux.api.space.Ranks;

/** This process as one of several that a launcher such as {@code mpiexec} has started. */
public interface Job extends AutoCloseable {
    /** The service that offers jobs. */
    interface Provider {
        /**
         * {@return the job that this process belongs to}
         *
         * @throws org.pointflux.api.InputException if no library is found, or it does not fit the launcher
         */
        Job join();

        /** {@return this process's number as the launcher gave it, so that one alone reports a failure to join} */
        int announcedRank();

        /** {@return how many of the job's processes share this machine's cores} */
        int neighbours();
    }

    /**
     * How a process ended.
     *
     * @param status its exit status
     * @param message what went wrong, or nothing
     */
    record Ending(int status, String message) {}

    /** {@return its processes} */
    Ranks ranks();

    /**
     * Waits for all processes to end their work. If this one has failed, the others stop where they next wait for a
     * message.
     *
     * @param own how this one ended
     * @return the same on all: the ending of the first that failed by itself, or else a status of 0
     */
    Ending agree(Ending own);

    @Override
    void close();
}
