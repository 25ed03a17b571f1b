package org.pointflux.output.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArrayFileTest {
    private static final String HEADING = "test, version 1";

    @TempDir
    Path folder;

    private Path written(double[] values) throws IOException {
        Path path = folder.resolve("arrays.bin");
        try (OutputStream out = Files.newOutputStream(path)) {
            new ArrayFile(Map.of("name", "\u00e9\n"), Map.of("values", values))
                    .content(HEADING)
                    .writeTo(out);
        }
        return path;
    }

    @Test
    void everyBitComesBackWholeOrByIndex() throws IOException {
        double[] values = new SplittableRandom(1).doubles(20_000).toArray();
        Path path = written(values);
        assertThat(ArrayFile.read(path, HEADING).array("values")).isEqualTo(values);
        assertThat(ArrayFile.read(path, HEADING).texts()).containsEntry("name", "\u00e9\n");
        assertThat(ArrayFile.read(path, HEADING, name -> Optional.of(new long[] {0, 8191, 8192, 19_999}))
                        .array("values"))
                .containsExactly(values[0], values[8191], values[8192], values[19_999]);
    }

    @Test
    void aFlippedBitOrACutAtAnyByteIsNoticed() throws IOException {
        Path path = written(new double[] {1, 2});
        byte[] good = Files.readAllBytes(path);
        for (int at = 0; at < good.length; at++) {
            byte[] flipped = good.clone();
            flipped[at] ^= (byte) (1 << at % 8);
            for (byte[] bad : List.of(flipped, Arrays.copyOf(good, at))) {
                Files.write(path, bad);
                assertThatThrownBy(() -> ArrayFile.read(path, HEADING))
                        .isInstanceOf(IOException.class)
                        .hasMessageContaining("damaged");
            }
        }
    }
}
