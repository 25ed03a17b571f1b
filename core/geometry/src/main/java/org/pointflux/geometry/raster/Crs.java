package org.pointflux.geometry.raster;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pointflux.api.InputException;
import org.pointflux.geometry.outline.OutlineFile;
import org.pointflux.geometry.outline.ReferenceSystem;
import org.pointflux.geometry.outline.ReferenceSystem.Kind;

/** The coordinate reference system of a raster, in enough detail to state it again in a GeoTIFF. */
public final class Crs {
    private static final int WGS84_CODE = 4326;
    private static final int WEB_MERCATOR_CODE = 3857;

    public static final Crs UNSTATED = new Crs(Kind.UNSTATED, GeoKeys.NONE, false);
    public static final Crs WGS84 = new Crs(Kind.GEOGRAPHIC, GeoKeys.ofCode(WGS84_CODE, true), false);

    /** EPSG keeps its codes in this range. */
    private static final int FIRST_CODE = 1024;

    private static final int LAST_CODE = 32766;

    private static final Pattern NAMED_CODE = Pattern.compile("(?i)\\s*(?:EPSG\\s*:*\\s*)?(\\d{4,5})\\s*");
    private static final Pattern WKT = Pattern.compile("(?i)\\s*\\w+(CS|CRS)\\s*[\\[(]");

    /** Only the last code in well-known text is that of the whole system. A compound one has a third axis. */
    private static final Pattern WKT_CODE =
            Pattern.compile("(?is)\\s*(?:PROJ|GEOG).*(?:AUTHORITY|ID)\\[\"EPSG\",\\s*\"?(\\d{4,5})\"?]\\s*]\\s*");

    private static final Pattern URN_CODE = Pattern.compile("(?is)(?:.*(?:EPSG|SRID)\\D(?:.*\\D)?)?(\\d{4,5})\\W*");

    private final Kind kind;
    private final GeoKeys keys;
    private final boolean distorted;

    private Crs(Kind kind, GeoKeys keys, boolean distorted) {
        this.kind = kind;
        this.keys = keys;
        this.distorted = distorted;
    }

    /**
     * The system that a user names by its EPSG code.
     *
     * @param small whether the coordinates could be degrees, which decides for a code that is not in Proj4J's list
     */
    public static Crs named(String name, boolean small) {
        Matcher named = NAMED_CODE.matcher(name);
        int code = named.matches() ? Integer.parseInt(named.group(1)) : 0;
        if (code < FIRST_CODE || code > LAST_CODE) {
            throw InputException.at("crs", "crs must be an EPSG code, such as \"EPSG:32756\"; it is \"" + name + "\".");
        }
        if (isUtm(code)) {
            return new Crs(Kind.PROJECTED, GeoKeys.ofCode(code, false), false);
        }
        ReferenceSystem system = ReferenceSystem.of("EPSG:" + code);
        boolean geographic = system.kind() == Kind.GEOGRAPHIC || (system.kind() == Kind.UNLISTED && small);
        return new Crs(
                geographic ? Kind.GEOGRAPHIC : Kind.PROJECTED,
                GeoKeys.ofCode(code, geographic),
                system.caveat().isPresent());
    }

    /** The zones of WGS 84 are the usual systems. They come last in Proj4J's list, which takes 0.1 s to search. */
    private static boolean isUtm(int code) {
        return (code / 100 == 326 || code / 100 == 327) && code % 100 >= 1 && code % 100 <= 60;
    }

    /** The system that an outline file or a raster states. */
    public static Crs ofFile(Path file) {
        return RasterFile.is(file) ? RasterFile.open(file).crs() : of(OutlineFile.systemOf(file));
    }

    static Crs ofPrj(Path file) {
        return of(ReferenceSystem.ofPrj(file));
    }

    static Crs of(GeoKeys keys) {
        if (keys.isGeographic()) {
            return new Crs(Kind.GEOGRAPHIC, keys, false);
        }
        if (keys.isProjected()) {
            int code = keys.code().orElse(0);
            boolean lookUp = code > 0 && !isUtm(code) && !keys.statesMetres();
            boolean distorted = keys.statesOtherLengths()
                    || code == WEB_MERCATOR_CODE
                    || (lookUp && ReferenceSystem.of("EPSG:" + code).caveat().isPresent());
            return new Crs(Kind.PROJECTED, keys, distorted);
        }
        return keys.wkt().map(text -> of(ReferenceSystem.of(text))).orElse(UNSTATED);
    }

    static Crs of(ReferenceSystem system) {
        if (system.kind() == Kind.UNSTATED) {
            return UNSTATED;
        }
        String text = system.definition();
        boolean geographic = system.kind() == Kind.GEOGRAPHIC;
        boolean isWkt = WKT.matcher(text).lookingAt();
        GeoKeys otherwise = geographic ? WGS84.keys : GeoKeys.NONE;
        GeoKeys keys = Optional.of((isWkt ? WKT_CODE : URN_CODE).matcher(text))
                .filter(Matcher::matches)
                .map(found -> Integer.parseInt(found.group(1)))
                .filter(code -> code <= LAST_CODE)
                .map(code -> GeoKeys.ofCode(code, geographic))
                .orElse(isWkt ? GeoKeys.ofWkt(text.strip().replaceAll("\\s*\\R\\s*", "")) : otherwise);
        return new Crs(
                geographic ? Kind.GEOGRAPHIC : Kind.PROJECTED,
                keys,
                system.caveat().isPresent());
    }

    public boolean isStated() {
        return kind != Kind.UNSTATED;
    }

    public boolean isGeographic() {
        return kind == Kind.GEOGRAPHIC;
    }

    /** Whether its lengths are not metres on the ground: they are feet, or a Mercator projection stretches them. */
    public boolean isDistorted() {
        return distorted;
    }

    /** Its EPSG code, if it states one. */
    public OptionalInt code() {
        return keys.code();
    }

    GeoKeys keys() {
        return keys;
    }
}
