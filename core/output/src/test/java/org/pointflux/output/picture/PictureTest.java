package org.pointflux.output.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;

class PictureTest {
    @Test
    void pixelsAreLinearInTheCloudAndEmptyOutsideTheDomain() {
        Catalog catalog = Catalog.load();
        Domain disk = Domain.of(catalog.shape("circle", Map.of("radius", 1)));
        PointCloud cloud = catalog.cloud("lattice", Map.of("across", 21)).generate(disk, Context.standard());
        double[] x = IntStream.range(0, cloud.size())
                .mapToDouble(i -> cloud.coordinate(i, 0))
                .toArray();
        double[] pixels = new PictureStyle(Settings.of(PictureStyle.OPTIONS, Map.of()), disk)
                .picture(400)
                .sampler(cloud)
                .sample(x);
        int side = (int) Math.sqrt(pixels.length);
        assertThat((double) Arrays.stream(pixels).filter(Double::isFinite).count() / pixels.length)
                .isCloseTo(Math.PI / 4, within(0.01));
        for (int column = 5; column < side - 5; column++) {
            assertThat(pixels[side / 2 * side + column]).isCloseTo(2 * (column + 0.5) / side - 1, within(1e-6));
        }
    }

    @Test
    void aScaleHasRoundTicksAndShowsRoundOffAsOneColour() {
        assertThat(new Scale(0.3, 12, false, Colors.VIRIDIS).ticks()).containsExactly(2.0, 4.0, 6.0, 8.0, 10.0, 12.0);
        Scale flat = Scale.spanning(List.of(new double[] {1, 1 + 1e-15}), false, Colors.VIRIDIS);
        assertThat(flat.max() - flat.min()).isGreaterThan(0.01);
    }
}
