package org.pointflux.output.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.InputException;

/**
 * The list of the files in a folder that pointflux wrote, each with the command that wrote it. A name goes in before
 * its file exists, so the list is complete after any crash. Its lock keeps two commands out of one folder.
 */
final class Manifest implements AutoCloseable {
    static final String FILE = ".pointflux";

    private static final String HEADER =
            "# pointflux files, version 1. Only the files listed here are ever replaced or removed.\n";

    /** The open file. It is null on every rank but the root, and their lists stay in memory. */
    private final @Nullable FileChannel channel;

    private final Map<String, String> writers = new LinkedHashMap<>();

    Manifest() {
        channel = null;
    }

    Manifest(Path folder) throws IOException {
        channel = FileChannel.open(
                folder.resolve(FILE),
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                LinkOption.NOFOLLOW_LINKS);
        if (isTaken(channel)) {
            channel.close();
            throw new InputException(
                    "Another pointflux is writing to " + folder + ". Wait for it, or choose another --out.");
        }
        String text = new String(Channels.newInputStream(channel).readAllBytes(), UTF_8);
        text.lines()
                .map(line -> line.split("\t", 2))
                .filter(entry -> entry.length == 2 && isInside(entry[1]))
                .forEach(entry -> writers.put(entry[1], entry[0]));
        if (!text.endsWith("\n")) {
            append(text.isEmpty() ? HEADER : "\n");
        }
    }

    /** Whether a name stays within the folder. */
    static boolean isInside(String name) {
        return Arrays.stream(name.split("/", -1))
                .allMatch(part -> part.matches("[^\\\\:\\p{Cc}]+") && !part.matches("\\.\\.?"));
    }

    /** The command that wrote a file, or an empty string. */
    String writerOf(String name) {
        return writers.getOrDefault(name, "");
    }

    List<String> writtenBy(String command) {
        return writers.keySet().stream()
                .filter(name -> command.equals(writers.get(name)))
                .toList();
    }

    void add(String name, String command) throws IOException {
        if (!command.equals(writers.put(name, command))) {
            append(command + "\t" + name + "\n");
        }
    }

    void forget(Collection<String> names) throws IOException {
        names.forEach(writers::remove);
        StringBuilder text = new StringBuilder(HEADER);
        writers.forEach((name, command) -> text.append(command + "\t" + name + "\n"));
        if (channel != null) {
            channel.position(0);
            append(text.toString());
            channel.truncate(channel.position());
        }
    }

    void force() throws IOException {
        if (channel != null) {
            channel.force(true);
        }
    }

    private void append(String text) throws IOException {
        if (channel != null) {
            Channels.newOutputStream(channel).write(text.getBytes(UTF_8));
        }
    }

    private static boolean isTaken(FileChannel channel) {
        try {
            return channel.tryLock() == null;
        } catch (java.nio.channels.OverlappingFileLockException e) {
            return true;
        } catch (IOException noLocksOnThisFileSystem) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
    }
}
