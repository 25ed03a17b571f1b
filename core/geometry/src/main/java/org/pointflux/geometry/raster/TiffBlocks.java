package org.pointflux.geometry.raster;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Reads those tiles or strips of a TIFF file that a window touches. Each goes to TwelveMonkeys' decoder as an image of its
 * own, because that reader fails on a region of a tiled file, and decodes all strips above a region. The JDK's reader
 * lacks BigTIFF and the predictors of numbers with more than 8 bits.
 */
final class TiffBlocks {
    /** No compression, LZW, Deflate under both its codes, and PackBits. */
    private static final Set<Integer> COMPRESSIONS = Set.of(1, 5, 8, 32946, 32773);

    private static final Map<Integer, String> OTHER_COMPRESSIONS =
            Map.of(7, "JPEG", 34887, "LERC", 34925, "LZMA", 50000, "ZSTD", 50001, "WebP");
    private static final int FLOATING_POINT_PREDICTOR = 3;
    private static final int MOST_BLOCK_MEGABYTES = 128;

    final int columns;
    final int rows;
    private final Path path;
    private final StripedTiff.Encoding encoding;
    private final int blockWidth;
    private final int blockHeight;
    private final double[] offsets;
    private final double[] lengths;

    TiffBlocks(Path path, TiffTags tags) throws IOException {
        this.path = path;
        columns = tags.integer(TIFF.TAG_IMAGE_WIDTH, 0);
        rows = tags.integer(TIFF.TAG_IMAGE_HEIGHT, 0);
        encoding = new StripedTiff.Encoding(
                tags.byteOrder,
                tags.integer(TIFF.TAG_SAMPLE_FORMAT, StripedTiff.UNSIGNED),
                tags.integer(TIFF.TAG_BITS_PER_SAMPLE, 1),
                tags.integer(TIFF.TAG_COMPRESSION, StripedTiff.UNCOMPRESSED),
                tags.integer(TIFF.TAG_PREDICTOR, StripedTiff.NO_PREDICTOR));
        boolean tiled = tags.numbers(TIFF.TAG_TILE_OFFSETS).length > 0;
        blockWidth = tags.integer(TIFF.TAG_TILE_WIDTH, columns);
        blockHeight = Math.min(rows, tags.integer(tiled ? TIFF.TAG_TILE_HEIGTH : TIFF.TAG_ROWS_PER_STRIP, rows));
        offsets = tags.numbers(tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
        lengths = tags.numbers(tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
        if (Math.min(columns, Math.min(blockWidth, blockHeight)) < 1
                || Math.min(offsets.length, lengths.length) < (long) across() * ((rows - 1) / blockHeight + 1)) {
            throw new IOException("its tags do not give its size and the places of its cells.");
        }
        requireSupported(tags.integer(TIFF.TAG_SAMPLES_PER_PIXEL, 1));
    }

    private int across() {
        return (columns - 1) / blockWidth + 1;
    }

    private void requireSupported(int bands) {
        if (bands != 1) {
            throw RasterFile.unsupported(
                    path,
                    "has " + bands + " bands, as a picture does, and only one can give values",
                    "gdal_translate -b 1");
        }
        if (!COMPRESSIONS.contains(encoding.compression())) {
            throw RasterFile.unsupported(
                    path,
                    "is compressed with "
                            + OTHER_COMPRESSIONS.getOrDefault(
                                    encoding.compression(), "the method " + encoding.compression())
                            + ", which is not supported",
                    "gdal_translate -co COMPRESS=DEFLATE");
        }
        boolean known = encoding.format() == StripedTiff.FLOAT
                ? Set.of(32, 64).contains(encoding.bits())
                : encoding.format() <= StripedTiff.SIGNED && Set.of(8, 16, 32).contains(encoding.bits());
        if (!known) {
            throw RasterFile.unsupported(
                    path,
                    "has numbers of " + encoding.bits() + " bits, of a type that is not supported",
                    "gdal_translate -ot Float64");
        }
        if (encoding.predictor() == FLOATING_POINT_PREDICTOR
                && encoding.byteOrder().equals(ByteOrder.BIG_ENDIAN)) {
            throw RasterFile.unsupported(
                    path, "is big-endian with predictor 3, which programs write in different ways", "gdal_translate");
        }
        if ((double) blockWidth * blockHeight * encoding.bits() / Byte.SIZE > MOST_BLOCK_MEGABYTES << 20) {
            throw RasterFile.unsupported(
                    path,
                    "has strips or tiles above the limit of " + MOST_BLOCK_MEGABYTES + " MB",
                    "gdal_translate -co TILED=YES");
        }
    }

    /** Fills the rows of a window. A block that a sparse file leaves out has the given value. */
    void read(Window window, double[][] cells, double leftOut) throws IOException {
        ImageReader decoder = new TIFFImageReaderSpi().createReaderInstance(null);
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            for (int down = window.firstRow() / blockHeight; down <= (window.endRow() - 1) / blockHeight; down++) {
                int last = (window.endColumn() - 1) / blockWidth;
                for (int right = window.firstColumn() / blockWidth; right <= last; right++) {
                    int top = down * blockHeight;
                    Window block = new Window(right * blockWidth, top, blockWidth, Math.min(blockHeight, rows - top));
                    copy(block, stored(file, down * across() + right), decoder, window, cells, leftOut);
                }
            }
        } finally {
            decoder.dispose();
        }
    }

    private byte[] stored(RandomAccessFile file, int block) throws IOException {
        if (offsets[block] + lengths[block] > file.length() || lengths[block] > 2 * (MOST_BLOCK_MEGABYTES << 20)) {
            throw new IOException("some of its cells lie beyond its end.");
        }
        byte[] bytes = new byte[(int) lengths[block]];
        file.seek((long) offsets[block]);
        file.readFully(bytes);
        return bytes;
    }

    private void copy(Window block, byte[] stored, ImageReader decoder, Window window, double[][] cells, double leftOut)
            throws IOException {
        Raster decoded = stored.length == 0 ? null : decode(block, stored, decoder);
        int first = Math.max(block.firstColumn(), window.firstColumn());
        double[] values = new double[Math.min(block.endColumn(), window.endColumn()) - first];
        Arrays.fill(values, leftOut);
        int end = Math.min(block.endRow(), window.endRow());
        for (int row = Math.max(block.firstRow(), window.firstRow()); row < end; row++) {
            if (decoded != null) {
                decoded.getSamples(first - block.firstColumn(), row - block.firstRow(), values.length, 1, 0, values);
                restoreSigns(values);
            }
            System.arraycopy(values, 0, cells[row - window.firstRow()], first - window.firstColumn(), values.length);
        }
    }

    private Raster decode(Window block, byte[] stored, ImageReader decoder) throws IOException {
        ByteArrayOutputStream image = new ByteArrayOutputStream();
        StripedTiff.write(encoding, block.columns(), block.rows(), block.rows(), List.of(), List.of(stored), image);
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(image.toByteArray()))) {
            decoder.setInput(in);
            // Unlike read, readRaster does not clamp floating-point numbers to the range of a colour.
            return decoder.readRaster(0, null);
        } catch (RuntimeException damaged) {
            throw new IOException("its cells cannot be decompressed.", damaged);
        }
    }

    /** Java's images know no signed bytes, and no unsigned numbers of 32 bits. */
    private void restoreSigns(double[] values) {
        if (encoding.format() == StripedTiff.SIGNED && encoding.bits() == Byte.SIZE) {
            Arrays.setAll(values, k -> (byte) values[k]);
        } else if (encoding.format() == StripedTiff.UNSIGNED && encoding.bits() == Integer.SIZE) {
            Arrays.setAll(values, k -> (double) Integer.toUnsignedLong((int) values[k]));
        }
    }
}
