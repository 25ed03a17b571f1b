import org.jspecify.annotations.NullMarked;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.shape.Box;
import org.pointflux.geometry.shape.Circle;
import org.pointflux.geometry.shape.FileShape;
import org.pointflux.geometry.shape.Interval;
import org.pointflux.geometry.shape.PolygonProvider;
import org.pointflux.geometry.shape.RectangleProvider;
import org.pointflux.geometry.shape.Sphere;

/** Shapes, and searches and triangles on point clouds. */
@NullMarked
@SuppressWarnings("module") // casefile and output are compiled later
module org.pointflux.geometry {
    requires transitive org.pointflux.api;
    requires org.locationtech.jts;
    requires org.pointflux.input;
    requires com.google.gson;
    requires proj4j;
    requires proj4j.epsg;
    requires commons.math3;
    requires java.desktop;
    requires java.xml;
    requires com.twelvemonkeys.imageio.core;
    requires com.twelvemonkeys.imageio.metadata;
    requires com.twelvemonkeys.imageio.tiff;

    exports org.pointflux.geometry;
    exports org.pointflux.geometry.delaunay;
    exports org.pointflux.geometry.layer to
            org.pointflux.casefile;
    exports org.pointflux.geometry.overlay to
            org.pointflux.casefile;
    exports org.pointflux.geometry.raster to
            org.pointflux.output,
            org.pointflux.casefile;
    exports org.pointflux.geometry.spatial to
            org.pointflux.output;

    provides Shape.Provider with
            Circle.Provider,
            RectangleProvider,
            PolygonProvider,
            Interval.Provider,
            FileShape.Provider,
            Box.Provider,
            Sphere.Provider;
}
