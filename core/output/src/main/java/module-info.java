import org.jspecify.annotations.NullMarked;
import org.pointflux.api.run.OutputFormat;
import org.pointflux.output.format.FinalCsv;
import org.pointflux.output.format.GifAnimation;
import org.pointflux.output.format.PngFrames;
import org.pointflux.output.format.VtuSeries;
import org.pointflux.output.geotiff.GeoTiffMaps;

/** All that pointflux writes: the output folder, the formats, pictures, reports, and the files of a run. */
@NullMarked
@SuppressWarnings("module") // The modules named below are compiled later.
module org.pointflux.output {
    requires transitive org.pointflux.api;
    requires org.pointflux.geometry;
    requires transitive org.pointflux.analysis;
    requires transitive org.pointflux.solver;
    requires transitive java.desktop;
    requires com.google.gson;
    requires de.siegmar.fastcsv;
    requires org.jfree.jfreechart;
    requires VectorGraphics2D;

    exports org.pointflux.output.file to
            org.pointflux.study,
            org.pointflux.runner;
    exports org.pointflux.output.folder to
            org.pointflux.study,
            org.pointflux.runner;
    exports org.pointflux.output.geotiff to
            org.pointflux.casefile;
    exports org.pointflux.output.picture to
            org.pointflux.casefile,
            org.pointflux.study,
            org.pointflux.runner;
    exports org.pointflux.output.report to
            org.pointflux.study,
            org.pointflux.runner;
    exports org.pointflux.output.run to
            org.pointflux.casefile,
            org.pointflux.study,
            org.pointflux.runner;

    provides OutputFormat.Provider with
            VtuSeries.Provider,
            FinalCsv.Provider,
            PngFrames.Provider,
            GifAnimation.Provider,
            GeoTiffMaps.Provider;
}
