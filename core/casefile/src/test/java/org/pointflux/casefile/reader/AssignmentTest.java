package org.pointflux.casefile.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Catalog;
import org.pointflux.casefile.SectionKeys;

class AssignmentTest {
    private static String changed(String text, String... assignments) {
        return TomlWriter.file(CaseFile.of(Path.of("a.toml"), text)
                .with(
                        Stream.of(assignments)
                                .map(argument -> Assignment.parse("--set", argument))
                                .toList(),
                        SectionKeys.schema(Catalog.load()))
                .tree());
    }

    @Test
    void aNewTypeDropsTheOptionsThatOnlyTheOldOneKnows() {
        assertThat(changed("[adjacency]\nradius = 3\ntypo = 1", "adjacency.degree=2", "adjacency.type=delaunay"))
                .contains("degree = 2", "typo = 1", "type = \"delaunay\"")
                .doesNotContain("radius");
    }

    @Test
    void aValueIsTomlOrElseABareString() {
        assertThat(changed("[[shape]]\n[[shape]]", "shape.1.center=[1, 2.5]", "initial.u=sin(x) > 0.5"))
                .contains("[[shape]]\n\n[[shape]]\ncenter = [1, 2.5]", "u = \"sin(x) > 0.5\"");
    }

    @Test
    void anyTextSurvivesBeingWrittenAndReadAgain() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            String text = random.ints(8, 0, 300)
                    .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                    .toString();
            Section root = new Section("", "");
            root.child("define", "").put(text, text);
            assertThat(TomlReader.read(TomlWriter.file(root), "a")
                            .section("define")
                            .find(text))
                    .contains(text);
        }
    }
}
