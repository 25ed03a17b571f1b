package org.pointflux.geometry.raster;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFEntry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Makes a GeoTIFF of Float32 cells, compressed with Deflate, with NaN for no data. It keeps only the compressed rows. */
public final class GeoTiffWriter {
    private static final StripedTiff.Encoding ENCODING = new StripedTiff.Encoding(
            ByteOrder.LITTLE_ENDIAN, StripedTiff.FLOAT, Float.SIZE, StripedTiff.DEFLATE, StripedTiff.NO_PREDICTOR);

    private static final int CELLS_PER_STRIP = 1 << 16;

    private final Grid grid;
    private final Crs crs;
    private final int rowsPerStrip;
    private final List<byte[]> strips = new ArrayList<>();

    public GeoTiffWriter(Grid grid, Crs crs) {
        this.grid = grid;
        this.crs = crs;
        this.rowsPerStrip = rowsPerStrip(grid);
    }

    /** The number of rows that {@link #add} takes at once, but for the last of them. */
    public static int rowsPerStrip(Grid grid) {
        return Math.min(grid.rows(), Math.max(1, CELLS_PER_STRIP / grid.columns()));
    }

    /** Adds the next strip, row after row from the north. */
    public void add(double[] cells) throws IOException {
        ByteBuffer plain = ByteBuffer.allocate(Float.BYTES * cells.length).order(ENCODING.byteOrder());
        for (double cell : cells) {
            plain.putFloat((float) cell);
        }
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(compressed, deflater)) {
            out.write(plain.array());
        } finally {
            deflater.end();
        }
        strips.add(compressed.toByteArray());
    }

    /** Writes the file, once all strips have been added. */
    public void writeTo(OutputStream out) throws IOException {
        List<Entry> entries = new ArrayList<>(crs.keys().entries());
        entries.add(new TIFFEntry(
                TiffTags.PIXEL_SCALE, TIFF.TYPE_DOUBLE, new double[] {grid.cellWidth(), grid.cellHeight(), 0}));
        entries.add(new TIFFEntry(
                TiffTags.TIE_POINTS, TIFF.TYPE_DOUBLE, new double[] {0, 0, 0, grid.west(), grid.north(), 0}));
        entries.add(new TIFFEntry(TiffTags.GDAL_NO_DATA, TIFF.TYPE_ASCII, "nan"));
        StripedTiff.write(ENCODING, grid.columns(), grid.rows(), rowsPerStrip, entries, strips, out);
    }
}
