package org.pointflux.output.format;

import java.awt.image.BufferedImage;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Messages;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.output.FieldPicture;
import org.pointflux.output.PictureStyle;
import org.pointflux.output.Raster;

/** Draws the frames of a run. */
final class Frames {
    final String variable;
    private final PictureStyle style;
    private @Nullable FieldPicture picture;
    private @Nullable Raster raster;

    Frames(Settings settings, Domain domain, ConservationLaw law) {
        style = new PictureStyle(settings, domain);
        variable = style.variable(law.primitives());
    }

    BufferedImage draw(Solution solution) {
        if (picture == null || raster == null) {
            picture = style.picture();
            raster = picture.raster(solution.operators().cloud());
        }
        double[] values = solution.values(variable);
        return picture.draw(
                raster.sample(values),
                style.scale(List.of(values)),
                variable,
                "t = " + Messages.number(solution.time()));
    }
}
