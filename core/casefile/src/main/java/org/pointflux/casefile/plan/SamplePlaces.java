package org.pointflux.casefile.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pointflux.analysis.Line;
import org.pointflux.analysis.Sampler;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.space.Domain;

/**
 * The lines that [output] asks to sample, and what their keys share with those of probes.
 *
 * @param sections the names of the lines whose discharge is recorded
 */
record SamplePlaces(Map<String, Line> lines, List<String> sections) {
    static final Option<String> NAME = Option.text("name", "Its name in the output; by default its number.")
            .optional();

    private static final Option<double[]> FROM = Option.numbers("from", "One end.");

    private static final Option<double[]> TO = Option.numbers("to", "The other end.");

    private static final Option<Integer> POINTS = Option.integer("points", "The number of samples.")
            .atLeast(2)
            .atMost(100_000)
            .orElse(401);

    private static final Option<Boolean> DISCHARGE = Option.flag(
                    "discharge", "In 2D, whether the flow across it is recorded; by default for shallow water.")
            .optional();

    static final Option<List<Settings>> LINES = Option.tables(
                    "lines",
                    "Segments to sample at the end, each as [from, to] or a table.",
                    List.of(FROM, TO, POINTS, NAME, DISCHARGE))
            .optional();

    static final int MOST = 1000;

    static SamplePlaces read(Settings output, Domain domain, ConservationLaw law) {
        List<Settings> items = output.find(LINES).orElse(List.of());
        Map<String, Line> lines = new LinkedHashMap<>();
        List<String> sections = new ArrayList<>();
        for (Settings given : items) {
            String name = given.find(NAME).orElse("line" + (lines.size() + 1));
            if (items.size() > MOST || lines.containsKey(name)) {
                throw InputException.at(
                        "lines", "lines takes up to " + MOST + " entries, each with a name of its own.");
            }
            lines.put(name, line(name, given, domain));
            boolean canBeCrossed = domain.dimension() == 2 && !Arrays.equals(given.get(FROM), given.get(TO));
            if (given.find(DISCHARGE).orElse(canBeCrossed && law.mayRunDry())) {
                if (!canBeCrossed) {
                    throw InputException.at(
                            "lines", "the discharge across " + name + " needs two dimensions, and two different ends.");
                }
                sections.add(name);
            }
        }
        return new SamplePlaces(lines, sections);
    }

    private static Line line(String name, Settings given, Domain domain) {
        double[] from = place(given.get(FROM), domain, "lines");
        double[] to = place(given.get(TO), domain, "lines");
        Line line = new Line(from, to, given.get(POINTS));
        if (line.positions().stream().noneMatch(position -> Sampler.covers(domain, position))) {
            throw InputException.at("lines", name + " lies wholly outside the domain.");
        }
        return line;
    }

    /** With a geographic outline, two numbers that are a longitude and a latitude near it are taken as such. */
    static double[] place(double[] numbers, Domain domain, String key) {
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
