package org.pointflux.runner.setup;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pointflux.api.Field;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.OutputValues;
import org.pointflux.api.physics.Source;
import org.pointflux.runner.casefile.CaseReader;
import org.pointflux.runner.casefile.Section;

/** The section [source]. Its expressions may use the law's variables, which they find after the three coordinates. */
final class SourceTerm implements Source {
    private static final int COORDINATES = 3;

    private final Field[] rates;
    private final ThreadLocal<Scratch> scratch;

    private static final class Scratch {
        final OutputValues outputs;
        final double[] arguments;
        final double[] state;

        Scratch(ConservationLaw law) {
            outputs = new OutputValues(law);
            arguments = new double
                    [COORDINATES + law.conserved().size() + law.outputs().size()];
            state = new double[law.stateSize()];
        }
    }

    @SuppressWarnings("ThreadLocalUsage") // its size depends on the law, and it lives as long as the solver's threads
    private SourceTerm(ConservationLaw law, Field[] rates) {
        this.rates = rates;
        this.scratch = ThreadLocal.withInitial(() -> new Scratch(law));
    }

    static Optional<Source> read(CaseReader reader, ConservationLaw law) {
        Section section = reader.root().section("source");
        if (section.keys().isEmpty()) {
            return Optional.empty();
        }
        List<String> names =
                Stream.concat(law.conserved().stream(), law.outputs().stream()).toList();
        CaseReader knowing = reader;
        for (int k = 0; k < names.size(); k++) {
            int at = COORDINATES + k;
            knowing = knowing.with(names.get(k), (arguments, time) -> arguments[at]);
        }
        List<Option<Field>> options = law.conserved().stream()
                .map(name -> Option.field(name, "Its rate of change.").optional())
                .toList();
        Settings settings = knowing.read(section, List.copyOf(options));
        return Optional.of(new SourceTerm(
                law,
                options.stream()
                        .map(option -> settings.find(option).orElse(Field.constant(0)))
                        .toArray(Field[]::new)));
    }

    @Override
    public void at(double[] state, double[] position, double time, double[] result) {
        Scratch own = scratch.get();
        System.arraycopy(position, 0, own.arguments, 0, position.length);
        System.arraycopy(state, 0, own.arguments, COORDINATES, rates.length);
        System.arraycopy(state, 0, own.state, 0, state.length);
        double[] outputs = own.outputs.of(own.state);
        System.arraycopy(outputs, 0, own.arguments, COORDINATES + rates.length, outputs.length);
        for (int k = 0; k < rates.length; k++) {
            result[k] = rates[k].at(own.arguments, time);
        }
    }
}
