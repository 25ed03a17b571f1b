package org.pointflux.output.picture;

import java.awt.image.IndexColorModel;
import java.util.List;

/** A colour map, as a palette that also holds the greys for lines and text. One palette serves PNG and GIF. */
public enum Colors {
    /** Sampled from viridis, by van der Walt and Smith (CC0). */
    VIRIDIS(
            0x440154, 0x482475, 0x414487, 0x355f8d, 0x2a788e, 0x21918c, 0x22a884, 0x44bf70, 0x7ad151, 0xbddf26,
            0xfde725),
    /** Sampled from magma, by van der Walt and Smith (CC0). */
    MAGMA(0x000004, 0x140e36, 0x3b0f70, 0x641a80, 0x8c2981, 0xb73779, 0xde4968, 0xf7705c, 0xfe9f6d, 0xfecf92, 0xfcfdbf),
    /** For signed values; after Moreland's cool-warm map. */
    COOLWARM(0x3b4cc0, 0x6f92f3, 0xaac7fd, 0xdddddd, 0xf7b89c, 0xe7745b, 0xb40426);

    /** The palette starts with this many colours of the map; greys from black to white follow. */
    static final int LEVELS = 224;

    private static final int GREYS = 256 - LEVELS;

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    private final List<Integer> stops;

    Colors(Integer... stops) {
        this.stops = List.of(stops);
    }

    /** The palette index of a grey between 0 and 255. */
    static byte grey(int brightness) {
        return (byte) (LEVELS + (brightness * (GREYS - 1) + 127) / 255);
    }

    IndexColorModel palette() {
        byte[][] channels = new byte[3][256];
        for (int channel = 0; channel < 3; channel++) {
            int shift = 16 - 8 * channel;
            for (int level = 0; level < LEVELS; level++) {
                double place = level * (stops.size() - 1.0) / (LEVELS - 1);
                int stop = Math.min(stops.size() - 2, (int) place);
                int from = (stops.get(stop) >> shift) & 255;
                int to = (stops.get(stop + 1) >> shift) & 255;
                channels[channel][level] = (byte) Math.round(from + (place - stop) * (to - from));
            }
            for (int grey = 0; grey < GREYS; grey++) {
                channels[channel][LEVELS + grey] = (byte) (255 * grey / (GREYS - 1));
            }
        }
        return new IndexColorModel(8, 256, channels[0], channels[1], channels[2]);
    }
}
