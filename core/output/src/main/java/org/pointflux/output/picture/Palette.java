package org.pointflux.output.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.util.stream.IntStream;

/** Reduces images to at most 256 colours. GIF needs that, and Java writes such a PNG several times as fast. */
final class Palette {
    /** Colours that differ only in the last bit of their channels share a place in {@link #nearest}. */
    private static final int BITS = 7;

    private final int[] entries;

    /** For each colour that has been looked up, its entry plus one. */
    private final short[] nearest = new short[1 << (3 * BITS)];

    /** Takes so many greys from black to white, and further colours as 0xRRGGBB. */
    Palette(int greys, IntStream colors) {
        entries = IntStream.concat(IntStream.range(0, greys).map(grey -> 0x010101 * (255 * grey / (greys - 1))), colors)
                .toArray();
    }

    /** The pixels of an image of {@link BufferedImage#TYPE_INT_RGB}, row after row. */
    static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    /** Such an image in the nearest of these colours. */
    BufferedImage reduce(BufferedImage full) {
        int[] pixels = pixels(full);
        BufferedImage image = new BufferedImage(
                full.getWidth(),
                full.getHeight(),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, entries.length, entries, 0, false, -1, DataBuffer.TYPE_BYTE));
        byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (int first = 0; first < pixels.length; first += full.getWidth()) {
            convert(pixels, indices, first, first + full.getWidth());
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
