package org.pointflux.casefile.plan;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Quantity;
import org.pointflux.casefile.reader.Section;
import org.pointflux.output.picture.Coloring;
import org.pointflux.output.picture.Colors;
import org.pointflux.output.picture.Subject;
import org.pointflux.output.run.MapPictures;

/** Reads output.maps, and tells what each running quantity stands for. */
final class MapKeys {
    private static final Option<String> NAME = Option.text("name", "A maximum, an accumulated value or an arrival.");

    private static final List<Option<?>> STYLE = List.of(Coloring.RANGE, Coloring.SCALE, Coloring.COLORS.optional());

    static final Option<List<Settings>> MAPS = Option.tables(
                    "maps",
                    "The colours of some of the pictures in maps/.",
                    List.of(NAME, STYLE.get(0), STYLE.get(1), STYLE.get(2)))
            .optional();

    private MapKeys() {}

    /** The running quantities by name. A maximum whose expression is just the depth or the level tells what was ever wet. */
    static Map<String, Subject> subjects(Section root, ConservationLaw law, List<Quantity> quantities) {
        Map<String, Subject> subjects = new LinkedHashMap<>();
        for (Quantity quantity : quantities) {
            switch (quantity.type()) {
                case MAXIMUM -> subjects.put(quantity.name(), ofMaximum(root, quantity.name(), law));
                case ACCUMULATED -> subjects.put(quantity.name(), Subject.ACCUMULATED);
                case ARRIVAL -> subjects.put(quantity.name(), Subject.ARRIVAL);
                case FIELD, INTEGRAL -> {}
            }
        }
        return subjects;
    }

    private static Subject ofMaximum(Section root, String name, ConservationLaw law) {
        Subject inner = root.section("output")
                .section("maxima")
                .find(name)
                .map(expression -> expression.toString().strip())
                .filter(variable -> !root.section("define").has(variable))
                .map(variable -> Subject.of(variable, law))
                .orElse(Subject.FLOW);
        return switch (inner) {
            case DEPTH -> Subject.GREATEST_DEPTH;
            case LEVEL -> Subject.GREATEST_LEVEL;
            default -> Subject.MAXIMUM;
        };
    }

    static List<MapPictures.Entry> read(Settings output, Map<String, Subject> subjects, ConservationLaw law) {
        Map<String, Settings> styles = new HashMap<>();
        for (Settings given : output.find(MAPS).orElse(List.of())) {
            String name = given.get(NAME);
            if (!subjects.containsKey(name)) {
                throw InputException.at(
                        MAPS.name(),
                        subjects.isEmpty()
                                ? "there is no map \"" + name
                                        + "\". Add it to [output.maxima], [output.accumulated] or [output.arrivals]."
                                : Messages.unknown("map", name, List.copyOf(subjects.keySet())));
            }
            if (styles.put(name, given) != null) {
                throw InputException.at(MAPS.name(), "maps has two entries for \"" + name + "\". Join them.");
            }
        }
        Settings plain = Settings.of(STYLE, Map.of());
        return subjects.entrySet().stream()
                .map(map -> new MapPictures.Entry(
                        map.getKey(),
                        map.getValue(),
                        coloring(map.getKey(), styles.getOrDefault(map.getKey(), plain), colors(map.getValue(), law))))
                .toList();
    }

    private static Coloring coloring(String name, Settings style, Colors otherwise) {
        try {
            return Coloring.read(style, otherwise);
        } catch (InputException e) {
            throw InputException.at(MAPS.name(), "in the map \"" + name + "\", " + e.getMessage());
        }
    }

    private static Colors colors(Subject subject, ConservationLaw law) {
        if (subject == Subject.GREATEST_DEPTH) {
            return Colors.BLUES;
        }
        return subject == Subject.MAXIMUM && law.mayRunDry() ? Colors.HEAT : Colors.VIRIDIS;
    }
}
