package org.pointflux.casefile.space;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Ranks;
import org.pointflux.geometry.layer.LayeredCloud;
import org.pointflux.solver.parallel.CloudDistributor;

/**
 * Divides a cloud with layers, which every rank holds whole. A halo is some spacings wide, and a thin cell's spacing would not
 * reach the next column. So the points travel with their widths, and get their spacings back afterwards.
 */
final class LayerDistributor {
    private final double[] spacings;
    private final CloudDistributor distributor;

    LayerDistributor(LayeredCloud layered, Ranks ranks) {
        PointCloud whole = layered.cloud();
        spacings = new double[whole.size()];
        Arrays.setAll(spacings, whole::spacing);
        distributor = new CloudDistributor(
                withSpacings(whole, layered::width).select(i -> (long) i * ranks.size() / whole.size() == ranks.rank()),
                ranks);
    }

    /** This rank's share, with copies of the points that lie within so many widths of its own. */
    PointCloud share(double reach) {
        PointCloud wide = distributor.share(reach);
        return withSpacings(wide, i -> spacings[(int) wide.share().id(i)]).as(wide.share());
    }

    private static PointCloud withSpacings(PointCloud cloud, IntToDoubleFunction spacing) {
        PointCloud.Builder copy = PointCloud.builder(cloud.dimension());
        for (int i = 0; i < cloud.size(); i++) {
            copy.add(cloud.position(i), spacing.applyAsDouble(i));
        }
        return copy.build().withFaces(cloud.faces());
    }
}
