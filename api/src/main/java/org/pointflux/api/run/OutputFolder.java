package org.pointflux.api.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** The folder of a run. It remembers which files the program wrote, and replaces no others. */
public interface OutputFolder {
    /** The bytes of a file. */
    @FunctionalInterface
    interface Content {
        /**
         * Writes the bytes.
         *
         * @param out a buffered stream, which the folder closes
         * @throws IOException if writing fails
         */
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Writes a file, whole or not at all. Under MPI only the first rank does so, and the others skip the content.
     *
     * @param name its path inside the folder, with forward slashes, such as {@code frames/rho-0003.png}
     * @param content its bytes
     * @throws IOException if writing fails
     */
    void write(String name, Content content) throws IOException;

    /**
     * Writes a file whose content all ranks must make together. The first rank's bytes are kept.
     *
     * @param name its path inside the folder
     * @param content its bytes
     * @throws IOException if writing fails
     */
    default void writeTogether(String name, Content content) throws IOException {
        write(name, content);
    }

    /**
     * Writes a file from each rank. All must call it, and it returns when all files are there.
     *
     * @param names each rank's path inside the folder
     * @param content this rank's bytes
     * @throws IOException if writing fails
     */
    default void writeEach(List<String> names, Content content) throws IOException {
        write(names.get(0), content);
    }

    /**
     * {@return where a file of this folder lies, for reading it back}
     *
     * @param name its path inside the folder
     */
    Path path(String name);

    /**
     * {@return whether this run has written a file, and it is still there}
     *
     * @param name its path inside the folder
     */
    boolean has(String name);
}
