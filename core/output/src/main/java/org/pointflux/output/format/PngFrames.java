package org.pointflux.output.format;

import java.io.IOException;
import java.util.List;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.run.OutputFormat;
import org.pointflux.api.run.Solution;
import org.pointflux.output.picture.Painter;

/** A picture of each frame. */
public final class PngFrames implements OutputFormat {
    private final PictureFrames frames;

    private PngFrames(PictureFrames frames) {
        this.frames = frames;
    }

    @Override
    public void write(int frame, Solution solution, OutputFolder folder) throws IOException {
        frames.write(frame, solution, folder);
    }

    /** Offers {@code png}. */
    public static final class Provider implements PictureProvider {
        @Override
        public String name() {
            return "png";
        }

        @Override
        public String description() {
            return "A filled picture of each frame, as frames/*.png.";
        }

        @Override
        public OutputFormat create(Painter painter, List<String> variables) {
            return new PngFrames(new PictureFrames(painter, variables));
        }
    }
}
