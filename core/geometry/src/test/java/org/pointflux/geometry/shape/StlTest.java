package org.pointflux.geometry.shape;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pointflux.api.Catalog;
import org.pointflux.api.Field;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.Shape;

class StlTest {
    /** The sides of a unit cube; bit k of a corner is its coordinate k. They do not all run the same way round. */
    private static final List<String> CUBE =
            List.of("013", "032", "457", "476", "015", "054", "237", "276", "026", "064", "137", "175");

    @TempDir
    Path folder;

    @Test
    void flippedTrianglesAndNearlyEqualVerticesAreRepaired() throws IOException {
        Path file = Files.writeString(
                folder.resolve("cube.txt"),
                stl(CUBE, 1, 0, 1e-7).replace("\n", "\r\n").toUpperCase(Locale.ROOT));
        Shape cube = Catalog.load()
                .shape("file", Map.of("path", file, "scale", 2, "rotate", 30, "translate", List.of(5, 6, 7)));
        assertEncloses(cube, 8, 1e-3);
        assertThat(cube.bounds().max(0)).isCloseTo(5 + Math.sqrt(3), within(1e-5));
        assertThat(cube.bounds().max(2)).isCloseTo(9, within(1e-5));
    }

    @Test
    void aShellInsideAnotherIsACavity() throws IOException {
        Shape hollow = read(stl(CUBE, 3, 0, 0) + stl(CUBE, 1, 1, 0));
        assertEncloses(hollow, 26, 1e-8);
        assertThat(hollow.contains(new double[] {1.5, 1.5, 1.5})).isFalse();
        assertThat(hollow.contains(new double[] {0.5, 1.5, 1.5})).isTrue();
    }

    @Test
    void aBinaryFileThatStartsLikeTextIsReadUnlessItIsCutShort() throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * 12)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("solid cube".getBytes(UTF_8))
                .putInt(80, 12);
        IntStream.range(0, 12 * 9)
                .forEach(k -> bytes.putFloat(
                        96 + k / 9 * 50 + k % 9 * 4, (CUBE.get(k / 9).charAt(k % 9 / 3) >> (k % 3)) & 1));
        assertEncloses(read(bytes.array()), 1, 1e-8);
        assertRefused(Arrays.copyOf(bytes.array(), 600), "given.stl is cut short", "12 triangles");
    }

    @Test
    void bodiesWithASideInCommonAreOne() throws IOException {
        // A mirror image has the same triangles in the mirror, the other way round.
        List<String> turned = CUBE.stream()
                .map(side -> new StringBuilder(side).reverse().toString())
                .toList();
        String below = stl(turned, 1, 0, 0).replaceAll("(?m) 1\\.0$", " -1");
        assertEncloses(read(stl(CUBE, 1, 0, 0) + below), 2, 1e-8);
    }

    @Test
    void bodiesThatOverlapOrTouchAreUnited() throws IOException {
        assertEncloses(read(stl(CUBE, 1, 0, 0) + stl(CUBE, 1, 0.4, 0)), 2 - 0.6 * 0.6 * 0.6, 1e-8);
        String resting = stl(CUBE, 1, 0.5, 0).replaceAll("(?m) 1\\.5$", " 4").replaceAll("(?m) 0\\.5$", " 3");
        assertEncloses(read(stl(CUBE, 3, 0, 0) + resting), 28, 1e-8);
        assertEncloses(read(stl(CUBE, 3, 0, 0) + stl(CUBE, 1, 1, 0) + resting), 27, 1e-8);
    }

    @Test
    void bodiesWithASideInCommonAreOneHoweverEachDividesIt() throws IOException {
        List<String> otherDiagonal =
                Stream.concat(Stream.of("012", "132"), CUBE.stream().skip(2)).toList();
        String above =
                stl(otherDiagonal, 1, 0, 0).replaceAll("(?m) 1\\.0$", " 2").replaceAll("(?m) 0\\.0$", " 1");
        Shape tower = read(stl(CUBE, 1, 0, 0) + above);
        assertEncloses(tower, 2, 1e-8);
        assertThat(tower.distance(new double[] {0.5, 0.5, 1}, 1)).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void bodiesWithTheSameFloorAreUnited() throws IOException {
        String leaning = stl(CUBE, 1, 0, 0)
                .replaceAll("vertex 1.0 (\\S+) 1.0", "vertex 2 $1 1")
                .replaceAll("vertex 0.0 (\\S+) 1.0", "vertex 1 $1 1");
        assertEncloses(read(stl(CUBE, 1, 0, 0) + leaning), 1.5, 1e-8);
    }

    @Test
    void aSolidsNameIsNoKeyword() throws IOException {
        assertEncloses(read(stl(CUBE, 1, 0, 0) + stl(CUBE, 1, 2, 0).replace("cube", "vertex 2")), 2, 1e-8);
    }

    @Test
    void aBodyThatPassesThroughItselfIsRefusedWithThePlace() {
        // One corner is pushed out through the opposite side.
        String dented = stl(CUBE, 1, 0, 0).replace("vertex 1.0 1.0 1.0", "vertex 0.6 0.7 -0.3");
        assertRefused(dented, "given.stl", "passes through itself at (");
    }

    @Test
    void faultySurfacesAreRefusedWithThePlace() {
        assertRefused(stl(CUBE.subList(1, 12), 1, 0, 0), "given.stl", "open along 3 edges", "(0, 0, 0)");
        String resting = stl(CUBE, 1, 0.5, 0).replaceAll("(?m) 0\\.5$", " 0");
        assertRefused(stl(CUBE, 3, 0, 0) + resting, "lies within another and touches it");
        assertRefused(stl(CUBE, 1, 0, 0).replaceFirst("vertex 1.0", "vertex one"), "given.stl:5", "\"one\"");
    }

    /** A uniform flow stays uniform only if the faces of the boundary points close. */
    private static void assertEncloses(Shape solid, double volume, double percent) {
        assertThat(solid.volume()).isCloseTo(volume, withinPercentage(percent));
        List<Face> faces = solid.sampleBoundary(Field.constant(0.3), 0).faces();
        assertThat(faces).isNotEmpty();
        for (int axis : new int[] {0, 1, 2}) {
            assertThat(faces.stream()
                            .mapToDouble(face -> face.weight() * face.normal(axis))
                            .sum())
                    .isCloseTo(0, within(1e-9));
        }
    }

    private void assertRefused(String text, String... message) {
        assertRefused(text.getBytes(UTF_8), message);
    }

    private void assertRefused(byte[] bytes, String... message) {
        assertThatThrownBy(() -> read(bytes)).isInstanceOf(InputException.class).hasMessageContainingAll(message);
    }

    private Shape read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    private Shape read(byte[] bytes) throws IOException {
        return Catalog.load().shape("file", Map.of("path", Files.write(folder.resolve("given.stl"), bytes)));
    }

    private static String stl(List<String> sides, double size, double shift, double noise) {
        SplittableRandom random = new SplittableRandom(1);
        return sides.stream()
                .map(side -> side.chars()
                        .mapToObj(corner -> IntStream.range(0, 3)
                                .mapToObj(axis ->
                                        "" + (shift + size * ((corner >> axis) & 1) + noise * random.nextDouble()))
                                .collect(Collectors.joining(" ", "vertex ", "\n")))
                        .collect(Collectors.joining("", "facet normal 0 0 0\nouter loop\n", "endloop\nendfacet\n")))
                .collect(Collectors.joining("", "solid cube\n", "endsolid cube\n"));
    }
}
