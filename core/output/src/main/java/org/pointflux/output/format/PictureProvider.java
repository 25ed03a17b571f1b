package org.pointflux.output.format;

import java.util.List;
import java.util.Map;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.OutputFormat;
import org.pointflux.api.space.Domain;
import org.pointflux.output.picture.PaintedFormat;
import org.pointflux.output.picture.Painter;
import org.pointflux.output.picture.PictureStyle;

/** What the providers of the built-in pictures have in common. */
interface PictureProvider extends OutputFormat.Provider, PaintedFormat {
    @Override
    default List<Option<?>> options() {
        return PictureStyle.OPTIONS;
    }

    @Override
    default boolean writesShares() {
        return true;
    }

    @Override
    default boolean drawsPictures() {
        return true;
    }

    @Override
    default OutputFormat create(Settings settings, Domain domain, ConservationLaw law) {
        return create(settings, domain, law, law.outputs());
    }

    @Override
    default OutputFormat create(Settings settings, Domain domain, ConservationLaw law, List<String> variables) {
        PictureStyle style = new PictureStyle(settings, domain);
        return create(new Painter(style, style.width(), Map.of()), variables);
    }
}
