package org.pointflux.geometry.raster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pointflux.geometry.raster.AuxiliaryFile.Item;
import org.pointflux.input.Numbers;

/** A GeoTIFF, with GDAL's tags for cells without data and for packed values. */
final class GeoTiff extends RasterFile {
    /** A rotation that moves no cell by more than this fraction of its size is round-off. */
    private static final double UNROTATED = 1e-3;

    private static final int NUMBERS_OF_TIE_POINT = 6;
    private static final int NUMBERS_OF_MATRIX = 16;

    private final TiffTags tags;
    private final TiffBlocks blocks;
    private final GeoKeys keys;
    private final Grid grid;
    private final boolean hasMark;
    private final Packing packing;

    GeoTiff(Path path) throws IOException {
        super(path);
        tags = new TiffTags(path);
        blocks = new TiffBlocks(path, tags);
        keys = GeoKeys.read(tags);
        grid = auxiliary.transform().map(transform -> northUp(transform, 0)).orElseGet(this::readGrid);
        hasMark = tags.text(TiffTags.GDAL_NO_DATA).isPresent()
                || auxiliary.text(Item.NO_DATA).isPresent();
        if (!hasMark && (tags.hasMask || Files.exists(path.resolveSibling(path.getFileName() + ".msk")))) {
            throw unsupported(path, "marks cells without data by a mask", "gdalwarp -ot Float32 -dstnodata nan");
        }
        // With a vertical reference system, the third axis of the grid says how heights are packed.
        double[] size = tags.numbers(TiffTags.PIXEL_SCALE);
        double[] tie = tags.numbers(TiffTags.TIE_POINTS);
        boolean vertical = keys.isVertical() && size.length == 3 && size[2] != 0 && tie.length == NUMBERS_OF_TIE_POINT;
        packing = new Packing(
                item("scale").map(this::number).orElse(vertical ? size[2] : 1),
                item("offset").map(this::number).orElse(vertical ? tie[5] - tie[2] * size[2] : 0));
    }

    private Grid readGrid() {
        double[] size = tags.numbers(TiffTags.PIXEL_SCALE);
        double[] tie = tags.numbers(TiffTags.TIE_POINTS);
        double[] matrix = tags.numbers(TiffTags.TRANSFORMATION);
        double shift = givesCentres() ? 0.5 : 0;
        if (size.length >= 2 && tie.length >= NUMBERS_OF_TIE_POINT) {
            double x = tie[3] - tie[0] * size[0];
            double y = tie[4] + tie[1] * size[1];
            return northUp(new double[] {x, size[0], 0, y, 0, -size[1]}, shift);
        }
        if (matrix.length == NUMBERS_OF_MATRIX) {
            return northUp(new double[] {matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]}, shift);
        }
        throw tie.length > 0
                ? unsupported(path, "is placed by control points", "gdalwarp -r bilinear")
                : unsupported(
                        path,
                        "does not say where it lies. With a world file (.tfw) beside it, leave out -a_ullr below",
                        "gdal_translate -a_ullr WEST NORTH EAST SOUTH");
    }

    /** Takes a {@linkplain AuxiliaryFile#transform geotransform} whose origin lies some cells within the corner. */
    private Grid northUp(double[] transform, double shift) {
        double x = transform[0];
        double y = transform[3];
        double width = transform[1];
        double height = -transform[5];
        if (Math.abs(transform[2]) * blocks.rows > UNROTATED * Math.abs(width)
                || Math.abs(transform[4]) * blocks.columns > UNROTATED * Math.abs(height)) {
            throw unsupported(path, "has a rotated grid", "gdalwarp -r bilinear");
        }
        if (!(width > 0 && height > 0 && Double.isFinite(x + y + width + height))) {
            throw unsupported(path, "does not have north up and east to the right", "gdalwarp");
        }
        return new Grid(blocks.columns, blocks.rows, x - shift * width, y + shift * height, width, height);
    }

    /** An item of GDAL's metadata, by its role. */
    private Optional<String> item(String role) {
        return tags.text(TiffTags.GDAL_METADATA)
                .map(Pattern.compile("<Item [^>]*role=\"" + role + "\"[^>]*>([^<]+)<")::matcher)
                .filter(Matcher::find)
                .map(found -> found.group(1).strip());
    }

    private double number(String text) {
        return Numbers.parse(text, () -> path + ", in its scale or offset");
    }

    @Override
    Crs statedCrs() {
        return Crs.of(keys);
    }

    @Override
    Optional<String> statedUnit() {
        return item("unittype").or(() -> keys.hasHeightsInFeet() ? Optional.of("feet") : Optional.empty());
    }

    @Override
    void read(Window window, double[][] cells) throws IOException {
        blocks.read(window, cells, hasMark ? Double.NaN : 0);
    }

    @Override
    Grid statedGrid() {
        return grid;
    }

    @Override
    boolean givesCentres() {
        return keys.isPixelPoint();
    }

    @Override
    double statedMark() {
        return markIn(tags.text(TiffTags.GDAL_NO_DATA));
    }

    @Override
    Packing statedPacking() {
        return packing;
    }
}
