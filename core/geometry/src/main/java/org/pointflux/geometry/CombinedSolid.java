package org.pointflux.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.Messages;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.polygon.CurveDivision;
import org.pointflux.geometry.polygon.Pockets;

/** A solid that was combined from others, such as a box less the buildings that stand in it. */
final class CombinedSolid extends Solid {
    /** A separate part with room for fewer points than this is a pocket, and is dropped. */
    private static final double FEWEST_POINTS = 4;

    /** A place on each pocket that was dropped. */
    private final List<Vector> dropped;

    CombinedSolid(Surface surface, List<Vector> dropped) {
        super(surface);
        this.dropped = dropped;
    }

    /** With a constant spacing, walls along the axes get the points of a grid, as the sides of a box do. */
    @Override
    public PointCloud sampleBoundary(Field spacing, int refine) {
        return spacing.constantValue().isPresent()
                ? SurfacePoints.onGrid(surface, spacing)
                : super.sampleBoundary(spacing, refine);
    }

    @Override
    public Shape withoutPockets(Field spacing) {
        List<int[]> shells = new TriangleAdjacency(surface).shells();
        int[] largest = shells.stream()
                .max(Comparator.comparingDouble(shell -> surface.part(shell).volume()))
                .orElseThrow();
        List<int[]> kept = new ArrayList<>();
        List<Vector> pockets = new ArrayList<>();
        for (int[] shell : shells) {
            Surface part = surface.part(shell);
            double h = CurveDivision.spacingAt(part.corner(0).toArray(), spacing);
            if (Arrays.equals(shell, largest) || part.volume() < 0 || part.volume() >= FEWEST_POINTS * h * h * h) {
                kept.add(shell);
            } else {
                pockets.add(part.corner(0));
            }
        }
        return pockets.isEmpty()
                ? this
                : new CombinedSolid(
                        surface.part(kept.stream().flatMapToInt(Arrays::stream).toArray()), pockets);
    }

    @Override
    public void report(Context context) {
        Pockets.warn(
                "The shapes overlap",
                dropped.stream().map(place -> Messages.place(place.toArray())).toList(),
                context);
    }
}
