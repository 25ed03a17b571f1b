package org.pointflux.runner.setup;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pointflux.api.Field;
import org.pointflux.api.Messages;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Domain;
import org.pointflux.output.PictureStyle;
import org.pointflux.runner.casefile.CaseReader;
import org.pointflux.runner.casefile.CommonKeys;
import org.pointflux.runner.casefile.Section;
import org.pointflux.runner.casefile.Variation;

/** The options of the section [study], and the style of the report's pictures. */
@Singleton
public final class StudyPlan {
    private final Section section;
    private final Section output;
    private final Settings settings;
    private final PictureStyle style;
    private final Map<Integer, Field> derivatives = new TreeMap<>();

    @Inject
    StudyPlan(CaseReader reader, Domain domain) {
        section = reader.root().section("study");
        output = reader.root().section("output");
        Variation.extract(section);
        settings = reader.read(section, CommonKeys.of("study"));
        style = output.locate(() -> new PictureStyle(reader.readSome(output, PictureStyle.OPTIONS), domain));
        for (int axis = 0; axis < CommonKeys.DERIVATIVES.size(); axis++) {
            Option<Field> option = CommonKeys.DERIVATIVES.get(axis);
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
        return settings.find(CommonKeys.FUNCTION);
    }

    /** The exact derivatives that were given, by axis. */
    public Map<Integer, Field> derivatives() {
        return derivatives;
    }

    public Field region() {
        return settings.find(CommonKeys.REGION).orElse(Field.constant(1));
    }

    public PictureStyle style() {
        return style;
    }

    /** The variables to show, out of a law's. */
    public List<String> shown(List<String> variables) {
        List<String> shown =
                settings.find(CommonKeys.SHOW).orElseGet(() -> List.of(output.locate(() -> style.variable(variables))));
        shown.stream().filter(name -> !variables.contains(name)).findFirst().ifPresent(name -> {
            throw section.fault("show", Messages.unknown("variable", name, variables));
        });
        return shown.stream().distinct().toList();
    }
}
