package org.pointflux.casefile.reader;

import java.util.List;
import java.util.stream.Stream;

/** The parts of a case. Each is read by itself, and only if a command needs it. */
public enum Part {
    /** The shapes, the cloud and the operators. */
    SPACE("shape", "cloud", "operators", "adjacency", "norm"),
    /** The equation, its states and the scheme: every section that no other part names. */
    SIMULATION,
    OUTPUT("output"),
    STUDY("study");

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    final List<String> sections;

    Part(String... sections) {
        this.sections = List.of(sections);
    }

    /** The part that a section, or a table within one, belongs to. */
    static Part of(Section section) {
        String top = section.name().replaceFirst("(?s)\\..*", "");
        return Stream.of(values())
                .filter(part -> part.sections.contains(top))
                .findFirst()
                .orElse(SIMULATION);
    }
}
