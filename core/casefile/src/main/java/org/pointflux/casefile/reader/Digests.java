package org.pointflux.casefile.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pointflux.api.InputException;
import org.pointflux.geometry.raster.AuxiliaryFile;
import org.pointflux.geometry.raster.RasterFile;
import org.pointflux.input.path.FilePattern;

/** Short names for contents, by which a change is noticed. */
public final class Digests {
    private static final int DIGITS = 20;

    private Digests() {}

    public static String of(String text) {
        return Hashing.sha256().hashString(text, UTF_8).toString().substring(0, DIGITS);
    }

    /**
     * The digest of all files that a path stands for: those that match its *, and the companions of a shapefile or raster.
     * It is empty if they cannot be read; whoever needs their content reports that.
     */
    public static String of(Path path) {
        try {
            List<String> digests = FilePattern.matches(path).stream()
                    .flatMap(file -> withCompanions(file).stream())
                    .toList();
            return digests.size() == 1 ? digests.get(0) : of(String.join(" ", digests));
        } catch (InputException unreadable) {
            return "";
        }
    }

    private static List<String> withCompanions(Path file) {
        List<String> digests = new ArrayList<>(List.of(ofOne(file)));
        boolean raster = RasterFile.is(file);
        if (raster || FilePattern.isShapefile(file)) {
            FilePattern.prjOf(file).map(Digests::ofOne).ifPresent(digests::add);
        }
        if (raster) {
            new AuxiliaryFile(file).statements().map(Digests::of).ifPresent(digests::add);
        }
        return digests;
    }

    private static String ofOne(Path file) {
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
