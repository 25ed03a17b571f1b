package org.pointflux.geometry.raster;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFEntry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Puts strips of one band, which are already compressed, into a TIFF file. */
final class StripedTiff {
    static final int UNSIGNED = 1;
    static final int SIGNED = 2;
    static final int FLOAT = 3;
    static final int UNCOMPRESSED = 1;
    static final int DEFLATE = 8;
    static final int NO_PREDICTOR = 1;

    private static final int BLACK_IS_ZERO = 1;

    /** How the numbers of a strip or tile are stored, in the codes of the TIFF tags. */
    record Encoding(ByteOrder byteOrder, int format, int bits, int compression, int predictor) {}

    private StripedTiff() {}

    static void write(
            Encoding encoding,
            int columns,
            int rows,
            int rowsPerStrip,
            List<Entry> further,
            List<byte[]> strips,
            OutputStream out)
            throws IOException {
        long[] offsets = new long[strips.size()];
        long[] lengths = strips.stream().mapToLong(strip -> strip.length).toArray();
        List<Entry> entries = new ArrayList<>(List.of(
                new TIFFEntry(TIFF.TAG_IMAGE_WIDTH, TIFF.TYPE_LONG, columns),
                new TIFFEntry(TIFF.TAG_IMAGE_HEIGHT, TIFF.TYPE_LONG, rows),
                new TIFFEntry(TIFF.TAG_BITS_PER_SAMPLE, TIFF.TYPE_SHORT, encoding.bits()),
                new TIFFEntry(TIFF.TAG_COMPRESSION, TIFF.TYPE_SHORT, encoding.compression()),
                new TIFFEntry(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, TIFF.TYPE_SHORT, BLACK_IS_ZERO),
                new TIFFEntry(TIFF.TAG_STRIP_OFFSETS, TIFF.TYPE_LONG, offsets),
                new TIFFEntry(TIFF.TAG_SAMPLES_PER_PIXEL, TIFF.TYPE_SHORT, 1),
                new TIFFEntry(TIFF.TAG_ROWS_PER_STRIP, TIFF.TYPE_LONG, rowsPerStrip),
                new TIFFEntry(TIFF.TAG_STRIP_BYTE_COUNTS, TIFF.TYPE_LONG, lengths),
                new TIFFEntry(TIFF.TAG_PREDICTOR, TIFF.TYPE_SHORT, encoding.predictor()),
                new TIFFEntry(TIFF.TAG_SAMPLE_FORMAT, TIFF.TYPE_SHORT, encoding.format())));
        entries.addAll(further);
        // The header has the same length whatever the offsets are, so it is written once to find them.
        offsets[0] = header(entries, encoding.byteOrder()).length;
        for (int k = 1; k < offsets.length; k++) {
            offsets[k] = offsets[k - 1] + lengths[k - 1];
        }
        out.write(header(entries, encoding.byteOrder()));
        for (byte[] strip : strips) {
            out.write(strip);
        }
    }

    private static byte[] header(List<Entry> entries, ByteOrder byteOrder) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            stream.setByteOrder(byteOrder);
            new TIFFWriter().write(entries, stream);
        }
        return bytes.toByteArray();
    }
}
