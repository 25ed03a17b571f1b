package org.pointflux.casefile.plan;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pointflux.analysis.Sampler;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.space.Domain;
import org.pointflux.casefile.simulation.TimeControl;
import org.pointflux.casefile.table.MeasuredTable;
import org.pointflux.casefile.table.PlaceTable;
import org.pointflux.casefile.table.TableWarnings;
import org.pointflux.output.run.MeasuredSeries;
import org.pointflux.output.run.Probe;

/** Reads output.probes: single places, files of places, and the series that were measured at them. */
final class ProbeKeys {
    private static final String KEY = "probes";

    private static final List<Option<Double>> PLACE = Stream.of("x", "y", "z")
            .map(axis -> Option.number(axis, "A coordinate.").optional())
            .toList();

    private static final Option<Double> LON =
            Option.number("lon", "The longitude, with a geographic outline.").replacing("x");

    private static final Option<Double> LAT =
            Option.number("lat", "The latitude.").replacing("y");

    private static final Option<Path> PATH = Option.path(
                    "path", "A table with a probe in each row, in place of one probe.")
            .optional();

    private static final Option<String> COLUMN = Option.text(
                    "column", "The heading of the names in that table; by default one such as name or ID.")
            .optional();

    private static final Option<String> VARIABLE = Option.text(
                    "variable", "The variable that was measured; by default the water's level, or else the first.")
            .optional();

    private static final Option<Settings> MEASURED = Option.table(
                    "measured",
                    "A time series to compare the probe with.",
                    Stream.concat(MeasuredTable.KEYS.stream(), Stream.of(VARIABLE))
                            .toList())
            .optional();

    private static final List<Option<?>> OF_ONE_PROBE =
            List.of(PLACE.get(0), PLACE.get(1), PLACE.get(2), LON, LAT, SamplePlaces.NAME, MEASURED);

    static final Option<List<Settings>> PROBES = Option.tables(
                    KEY,
                    "Places whose values are recorded at every step, each as [x, y] or a table.",
                    Stream.concat(OF_ONE_PROBE.stream(), Stream.of(PATH, COLUMN))
                            .toList())
            .optional();

    private final Domain domain;
    private final ConservationLaw law;
    private final List<String> variables;
    private final TimeControl clock;
    private final TableWarnings warnings;
    private final Map<String, Probe> probes = new LinkedHashMap<>();

    ProbeKeys(Domain domain, ConservationLaw law, List<String> variables, TimeControl clock, TableWarnings warnings) {
        this.domain = domain;
        this.law = law;
        this.variables = variables;
        this.clock = clock;
        this.warnings = warnings;
    }

    /** The probes by name. */
    Map<String, Probe> read(Settings output) {
        for (Settings given : output.find(PROBES).orElse(List.of())) {
            given.find(PATH).ifPresentOrElse(path -> addFile(path, given), () -> addOne(given));
        }
        requireDistinctColumns();
        return probes;
    }

    private void addOne(Settings given) {
        if (given.find(COLUMN).isPresent()) {
            throw InputException.at(
                    KEY,
                    "a probe's column needs a path. A measured series is measured = { path = ..., column = ... }.");
        }
        double[] plain = PLACE.stream()
                .flatMap(axis -> given.find(axis).stream())
                .mapToDouble(x -> x)
                .toArray();
        double[] position = given.find(LON)
                .flatMap(lon -> given.find(LAT)
                        .map(lat -> domain.projection()
                                .orElseThrow(() -> InputException.at(
                                        KEY, "lon and lat need an outline in longitude and latitude."))
                                .position(lon, lat)))
                .orElseGet(() -> SamplePlaces.place(plain, domain, KEY));
        add(
                given.find(SamplePlaces.NAME),
                new Probe(position, given.find(MEASURED).map(this::measured)),
                "");
    }

    private void addFile(Path path, Settings given) {
        for (Option<?> option : OF_ONE_PROBE) {
            if (given.find(option).isPresent()) {
                throw InputException.at(
                        KEY,
                        "a path gives a whole table of probes, so it cannot have " + option.name()
                                + " beside it. A measured series is measured = { path = ... }.");
            }
        }
        for (PlaceTable.Place place : PlaceTable.read(path, given.find(COLUMN), domain, warnings)) {
            add(place.name(), new Probe(place.position(), Optional.empty()), place.origin() + ": ");
        }
    }

    private void add(Optional<String> givenName, Probe probe, String origin) {
        String name = givenName.orElse("probe" + (probes.size() + 1));
        if (probes.size() == SamplePlaces.MOST || probes.containsKey(name)) {
            throw InputException.at(
                    KEY,
                    origin + KEY + " takes up to " + SamplePlaces.MOST + " entries, each with a name of its own"
                            + (probes.containsKey(name) ? "; two are named \"" + name + "\"." : "."));
        }
        if (!Sampler.covers(domain, probe.position())) {
            throw InputException.at(
                    KEY,
                    origin + (origin.isEmpty() ? name : "the probe \"" + name + "\"") + " lies outside the domain, at "
                            + Messages.place(probe.position()) + ".");
        }
        probes.put(name, probe);
    }

    private MeasuredSeries measured(Settings table) {
        if (clock.isSteady()) {
            throw InputException.at(
                    KEY, "a measured series follows the flow in time, and a steady run has no time. Leave it out.");
        }
        String variable =
                table.find(VARIABLE).orElse(variables.get(law.levelOutput().orElse(0)));
        if (!variables.contains(variable)) {
            throw InputException.at(KEY, "in measured, " + Messages.unknown("variable", variable, variables));
        }
        return MeasuredTable.read(variable, table, clock.end(), warnings);
    }

    /** Refuses a further variable whose column in probes.csv, which is PROBE_VARIABLE, would have another's name. */
    private void requireDistinctColumns() {
        Set<String> columns = new HashSet<>();
        for (String variable : variables) {
            for (String probe : probes.keySet()) {
                if (!columns.add(probe + "_" + variable) && !law.outputs().contains(variable)) {
                    throw InputException.at(
                            KEY,
                            "probes.csv would have two columns " + probe + "_" + variable + ". Rename the probe "
                                    + probe + " or the quantity " + variable + ".");
                }
            }
        }
    }
}
