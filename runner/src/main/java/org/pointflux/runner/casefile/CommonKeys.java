package org.pointflux.runner.casefile;

import java.util.List;
import java.util.stream.Stream;
import org.pointflux.api.Field;
import org.pointflux.api.Kind;
import org.pointflux.api.Option;

/** The keys that belong to a section itself, whichever component it names. */
public final class CommonKeys {
    public static final Option<Double> END = Option.number(
                    "end", "The time to stop at; required unless the run is steady.")
            .atLeast(0)
            .optional();
    public static final Option<Double> CFL = Option.number("cfl", "The share of the stable step that is taken.")
            .above(0)
            .atMost(1)
            .orElse(0.9);
    public static final Option<Double> LARGEST_STEP = Option.number(
                    "largest-step",
                    "A further limit on the step, for a source that changes the state faster than the waves do.")
            .above(0)
            .optional();

    public static final Option<Integer> ORDER = Option.integer("order", "The order of accuracy in space.")
            .atLeast(1)
            .atMost(2)
            .orElse(1);
    public static final Option<String> KERNEL =
            Option.choice("kernel", "Whether to use vector instructions where possible.", "vector", "scalar");

    public static final Option<Field> WHERE = Option.field(
                    "where", "Makes the section's name a new name for the faces where this is true.")
            .optional();

    public static final Option<List<String>> FORMATS =
            Option.texts("formats", "The output formats.").orElse(Defaults.of(Kind.OUTPUT));
    public static final Option<Double> EVERY = Option.number(
                    "every", "The time between frames. The start and the end are always written.")
            .above(0)
            .optional();
    public static final Option<double[]> TIMES =
            Option.numbers("times", "The times of frames.").replacing(EVERY.name());
    public static final Option<Integer> HISTORY_STEPS = Option.integer(
                    "history-steps", "The steps between rows of history.csv; each frame has a row too.")
            .atLeast(1)
            .orElse(10);

    public static final Option<Double> CHECKPOINT_SECONDS = Option.number(
                    "checkpoint-seconds", "The wall-clock time between checkpoints.")
            .atLeast(0)
            .orElse(60.0);

    public static final Option<Field> FUNCTION = Option.field(
                    "function", "Makes this a study of the operators alone, which differentiate this function.")
            .optional();
    public static final List<Option<Field>> DERIVATIVES = Stream.of("x", "y", "z")
            .map(axis -> Option.field("d" + axis, "The function's exact derivative along " + axis + ".")
                    .optional())
            .toList();
    public static final Option<Field> REGION = Option.field(
                    "where", "Measures the derivatives' error only where this is true.")
            .optional();
    public static final Option<List<String>> SHOW = Option.texts(
                    "show", "The variables that the report shows; by default output.variable.")
            .optional();

    private CommonKeys() {}

    /** The keys of a section at the top of the file. */
    public static List<Option<?>> of(String section) {
        return switch (section) {
            case "time" -> List.of(END, CFL, LARGEST_STEP);
            case "scheme" -> List.of(ORDER, KERNEL);
            case "boundary" -> List.of(WHERE);
            case "output" ->
                List.of(
                        FORMATS,
                        EVERY,
                        TIMES,
                        HISTORY_STEPS,
                        CHECKPOINT_SECONDS,
                        TableKeys.PROBES,
                        TableKeys.LINES,
                        TableKeys.REFERENCE);
            case "initial" -> List.of(TableKeys.DEPOSIT);
            case "study" -> List.of(SHOW, FUNCTION, DERIVATIVES.get(0), DERIVATIVES.get(1), DERIVATIVES.get(2), REGION);
            default -> List.of();
        };
    }
}
