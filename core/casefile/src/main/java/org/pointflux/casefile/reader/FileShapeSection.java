package org.pointflux.casefile.reader;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.geometry.raster.Crs;
import org.pointflux.input.path.FilePattern;

/**
 * A [[shape]] of the type {@code file}.
 *
 * @param moved whether the case scales, turns or shifts it, so that the file's reference system no longer holds
 */
public record FileShapeSection(Section section, Path path, boolean moved) {
    private static final Option<Double> SCALE =
            Option.number("scale", "Multiplies the coordinates.").optional();
    private static final Option<Double> ROTATE =
            Option.number("rotate", "Turns them.").optional();
    private static final Option<double[]> TRANSLATE =
            Option.numbers("translate", "Is added to them.").optional();

    /** The first shape of a case, if it is a file. */
    public static Optional<FileShapeSection> outline(CaseReader reader) {
        return reader.root().sections("shape").stream().findFirst().flatMap(shape -> of(reader, shape));
    }

    static Optional<FileShapeSection> of(CaseReader reader, Section shape) {
        if (!shape.find("type").equals(Optional.of("file"))) {
            return Optional.empty();
        }
        Settings move = reader.peek(shape, List.of(SCALE, ROTATE, TRANSLATE));
        boolean moved = move.find(SCALE).orElse(1.0) != 1
                || move.find(ROTATE).orElse(0.0) != 0
                || move.find(TRANSLATE).stream().flatMapToDouble(Arrays::stream).anyMatch(shift -> shift != 0);
        return reader.pathIn(shape).map(path -> new FileShapeSection(shape, path, moved));
    }

    /** The reference system that its file states. */
    public Crs crs() {
        return Crs.ofFile(FilePattern.matches(path).get(0));
    }
}
