package org.pointflux.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.pointflux.api.InputException;

/** Decodes a text file: UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark, and any line ending. */
public final class TextFile {
    private static final int SNIFFED_BYTES = 512;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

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
            throw new InputException(path + " is not a text file. Save or export it as text (ASCII).");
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

    /**
     * General charset detectors judge by the statistics of prose, and misread tables of digits. Those of ICU, Tika
     * and Mozilla each garble some Windows-1252 files or UTF-16 without a mark, which must go on reading. The corpus in
     * TextFileTest shows whether another would do.
     */
    private static String decode(byte[] bytes) {
        char first = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        if (first == BYTE_ORDER_MARK || first == Character.reverseBytes(BYTE_ORDER_MARK)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        // Without a mark, UTF-16 shows by the zero that is half of every ASCII character.
        int[] zeros = new int[2];
        int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
        for (int i = 0; i < sniffed; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > sniffed / 3 && Math.min(zeros[0], zeros[1]) == 0) {
            return new String(bytes, zeros[0] > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
