package org.pointflux.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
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
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** STL files, and users' own points in space. */
class SolidFilesTest {
    private static final String FLOW = """
            [equation]
            type = "euler"
            [time]
            end = 0.05
            [exact]
            rho = 1
            vx = 0.3
            vy = 0.2
            vz = -0.1
            p = 1
            [boundary.default]
            type = "state"
            """;

    /** The sides of a unit cube; bit k of a corner is its coordinate k. They do not all run the same way round. */
    private static final List<String> CUBE =
            List.of("013", "032", "457", "476", "015", "054", "237", "276", "026", "064", "137", "175");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "Cube.stl, 8, 1",
        "unit_sphere.STL, 4.15274, 1",
        "angle_block.STL, 1.14552, 1",
        "unit_sphere.STL, 4.15274, 2",
        "angle_block.STL, 1.14552, 2"
    })
    void realFilesHaveTheirVolumesAndKeepAUniformFlow(String name, double volume, int order) throws IOException {
        assertUniform(inside(Invocation.data(name), "cloud.across=20", "scheme.order=" + order), volume, 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void flippedTrianglesAndNearlyEqualVerticesAreMended(int order) throws IOException {
        Path file = Files.writeString(
                folder.resolve("cube.txt"),
                stl(CUBE, 1, 0, 1e-7).replace("\n", "\r\n").toUpperCase(Locale.ROOT));
        assertUniform(
                inside(
                        file,
                        "scheme.order=" + order,
                        "shape.0.scale=2",
                        "shape.0.rotate=30",
                        "shape.0.translate=[5, 6, 7]"),
                8,
                1e-3);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aLatticeMayLieInTheFacesAndEdgesOfACavity(int order) throws IOException {
        Path file = Files.writeString(folder.resolve("hollow.stl"), stl(CUBE, 3, 0, 0) + stl(CUBE, 1, 1, 0));
        assertUniform(inside(file, "cloud.across=13", "scheme.order=" + order), 26, 1e-8);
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
        assertUniform(inside(Files.write(folder.resolve("cube.stl"), bytes.array())), 1, 1e-8);
        inside(Files.write(folder.resolve("cut.stl"), Arrays.copyOf(bytes.array(), 600)))
                .assertRefused("cut.stl is cut short", "12 triangles");
    }

    @Test
    void bodiesWithASideInCommonAreOne() throws IOException {
        // A mirror image has the same triangles in the mirror, the other way round.
        List<String> turned = CUBE.stream()
                .map(side -> new StringBuilder(side).reverse().toString())
                .toList();
        String below = stl(turned, 1, 0, 0).replaceAll("(?m) 1\\.0$", " -1");
        assertUniform(inside(Files.writeString(folder.resolve("stack.stl"), stl(CUBE, 1, 0, 0) + below)), 2, 1e-8);
    }

    @Test
    void theInsideOfAHollowHoleIsSolvedToo() throws IOException {
        Path file = Files.writeString(folder.resolve("hollow.stl"), stl(CUBE, 3, 0, 0) + stl(CUBE, 1, 1, 0));
        assertUniform(
                inside(
                        file,
                        "cloud.across=16",
                        "shape=[{ type = 'box', min = [-1, -1, -1], max = [4, 4, 4] }, { type = 'file', path = 'hollow.stl' }]"),
                125 - 26,
                1e-8);
    }

    @Test
    void faultySurfacesAreRefusedWithThePlace() throws IOException {
        Path file = folder.resolve("bad.stl");
        inside(Files.writeString(file, stl(CUBE.subList(1, 12), 1, 0, 0)))
                .assertRefused("bad.stl", "open along 3 edges", "(0, 0, 0)");
        inside(Files.writeString(file, stl(CUBE, 1, 0, 0) + stl(CUBE, 1, 0.4, 0)))
                .assertRefused("overlap at");
        String resting = stl(CUBE, 1, 0.5, 0).replaceAll("(?m) 1\\.5$", " 4").replaceAll("(?m) 0\\.5$", " 3");
        inside(Files.writeString(file, stl(CUBE, 3, 0, 0) + resting)).assertRefused("touch or overlap at", ", 3)");
        inside(Files.writeString(file, stl(CUBE, 1, 0, 0).replaceFirst("vertex 1.0", "vertex one")))
                .assertRefused("bad.stl:5", "\"one\"");
    }

    @ParameterizedTest
    @CsvSource({"duct-41.msh, 1", "duct-41.msh, 2", "duct-22-second-order.msh, 1", "duct.su2, 1"})
    void aMeshBringsItsVolumeAndItsNames(String name, int order) throws IOException {
        Invocation run = points(
                Invocation.ROOT.resolve("runner/src/test/meshes/" + name),
                "scheme.order=" + order,
                "exact={ rho = 1, p = 1 }",
                "boundary.inlet.type=slip-wall",
                "boundary.block.type=slip-wall");
        assertUniform(run, 2 - 0.125, 1);
        assertThat(run.figure("forces.inlet.0")).isCloseTo(-1, within(1e-9));
    }

    @Test
    void aTableMayBringItsFacesOrLieInAShape() throws IOException {
        StringBuilder table = new StringBuilder("x,y,z,nx,ny,nz,weight\n");
        StringBuilder bare = new StringBuilder("x,y,z\n");
        for (int k = 0; k < 7 * 7 * 7; k++) {
            int[] site = {k % 7, k / 7 % 7, k / 49};
            String place = site[0] + "," + site[1] + "," + site[2];
            long sides = Arrays.stream(site).filter(x -> x % 6 == 0).count();
            bare.append(place + "\n");
            table.append(sides == 0 ? place + ",,,,\n" : "");
            IntStream.range(0, 3)
                    .filter(axis -> site[axis] % 6 == 0)
                    .forEach(axis -> table.append(place + ",0".repeat(axis) + "," + (site[axis] / 3 - 1)
                            + ",0".repeat(2 - axis) + "," + Math.pow(0.5, sides - 1) + "\n"));
        }
        Path faces = Files.writeString(folder.resolve("faces.csv"), table);
        assertUniform(points(faces, "output.formats=png,vtu"), 216, 1e-8);
        points(faces, "scheme.order=2").assertRefused("need a closed surface");
        assertUniform(
                points(
                        Files.writeString(folder.resolve("bare.csv"), bare),
                        "shape=[{ type = 'box', min = [0, 0, 0], max = [6, 6, 6] }]"),
                216,
                1e-8);
    }

    private Invocation inside(Path stl, String... settings) throws IOException {
        return Invocation.of(
                "[[shape]]\ntype = 'file'\npath = '" + stl + "'\n[cloud]\nacross = 10\n" + FLOW, folder, settings);
    }

    private Invocation points(Path file, String... settings) throws IOException {
        return Invocation.of("[cloud]\ntype = 'file'\npath = '" + file + "'\n" + FLOW, folder, settings);
    }

    private static void assertUniform(Invocation run, double volume, double percent) {
        assertThat(run.succeeded().figure("volume")).isCloseTo(volume, withinPercentage(percent));
        assertThat(run.figure("error.linf")).isLessThan(1e-9);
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
