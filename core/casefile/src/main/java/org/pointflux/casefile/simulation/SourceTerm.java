package org.pointflux.casefile.simulation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Field;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.OutputValues;
import org.pointflux.api.physics.Source;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.Section;

/**
 * The section [source]. Its expressions may use the law's variables, which they find after the three coordinates. A
 * sink of mass removes the same fraction of each conserved variable that has no source of its own.
 */
final class SourceTerm implements Source {
    private static final int COORDINATES = 3;

    private final Field[] rates;

    /** The conserved variables that leave with the mass, which is the first. */
    private final int[] carried;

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
    private SourceTerm(ConservationLaw law, Field[] rates, int[] carried) {
        this.rates = rates;
        this.carried = carried;
        this.scratch = ThreadLocal.withInitial(() -> new Scratch(law));
    }

    static Optional<SourceTerm> read(CaseReader reader, ConservationLaw law) {
        Section section = reader.root().section("source");
        if (section.keys().isEmpty()) {
            return Optional.empty();
        }
        List<String> names =
                Stream.concat(law.conserved().stream(), law.outputs().stream()).toList();
        CaseReader knowing = reader;
        for (int k = 0; k < names.size(); k++) {
            int at = COORDINATES + k;
            knowing = knowing.withState(names.get(k), (arguments, time) -> arguments[at]);
        }
        List<Option<Field>> options = law.conserved().stream()
                .map(name -> Option.field(name, "Its rate of change.").optional())
                .toList();
        Settings settings = knowing.read(section, List.copyOf(options));
        return Optional.of(new SourceTerm(
                law,
                options.stream()
                        .map(option -> settings.find(option).orElse(Field.constant(0)))
                        .toArray(Field[]::new),
                IntStream.range(1, options.size())
                        .filter(k -> law.isFirstVariableMass()
                                && settings.find(options.get(k)).isEmpty())
                        .toArray()));
    }

    List<Field> fields() {
        return List.of(rates);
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
        if (result[0] < 0 && state[0] > 0) {
            for (int k : carried) {
                result[k] = result[0] * (state[k] / state[0]);
            }
        }
    }
}
