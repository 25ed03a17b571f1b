package org.pointflux.analysis;

import java.util.Arrays;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Share;
import org.pointflux.geometry.Interpolator;

/** The points that some places are interpolated from. Their values make a table, which all ranks hold whole. */
final class SampledPoints {
    /** The points that this rank owns, of those that the places of any rank need. */
    final int[] own;

    private final Share share;

    /** The id of each row's point, in rising order. */
    private final double[] ids;

    private final int[] ownRows;

    SampledPoints(Interpolator.Places places, PointCloud cloud) {
        share = cloud.share();
        double[] needed = Arrays.stream(places.points()).mapToDouble(share::id).toArray();
        ids = Arrays.stream(share.ranks().gather(needed)).sorted().distinct().toArray();
        own = Arrays.stream(ids)
                .mapToInt(id -> share.indexOf((long) id))
                .filter(point -> point >= 0 && share.owns(point))
                .toArray();
        ownRows = Arrays.stream(own).map(this::rowOf).toArray();
    }

    int rowOf(int point) {
        return Arrays.binarySearch(ids, (double) share.id(point));
    }

    /** The rows of all ranks, one after the other, from those of the {@link #own} points. Every rank must ask. */
    double[] gather(double[][] atOwn, int width) {
        double[] table = new double[ids.length * width];
        // The other ranks add -0.0, which changes no bit of any number.
        Arrays.fill(table, -0.0);
        for (int k = 0; k < own.length; k++) {
            System.arraycopy(atOwn[k], 0, table, width * ownRows[k], width);
        }
        share.ranks().sum(table);
        return table;
    }
}
