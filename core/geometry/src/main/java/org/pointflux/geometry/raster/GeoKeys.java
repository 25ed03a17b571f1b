package org.pointflux.geometry.raster;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The keys in which a GeoTIFF states its reference system. Each holds an integer, some doubles or a text. */
final class GeoKeys {
    static final GeoKeys NONE = new GeoKeys(Map.of());

    private static final int DIRECTORY_TAG = 34735;
    private static final int DOUBLES_TAG = 34736;
    private static final int TEXTS_TAG = 34737;

    private static final int MODEL = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int CITATION = 1026;
    private static final int GEOGRAPHIC_CODE = 2048;
    private static final int PROJECTED_CODE = 3072;
    private static final int PROJECTED_CITATION = 3073;
    private static final int LINEAR_UNIT = 3076;
    private static final int VERTICAL_CODE = 4096;
    private static final int VERTICAL_UNIT = 4099;

    private static final int PROJECTED = 1;
    private static final int GEOGRAPHIC = 2;
    private static final int PIXEL_IS_AREA = 1;
    private static final int PIXEL_IS_POINT = 2;
    private static final int USER_DEFINED = 32767;
    private static final int METRE = 9001;
    private static final Set<Integer> FEET = Set.of(9002, 9003);

    /** GeoTIFF 1.1 gives a vertical system by its code alone, and EPSG's name for it in the citation tells its unit. */
    private static final Pattern NAMED_IN_FEET = Pattern.compile("(?i)(height|depth) \\(ft");

    /** ArcGIS and GDAL put well-known text into a citation after these words. */
    private static final String WKT_PREFIX = "ESRI PE String = ";

    /** The directory is a header and a row for each key, of this many numbers each. */
    private static final int ROW = 4;

    private final SortedMap<Integer, Object> values;

    private GeoKeys(Map<Integer, Object> values) {
        this.values = new TreeMap<>(values);
    }

    static GeoKeys ofCode(int code, boolean geographic) {
        return new GeoKeys(
                geographic
                        ? Map.of(MODEL, GEOGRAPHIC, GEOGRAPHIC_CODE, code)
                        : Map.of(MODEL, PROJECTED, PROJECTED_CODE, code));
    }

    static GeoKeys ofWkt(String text) {
        return new GeoKeys(Map.of(MODEL, USER_DEFINED, PROJECTED_CITATION, WKT_PREFIX + text));
    }

    static GeoKeys read(TiffTags tags) {
        double[] directory = tags.numbers(DIRECTORY_TAG);
        double[] doubles = tags.numbers(DOUBLES_TAG);
        String texts = tags.text(TEXTS_TAG).orElse("");
        Map<Integer, Object> values = new TreeMap<>();
        for (int at = ROW; at + ROW <= directory.length; at += ROW) {
            int key = (int) directory[at];
            int tag = (int) directory[at + 1];
            int first = (int) directory[at + 3];
            int end = first + (int) directory[at + 2];
            if (tag == 0 && key > 0) {
                values.put(key, first);
            } else if (tag == DOUBLES_TAG && end <= doubles.length) {
                values.put(key, Arrays.copyOfRange(doubles, first, end));
            } else if (tag == TEXTS_TAG && first < texts.length()) {
                values.put(
                        key,
                        texts.substring(first, Math.min(end, texts.length())).replaceFirst("\\|$", ""));
            }
        }
        return new GeoKeys(values);
    }

    boolean isGeographic() {
        return integer(MODEL, 0) == GEOGRAPHIC;
    }

    boolean isProjected() {
        return integer(MODEL, 0) == PROJECTED;
    }

    boolean isPixelPoint() {
        return integer(RASTER_TYPE, PIXEL_IS_AREA) == PIXEL_IS_POINT;
    }

    boolean isVertical() {
        return !values.tailMap(VERTICAL_CODE).isEmpty();
    }

    boolean hasHeightsInFeet() {
        return FEET.contains(integer(VERTICAL_UNIT, METRE))
                || (values.get(CITATION) instanceof String name
                        && NAMED_IN_FEET.matcher(name).find());
    }

    boolean statesMetres() {
        return integer(LINEAR_UNIT, 0) == METRE;
    }

    boolean statesOtherLengths() {
        return integer(LINEAR_UNIT, METRE) != METRE;
    }

    OptionalInt code() {
        int code = integer(isGeographic() ? GEOGRAPHIC_CODE : PROJECTED_CODE, USER_DEFINED);
        return code > 0 && code < USER_DEFINED ? OptionalInt.of(code) : OptionalInt.empty();
    }

    Optional<String> wkt() {
        return values.get(PROJECTED_CITATION) instanceof String text && text.startsWith(WKT_PREFIX)
                ? Optional.of(text.substring(WKT_PREFIX.length()))
                : Optional.empty();
    }

    /** The tags for a map in this system. Its values are those of cells, and need not be heights. */
    List<Entry> entries() {
        if (!values.containsKey(MODEL)) {
            return List.of();
        }
        SortedMap<Integer, Object> horizontal = new TreeMap<>(values.headMap(VERTICAL_CODE));
        horizontal.put(RASTER_TYPE, PIXEL_IS_AREA);
        List<Integer> directory = new ArrayList<>(List.of(1, 1, 0, horizontal.size()));
        List<Double> doubles = new ArrayList<>();
        StringBuilder texts = new StringBuilder();
        horizontal.forEach((key, value) -> {
            if (value instanceof double[] numbers) {
                directory.addAll(List.of(key, DOUBLES_TAG, numbers.length, doubles.size()));
                Arrays.stream(numbers).forEach(doubles::add);
            } else if (value instanceof String text) {
                // The directory counts bytes, so each character must be one.
                String ascii = text.replaceAll("[^ -~]", "_") + "|";
                directory.addAll(List.of(key, TEXTS_TAG, ascii.length(), texts.length()));
                texts.append(ascii);
            } else {
                directory.addAll(List.of(key, 0, 1, (Integer) value));
            }
        });
        List<Entry> entries = new ArrayList<>();
        entries.add(new TIFFEntry(
                DIRECTORY_TAG,
                TIFF.TYPE_SHORT,
                directory.stream().mapToInt(Integer::intValue).toArray()));
        if (!doubles.isEmpty()) {
            entries.add(new TIFFEntry(
                    DOUBLES_TAG,
                    TIFF.TYPE_DOUBLE,
                    doubles.stream().mapToDouble(Double::doubleValue).toArray()));
        }
        if (!texts.isEmpty()) {
            entries.add(new TIFFEntry(TEXTS_TAG, TIFF.TYPE_ASCII, texts.toString()));
        }
        return entries;
    }

    private int integer(int key, int usual) {
        return values.get(key) instanceof Integer value ? value : usual;
    }
}
