package org.pointflux.input;

import com.glaforge.i18n.io.CharsetToolkit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.pointflux.api.InputException;

/** Decodes a text file: UTF-8, Windows-1252, or UTF-16 with its byte-order mark, and any line ending. */
public final class TextFile {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private TextFile() {}

    /**
     * Reads a file.
     *
     * @param path the file
     * @param megabytes the size above which it is refused unread
     * @return its text, with line feeds alone between lines, and ordinary spaces and minus signs
     */
    public static String read(Path path, int megabytes) {
        String text = decode(bytes(path, megabytes));
        if (text.indexOf('\0') >= 0) {
            throw new InputException(
                    path + " is not a text file. Save or export it as UTF-8; UTF-16 needs its byte-order mark.");
        }
        return text.replace("\uFEFF", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00A0', ' ')
                .replace('\u2212', '-');
    }

    /**
     * Reads a file's bytes.
     *
     * @param path the file
     * @param megabytes the size above which it is refused unread
     * @return its bytes
     */
    public static byte[] bytes(Path path, int megabytes) {
        int limit = megabytes << 20;
        if (Files.isDirectory(path)) {
            throw new InputException(path + " is a folder; a file is needed.");
        }
        try (InputStream in = Files.newInputStream(path)) {
            // A pipe or device has no size to look at, so the read is bounded too.
            if (Files.size(path) <= limit) {
                byte[] bytes = in.readNBytes(limit + 1);
                if (bytes.length <= limit) {
                    return bytes;
                }
            }
            throw new InputException(path + " is larger than the limit of " + megabytes + " MB for such a file.");
        } catch (NoSuchFileException e) {
            throw new InputException(path + " does not exist.", e);
        } catch (AccessDeniedException e) {
            throw new InputException(path + " may not be read; check its permissions.", e);
        } catch (IOException e) {
            throw new InputException(path + " cannot be read: " + e.getMessage(), e);
        }
    }

    private static String decode(byte[] bytes) {
        // The library does not look at the last six bytes, so it is given six more.
        return new String(bytes, new CharsetToolkit(Arrays.copyOf(bytes, bytes.length + 6), WINDOWS).guessEncoding());
    }
}
