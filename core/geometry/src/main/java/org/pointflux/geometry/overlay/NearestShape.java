package org.pointflux.geometry.overlay;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;
import org.pointflux.api.space.Shape;

/** Measures the distance to the nearest of many shapes in two or three dimensions, without visiting them all. */
public final class NearestShape {
    /** Up to this many shapes, visiting them all is quicker than a search. */
    private static final int FEW = 16;

    private final List<Shape> shapes;
    private final STRtree footprints = new STRtree();

    /** Takes at least one shape. */
    public NearestShape(List<Shape> shapes) {
        this.shapes = List.copyOf(shapes);
        shapes.forEach(shape -> footprints.insert(Composition.footprint(shape, 0), shape));
        footprints.build();
    }

    /** The distance from a position to the nearest boundary. */
    public double distance(double[] position) {
        double least = Double.POSITIVE_INFINITY;
        for (Shape shape : shapes.size() <= FEW ? shapes : List.of(nearest(position))) {
            least = shape.distance(position, least);
        }
        return least;
    }

    private Shape nearest(double[] position) {
        return (Shape) footprints.nearestNeighbour(
                new Envelope(position[0], position[0], position[1], position[1]),
                position,
                (a, b) -> shape(a, b).distance(position, Double.POSITIVE_INFINITY));
    }

    private static Shape shape(ItemBoundable a, ItemBoundable b) {
        return a.getItem() instanceof Shape shape ? shape : (Shape) b.getItem();
    }
}
