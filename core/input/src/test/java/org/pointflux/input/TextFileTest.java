package org.pointflux.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void everyUsualEncodingGivesTheSameText(String charset, boolean mark) throws IOException {
        Path file = Files.write(
                folder.resolve("a"), ((mark ? "\uFEFF" : "") + "name = \"côte\"\r\nx = 1\r").getBytes(charset));
        assertThat(TextFile.read(file, 1)).isEqualTo("name = \"côte\"\nx = 1\n");

        SplittableRandom random = new SplittableRandom(1);
        for (int sample = 0; sample < 100; sample++) {
            String text = tableWithOneWord(random);
            Files.write(file, ((mark ? "\uFEFF" : "") + text).getBytes(charset));
            assertThat(TextFile.read(file, 1)).isEqualTo(text);
        }
    }

    /** From 1 to 512 rows of digits, of which one ends in a word. Such text gives statistics little to go on. */
    private static String tableWithOneWord(SplittableRandom random) {
        List<String> starts = List.of("", "x,y,name\n", "# A shock tube in a closed channel\n");
        List<String> words = List.of(
                "",
                "°",
                "côte",
                "Höhe",
                "é",
                "Ø",
                "µm",
                "m²",
                "São João",
                "€",
                "“wall”",
                "été – 2",
                "Größe",
                "±0.5",
                "§ 3");
        StringBuilder text = new StringBuilder(starts.get(random.nextInt(starts.size())));
        int rows = 1 << random.nextInt(10);
        int named = random.nextBoolean() ? 0 : random.nextInt(rows);
        for (int row = 0; row < rows; row++) {
            text.append(random.nextInt(9999) / 100.0 + "," + random.nextInt(9999) / 100.0);
            text.append(row == named ? "," + words.get(random.nextInt(words.size())) + "\n" : "\n");
        }
        return text.toString();
    }

    @Test
    void whatIsNoTextOrTooLargeIsRefusedByName() throws IOException {
        Path binary = Files.write(folder.resolve("binary"), new byte[] {1, 0, 0, 2, 3});
        Path large = Files.write(folder.resolve("large"), new byte[(1 << 20) + 1]);
        assertThatThrownBy(() -> TextFile.read(binary, 1)).hasMessageStartingWith(binary + " is not a text file.");
        assertThatThrownBy(() -> TextFile.read(large, 1)).hasMessageContaining("limit of 1 MB");
        assertThatThrownBy(() -> TextFile.read(folder.resolve("none"), 1)).hasMessageEndingWith("none does not exist.");
    }
}
