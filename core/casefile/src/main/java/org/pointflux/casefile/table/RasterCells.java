package org.pointflux.casefile.table;

import com.google.common.collect.MapMaker;
import java.io.File;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pointflux.api.InputException;
import org.pointflux.api.Settings;
import org.pointflux.geometry.raster.RasterFile;
import org.pointflux.geometry.raster.VoidFill;
import org.pointflux.geometry.raster.Window;

/** The cells of a raster that a case uses, scaled and with their voids filled. */
final class RasterCells {
    private static final long MOST_CELLS = 500_000_000;

    /** The cells may take this fraction of Java's memory. The cloud needs the rest. */
    private static final double OF_MEMORY = 0.6;

    /** Beside the marks of tables, rasters of 16 bits use the ends of their range. */
    private static final List<Double> ENDS_OF_RANGE = List.of(-32767.0, 32767.0, 65535.0);

    private static final int LEAST_MARK = 999;

    /** The rows of a study, and the keys of one case, share the cells that are in memory. */
    private static final Map<List<?>, RasterCells> IN_USE =
            new MapMaker().weakValues().makeMap();

    final Window window;
    final double[][] values;

    /** The cells that had no data, counted row by row through the window. */
    final BitSet voids = new BitSet();

    /** A value among the cells that is usual as a mark of missing data. */
    OptionalDouble likelyMark = OptionalDouble.empty();

    private RasterCells(RasterFile file, Window window, Settings settings) {
        this.window = window;
        values = file.read(
                window,
                settings.find(RasterField.NO_DATA).map(OptionalDouble::of).orElse(OptionalDouble.empty()));
        Optional<Double> fill = settings.find(RasterField.FILL);
        for (int row = 0; row < values.length; row++) {
            prepare(row, settings.find(TableFile.SCALE).orElse(1.0), fill.orElse(Double.NaN));
        }
        if (fill.isEmpty() && !voids.isEmpty()) {
            VoidFill.apply(values);
        }
    }

    static RasterCells of(RasterFile file, Window window, Settings settings) {
        long most =
                Math.min(MOST_CELLS, (long) (OF_MEMORY * Runtime.getRuntime().maxMemory() / Double.BYTES));
        if (window.cells() > most) {
            throw new InputException(file.path() + " has " + window.columns() + " by " + window.rows()
                    + " cells around the domain; the limit" + (most < MOST_CELLS ? " in this memory" : "") + " is "
                    + most + ". Make it coarser, with gdalwarp -r average -tr SIZE SIZE.");
        }
        File onDisk = file.path().toAbsolutePath().toFile();
        List<?> key = List.of(
                onDisk,
                onDisk.lastModified(),
                onDisk.length(),
                window,
                settings.find(TableFile.SCALE),
                settings.find(RasterField.NO_DATA),
                settings.find(RasterField.FILL));
        return IN_USE.computeIfAbsent(key, any -> new RasterCells(file, window, settings));
    }

    private static boolean isUsualMark(double value) {
        return TableFile.NO_DATA.contains(value) || ENDS_OF_RANGE.contains(value);
    }

    private void prepare(int row, double scale, double fill) {
        double[] cells = values[row];
        for (int column = 0; column < cells.length; column++) {
            double value = cells[column];
            if (Double.isNaN(value)) {
                voids.set(row * cells.length + column);
            } else if (Math.abs(value) >= LEAST_MARK && value == (int) value && isUsualMark(value)) {
                likelyMark = OptionalDouble.of(value);
            }
            cells[column] = Double.isNaN(value) ? fill : scale * value;
        }
    }
}
