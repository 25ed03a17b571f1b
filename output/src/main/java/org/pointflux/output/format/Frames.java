package org.pointflux.output.format;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.output.FileNames;
import org.pointflux.output.Picture;
import org.pointflux.output.PictureStyle;
import org.pointflux.output.Png;

/** Draws the frames of a run into their files. */
final class Frames {
    private final String variable;
    private final PictureStyle style;
    private @Nullable Picture picture;
    private Picture.@Nullable Sampler sampler;

    Frames(Settings settings, Domain domain, ConservationLaw law) {
        style = new PictureStyle(settings, domain);
        variable = style.variable(law.outputs());
    }

    String name(int frame) {
        return FileNames.frame(variable, frame, "png");
    }

    /** Writes a frame, unless another format has just done so. */
    void write(int frame, Solution solution, OutputFolder folder) throws IOException {
        if (folder.has(name(frame))) {
            return;
        }
        if (picture == null || sampler == null) {
            picture = style.picture();
            sampler = picture.sampler(solution.operators().cloud());
        }
        double[] values = solution.values(variable);
        folder.write(
                name(frame),
                Png.of(picture.draw(sampler.sample(values), style.scale(List.of(values)), variable, solution.when())));
    }
}
