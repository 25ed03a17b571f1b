package org.pointflux.output.picture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The 256 colours of a flood's pictures: water, terrain, the blends along a shoreline, and greys. One palette serves PNG and GIF. */
final class FloodPalette {
    static final int SHORELINE = 0x1d3040;

    /** From a cool shadow to warm light. */
    private static final List<Integer> LAND = List.of(0x76776f, 0xa8a698, 0xd3cebb, 0xeae5d3, 0xfbf8ec);

    private static final int WATER_LEVELS = 120;
    private static final int LAND_LEVELS = 64;
    private static final int GREYS = 24;
    private static final int BLENDED_LEVELS = 12;

    final Palette entries;
    final Colors colors;

    private final int[] water = new int[WATER_LEVELS];
    private final int[] land = new int[LAND_LEVELS];

    FloodPalette(Colors colors) {
        this.colors = colors;
        Arrays.setAll(water, level -> colors.at(level / (WATER_LEVELS - 1.0)));
        Arrays.setAll(land, level -> Colors.along(LAND, level / (LAND_LEVELS - 1.0)));
        IntStream blends = IntStream.range(0, BLENDED_LEVELS)
                .map(level -> colors.at(level / (BLENDED_LEVELS - 1.0)))
                .flatMap(color -> IntStream.of(
                        Colors.mix(color, SHORELINE, 0.2),
                        Colors.mix(color, SHORELINE, 0.45),
                        Colors.mix(Colors.mix(color, land(0.6), 0.5), SHORELINE, 0.3),
                        Colors.mix(Colors.mix(color, land(0.6), 0.5), SHORELINE, 0.55)));
        entries = new Palette(
                GREYS,
                Stream.of(IntStream.of(water), IntStream.of(land), blends).flatMapToInt(part -> part));
    }

    /** The colour at a fraction of the colour bar. */
    int water(double fraction) {
        return water[Math.max(0, Math.min(WATER_LEVELS - 1, (int) (fraction * WATER_LEVELS)))];
    }

    /** The colour of land with a brightness from 0 to 1. */
    int land(double brightness) {
        return land[Math.max(0, Math.min(LAND_LEVELS - 1, (int) (brightness * LAND_LEVELS)))];
    }
}
