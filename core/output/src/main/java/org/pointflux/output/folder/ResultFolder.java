package org.pointflux.output.folder;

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
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pointflux.api.InputException;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.space.Ranks;
import org.pointflux.output.file.Summary;

/**
 * An output folder. It replaces or removes only files that pointflux wrote, and writes each atomically. Under MPI the
 * root, which is rank 0, keeps the manifest and writes the common files; the other ranks only note their names.
 */
public final class ResultFolder implements OutputFolder, AutoCloseable {
    /** This file must survive a power cut, so it is on the disk before it takes the place of the one before. */
    public static final String CHECKPOINT = "checkpoint.bin";

    private static final int BUFFER = 1 << 16;
    private static final String UNFINISHED = ".pointflux-part";
    private static final BusyFiles BUSY = new BusyFiles(Duration.ofSeconds(10));

    private final Path root;
    private final String command;
    private final Manifest manifest;
    private final Ranks ranks;

    /** The size that each file had when it was last forced to the disk. */
    private final Map<String, Long> synced = new HashMap<>();

    private ResultFolder(Path root, String command, Manifest manifest, Ranks ranks) {
        this.ranks = ranks;
        this.root = root;
        this.command = command;
        this.manifest = manifest;
    }

    /**
     * Opens a folder, and makes it if need be.
     *
     * @param planned names that will be written; if a user's file has one, the folder is refused now
     */
    public static ResultFolder open(Path root, String command, Collection<String> planned) throws IOException {
        return open(root, command, planned, Ranks.alone());
    }

    /** Opens a folder on all ranks, which must see the same file system. */
    public static ResultFolder open(Path root, String command, Collection<String> planned, Ranks ranks)
            throws IOException {
        ResultFolder folder = ranks.rank() == 0
                ? openAsRoot(root, command, planned, ranks)
                : new ResultFolder(root, command, new Manifest(), ranks);
        ranks.barrier();
        if (!Files.exists(root.resolve(Manifest.FILE))) {
            throw new InputException("Rank " + ranks.rank() + " cannot see the output folder " + root
                    + ". Choose an --out on a file system that all ranks share.");
        }
        return folder;
    }

