package org.pointflux.runner.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.InputStream;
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
        Hasher hasher = Hashing.sha256().newHasher();
        byte[] bytes = new byte[1 << 16];
        try (InputStream in = Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
            for (int count = in.read(bytes); count >= 0; count = in.read(bytes)) {
                hasher.putBytes(bytes, 0, count);
            }
        } catch (IOException unreadable) {
            return "";
        }
        return hasher.hash().toString().substring(0, DIGITS);
    }
}
