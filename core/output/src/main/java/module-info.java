import org.jspecify.annotations.NullMarked;
import org.pointflux.api.run.OutputFormat;
import org.pointflux.output.format.FinalCsv;
import org.pointflux.output.format.GifAnimation;
import org.pointflux.output.format.PngFrames;
import org.pointflux.output.format.VtuSeries;

/** Output formats, pictures and tables. */
@NullMarked
@SuppressWarnings("module") // runner is compiled later
module org.pointflux.output {
    requires transitive org.pointflux.api;
    requires org.pointflux.geometry;
    requires transitive java.desktop;
    requires de.siegmar.fastcsv;
    requires org.jfree.jfreechart;
    requires VectorGraphics2D;

    exports org.pointflux.output to
            org.pointflux.runner;
    exports org.pointflux.output.report to
            org.pointflux.runner;

    provides OutputFormat.Provider with
            VtuSeries.Provider,
            FinalCsv.Provider,
            PngFrames.Provider,
            GifAnimation.Provider;
}
