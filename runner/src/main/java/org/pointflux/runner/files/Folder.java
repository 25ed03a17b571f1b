package org.pointflux.runner.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.pointflux.api.InputException;
import org.pointflux.api.run.OutputFolder;

/** An output folder. It replaces or removes only files that pointflux wrote, and writes each whole or not at all. */
public final class Folder implements OutputFolder, AutoCloseable {
    /** This file must survive a power cut, so it is on the disk before it takes the place of the one before. */
    public static final String CHECKPOINT = "checkpoint.bin";

    private static final int BUFFER = 1 << 16;
    private static final String UNFINISHED = ".pointflux-part";

    private final Path root;
    private final String command;
    private final Ledger ledger;

    private Folder(Path root, String command, Ledger ledger) {
        this.root = root;
        this.command = command;
        this.ledger = ledger;
    }

    /**
     * Opens a folder, and makes it if need be.
     *
     * @param planned names that will be written; if a user's file has one, the folder is refused now
     */
    public static Folder open(Path root, String command, Collection<String> planned) throws IOException {
        Folder folder;
        try {
            if (!Files.isDirectory(root)) {
                Files.createDirectories(root);
            }
            folder = new Folder(root, command, new Ledger(root));
        } catch (FileSystemException e) {
            throw new InputException(
                    "The output folder " + root + " cannot be used: " + reason(e) + ". Choose another --out.", e);
        }
        try {
            planned.forEach(folder::requireFree);
        } catch (InputException e) {
            folder.close();
            throw e;
        }
        return folder;
    }

    /** Removes what this command wrote here before. */
    public void clear() throws IOException {
        clear(name -> false);
    }

    /** The same, apart from the files to keep. */
    public synchronized void clear(Predicate<String> keep) throws IOException {
        List<String> names = new ArrayList<>(ledger.writtenBy(command));
        names.removeIf(keep);
        // These two say that the rest is complete, so they go first.
        names.sort(Comparator.comparing(name -> !name.equals(Summary.FILE) && !name.equals(CHECKPOINT)));
        for (String name : names) {
            Files.deleteIfExists(path(name + UNFINISHED));
            if (Files.isRegularFile(path(name), LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(path(name));
            }
        }
        ledger.forget(names);
    }

    @Override
    public void write(String name, Content content) throws IOException {
        Path unfinished = path(name + UNFINISHED);
        try {
            claim(name);
            Files.deleteIfExists(unfinished);
            try (OutputStream out = new BufferedOutputStream(
                    Files.newOutputStream(unfinished, StandardOpenOption.CREATE_NEW), BUFFER)) {
                content.writeTo(out);
            }
            if (name.equals(CHECKPOINT)) {
                try (FileChannel channel = FileChannel.open(unfinished, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
            }
            Files.move(unfinished, path(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw failure(name, e);
        } catch (UncheckedIOException e) {
            throw failure(name, Objects.requireNonNull(e.getCause()));
        } finally {
            if (Files.exists(unfinished)) {
                Files.delete(unfinished);
            }
        }
    }

    @Override
    public synchronized boolean has(String name) {
        return command.equals(ledger.writerOf(name)) && Files.exists(path(name));
    }

    /** The files that this command has written here. */
    public synchronized List<String> written() {
        return ledger.writtenBy(command);
    }

    /** Writes a text file. */
    public void write(String name, String text) throws IOException {
        write(name, out -> out.write(text.getBytes(UTF_8)));
    }

    /** Opens a file that grows while the command runs. */
    public OutputStream append(String name) throws IOException {
        claim(name);
        return Files.newOutputStream(path(name), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    /** The error for a file that could not be written. */
    public IOException failure(String name, IOException cause) {
        return new IOException(path(name) + " could not be written: " + reason(cause) + ".", cause);
    }

    @Override
    public Path path(String name) {
        if (!Ledger.isInside(name)) {
            throw new IllegalArgumentException(name + " is not a plain path inside the output folder");
        }
        return root.resolve(name);
    }

    private synchronized void claim(String name) throws IOException {
        requireFree(name);
        Path parent = path(name).toAbsolutePath().getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        ledger.add(name, command);
    }

    /** Takes over a file that pointflux is known to have written, though perhaps in another folder. */
    public synchronized void adopt(String name) throws IOException {
        ledger.add(name, command);
    }

    /** Refuses a name that one of the user's files has. */
    public void requireFree(String name) {
        if (Files.exists(path(name), LinkOption.NOFOLLOW_LINKS)
                && ledger.writerOf(name).isEmpty()) {
            throw new InputException(
                    path(name) + " exists, and pointflux did not write it. Move it away, or choose another --out.");
        }
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof java.nio.file.FileAlreadyExistsException clash) {
            return "a file is in the way at " + clash.getFile();
        }
        return e instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : String.valueOf(e.getMessage());
    }

    @Override
    public void close() throws IOException {
        ledger.close();
    }

    @Override
    public String toString() {
        return root.toString();
    }
}
