package org.pointflux.runner.setup;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.ProvisionException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pointflux.api.Catalog;
import org.pointflux.api.space.Ranks;
import org.pointflux.runner.casefile.CaseFile;
import org.pointflux.runner.casefile.CaseReader;
import org.pointflux.runner.casefile.Toml;
import org.pointflux.runner.files.Digests;

/** A case, wired. Each part reads and checks its own sections when it is first asked for. */
public final class Case {
    private final CaseReader reader;
    private final Injector injector;
    private final Ranks ranks;

    public Case(CaseFile file, Catalog catalog) {
        this(file, catalog, Ranks.alone());
    }

    /** A case whose cloud is divided among ranks. */
    public Case(CaseFile file, Catalog catalog, Ranks ranks) {
        this.ranks = ranks;
        reader = new CaseReader(file, catalog);
        injector = Guice.createInjector(new Wiring(reader, ranks));
    }

    public Ranks ranks() {
        return ranks;
    }

    public Space space() {
        return get(Space.class);
    }

    public Method method() {
        return get(Method.class);
    }

    public OutputPlan output() {
        return get(OutputPlan.class);
    }

    public StudyPlan study() {
        return get(StudyPlan.class);
    }

    /** Text that is the same for cases with the same operators. Ask before any other part is read. */
    public String spaceText() {
        space();
        return reader.text(List.of("shape", "cloud", "operators", "adjacency", "norm"));
    }

    /**
     * The values as read so far, by their keys; with a flag, only those that the user gave. Equal numbers have equal
     * text, and a file stands as a digest of its content, so that it may move.
     */
    public Map<String, String> values(boolean givenOnly) {
        Map<String, Path> files =
                files().stream().collect(Collectors.toMap(file -> Toml.value(file.toString()), file -> file));
        Map<String, String> values = reader.root().flattened(givenOnly);
        values.replaceAll((key, text) -> files.containsKey(text)
                ? "a file with the digest " + Digests.of(files.get(text))
                : text.replaceAll("(?<=\\d)\\.0(?!\\d)", ""));
        return values;
    }

    /** The files that the parts read so far depend on. */
    public List<Path> files() {
        return reader.files();
    }

    /** The case as read so far, with its defaults and overrides filled in. */
    public String text() {
        return CaseFile.text(reader.root());
    }

    private <T> T get(Class<T> part) {
        try {
            return injector.getInstance(part);
        } catch (ProvisionException e) {
            Throwable cause = e;
            while (cause instanceof ProvisionException wrapper) {
                cause = wrapper.getErrorMessages().iterator().next().getCause();
            }
            if (cause instanceof Error error) {
                throw error;
            }
            throw cause instanceof RuntimeException unchecked ? unchecked : e;
        }
    }
}