    private static ResultFolder openAsRoot(Path root, String command, Collection<String> planned, Ranks ranks)
            throws IOException {
        ResultFolder folder;
        try {
            if (!Files.isDirectory(root)) {
                Files.createDirectories(root);
            }
            folder = new ResultFolder(root, command, new Manifest(root), ranks);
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

    public Ranks ranks() {
        return ranks;
    }

    /** Whether this process is the root rank, which writes the common files. */
    public boolean isRoot() {
        return ranks.rank() == 0;
    }

    /** Removes what this command wrote here before. */
    public void clear() throws IOException {
        clear(name -> false);
    }

    /** Removes what this command wrote here before, apart from the files to keep. */
    public synchronized void clear(Predicate<String> keep) throws IOException {
        List<String> names = new ArrayList<>(manifest.writtenBy(command));
        names.removeIf(keep);
        // The summary and the checkpoint vouch for the other files, so they are removed first.
        names.sort(Comparator.comparing(name -> !name.equals(Summary.FILE) && !name.equals(CHECKPOINT)));
        for (String name : names) {
            delete(path(name + UNFINISHED));
            if (Files.isRegularFile(path(name), LinkOption.NOFOLLOW_LINKS)) {
                delete(path(name));
            }
            removeIfEmpty(name);
        }
        manifest.forget(names);
    }

    /** Removes the folder of a frame's pieces, which MPI runs write, once its last piece is gone. */
    private void removeIfEmpty(String name) throws IOException {
        Path parent = path(name).resolveSibling("");
        if (name.chars().filter(c -> c == '/').count() > 1 && Files.isDirectory(parent, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> rest = Files.list(parent)) {
                if (rest.findAny().isEmpty()) {
                    delete(parent);
                }
            }
        }
    }

    @Override
    public void write(String name, Content content) throws IOException {
        claim(name);
        if (isRoot()) {
            writeClaimed(name, content);
        }
    }

    @Override
    public void writeTogether(String name, Content content) throws IOException {
        write(name, content);
        if (!isRoot()) {
            content.writeTo(OutputStream.nullOutputStream());
        }
    }

    @Override
    public void writeEach(List<String> names, Content content) throws IOException {
        claimTogether(names);
        writeClaimed(names.get(ranks.rank()), content);
        ranks.barrier();
    }

    /** Claims names that any rank may then write. */
    public void claimTogether(List<String> names) throws IOException {
        for (String name : names) {
            claim(name);
        }
        ranks.barrier();
    }

    public void writeClaimed(String name, Content content) throws IOException {
        Path unfinished = path(name + UNFINISHED);
        try {
            delete(unfinished);
            try (OutputStream out = new BufferedOutputStream(
                    Files.newOutputStream(unfinished, StandardOpenOption.CREATE_NEW), BUFFER)) {
                content.writeTo(out);
            }
            if (name.equals(CHECKPOINT)) {
                try (FileChannel channel = reopen(unfinished)) {
                    channel.force(true);
                }
            }
            BUSY.retry(path(name), () -> Files.move(unfinished, path(name), StandardCopyOption.ATOMIC_MOVE));
        } catch (IOException e) {
            throw failure(name, e);
        } catch (UncheckedIOException e) {
            throw failure(name, Objects.requireNonNull(e.getCause()));
        } finally {
            if (Files.exists(unfinished)) {
                delete(unfinished);
            }
        }
    }

    @Override
    public synchronized boolean has(String name) {
        return command.equals(manifest.writerOf(name)) && (!isRoot() || Files.exists(path(name)));
    }

    /**
     * Puts the files that this command has written on the disk, so that they would survive a power cut.
     *
     * @return the size of each; none on the ranks after the first
     */
    public synchronized Map<String, Long> sync() throws IOException {
        Map<String, Long> sizes = new LinkedHashMap<>();
        for (String name : manifest.writtenBy(command)) {
            if (isRoot() && Files.isRegularFile(path(name))) {
                sizes.put(name, Files.size(path(name)));
                if (!Objects.equals(synced.get(name), sizes.get(name)) && forceIfFree(path(name))) {
                    synced.put(name, sizes.get(name));
                }
            }
        }
        manifest.force();
        return sizes;
    }

    private static void delete(Path file) throws IOException {
        BUSY.retry(file, () -> Files.deleteIfExists(file));
    }

    /** Opens a file that exists, to change it in place. */
    static FileChannel reopen(Path file) throws IOException {
        return BUSY.retry(file, () -> FileChannel.open(file, StandardOpenOption.WRITE));
    }

    /** A file that is read-only, or that a viewer holds, is left for the next time: it is not worth stopping a run. */
    private static boolean forceIfFree(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
            return true;
        } catch (FileSystemException refused) {
            return false;
        }
    }

    /** Writes a text file. */
    public void write(String name, String text) throws IOException {
        write(name, out -> out.write(text.getBytes(UTF_8)));
    }

    /** Opens a file that grows while the command runs. */
    public OutputStream append(String name) throws IOException {
        claim(name);
        return isRoot()
                ? BUSY.retry(
                        path(name),
                        () -> Files.newOutputStream(path(name), StandardOpenOption.CREATE, StandardOpenOption.APPEND))
                : OutputStream.nullOutputStream();
    }

    /** The error for a file that could not be written. */
    public IOException failure(String name, IOException cause) {
        return cause instanceof BusyFiles.StillBusy
                ? cause
                : new IOException(path(name) + " could not be written: " + reason(cause) + ".", cause);
    }

    @Override
    public Path path(String name) {
        if (!Manifest.isInside(name)) {
            throw new IllegalArgumentException(name + " is not a plain path inside the output folder");
        }
        return root.resolve(name);
    }

    private synchronized void claim(String name) throws IOException {
        requireFree(name);
        Path parent = path(name).toAbsolutePath().getParent();
        try {
            if (isRoot() && parent != null && !Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            manifest.add(name, command);
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    /** Takes over a file that pointflux is known to have written, though perhaps in another folder. */
    public synchronized void adopt(String name) throws IOException {
        manifest.add(name, command);
    }

    /** Refuses a name that one of the user's files has. */
    public void requireFree(String name) {
        if (isRoot()
                && Files.exists(path(name), LinkOption.NOFOLLOW_LINKS)
                && manifest.writerOf(name).isEmpty()) {
            throw new InputException(
                    path(name) + " exists, and pointflux did not write it. Move it away, or choose another --out.");
        }
    }

    static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof java.nio.file.FileAlreadyExistsException clash) {
            return "a file is in the way at " + clash.getFile();
        }
        return e instanceof FileSystemException system && system.getReason() != null
                ? system.getReason().strip().replaceFirst("\\.$", "")
                : String.valueOf(e.getMessage());
    }

    @Override
    public void close() throws IOException {
        manifest.close();
    }

    @Override
    public String toString() {
        return root.toString();
    }
}
