package org.pointflux.geometry.outline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.io.Proj4FileReader;
import org.locationtech.proj4j.units.Units;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.input.TextFile;

/**
 * What a file says of its coordinate reference system (CRS). Datums do not matter here, since they move a whole outline alike.
 *
 * @param caveat why its numbers may not be plain metres
 * @param definition the text that it was read from, if any
 */
public record ReferenceSystem(Kind kind, String name, Optional<String> caveat, String definition) {
    static final ReferenceSystem UNSTATED = new ReferenceSystem(Kind.UNSTATED, "", Optional.empty());
    static final ReferenceSystem DEGREES = new ReferenceSystem(Kind.GEOGRAPHIC, "", Optional.empty());

    ReferenceSystem(Kind kind, String name, Optional<String> caveat) {
        this(kind, name, caveat, "");
    }

    /** What its coordinates are. */
    public enum Kind {
        GEOGRAPHIC,
        PROJECTED,
        /** An EPSG or ESRI code that Proj4J's list lacks, because it is newer or has a third axis. */
        UNLISTED,
        UNSTATED
    }

    private static final Pattern PROJECTED_WKT =
            Pattern.compile("(?i)\\b(PROJCS|PROJ(ECTED)?CRS|LOCAL_CS|ENG(INEERING)?CRS)\\s*[\\[(]");
    private static final Pattern GEOGRAPHIC = Pattern.compile(
            "(?i)\\b(GEOGCS|GEO(G|D|GRAPHIC|DETIC)CRS)\\s*[\\[(]|CRS:?(84|83|27)|projection\\s+geographic"
                    + "|\\+proj=(longlat|latlong|lonlat)|^\\W*WGS\\W?84\\W*$");

    /** A code, but not a part of a version such as 6.6. */
    private static final Pattern CODE = Pattern.compile("(?<![\\d.])\\d{4,6}(?![\\d.])");

    private static final Pattern WKT_UNIT =
            Pattern.compile("(?i)UNIT\\s*\\[\\s*\"[^\"]*\"\\s*,\\s*(\\d+\\.?\\d*)\\s*[],]");
    private static final Pattern PROJ_UNIT = Pattern.compile("\\+units=([\\w-]+)|\\+to_meter=(\\d+\\.?\\d*)");
    private static final Pattern MERCATOR = Pattern.compile("(?i)\\+proj=merc\\b|web.mercator|pseudo.mercator");
    private static final Pattern PRJ =
            Pattern.compile("(?i)\\s*(\\w+(CS|CRS)\\s*[\\[(]|\\+proj=|EPSG:|projection\\s+geographic)");
    private static final int MOST_MEGABYTES = 10;
    private static final int LAST_EPSG_CODE = 32_767;
    private static final int ESRI_GEOGRAPHIC_THOUSAND = 104;

    /** Reads a name or URN with an EPSG or ESRI code, a PROJ string, or the well-known text of a .prj file. */
    public static ReferenceSystem of(String text) {
        ReferenceSystem system = classify(text);
        return new ReferenceSystem(system.kind, system.name, system.caveat, text);
    }

    private static ReferenceSystem classify(String text) {
        if (PROJECTED_WKT.matcher(text).find()) {
            // The unit of the plane comes after that of the geographic system within it, and before any of height.
            return projected(
                    text,
                    WKT_UNIT.matcher(text.replaceFirst("(?is)\\bVERT(_?CS|CRS).*", ""))
                            .results()
                            .map(unit -> Double.parseDouble(unit.group(1)))
                            .reduce(1.0, (earlier, later) -> later));
        }
        if (GEOGRAPHIC.matcher(text).find()) {
            return DEGREES;
        }
        if (text.contains("+proj=")) {
            Matcher unit = PROJ_UNIT.matcher(text);
            if (!unit.find()) {
                return projected(text, 1);
            }
            return projected(
                    text,
                    unit.group(1) != null ? Units.findUnits(unit.group(1)).value : Double.parseDouble(unit.group(2)));
        }
        Matcher code = CODE.matcher(text);
        return code.find() ? ofCode(Integer.parseInt(code.group())) : UNSTATED;
    }

    /** Other programs name their project files .prj too, so only a description of a system counts. */
    public static ReferenceSystem ofPrj(Path file) {
        String text;
        try {
            text = TextFile.read(file, MOST_MEGABYTES);
        } catch (InputException noDescription) {
            return UNSTATED;
        }
        return PRJ.matcher(text).lookingAt() ? of(text) : UNSTATED;
    }

    private static ReferenceSystem ofCode(int code) {
        try {
            String[] parameters = new Proj4FileReader()
                    .readParametersFromFile(code > LAST_EPSG_CODE ? "esri" : "epsg", Integer.toString(code));
            if (parameters != null) {
                return of(String.join(" ", parameters));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return code <= LAST_EPSG_CODE || code / 1000 == ESRI_GEOGRAPHIC_THOUSAND
                ? new ReferenceSystem(Kind.UNLISTED, "the system " + code, Optional.empty())
                : UNSTATED;
    }

    private static ReferenceSystem projected(String text, double metres) {
        Optional<String> caveat = Optional.empty();
        if (MERCATOR.matcher(text).find()) {
            caveat = Optional.of(
                    "it is in a Mercator projection, which stretches lengths by 1 / cos(latitude). Export it in degrees or UTM.");
        } else if (metres != 1) {
            caveat = Optional.of("its unit of length is not the metre. For metres, set scale = "
                    + Messages.number(metres, 10) + ".");
        }
        return new ReferenceSystem(Kind.PROJECTED, "", caveat);
    }
}
