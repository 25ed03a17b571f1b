package org.pointflux.runner.setup;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.Kind;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.OutputFormat;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Ranks;
import org.pointflux.output.PictureStyle;
import org.pointflux.runner.casefile.CaseReader;
import org.pointflux.runner.casefile.CommonKeys;
import org.pointflux.runner.casefile.Section;
import org.pointflux.runner.casefile.TableKeys;

/** The section [output]: what is written, and when. */
@Singleton
public final class OutputPlan {
    private static final int MOST_FRAMES = 10_000;

    private final Settings settings;
    private final List<OutputFormat> formats;
    private final List<Double> times;
    private final Samples samples;
    private final boolean draws;

    @Inject
    OutputPlan(CaseReader reader, Domain domain, ConservationLaw law, Clock clock, Ranks ranks) {
        Section section = reader.root().section("output");
        List<OutputFormat.Provider> providers =
                reader.readSome(section, List.of(CommonKeys.FORMATS)).get(CommonKeys.FORMATS).stream()
                        .distinct()
                        .map(name ->
                                section.locate("formats", () -> reader.catalog().find(Kind.OUTPUT, name)))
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
        List<Option<?>> known = new ArrayList<>(CommonKeys.of("output"));
        reader.catalog()
                .all(Kind.OUTPUT)
                .forEach(provider -> provider.options().stream()
                        .filter(option ->
                                known.stream().noneMatch(other -> other.name().equals(option.name())))
                        .forEach(option -> known.add(option.optional())));
        settings = reader.read(section, known);
        formats = providers.stream()
                .map(provider -> section.locate(
                        "formats", () -> provider.create(reader.readSome(section, provider.options()), domain, law)))
                .toList();
        times = clock.isSteady() ? List.of(clock.end()) : section.locate(() -> times(clock.end()));
        samples = section.locate(() -> Samples.read(settings, domain));
        draws = providers.stream().anyMatch(provider -> provider.options().containsAll(PictureStyle.OPTIONS));
    }

    public List<OutputFormat> formats() {
        return formats;
    }

    /** The times of the frames after the first, ending with the end. */
    public List<Double> times() {
        return times;
    }

    /** Whether the user listed the times, rather than giving an interval or none. */
    public boolean listsTimes() {
        return settings.find(CommonKeys.TIMES).isPresent();
    }

    public Samples samples() {
        return samples;
    }

    /** The free stream, if coefficients are wanted. */
    public Optional<Settings> reference() {
        return settings.find(TableKeys.REFERENCE);
    }

    /** Whether any format makes pictures, in which case the walls get plots too. */
    public boolean draws() {
        return draws;
    }

    public double checkpointSeconds() {
        return settings.get(CommonKeys.CHECKPOINT_SECONDS);
    }

    public int historySteps() {
        return settings.get(CommonKeys.HISTORY_STEPS);
    }

    private List<Double> times(double end) {
        double[] listed = settings.find(CommonKeys.TIMES).orElse(new double[0]);
        double count = settings.find(CommonKeys.EVERY).map(every -> end / every).orElse((double) listed.length);
        if (count > MOST_FRAMES) {
            throw InputException.at(
                    listed.length > 0 ? "times" : "every",
                    "this makes " + Messages.number(count, 5) + " frames; the limit is " + MOST_FRAMES + ".");
        }
        if (Arrays.stream(listed).anyMatch(time -> time < 0)) {
            throw InputException.at("times", "times must not be negative.");
        }
        // Decimal arithmetic makes three times 0.1 equal 0.3.
        DoubleStream wanted = settings.find(CommonKeys.EVERY)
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
