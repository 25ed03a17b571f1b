package org.pointflux.geometry.raster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.pointflux.api.InputException;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.geometry.outline.ReferenceSystem;
import org.pointflux.geometry.raster.AuxiliaryFile.Item;
import org.pointflux.input.Numbers;
import org.pointflux.input.path.FilePattern;

/** A raster with one band. Opening it reads only its header and its {@link AuxiliaryFile}. */
public abstract sealed class RasterFile permits AsciiGrid, GeoTiff {
    public static final Option<String> REGISTRATION = Option.choice(
                    "registration",
                    "With \"node\", a raster's values lie on nodes, the first of them at the lower left corner that its"
                            + " header gives.",
                    "cell",
                    "node")
            .optional();

    private static final int SNIFFED_BYTES = 2048;
    private static final Pattern TIFF = Pattern.compile("II[*+]\0|MM\0[*+]");
    private static final Pattern ESRI_HEADER = Pattern.compile("(?i)(?<![a-z_])n(cols|rows)[\\s=:,;]+\\d");
    private static final Pattern OTHER_FORMAT =
            Pattern.compile("(?is).*\\.(adf|bil|dt[012]|flt|grd|hgt|img|jp2|nc|sdat|tiff?|vrt)");

    /** The starts of GDAL's virtual rasters, and of Surfer's and GRASS's grids. */
    private static final Pattern OTHER_TEXT = Pattern.compile("<VRTDataset|DSAA\\s|north:.*\\s+south:");

    private static final Pattern FOREIGN_UNIT = Pattern.compile("(?i).*(ft|foot|feet).*|cm|mm|centimet.*|millimet.*");

    /** Programs write the greatest number of a type for a cell without data, and round it in different ways. */
    private static final double HUGE = 1e30;

    /** A stored number stands for its product with the scale, plus the offset. */
    record Packing(double scale, double offset) {}

    final Path path;
    final AuxiliaryFile auxiliary;

    RasterFile(Path path) {
        this.path = path;
        this.auxiliary = new AuxiliaryFile(path);
    }

    /** Whether a file is a raster: by its content, or by the ending of a format that {@link #open} will refuse. */
    public static boolean is(Path path) {
        String start = start(path);
        return isTiff(start)
                || isAsciiGrid(start)
                || (!start.isEmpty() && OTHER_FORMAT.matcher(path.toString()).matches() && start.contains("\0"))
                || OTHER_TEXT.matcher(start).lookingAt();
    }

    public static RasterFile open(Path path) {
        String start = start(path);
        try {
            if (isTiff(start)) {
                return new GeoTiff(path);
            }
            if (isAsciiGrid(start)) {
                return new AsciiGrid(path);
            }
        } catch (IOException e) {
            throw unreadable(path, e);
        }
        throw unsupported(path, "is neither a GeoTIFF nor an ESRI ASCII grid", "gdal_translate");
    }

    public Path path() {
        return path;
    }

    /** Its cells, with the user's {@link #REGISTRATION}. */
    public Grid grid(Settings settings) {
        return isOnNodes(settings) && !givesCentres() ? statedGrid().centredOnCorner() : statedGrid();
    }

    /** The reference system that its auxiliary file states, or else it itself, or else a .prj file beside it. */
    public Crs crs() {
        return auxiliary
                .text(Item.SYSTEM)
                .map(text -> Crs.of(ReferenceSystem.of(text)))
                .filter(Crs::isStated)
                .or(() -> Optional.of(statedCrs()).filter(Crs::isStated))
                .or(() -> FilePattern.prjOf(path).map(Crs::ofPrj))
                .orElse(Crs.UNSTATED);
    }

    /** The unit of its values, if it states one other than the metre. */
    public Optional<String> foreignUnit() {
        return auxiliary.text(Item.UNIT).or(this::statedUnit).filter(FOREIGN_UNIT.asMatchPredicate());
    }

    /**
     * Reads the rows of a window, with NaN for cells without data. It holds little else in memory.
     *
     * @param mark a further value that means no data
     */
    public double[][] read(Window window, OptionalDouble mark) {
        double[][] cells = new double[window.rows()][window.columns()];
        try {
            read(window, cells);
        } catch (IOException e) {
            throw unreadable(path, e);
        }
        // A header gives the mark of single-precision cells with more digits than they have, or with fewer.
        float stated = (float) statedMark();
        float beside = (float) markIn(auxiliary.text(Item.NO_DATA));
        float given = (float) mark.orElse(Double.NaN);
        Packing packing = new Packing(
                auxiliary.number(Item.SCALE).orElse(statedPacking().scale()),
                auxiliary.number(Item.OFFSET).orElse(statedPacking().offset()));
        for (double[] row : cells) {
            decode(row, stated, beside, given, packing);
        }
        return cells;
    }

    private static void decode(double[] row, float stated, float beside, float given, Packing packing) {
        for (int k = 0; k < row.length; k++) {
            float stored = (float) row[k];
            boolean missing = stored == stated || stored == beside || stored == given || Math.abs(row[k]) > HUGE;
            row[k] = missing ? Double.NaN : packing.scale() * row[k] + packing.offset();
        }
    }

    /** Fills the rows of a window with the numbers that are stored. */
    abstract void read(Window window, double[][] cells) throws IOException;

    abstract Grid statedGrid();

    /** Whether its header places the centre of a cell, and not a corner. */
    abstract boolean givesCentres();

    /** The stored number that means no data, or NaN. */
    abstract double statedMark();

    Packing statedPacking() {
        // Adding minus zero changes no number, whereas adding zero would change minus zero.
        return new Packing(1, -0.0);
    }

    Crs statedCrs() {
        return Crs.UNSTATED;
    }

    Optional<String> statedUnit() {
        return Optional.empty();
    }

    /** The number in GDAL's text for cells without data. It is NaN for "nan" and "inf", which never count as data. */
    static double markIn(Optional<String> text) {
        return text.map(String::strip)
                .filter(mark -> mark.matches(".*\\d") && Numbers.isNumber(mark))
                .map(mark -> Double.parseDouble(mark.replace(',', '.').replaceAll("[dD]", "e")))
                .orElse(Double.NaN);
    }

    static boolean isOnNodes(Settings settings) {
        return settings.find(REGISTRATION).equals(Optional.of("node"));
    }

    /** A refusal, with the start of the GDAL command that cures it. */
    static InputException unsupported(Path path, String fault, String command) {
        return new InputException(path + " " + fault + ". Convert it with GDAL: "
                + String.join(" ", List.of(command, "\"" + path.getFileName() + "\"", "converted.tif")));
    }

    private static InputException unreadable(Path path, IOException cause) {
        return new InputException(
                path + " cannot be read; it may be damaged or cut short"
                        + (cause.getMessage() == null ? "." : ": " + cause.getMessage()),
                cause);
    }

    private static boolean isTiff(String start) {
        return TIFF.matcher(start).lookingAt();
    }

    /** Without its zero bytes, UTF-16 reads as ASCII. */
    private static boolean isAsciiGrid(String start) {
        return ESRI_HEADER.matcher(start.replace("\0", "")).results().count() >= 2
                && start.replace("\0", "").matches("(?is).*[xy]llc(orner|ent).*");
    }

    /** The first bytes of a file, or none if it cannot be read. The reader of tables and outlines then says why. */
    private static String start(Path path) {
        if (!Files.isRegularFile(path)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(SNIFFED_BYTES), ISO_8859_1);
        } catch (IOException unreadable) {
            return "";
        }
    }
}
