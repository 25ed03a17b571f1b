package org.pointflux.runner.setup;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Domain;
import org.pointflux.runner.casefile.TableKeys;

/** The places that [output] asks to sample. */
public record Samples(List<Probe> probes, List<Line> lines) {
    private static final int MOST = 1000;

    /** A place whose values are recorded at every step. */
    public record Probe(String name, List<Double> position) {}

    /** Evenly spaced places that are sampled at the end. */
    public record Line(String name, List<double[]> positions) {}

    static Samples read(Settings output, Domain domain) {
        List<Settings> probes = output.find(TableKeys.PROBES).orElse(List.of());
        List<Settings> lines = output.find(TableKeys.LINES).orElse(List.of());
        List<String> probeNames = names(probes, "probes", "probe");
        List<String> lineNames = names(lines, "lines", "line");
        return new Samples(
                IntStream.range(0, probes.size())
                        .mapToObj(k -> probe(probeNames.get(k), probes.get(k), domain))
                        .toList(),
                IntStream.range(0, lines.size())
                        .mapToObj(k -> line(lineNames.get(k), lines.get(k), domain))
                        .toList());
    }

    /** Whether a place is in the domain, or on its boundary but for the digits that a user would type. */
    public static boolean reaches(Domain domain, double[] position) {
        double margin = 1e-6 * domain.bounds().longestSide();
        return domain.contains(position) || domain.distance(position, margin) < margin;
    }

    private static List<String> names(List<Settings> items, String key, String stem) {
        List<String> names = IntStream.range(0, items.size())
                .mapToObj(k -> items.get(k).find(TableKeys.NAME).orElse(stem + (k + 1)))
                .toList();
        if (names.size() > MOST || Set.copyOf(names).size() < names.size()) {
            throw InputException.at(key, key + " takes up to " + MOST + " entries, each with a name of its own.");
        }
        return names;
    }

    private static Probe probe(String name, Settings given, Domain domain) {
        double[] plain = TableKeys.PLACE.stream()
                .flatMap(axis -> given.find(axis).stream())
                .mapToDouble(x -> x)
                .toArray();
        double[] position = given.find(TableKeys.LON)
                .flatMap(lon -> given.find(TableKeys.LAT)
                        .map(lat -> domain.projection()
                                .orElseThrow(() -> InputException.at(
                                        "probes", "lon and lat need an outline in longitude and latitude."))
                                .position(lon, lat)))
                .orElseGet(() -> place(plain, domain, "probes"));
        if (!reaches(domain, position)) {
            throw InputException.at("probes", name + " lies outside the domain, at " + Messages.place(position) + ".");
        }
        return new Probe(name, Arrays.stream(position).boxed().toList());
    }

    private static Line line(String name, Settings given, Domain domain) {
        double[] from = place(given.get(TableKeys.FROM), domain, "lines");
        double[] to = place(given.get(TableKeys.TO), domain, "lines");
        int count = given.get(TableKeys.POINTS);
        List<double[]> positions = IntStream.range(0, count)
                .mapToObj(k -> IntStream.range(0, from.length)
                        .mapToDouble(axis -> from[axis] + (to[axis] - from[axis]) * k / (count - 1))
                        .toArray())
                .toList();
        if (positions.stream().noneMatch(position -> reaches(domain, position))) {
            throw InputException.at("lines", name + " lies wholly outside the domain.");
        }
        return new Line(name, positions);
    }

    /** With a geographic outline, two numbers that are a longitude and a latitude near it are taken as such. */
    private static double[] place(double[] numbers, Domain domain, String key) {
        if (numbers.length != domain.dimension()) {
            throw InputException.at(
                    key,
                    "each place in " + key + " needs " + domain.dimension() + " coordinates; " + Messages.place(numbers)
                            + " has " + numbers.length + ".");
        }
        return domain.projection()
                .filter(earth -> Math.abs(numbers[0]) <= 360 && Math.abs(numbers[1]) <= 90)
                .map(earth -> earth.position(numbers[0], numbers[1]))
                .filter(position ->
                        domain.bounds().contains(position, domain.bounds().longestSide()))
                .orElse(numbers);
    }
}
