package org.pointflux.geometry.raster;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** The tags of the first image in a TIFF or BigTIFF file. Further images are overviews or masks. */
final class TiffTags {
    static final int PIXEL_SCALE = 33550;
    static final int TIE_POINTS = 33922;
    static final int TRANSFORMATION = 34264;
    static final int GDAL_METADATA = 42112;
    static final int GDAL_NO_DATA = 42113;

    private static final int MASK_BIT = 4;

    final ByteOrder byteOrder;
    final boolean hasMask;
    private final Directory directory;

    TiffTags(Path path) throws IOException {
        try (ImageInputStream in = new FileImageInputStream(path.toFile())) {
            CompoundDirectory images = (CompoundDirectory) new TIFFReader().read(in);
            if (images.directoryCount() == 0) {
                throw new IOException("it holds no image.");
            }
            byteOrder = in.getByteOrder();
            directory = images.getDirectory(0);
            hasMask = IntStream.range(1, images.directoryCount())
                    .mapToObj(k -> numbers(images.getDirectory(k), TIFF.TAG_SUBFILE_TYPE))
                    .anyMatch(type -> type.length == 1 && ((int) type[0] & MASK_BIT) != 0);
        }
    }

    /** The numbers of a tag; none if it is absent. */
    double[] numbers(int tag) {
        return numbers(directory, tag);
    }

    int integer(int tag, int usual) {
        double[] numbers = numbers(tag);
        return numbers.length == 0 ? usual : (int) numbers[0];
    }

    Optional<String> text(int tag) {
        return Optional.ofNullable(directory.getEntryById(tag))
                .map(Entry::getValue)
                .map(value -> value instanceof String[] parts ? String.join("|", parts) : value.toString());
    }

    private static double[] numbers(Directory directory, int tag) {
        Entry entry = directory.getEntryById(tag);
        Object value = entry == null ? null : entry.getValue();
        if (value instanceof Number number) {
            return new double[] {number.doubleValue()};
        }
        if (value == null || !value.getClass().isArray() || value instanceof Object[]) {
            return new double[0];
        }
        return IntStream.range(0, Array.getLength(value))
                .mapToDouble(k -> Array.getDouble(value, k))
                .toArray();
    }
}
