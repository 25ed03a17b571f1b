package org.pointflux.geometry.raster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private final double mark;
    private final double scale;
    private final double offset;

    GeoTiff(Path path) throws IOException {
        super(path);
        tags = new TiffTags(path);
        blocks = new TiffBlocks(path, tags);
        keys = GeoKeys.read(tags);
        grid = readGrid();
        Optional<String> noData = tags.text(TiffTags.GDAL_NO_DATA).map(String::strip);
        if (tags.hasMask && noData.isEmpty()) {
            throw unsupported(path, "marks cells without data by a mask", "gdalwarp -ot Float32 -dstnodata nan");
        }
        mark = noData.filter(text -> text.matches(".*\\d") && Numbers.isNumber(text))
                .map(text -> Double.parseDouble(text.replace(',', '.').replaceAll("[dD]", "e")))
                .orElse(Double.NaN);
        // With a vertical reference system, the third axis of the grid says how heights are packed.
        double[] size = tags.numbers(TiffTags.PIXEL_SCALE);
        double[] tie = tags.numbers(TiffTags.TIE_POINTS);
        boolean vertical = keys.isVertical() && size.length == 3 && size[2] != 0 && tie.length == NUMBERS_OF_TIE_POINT;
        scale = item("scale").map(this::number).orElse(vertical ? size[2] : 1);
        offset = item("offset").map(this::number).orElse(vertical ? tie[5] - tie[2] * size[2] : 0);
    }

    private Grid readGrid() {
        double[] size = tags.numbers(TiffTags.PIXEL_SCALE);
        double[] tie = tags.numbers(TiffTags.TIE_POINTS);
        double[] matrix = tags.numbers(TiffTags.TRANSFORMATION);
        if (size.length >= 2 && tie.length >= NUMBERS_OF_TIE_POINT) {
            return northUp(tie[3] - tie[0] * size[0], tie[4] + tie[1] * size[1], size[0], size[1]);
        }
        if (matrix.length == NUMBERS_OF_MATRIX) {
            if (Math.abs(matrix[1]) * blocks.rows > UNROTATED * Math.abs(matrix[0])
                    || Math.abs(matrix[4]) * blocks.columns > UNROTATED * Math.abs(matrix[5])) {
                throw unsupported(path, "has a rotated grid", "gdalwarp -r bilinear");
            }
            return northUp(matrix[3], matrix[7], matrix[0], -matrix[5]);
        }
        throw tie.length > 0
                ? unsupported(path, "is placed by control points", "gdalwarp -r bilinear")
                : unsupported(
                        path,
                        "does not say where it lies. With a world file (.tfw) beside it, leave out -a_ullr below",
                        "gdal_translate -a_ullr WEST NORTH EAST SOUTH");
    }

    private Grid northUp(double x, double y, double width, double height) {
        if (!(width > 0 && height > 0 && Double.isFinite(x + y + width + height))) {
            throw unsupported(path, "does not have north up and east to the right", "gdalwarp");
        }
        double shift = givesCentres() ? 0.5 : 0;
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
    public Crs crs() {
        Crs own = Crs.of(keys);
        return own.isStated() ? own : super.crs();
    }

    @Override
    public Optional<String> foreignUnit() {
        return item("unittype")
                .filter(unit -> unit.matches("(?i).*(ft|foot|feet).*|cm|mm|centimet.*|millimet.*"))
                .or(() -> keys.hasHeightsInFeet() ? Optional.of("feet") : Optional.empty());
    }

    @Override
    void read(Window window, double[][] cells) throws IOException {
        blocks.read(window, cells, tags.text(TiffTags.GDAL_NO_DATA).isPresent() ? Double.NaN : 0);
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
        return mark;
    }

    @Override
    double unpack(double stored) {
        return scale * stored + offset;
    }
}
