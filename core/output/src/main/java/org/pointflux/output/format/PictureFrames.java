package org.pointflux.output.format;

import java.io.IOException;
import java.util.List;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.run.Solution;
import org.pointflux.output.file.FileNames;
import org.pointflux.output.picture.Painter;

/** Draws the frames of a run into their files. */
final class PictureFrames {
    private final String variable;
    private final Painter painter;

    PictureFrames(Painter painter, List<String> variables) {
        this.painter = painter;
        variable = painter.style().variable(variables);
    }

    String name(int frame) {
        return FileNames.frame(variable, frame, "png");
    }

    /** Writes a frame, unless it exists: the PNG and GIF formats use the same files. */
    void write(int frame, Solution solution, OutputFolder folder) throws IOException {
        if (!folder.has(name(frame))) {
            folder.write(
                    name(frame), painter.png(solution, variable, painter.style().coloring(), solution.when()));
        }
    }
}
