package org.pointflux.output.picture;

import org.pointflux.api.Messages;

/** The colour bar at the right of a picture. */
final class ColorBar {
    private final Viewport view;
    private final int left;
    private final int right;
    private final int top;
    private final int height;

    /** Paints the pixels of one row of the bar, which stands for a fraction of the scale. */
    interface RowPainter {
        void paint(int from, int to, double fraction);
    }

    ColorBar(Viewport view) {
        this.view = view;
        left = view.width - view.scaled(106);
        right = left + view.scaled(20);
        top = view.scaled(62);
        height = view.height - view.axisRoom - view.scaled(114);
    }

    void fill(RowPainter painter) {
        for (int y = 0; y < height; y++) {
            int first = (top + y) * view.width;
            painter.paint(first + left, first + right, 1 - (y + 0.5) / height);
        }
    }

    void label(Canvas ink, Scale scale) {
        for (double tick : scale.ticks()) {
            int y = top + (int) Math.round((1 - scale.fraction(tick)) * (height - 1));
            ink.graphics.setColor(Canvas.DARK);
            ink.graphics.fillRect(right, y, view.scaled(5), 1);
            ink.text(Messages.number(tick, 10), right + view.scaled(9), y + view.scaled(5), 0, 15, Canvas.DARK);
        }
    }
}
