package org.pointflux.casefile.simulation;

import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.Section;
import org.pointflux.solver.SimulationBuilder;

import java.util.ArrayList;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.Field;
import java.util.stream.IntStream;
import java.util.function.IntToDoubleFunction;
import java.util.List;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Share;
import org.pointflux.api.physics.Water;

/** The sections [[inflow]]: discharges into regions. */
public final class Inflows {
    private static final Option<String> NAME = Option.text("name", "Its name in the water balance; by default its number.").optional();
    private static final Option<Field> RATE = Option.field(
            "rate", "The volume that enters the whole region in each unit of time. A negative one is pumped out, and must find water.");
    private static final Option<Field> WHERE = Option.field("where", "The region: a condition on place, or polygons.").optional();
    private static final Option<double[]> CENTER = Option.numbers("center", "Instead of where: the middle of a round region.").optional();
    private static final Option<Double> RADIUS = Option.number("radius", "The radius round center. The nearest point always counts.")
            .atLeast(0)
            .optional();

    /** The keys of each section. */
    public static final List<Option<?>> KEYS = List.of(NAME, RATE, WHERE, CENTER, RADIUS);

    private static final int MOST = 1000;

    /** A region that holds no point is sought at up to so many places across each cell. */
    private static final int FINEST = 16;

    /** The times at which a rate is checked for a dependence on place. */
    private static final double[] TRIAL_TIMES = {0, 1.37, 1370};

    private record Entry(String name, Section section, Settings settings) {}

    private final List<Entry> entries = new ArrayList<>();

    Inflows(CaseReader reader, ConservationLaw law) {
        List<Section> sections = reader.root().sections("inflow");
        if (sections.size() > MOST) {
            throw reader.root().fault("inflow", "a case may have at most " + MOST + " inflows.");
        }
        for (Section section : sections) {
            Settings settings = reader.read(section, KEYS);
            String name = settings.find(NAME).orElse(String.valueOf(entries.size() + 1));
            section.validate(() -> Water.require(law, "An inflow"));
            requireRegion(section, settings, law.dimension());
            if (entries.stream().anyMatch(other -> other.name.equals(name))) {
                throw section.fault(NAME.name(), "two inflows are named \"" + name + "\".");
            }
            entries.add(new Entry(name, section, settings));
        }
    }

    private static void requireRegion(Section section, Settings settings, int dimension) {
        if (settings.find(WHERE).isPresent() == settings.find(CENTER).isPresent()) {
            throw section.fault(WHERE.name(), "an inflow needs either where or center.");
        }
        if (settings.find(WHERE).isPresent() && settings.find(RADIUS).isPresent()) {
            throw section.fault(RADIUS.name(), "radius goes with center, and not with where.");
        }
        if (settings.find(WHERE).filter(Field::dependsOnTime).isPresent()) {
            throw section.fault(WHERE.name(), "an inflow's region cannot depend on t. Let its rate do so.");
        }
        if (settings.find(CENTER).filter(center -> center.length != dimension).isPresent()) {
            throw section.fault(CENTER.name(), "center needs " + dimension + " coordinates.");
        }
    }

    List<Field> rates() {
        return entries.stream().map(entry -> entry.settings.get(RATE)).toList();
    }

    /** Every rank must call it. */
    void configure(SimulationBuilder builder, PointCloud cloud) {
        for (Entry entry : entries) {
            requireEvenRate(entry, cloud);
            builder.inflow(entry.name, entry.settings.get(RATE), entry.settings.find(WHERE).isPresent() ? region(entry, cloud) : disk(entry, cloud));
        }
    }

    /** The solver takes a rate at the origin. */
    private static void requireEvenRate(Entry entry, PointCloud cloud) {
        Field rate = entry.settings.get(RATE);
        for (double time : TRIAL_TIMES) {
            double atOrigin = rate.at(new double[cloud.dimension()], time);
            boolean varies = IntStream.range(0, cloud.size())
                    .filter(i -> i % (1 + cloud.size() / MOST) == 0)
                    .anyMatch(i -> Double.compare(rate.at(cloud.position(i), time), atOrigin) != 0);
            if (cloud.share().ranks().total(varies ? 1 : 0) > 0) {
                throw entry.section.fault(
                        RATE.name(), "rate is the flow into the whole region, and cannot depend on place. For a depth in each unit of time, use equation.rain.");
            }
        }
    }

    private static IntToDoubleFunction region(Entry entry, PointCloud cloud) {
        Field where = entry.settings.get(WHERE);
        double[] weights = new double[cloud.size()];
        for (int across = 1; across <= FINEST; across *= 2) {
            int samples = across;
            cloud.share().own().forEach(i -> weights[i] = hits(where, cloud, i, samples));
            if (cloud.share().sum(i -> weights[i]) > 0) {
                return i -> weights[i];
            }
        }
        throw entry.section.fault(
                WHERE.name(), "this holds nowhere in the domain, or in too small a region to be found. For a point, use center.");
    }

    /** At how many places of a grid over a point's cell a condition holds. */
    private static int hits(Field where, PointCloud cloud, int point, int across) {
        double[] place = new double[cloud.dimension()];
        int hits = 0;
        for (int sample = 0; sample < Math.pow(across, place.length); sample++) {
            for (int axis = 0, rest = sample; axis < place.length; axis++, rest /= across) {
                place[axis] = cloud.coordinate(point, axis) + cloud.spacing(point) * ((rest % across + 0.5) / across - 0.5);
            }
            hits += Math.abs(where.at(place, 0)) > 0 ? 1 : 0;
        }
        return hits;
    }

    private static IntToDoubleFunction disk(Entry entry, PointCloud cloud) {
        double[] center = entry.settings.get(CENTER);
        double radius = entry.settings.find(RADIUS).orElse(0.0);
        IntToDoubleFunction distance = i -> Math.sqrt(IntStream.range(0, center.length)
                .mapToDouble(axis -> Math.pow(cloud.coordinate(i, axis) - center[axis], 2))
                .sum());
        Share share = cloud.share();
        long nearest = share.greatest(i -> -distance.applyAsDouble(i));
        double[] found = share.fetch(nearest, i -> new double[] {distance.applyAsDouble(i), cloud.spacing(i)});
        if (found[0] > radius + 2 * found[1]) {
            throw entry.section.fault(
                    CENTER.name(),
                    Messages.place(center) + " lies outside the domain, " + Messages.number(found[0], 3) + " from the nearest point.");
        }
        return i -> distance.applyAsDouble(i) <= radius || share.id(i) == nearest ? 1 : 0;
    }
}
