package org.pointflux.casefile.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.Kind;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.casefile.SectionKeys;

class CaseReaderTest {
    private static final Schema SCHEMA = SectionKeys.schema(Catalog.load());

    private static CaseReader reader(String text) {
        return new CaseReader(CaseFile.of(Path.of("a.toml"), text), SCHEMA);
    }

    @Test
    void defaultsGoToThePartThatReadsThemAndNeverIntoTheTree() {
        CaseReader reader = reader("[time]\nend = 1");
        reader.choose(Kind.TIME);
        reader.choose(Kind.NORM);
        assertThat(reader.root().section("time").keys()).containsExactly("end");
        assertThat(reader.resolved(Part.SIMULATION).text())
                .isEqualTo("version = 1\n\n[time]\ntype = \"ssprk43\"\nend = 1\ncfl = 0.9\nsuper-steps = true\n");
        assertThat(reader.resolved(Part.SPACE).text()).contains("nnls").doesNotContain("cfl");
        assertThat(reader.resolved(Part.SIMULATION).givenKeys()).containsExactly("time.end");
    }

    @Test
    void aPartsTextHasTheDefinitionsThatItUsesEvenIfAnotherCompiledThemFirst() {
        CaseReader reader = reader("define = { a = 2, b = 'a * 10', c = 3 }\ntime.end = 'b + c'\ncloud.across = 'b'");
        reader.choose(Kind.TIME);
        reader.choose(Kind.CLOUD);
        assertThat(reader.resolved(Part.SPACE).textOf(Part.SPACE))
                .contains("a = 2", "b = ")
                .doesNotContain("c = 3", "[time]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"it is wrong.", "It is wrong.", "3 is wrong.", ""})
    void thePlaceOfAComplaintDoesNotDependOnItsWording(String message) {
        Section time = reader("\n[time]\nend = 1").root().section("time");
        Supplier<String> complaint = () -> {
            throw new InputException(message);
        };
        assertThatThrownBy(() -> time.locate(complaint)).hasMessage("a.toml:2: " + message);
        assertThatThrownBy(() -> time.locate(() -> time.locate("end", complaint)))
                .hasMessage("a.toml:3: " + message);
        assertThatThrownBy(() -> time.validate(complaint)).hasMessage("a.toml:2: in [time], " + message);
        assertThatThrownBy(() -> time.locate(() -> {
                    throw InputException.at("cfl", message);
                }))
                .hasMessage("a.toml:2: in [time], " + message);
    }

    @Test
    void anExpressionDependsOnTimeIfItUsesItAnywhere() {
        CaseReader reader = reader("define.late = 't > 5 && t < 6'\ninitial = { a = 'x + late', b = 'x' }");
        Option<Field> a = Option.field("a", "One.");
        Option<Field> b = Option.field("b", "Another.");
        Settings settings = reader.read(reader.root().section("initial"), List.of(a, b));
        assertThat(settings.get(a).dependsOnTime()).isTrue();
        assertThat(settings.get(a).at(new double[] {1}, Double.NaN)).isNaN();
        assertThat(settings.get(b).dependsOnTime()).isFalse();
    }

    /** The expected digits are those of the example "abc" in FIPS 180. */
    @Test
    void aDigestIsTheStartOfSha256(@TempDir Path folder) throws IOException {
        assertThat(Digests.of("abc")).isEqualTo("ba7816bf8f01cfea4141");
        assertThat(Digests.of(Files.writeString(folder.resolve("abc"), "abc"))).isEqualTo("ba7816bf8f01cfea4141");
    }
}
