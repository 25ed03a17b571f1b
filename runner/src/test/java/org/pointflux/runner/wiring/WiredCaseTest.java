package org.pointflux.runner.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Catalog;
import org.pointflux.api.space.Ranks;
import org.pointflux.casefile.Case;
import org.pointflux.casefile.SectionKeys;
import org.pointflux.casefile.reader.CaseFile;
import org.pointflux.casefile.reader.Part;
import org.pointflux.casefile.reader.Schema;

class WiredCaseTest {
    private static final Schema SCHEMA = SectionKeys.schema(Catalog.load());
    private static final CaseFile CASE = CaseFile.of(Path.of("a.toml"), """
            define = { n = 11, stop = 0.1 }
            shape = [{ type = "interval", min = 0, max = 1 }]
            cloud.across = "n"
            scheme.order = 2
            equation.type = "euler"
            initial = { rho = 1, p = 1 }
            boundary.default.type = "state"
            time.end = "stop"
            """);

    /** Three texts of the case, taken in a random order after its parts have been asked for in another. */
    private static List<String> texts(Random random) {
        Case setup = new WiredCase(CASE, SCHEMA, Ranks.alone());
        String[] texts = new String[3];
        List<Runnable> calls = new ArrayList<>(List.of(
                setup::space,
                setup::simulation,
                setup::output,
                setup::study,
                () -> texts[0] = setup.resolved(Part.SPACE).textOf(Part.SPACE),
                () -> texts[1] =
                        setup.resolved(Part.SPACE, Part.SIMULATION, Part.OUTPUT).text(),
                () -> texts[2] = setup.resolved(Part.SPACE, Part.STUDY).text()));
        Collections.shuffle(calls, random);
        calls.forEach(Runnable::run);
        return List.of(texts);
    }

    @Test
    void noTextDependsOnTheOrderOfCalls() {
        Random random = new Random(1);
        List<String> first = texts(random);
        for (int trial = 0; trial < 20; trial++) {
            assertThat(texts(random)).isEqualTo(first);
        }
        assertThat(first.get(0)).contains("n = 11", "voronoi").doesNotContain("stop", "[adjacency]");
        assertThat(first.get(1)).contains("cfl = 0.9", "vx = 0", "history-steps = 10");
        assertThat(first.get(2)).contains("viridis").doesNotContain("cfl");
    }
}
