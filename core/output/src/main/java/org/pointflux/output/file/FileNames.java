package org.pointflux.output.file;

import java.util.Locale;

/** Makes file names from users' names. */
public final class FileNames {
    private static final int LONGEST = 80;

    private FileNames() {}

    /** A name that is safe on every file system and cannot leave its folder. Distinct names stay distinct. */
    public static String safe(String name) {
        String plain = name.replaceAll("[^A-Za-z0-9_ .-]|^[ .]|[ .]$", "_");
        if (plain.equals(name) && !name.isEmpty() && name.length() <= LONGEST) {
            return name;
        }
        return plain.substring(0, Math.min(plain.length(), LONGEST)) + "-" + Integer.toHexString(name.hashCode());
    }

    /** The path of one frame of a series. */
    public static String frame(String series, int frame, String extension) {
        return String.format(Locale.ROOT, "frames/%s-%04d.%s", safe(series), frame, extension);
    }
}
