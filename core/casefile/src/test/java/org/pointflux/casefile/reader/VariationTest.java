package org.pointflux.casefile.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pointflux.api.Catalog;
import org.pointflux.casefile.SectionKeys;

class VariationTest {
    @Test
    void valuesAreSplitAtTopLevelCommasOnly() {
        assertThat(Variation.parse("k=[1, 2],min(x, y),\"a\\\",b\", {a = 1, b = 2}")
                        .values())
                .extracting(Assignment::text)
                .containsExactly("[1, 2]", "min(x, y)", "\"a\\\",b\"", "{a = 1, b = 2}");
    }

    @Test
    void theListsOfAStudyAreTakenOutAndItsOptionsStay() {
        Schema schema = SectionKeys.schema(Catalog.load());
        CaseFile file = CaseFile.of(Path.of("a.toml"), "[study]\nshow = ['p']\nflux.type = ['llf', 'hll']");
        assertThat(file.variations(schema)).singleElement().satisfies(variation -> {
            assertThat(variation.key()).isEqualTo("flux.type");
            assertThat(variation.values()).extracting(Assignment::label).containsExactly("llf", "hll");
        });
        assertThat(file.withVariations(List.of(), schema).text())
                .contains("show")
                .doesNotContain("llf");
        assertThat(file.text()).contains("llf");
    }
}
