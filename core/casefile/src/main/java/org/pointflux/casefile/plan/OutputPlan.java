package org.pointflux.casefile.plan;

import com.google.common.base.Suppliers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.InputException;
import org.pointflux.api.Kind;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.OutputFormat;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Ranks;
import org.pointflux.casefile.quantity.QuantityPlan;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.Defaults;
import org.pointflux.casefile.reader.Section;
import org.pointflux.casefile.simulation.TimeControl;
import org.pointflux.output.picture.PaintedFormat;
import org.pointflux.output.picture.Painter;
import org.pointflux.output.picture.PictureStyle;
import org.pointflux.output.picture.Subject;
import org.pointflux.output.picture.WetDepth;
import org.pointflux.output.run.MapPictures;
import org.pointflux.output.run.Probe;
import org.pointflux.output.run.RecordingPlan;

/** The section [output]: what is written, and when. */
public final class OutputPlan {
    private static final Option<List<String>> FORMATS =
            Option.texts("formats", "The output formats.").orElse(Defaults.of(Kind.OUTPUT));

    private static final Option<Double> EVERY = Option.number(
                    "every", "The time between frames. The start and the end are always written.")
            .above(0)
            .optional();

    private static final Option<double[]> TIMES =
            Option.numbers("times", "The times of frames.").replacing(EVERY.name());

    private static final Option<Integer> HISTORY_STEPS = Option.integer(
                    "history-steps",
                    "The steps between rows of history.csv; each frame and each implicit step has a row too.")
            .atLeast(1)
            .orElse(10);

    private static final Option<Double> CHECKPOINT_SECONDS = Option.number(
                    "checkpoint-seconds", "The wall-clock time between checkpoints.")
            .atLeast(0)
            .orElse(60.0);

    private static final List<Option<?>> OWN_KEYS = List.of(
            FORMATS,
            EVERY,
            TIMES,
            HISTORY_STEPS,
            CHECKPOINT_SECONDS,
            ProbeKeys.PROBES,
            SamplePlaces.LINES,
            FreeStreamKeys.REFERENCE,
            MapKeys.MAPS);

    /** The keys of [output], without those of the formats. */
    public static final List<Option<?>> KEYS =
            Stream.concat(OWN_KEYS.stream(), QuantityPlan.KEYS.stream()).toList();

    private static final int MOST_FRAMES = 10_000;

    private final Settings settings;
    private final List<Double> times;
    private final Map<String, Subject> subjects;
    private final RecordingPlan recording;

    public OutputPlan(
            CaseReader reader,
            Domain domain,
            ConservationLaw law,
            QuantityPlan quantities,
            TimeControl clock,
            Ranks ranks) {
        Section section = reader.root().section("output");
        List<OutputFormat.Provider> providers = reader.readSome(section, List.of(FORMATS)).get(FORMATS).stream()
                .distinct()
                .map(name -> section.locate("formats", () -> reader.component(Kind.OUTPUT, name, section)))
                .toList();
        providers.stream()
                .filter(provider -> ranks.size() > 1 && !provider.writesShares())
                .findFirst()
                .ifPresent(provider -> {
                    throw section.fault(
                            "formats",
                            "the format \"" + provider.name()
                                    + "\" needs the whole cloud in one process. Leave it out, or run without --mpi.");
                });
        // The keys of formats that are not chosen are allowed, so that a format can be switched off by itself.
        List<Option<?>> known = new ArrayList<>(KEYS);
        reader.catalog()
                .all(Kind.OUTPUT)
                .forEach(provider -> provider.options().stream()
                        .filter(option ->
                                known.stream().noneMatch(other -> other.name().equals(option.name())))
                        .forEach(option -> known.add(option.optional())));
        CaseReader.requireKnownKeys(section, known);
        known.removeAll(QuantityPlan.KEYS);
        settings = reader.readSome(section, known);
        subjects = MapKeys.subjects(reader.root(), law, quantities.quantities());
        List<MapPictures.Entry> maps = section.locate(() -> MapKeys.read(settings, subjects, law));
        Supplier<Painter> painter = Suppliers.memoize(() -> {
            PictureStyle style = new PictureStyle(reader.readSome(section, PictureStyle.OPTIONS), domain);
            return new Painter(style, style.width(), subjects);
        });
        List<OutputFormat> formats = new ArrayList<>();
        for (OutputFormat.Provider provider : providers) {
            OutputFormat format = section.locate(
                    "formats",
                    () -> provider instanceof PaintedFormat painted
                            ? painted.create(painter.get(), quantities.variables())
                            : provider.create(
                                    reader.readSome(section, provider.options()), domain, law, quantities.variables()));
            formats.add(MapPlacement.apply(format, reader, domain, law));
        }
        if (providers.stream().anyMatch(PaintedFormat.class::isInstance)) {
            formats.add(new MapPictures(painter.get(), maps));
        }
        times = clock.isSteady() ? List.of(clock.end()) : section.locate(() -> times(clock.end()));
        Map<String, Probe> probes = section.locate(
                ProbeKeys.PROBES.name(),
                () -> new ProbeKeys(domain, law, quantities.variables(), clock, reader.warnings()).read(settings));
        SamplePlaces places = section.locate(() -> SamplePlaces.read(settings, domain, law));
        recording = new RecordingPlan(
                domain,
                formats,
                providers.stream().anyMatch(OutputFormat.Provider::drawsPictures),
                probes,
                places.lines(),
                places.sections(),
                WetDepth.of(settings, domain),
                settings.find(FreeStreamKeys.REFERENCE)
                        .map(table ->
                                section.locate(FreeStreamKeys.REFERENCE.name(), () -> FreeStreamKeys.read(table, law))),
                clock.isSteady(),
                clock.integrator().implicitMethod().isPresent() ? 1 : settings.get(HISTORY_STEPS),
                settings.get(CHECKPOINT_SECONDS));
    }

    public RecordingPlan recording() {
        return recording;
    }

    /** What each running quantity stands for, by name. */
    public Map<String, Subject> subjects() {
        return subjects;
    }

    /** The times of the frames after the first, ending with the end. */
    public List<Double> times() {
        return times;
    }

    /** Whether the user listed the times, rather than giving an interval or none. */
    public boolean listsTimes() {
        return settings.find(TIMES).isPresent();
    }

    private List<Double> times(double end) {
        double[] listed = settings.find(TIMES).orElse(new double[0]);
        double count = settings.find(EVERY).map(every -> end / every).orElse((double) listed.length);
        if (count > MOST_FRAMES) {
            throw InputException.at(
                    listed.length > 0 ? "times" : "every",
                    "this makes " + Messages.number(count, 5) + " frames; the limit is " + MOST_FRAMES + ".");
        }
        if (Arrays.stream(listed).anyMatch(time -> time < 0)) {
            throw InputException.at("times", "times must not be negative.");
        }
        // Decimal arithmetic makes three times 0.1 equal 0.3.
        DoubleStream wanted = settings.find(EVERY)
                .map(every -> IntStream.rangeClosed(1, (int) count)
                        .mapToDouble(k -> BigDecimal.valueOf(every)
                                .multiply(BigDecimal.valueOf(k))
                                .doubleValue()))
                .orElse(Arrays.stream(listed));
        return DoubleStream.concat(wanted.filter(time -> time < end * (1 - 1e-12)), DoubleStream.of(end))
                .filter(time -> time > 0)
                .sorted()
                .distinct()
                .boxed()
                .toList();
    }
}
