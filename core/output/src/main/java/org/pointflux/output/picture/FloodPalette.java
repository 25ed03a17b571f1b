package org.pointflux.output.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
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

    /** Colours that differ only in the last bit of their channels share a place in {@link #nearest}. */
    private static final int BITS = 7;

    final Colors colors;

    private final int[] water = new int[WATER_LEVELS];
    private final int[] land = new int[LAND_LEVELS];
    private final int[] entries;

    /** For each colour that has been looked up, its entry plus one. */
    private final short[] nearest = new short[1 << (3 * BITS)];

    FloodPalette(Colors colors) {
        this.colors = colors;
        Arrays.setAll(water, level -> colors.at(level / (WATER_LEVELS - 1.0)));
        Arrays.setAll(land, level -> Colors.along(LAND, level / (LAND_LEVELS - 1.0)));
        IntStream greys = IntStream.range(0, GREYS).map(grey -> 0x010101 * (255 * grey / (GREYS - 1)));
        IntStream blends = IntStream.range(0, BLENDED_LEVELS)
                .map(level -> colors.at(level / (BLENDED_LEVELS - 1.0)))
                .flatMap(color -> IntStream.of(
                        Colors.mix(color, SHORELINE, 0.2),
                        Colors.mix(color, SHORELINE, 0.45),
                        Colors.mix(Colors.mix(color, land(0.6), 0.5), SHORELINE, 0.3),
                        Colors.mix(Colors.mix(color, land(0.6), 0.5), SHORELINE, 0.55)));
        entries = Stream.of(greys, IntStream.of(water), IntStream.of(land), blends)
                .flatMapToInt(part -> part)
                .toArray();
    }

    /** The colour at a fraction of the colour bar. */
    int water(double fraction) {
        return water[Math.max(0, Math.min(WATER_LEVELS - 1, (int) (fraction * WATER_LEVELS)))];
    }

    /** The colour of land with a brightness from 0 to 1. */
    int land(double brightness) {
        return land[Math.max(0, Math.min(LAND_LEVELS - 1, (int) (brightness * LAND_LEVELS)))];
    }

    /** An image in the nearest of these colours. */
    BufferedImage image(int[] pixels, int width) {
        BufferedImage image = new BufferedImage(
                width,
                pixels.length / width,
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, entries.length, entries, 0, false, -1, DataBuffer.TYPE_BYTE));
        byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (int first = 0; first < pixels.length; first += width) {
            convert(pixels, indices, first, first + width);
        }
        return image;
    }

    private void convert(int[] pixels, byte[] indices, int from, int to) {
        for (int at = from; at < to; at++) {
            int color = pixels[at];
            int key = ((color >> 17) & 127) << (2 * BITS) | ((color >> 9) & 127) << BITS | ((color >> 1) & 127);
            if (nearest[key] == 0) {
                nearest[key] = (short) (1 + search(color | 0x010101));
            }
            indices[at] = (byte) (nearest[key] - 1);
        }
    }

    private int search(int color) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int entry = 0; entry < entries.length; entry++) {
            int red = ((color >> 16) & 255) - ((entries[entry] >> 16) & 255);
            int green = ((color >> 8) & 255) - ((entries[entry] >> 8) & 255);
            int blue = (color & 255) - (entries[entry] & 255);
            int distance = red * red + green * green + blue * blue;
            if (distance < least) {
                least = distance;
                best = entry;
            }
        }
        return best;
    }
}
