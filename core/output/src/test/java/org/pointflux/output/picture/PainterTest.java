package org.pointflux.output.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;

/** Floods on the unit square, where the default wet depth is 1e-4. */
class PainterTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final Context CONTEXT = Context.of(1, warning -> {});
    private static final Domain SQUARE =
            Domain.of(CATALOG.shape("rectangle", Map.of("min", List.of(0, 0), "max", List.of(1, 1))));
    private static final Operators LATTICE = CATALOG.operators(
                    "voronoi", Map.of(), CATALOG.adjacency("euclidean", Map.of()), CATALOG.norm("nnls", Map.of()))
            .build(SQUARE, CATALOG.cloud("lattice", Map.of("across", 21)).generate(SQUARE, CONTEXT), CONTEXT);
    private static final PictureStyle STYLE = new PictureStyle(Settings.of(PictureStyle.OPTIONS, Map.of()), SQUARE);
    private static final int WIDTH = 300;
    private static final Viewport VIEW = new Viewport(SQUARE.bounds(), Slice.through(SQUARE.bounds()), WIDTH, true);

    private static Solution flood(Field bed, Field depth) {
        ConservationLaw law = CATALOG.law("shallow-water", Map.of("bed", bed), 2);
        return Solution.sample(
                LATTICE, law, 0, StateField.ofPrimitives(law, List.of(depth, Field.constant(0), Field.constant(0))));
    }

    private static double wetArea(Scene scene) {
        return Arrays.stream(scene.ground().orElseThrow().wetness())
                .map(wetness -> wetness > 0 ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static BufferedImage image(Solution solution, String variable) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new Painter(STYLE, WIDTH, Map.of())
                .png(solution, variable, STYLE.coloring(), "")
                .writeTo(bytes);
        return ImageIO.read(new ByteArrayInputStream(bytes.toByteArray()));
    }

    private static int colorAt(BufferedImage image, double x, double y) {
        return image.getRGB(VIEW.left + (int) VIEW.column(x), VIEW.top + (int) VIEW.row(y)) & 0xffffff;
    }

    @Test
    void aLakeMeetsAnyPlaneBeachAlongItsTrueShorelineAndStaysLevel() {
        Random random = new Random(19);
        for (int trial = 0; trial < 4; trial++) {
            double angle = 2 * Math.PI * random.nextDouble();
            double offset = 0.2 * random.nextDouble();
            Field bed = (x, t) -> 5 + (x[0] - 0.5) * Math.cos(angle) + (x[1] - 0.5) * Math.sin(angle) + offset;
            Painter painter = new Painter(STYLE, WIDTH, Map.of());
            Scene scene = painter.scene(flood(bed, (x, t) -> Math.max(0, 5 - bed.at(x, t))), "level");
            double[] wetness = scene.ground().orElseThrow().wetness();
            assertThat(IntStream.range(0, wetness.length).filter(pixel -> {
                        double height = bed.at(VIEW.position(pixel % VIEW.plotWidth, pixel / VIEW.plotWidth), 0);
                        return Math.abs(height - 5) > 1e-3 && (wetness[pixel] > 0) != (height < 5);
                    }))
                    .isEmpty();
            assertThat(Arrays.stream(scene.values())
                            .filter(Double::isFinite)
                            .map(level -> Math.abs(level - 5))
                            .max()
                            .orElseThrow())
                    .isLessThan(1e-12);
        }
    }

    @Test
    void theColourBarSpansTheWaterAloneAndAFilmOnAHillIsLand() throws IOException {
        Field bed = (x, t) -> x[0] > 0.52 ? 100 * x[0] : 0;
        BufferedImage image = image(flood(bed, (x, t) -> x[0] > 0.52 ? 5e-5 : 1 + x[1]), "level");
        assertThat(colorAt(image, 0.2, 0.5) >> 8 & 255)
                .as("half-way up viridis")
                .isCloseTo(0x91, within(5));
        assertThat(colorAt(image, 0.2, 0.98) >> 16).as("its yellow end").isGreaterThan(0xe0);
        int hill = colorAt(image, 0.9, 0.5);
        assertThat((hill >> 16) - (hill & 255)).as("a quiet tone").isBetween(0, 30);
    }

    @Test
    void slopesThatFaceTheNorthWestAreLit() {
        Field hill = (x, t) -> -Math.hypot(x[0] - 0.5, x[1] - 0.5);
        double[] light = new Painter(STYLE, WIDTH, Map.of())
                .scene(flood(hill, Field.constant(0)), "h")
                .ground()
                .orElseThrow()
                .light();
        int side = VIEW.plotWidth;
        assertThat(light[side / 4 * (side + 1)]).isGreaterThan(0.2);
        assertThat(light[3 * side / 4 * (side + 1)]).isLessThan(-0.2);
    }

    @Test
    void mapsCoverWhatWasEverWetThoughAllIsDryAtTheEnd() {
        Field bed = (x, t) -> x[0];
        Solution drained = flood(bed, Field.constant(0))
                .withFields(Map.of(
                        "depth", LATTICE.sample((x, t) -> Math.max(1e-6, 0.62 - x[0]), 0),
                        "top", LATTICE.sample((x, t) -> Math.max(0.62, x[0]), 0),
                        "speed", LATTICE.sample((x, t) -> x[0] < 0.82 ? 1 : 0, 0),
                        "arrival", LATTICE.sample((x, t) -> x[0] < 0.32 ? 0 : Double.NaN, 0)));
        Painter painter = new Painter(
                STYLE,
                WIDTH,
                Map.of("depth", Subject.GREATEST_DEPTH, "speed", Subject.MAXIMUM, "arrival", Subject.ARRIVAL));
        assertThat(wetArea(painter.scene(drained, "h"))).isZero();
        assertThat(wetArea(painter.scene(drained, "depth"))).isCloseTo(0.62, within(0.01));
        assertThat(wetArea(painter.scene(drained, "speed"))).isCloseTo(0.62, within(0.01));
        assertThat(wetArea(painter.scene(drained, "arrival"))).isCloseTo(0.325, within(0.01));
        assertThat(wetArea(new Painter(STYLE, WIDTH, Map.of("top", Subject.GREATEST_LEVEL)).scene(drained, "top")))
                .isCloseTo(0.62, within(0.01));
        assertThat(wetArea(new Painter(STYLE, WIDTH, Map.of("speed", Subject.MAXIMUM)).scene(drained, "speed")))
                .as("without the greatest depth, wherever it is not zero")
                .isCloseTo(0.825, within(0.01));
    }
}
