package org.pointflux.casefile.space;

import java.util.List;
import org.pointflux.api.Kind;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.casefile.reader.CaseReader;

/** The section [cloud]: a generator, and the layers that are laid into its cloud. */
public record CloudChoice(PointCloudGenerator generator, CloudLayers layers) {
    /**
     * Reads the section.
     *
     * @param boundaries the names that the case has conditions for
     */
    public static CloudChoice read(CaseReader reader, List<String> boundaries) {
        CaseReader.Choice<PointCloudGenerator.Provider> choice =
                reader.choose(Kind.CLOUD, reader.root().section("cloud"), CloudLayers::keysBeside);
        PointCloudGenerator generator =
                choice.create((provider, settings) -> provider.create(settings).withBoundaries(boundaries));
        return new CloudChoice(generator, CloudLayers.read(reader, choice, generator));
    }

    boolean isStretched() {
        return generator.isStretched() || !layers.isEmpty();
    }
}
