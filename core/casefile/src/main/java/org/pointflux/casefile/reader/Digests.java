package org.pointflux.casefile.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Short names for contents, by which a change is noticed. */
public final class Digests {
    private static final int DIGITS = 20;

    private Digests() {}

    public static String of(String text) {
        return Hashing.sha256().hashString(text, UTF_8).toString().substring(0, DIGITS);
    }

    /** The digest of a file, or nothing if it cannot be read; whoever needs its content reports that. */
    public static String of(Path file) {
        try {
            // Reading a device or a pipe could take for ever.
            return of(Files.isRegularFile(file) ? MoreFiles.asByteSource(file) : ByteSource.empty());
        } catch (IOException unreadable) {
            return "";
        }
    }

    private static String of(ByteSource bytes) throws IOException {
        return bytes.hash(Hashing.sha256()).toString().substring(0, DIGITS);
    }
}
