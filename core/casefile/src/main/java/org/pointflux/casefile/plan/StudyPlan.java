package org.pointflux.casefile.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pointflux.api.Field;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Domain;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.Part;
import org.pointflux.casefile.reader.Section;
import org.pointflux.output.picture.PictureStyle;

/** The options of the section [study], and the style of the report's pictures. */
public final class StudyPlan {
    private static final Option<Field> FUNCTION = Option.field(
                    "function", "Makes this a study of the operators alone, which differentiate this function.")
            .optional();

    private static final List<Option<Field>> DERIVATIVES = Stream.of("x", "y", "z")
            .map(axis -> Option.field("d" + axis, "The function's exact derivative along " + axis + ".")
                    .optional())
            .toList();

    private static final Option<Field> REGION = Option.field(
                    "where", "Measures the derivatives' error only where this is true.")
            .optional();

    private static final Option<List<String>> SHOW = Option.texts(
                    "show",
                    "The variables that the report shows; by default output.variable in pictures, and all in profiles.")
            .optional();

    private static final Option<Double> WARM_UP = Option.number(
                    "warm-up",
                    "The most seconds for which a row is rehearsed before it is timed; 0 if times do not matter.")
            .atLeast(0)
            .orElse(30.0);

    /** The keys of [study], apart from its lists of values to try. */
    public static final List<Option<?>> KEYS = Stream.concat(
                    Stream.of(
                            SHOW,
                            FUNCTION,
                            DERIVATIVES.get(0),
                            DERIVATIVES.get(1),
                            DERIVATIVES.get(2),
                            REGION,
                            WARM_UP),
                    StudyFile.KEYS.stream())
            .toList();

    private final Section section;
    private final Section output;
    private final Settings settings;
    private final PictureStyle style;
    private final Map<Integer, Field> derivatives = new TreeMap<>();

    public StudyPlan(CaseReader reader, Domain domain) {
        section = reader.root().section("study");
        output = reader.root().section("output");

        settings = reader.read(section, KEYS);
        style = output.locate(
                () -> new PictureStyle(reader.onBehalfOf(Part.STUDY).readSome(output, PictureStyle.OPTIONS), domain));
        for (int axis = 0; axis < DERIVATIVES.size(); axis++) {
            Option<Field> option = DERIVATIVES.get(axis);
            if (section.has(option.name())) {
                if (axis >= domain.dimension() || function().isEmpty()) {
                    throw section.fault(
                            option.name(), option.name() + " needs a function, and a domain with that axis.");
                }
                derivatives.put(axis, settings.get(option));
            }
        }
        if (function().isPresent() && derivatives.isEmpty()) {
            throw section.fault("function", "give the function's exact derivative too, as dx, dy or both.");
        }
        if (function().isEmpty() && section.has("where")) {
            throw section.fault("where", "where belongs to a study of the operators, which needs a function.");
        }
    }

    /** The function to differentiate, if this is a study of the operators alone. */
    public Optional<Field> function() {
        return settings.find(FUNCTION);
    }

    /** The exact derivatives that were given, by axis. */
    public Map<Integer, Field> derivatives() {
        return derivatives;
    }

    public Field region() {
        return settings.find(REGION).orElse(Field.constant(1));
    }

    public PictureStyle style() {
        return style;
    }

    public double warmUpSeconds() {
        return settings.get(WARM_UP);
    }

    /** Whether the user has set the warm-up, and so wants it even where the study would do without. */
    public boolean setsWarmUp() {
        return section.has(WARM_UP.name());
    }

    /** The variables whose profiles are wanted, out of a run's. */
    public List<String> profiled(List<String> variables) {
        return settings.find(SHOW).isPresent() ? shown(variables) : variables;
    }

    /** The variables to show, out of a law's. */
    public List<String> shown(List<String> variables) {
        List<String> shown =
                settings.find(SHOW).orElseGet(() -> List.of(output.locate(() -> style.variable(variables))));
        shown.stream().filter(name -> !variables.contains(name)).findFirst().ifPresent(name -> {
            throw section.fault("show", Messages.unknown("variable", name, variables));
        });
        return shown.stream().distinct().toList();
    }
}
