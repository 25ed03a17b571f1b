package org.pointflux.geometry.raster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;

/** An ESRI ASCII grid: a header of keys and numbers, then the values from the north-west, with line breaks anywhere. */
final class AsciiGrid extends RasterFile {
    private static final String NO_DATA = "nodata_value";
    private static final List<String> KEYS = List.of(
            "ncols", "nrows", "xllcorner", "yllcorner", "xllcenter", "yllcenter", "cellsize", "dx", "dy", NO_DATA);

    /** ESRI's format has this mark if the header names none. */
    private static final double USUAL_MARK = -9999;

    private final Map<String, Double> header;
    private final Grid grid;

    AsciiGrid(Path path) throws IOException {
        super(path);
        try (WordScanner words = new WordScanner(path)) {
            header = readHeader(words);
        }
        int rows = count("nrows");
        double width = size("dx");
        double height = size("dy");
        grid = new Grid(count("ncols"), rows, corner("x", width), corner("y", height) + rows * height, width, height);
    }

    /** Reads up to the first value, on which it leaves the scanner. */
    private static Map<String, Double> readHeader(WordScanner words) throws IOException {
        Map<String, Double> header = new HashMap<>();
        while (words.next() && words.isName()) {
            String word = words.text().toLowerCase(Locale.ROOT).replace("centre", "center");
            String key = word.equals("nodata") ? NO_DATA : word;
            if (!KEYS.contains(key)) {
                throw new InputException(words.place() + ": in the header of an ESRI ASCII grid, "
                        + Messages.unknown("key", words.text(), KEYS)
                        + " Keys and values are divided by spaces.");
            }
            words.next();
            if (header.put(key, words.number()) != null) {
                throw new InputException(words.place() + ": the header has " + key + " twice.");
            }
        }
        return header;
    }

    private double required(String key) {
        double value = header.getOrDefault(key, Double.NaN);
        if (Double.isNaN(value)) {
            throw new InputException(path + ": its header needs a number for " + key + ".");
        }
        return value;
    }

    private int count(String key) {
        double value = required(key);
        if (value < 1 || value != (int) value) {
            throw new InputException(path + ": " + key + " must be a whole number from 1 to " + Integer.MAX_VALUE
                    + "; it is " + Messages.number(value) + ".");
        }
        return (int) value;
    }

    private double size(String ownKey) {
        String key = header.containsKey("dx") || header.containsKey("dy") ? ownKey : "cellsize";
        double value = required(key);
        if (value <= 0) {
            throw new InputException(path + ": " + key + " must be positive; it is " + Messages.number(value) + ".");
        }
        return value;
    }

    private double corner(String axis, double cell) {
        if (header.containsKey(axis + "llcenter") && header.containsKey(axis + "llcorner")) {
            throw new InputException(
                    path + ": its header has both " + axis + "llcorner and " + axis + "llcenter. Remove one.");
        }
        return header.containsKey(axis + "llcenter")
                ? required(axis + "llcenter") - cell / 2
                : required(axis + "llcorner");
    }

    @Override
    Grid statedGrid() {
        return grid;
    }

    @Override
    boolean givesCentres() {
        return header.containsKey("xllcenter");
    }

    @Override
    double statedMark() {
        return header.getOrDefault(NO_DATA, USUAL_MARK);
    }

    /** The values outside the window are counted too, since one too many or too few would shift all that follow. */
    @Override
    void read(Window window, double[][] cells) throws IOException {
        try (WordScanner words = new WordScanner(path)) {
            readHeader(words);
            long firstLine = words.line();
            long lastLine = firstLine;
            long values = 0;
            long inFirstLine = 0;
            int column = 0;
            long row = 0;
            boolean more = !words.text().isEmpty();
            while (more) {
                boolean wanted = row >= window.firstRow()
                        && row < window.endRow()
                        && column >= window.firstColumn()
                        && column < window.endColumn();
                if (wanted) {
                    cells[(int) row - window.firstRow()][column - window.firstColumn()] = words.number();
                }
                lastLine = words.line();
                inFirstLine += lastLine == firstLine ? 1 : 0;
                values++;
                column++;
                if (column == grid.columns()) {
                    column = 0;
                    row++;
                }
                more = words.next();
            }
            requireShape(values, inFirstLine, lastLine - firstLine + 1);
        }
    }

    private void requireShape(long values, long inFirstLine, long lines) {
        if (values != (long) grid.columns() * grid.rows()) {
            throw new InputException(path + " has " + values + " values, and its header promises " + grid.columns()
                    + " columns by " + grid.rows() + " rows. Check ncols and nrows, and that the file is whole, with"
                    + " spaces between its values.");
        }
        // Rows may be wrapped, and a file may hold one value on each line or all on one.
        boolean couldBeWrapped = grid.columns() % grid.rows() == 0 || grid.columns() == 1;
        if (inFirstLine == grid.rows() && lines == grid.columns() && !couldBeWrapped) {
            throw new InputException(path + " has " + lines + " lines of " + inFirstLine + " values, but ncols is "
                    + grid.columns() + " and nrows " + grid.rows() + ". They seem to be swapped.");
        }
    }
}
