package org.pointflux.output;

import java.awt.Color;
import java.util.List;

/** The colours that tell series apart: Okabe and Ito's, which suit colour-blind readers. */
final class Series {
    private static final List<Integer> COLORS =
            List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000);

    private Series() {}

    static Color color(int index) {
        return new Color(COLORS.get(index % COLORS.size()));
    }
}
