package org.pointflux.output.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileNamesTest {
    @ParameterizedTest
    @ValueSource(strings = {"con", "AUX", "Nul", "prn", "com1", "LPT9", "aux.left", "con .x", "nul.\u00e9"})
    void aNameOfADeviceIsChanged(String name) {
        assertLegalOnWindows(FileNames.safe(name) + ".csv");
        assertLegalOnWindows(FileNames.frame(name, 0, "png").substring("frames/".length()));
    }

    @Test
    void namesThatWereLegalKeepTheirFiles() {
        List<String> names = List.of("Wing", "console", "com10", "aux-1", "left.aux", "a b");
        assertThat(FileNames.distinct(names))
                .allSatisfy((name, stem) -> assertThat(stem).isEqualTo(name));
        assertThat(FileNames.safe("a/b")).isEqualTo("a_b-" + Integer.toHexString(('a' * 31 + '/') * 31 + 'b'));
        assertThat(FileNames.safe("con", "-study")).isEqualTo("con-study");
        assertThat(FileNames.frame("con", 3, "png")).isEqualTo("frames/con-0003.png");
    }

    @Test
    void ofNamesThatDifferInCaseTheLowerKeepsItsFileAndNoOtherNameLosesItsOwn() {
        assertThat(FileNames.distinct(List.of("A", "a"))).isEqualTo(Map.of("a", "a", "A", "A-41"));
        assertThat(FileNames.distinct(List.of("A", "a", "a-41")))
                .isEqualTo(Map.of("a", "a", "a-41", "a-41", "A", "A-41-41"));
    }

    @Test
    void anyNamesGetLegalFilesThatDifferInMoreThanCaseWhateverTheirOrder() {
        // The last two have the same hash code.
        List<String> parts = List.of("a", "A", "con", "CON", ".", " ", "/", ":", "-41", "\u4e00\u4e20", "\u4e01\u4e01");
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            List<String> names = new ArrayList<>(Stream.generate(() -> random.ints(random.nextInt(4), 0, parts.size())
                            .mapToObj(parts::get)
                            .collect(Collectors.joining()))
                    .distinct()
                    .limit(30)
                    .toList());
            Map<String, String> stems = FileNames.distinct(names);
            assertThat(stems.values().stream().map(stem -> stem.toLowerCase(Locale.ROOT)))
                    .hasSameSizeAs(names)
                    .doesNotHaveDuplicates()
                    .allSatisfy(FileNamesTest::assertLegalOnWindows);
            Collections.shuffle(names, random);
            assertThat(FileNames.distinct(names)).isEqualTo(stems);
        }
    }

    private static void assertLegalOnWindows(String file) {
        assertThat(file).isNotEmpty().doesNotContainPattern("[<>:\"/\\\\|?*]|[ .]$");
        assertThat(file.split("\\.", -1)[0].strip().toUpperCase(Locale.ROOT))
                .isNotIn("CON", "PRN", "AUX", "NUL", "COM1", "LPT9");
    }
}
