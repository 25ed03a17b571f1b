package org.pointflux.geometry.overlay;

import java.util.List;
import java.util.Optional;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Projection;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.polygon.Pockets;
import org.pointflux.geometry.polygon.Polygons;
import org.pointflux.geometry.polygon.Ring;

/** The result of Boolean operations on plane shapes. Its curves have far more vertices than a cloud can use, so they are thinned. */
final class CombinedPolygons extends Polygons {
    /** The shapes that it was made from, the outline first. */
    private final List<Shape> sources;

    private final List<String> droppedPockets;

    CombinedPolygons(List<List<Ring>> parts, List<Shape> sources, List<String> droppedPockets) {
        super(parts);
        this.sources = sources;
        this.droppedPockets = droppedPockets;
    }

    @Override
    public PointCloud sampleBoundary(Field spacing, int refine) {
        return sample(spacing, ring -> ring.thinned(spacing));
    }

    @Override
    public Optional<Projection> projection() {
        return sources.get(0).projection();
    }

    @Override
    public Shape withoutPockets(Field spacing) {
        Pockets pockets = Pockets.of(parts, spacing, projection());
        return pockets.places().isEmpty() ? this : new CombinedPolygons(pockets.rest(), sources, pockets.places());
    }

    @Override
    public void report(Context context) {
        sources.forEach(source -> source.report(context));
        Pockets.warn("The shapes overlap", droppedPockets, context);
    }
}
