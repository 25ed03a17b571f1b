package org.pointflux.casefile.table;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pointflux.api.Context;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.PointIndex;

/**
 * The spacing over which a case's rasters are averaged. They are read before there is a cloud, so it is set later. Until
 * then it is 0, as it stays for a raster that the cloud's own spacing depends on.
 */
public final class CloudSpacing {
    private volatile ToDoubleFunction<double[]> spacing = position -> 0;

    /** From now on, a place has the spacing of the nearest point. A point thus has its own, whichever rank holds it. */
    public void set(PointCloud cloud) {
        double first = cloud.size() == 0 ? 0 : cloud.spacing(0);
        if (IntStream.range(0, cloud.size()).allMatch(i -> cloud.spacing(i) == first)) {
            spacing = position -> first;
        } else {
            Supplier<PointIndex> index = Suppliers.memoize(() -> PointIndex.of(cloud, Context.of(1, warning -> {})));
            spacing = position -> cloud.spacing(index.get().nearest(position, 1)[0]);
        }
    }

    double at(double[] position) {
        return spacing.applyAsDouble(position);
    }
}
