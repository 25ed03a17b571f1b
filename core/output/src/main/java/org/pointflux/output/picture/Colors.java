package org.pointflux.output.picture;

import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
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
    COOLWARM(0x3b4cc0, 0x6f92f3, 0xaac7fd, 0xdddddd, 0xf7b89c, 0xe7745b, 0xb40426),
    /** For the depth of water, from light to dark. */
    BLUES(0xb4e8f4, 0x74c9ea, 0x3fa5dd, 0x2080c8, 0x155dad, 0x113e88, 0x0c2258),
    /** For speeds and hazards over a terrain, from yellow through red to purple. */
    HEAT(0xfff08c, 0xfecf58, 0xfba036, 0xf06c27, 0xd63a2f, 0xa3184a, 0x5a0f52);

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

    /** The colour at a fraction of the map, as 0xRRGGBB. */
    int at(double fraction) {
        return along(stops, fraction);
    }

    /** The colour at a fraction of the way through some evenly spaced ones. */
    static int along(List<Integer> stops, double fraction) {
        double place = fraction * (stops.size() - 1);
        int stop = Math.min(stops.size() - 2, (int) place);
        return mix(stops.get(stop), stops.get(stop + 1), place - stop);
    }

    /** The colour at a fraction of the way from one to another. */
    static int mix(int from, int to, double fraction) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int channel = (from >> shift) & 255;
            mixed |= (int) Math.round(channel + fraction * (((to >> shift) & 255) - channel)) << shift;
        }
        return mixed;
    }

    IndexColorModel palette() {
        int[] entries = new int[LEVELS + GREYS];
        Arrays.setAll(
                entries, k -> k < LEVELS ? at(k / (LEVELS - 1.0)) : 0x010101 * (255 * (k - LEVELS) / (GREYS - 1)));
        return new IndexColorModel(8, entries.length, entries, 0, false, -1, DataBuffer.TYPE_BYTE);
    }
}
