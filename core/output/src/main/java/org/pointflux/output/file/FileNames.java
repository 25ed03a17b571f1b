package org.pointflux.output.file;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes file names from users' names. They are the same on every system, so that a folder can be copied to any. */
public final class FileNames {
    private static final int LONGEST = 80;

    /** Windows takes these for devices, whatever their case and extension. */
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");

    private FileNames() {}

    /** A name that is legal on every file system, with any extension, and cannot leave its folder. */
    public static String safe(String name) {
        return safe(name, "");
    }

    /** The same for a name with an ending of the program's own, such as {@code -study}. */
    public static String safe(String name, String ending) {
        String stem = plain(name);
        return (DEVICE.matcher(stem + ending).matches() ? marked(stem.replace('.', '_'), name) : stem) + ending;
    }

    /** A short name of letters that every file system has. It may still be that of a device on Windows. */
    public static String plain(String name) {
        String plain = name.replaceAll("[^A-Za-z0-9_ .-]|^[ .]|[ .]$", "_");
        return plain.equals(name) && !name.isEmpty() && name.length() <= LONGEST
                ? name
                : marked(plain.substring(0, Math.min(plain.length(), LONGEST)), name);
    }

    /**
     * A safe name for each of some names that share a folder. No two are alike, even where case is ignored, as on
     * Windows and macOS. Of names that would be, the one in lower case stays as it is.
     */
    public static Map<String, String> distinct(Collection<String> names) {
        List<String> ranked = names.stream()
                .distinct()
                .sorted(Comparator.comparing((String name) -> !safe(name).equals(name))
                        .thenComparing(Comparator.reverseOrder()))
                .toList();
        Set<String> taken = new HashSet<>();
        Map<String, String> stems = new HashMap<>();
        for (String name : ranked) {
            if (taken.add(safe(name).toLowerCase(Locale.ROOT))) {
                stems.put(name, safe(name));
            }
        }
        for (String name : ranked) {
            String stem = safe(name);
            while (!stems.containsKey(name)) {
                stem = marked(stem, name);
                if (taken.add(stem.toLowerCase(Locale.ROOT))) {
                    stems.put(name, stem);
                }
            }
        }
        return stems;
    }

    /** A safe stem, with a suffix if it would be among some that are taken, whatever their case. It joins those. */
    public static String unused(String stem, Set<String> taken) {
        if (taken.stream().anyMatch(stem::equalsIgnoreCase)) {
            return unused(marked(stem, stem), taken);
        }
        taken.add(stem);
        return stem;
    }

    /** The path of one frame of a series. */
    public static String frame(String series, int frame, String extension) {
        return "frames/" + safe(series, String.format(Locale.ROOT, "-%04d.%s", frame, extension));
    }

    /** Appends a code of the user's name, which tells it from others that were changed into the same stem. */
    private static String marked(String stem, String name) {
        return stem + "-" + Integer.toHexString(name.hashCode());
    }
}
