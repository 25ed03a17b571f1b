package org.pointflux.cloud.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.PointCloudGenerator;

/** The forms that Gmsh and SU2 files take, and their groups. Most of the meshes fill a rectangle of 2 by 1. */
class MeshFileTest {
    private static final Path MESHES = Path.of("src/test/meshes");
    private static final Catalog CATALOG = Catalog.load();

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"channel-22.msh", "channel-41.msh", "channel-22-binary.msh", "channel-41-binary.msh"})
    void textAndBinaryFilesWithParametricNodesGiveTheSameChannel(String name) {
        PointCloud cloud = cloud(read(name), "böden", "walls");
        assertLengths(cloud, Map.of("böden", 2.0, "walls", 2.0, "outlet", 1.0, "boundary", 1.0));
        PointCloud text = cloud(read("channel-41.msh"));
        assertThat(cloud.size()).isEqualTo(text.size());
        for (int i = 0; i < cloud.size(); i++) {
            assertThat(cloud.position(i)).containsExactly(text.position(i), within(1e-14));
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aBinaryFileMayHaveItsHighBytesFirst() throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(400);
        bytes.put(ascii("$MeshFormat\n2.2 1 8\n")).putInt(1).put(ascii("\n$EndMeshFormat\n$Nodes\n4\n"));
        for (int k = 0; k < 4; k++) {
            bytes.putInt(k + 1)
                    .putDouble(k == 1 || k == 2 ? 3 : 0)
                    .putDouble(k >> 1)
                    .putDouble(0);
        }
        bytes.put(ascii("\n$EndNodes\n$Elements\n1\n"));
        List.of(3, 1, 0, 1, 1, 2, 3, 4).forEach(bytes::putInt);
        bytes.put(ascii("\n$EndElements\n"));
        assertLengths(cloud(read(Arrays.copyOf(bytes.array(), bytes.position()))), Map.of("boundary", 8.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"channel-22-binary.msh", "channel-41-binary.msh", "channel-41.msh"})
    void aFileThatIsCutShortIsRefusedOrLosesNothing(String name) throws IOException {
        byte[] whole = Files.readAllBytes(MESHES.resolve(name));
        int elementsEnd = new String(whole, StandardCharsets.ISO_8859_1).indexOf("$EndElements");
        for (int length : new SplittableRandom(1).ints(60, 12, elementsEnd).toArray()) {
            assertThatThrownBy(() -> read(Arrays.copyOf(whole, length))).isInstanceOf(InputException.class);
        }
    }

    @Test
    void parametricNodesOfFormat22Load() {
        PointCloud cloud = cloud(read("parametric22.msh"));
        assertThat(cloud.size()).isEqualTo(56);
        assertLengths(cloud, Map.of("wall", 4.0, "in let", 1.0, "out", 1.0));
    }

    @Test
    void namesMayFollowTheElementsAndOtherSectionsAreSkippedWhole() throws IOException {
        String text = Files.readString(MESHES.resolve("parametric22.msh"));
        String names = text.substring(text.indexOf("$PhysicalNames"), text.indexOf("$ParametricNodes"));
        PointCloud cloud = cloud(read(ascii(text.replace(names, "$Comments\n$Nodes\n$EndComments\n") + names)));
        assertLengths(cloud, Map.of("wall", 4.0, "in let", 1.0, "out", 1.0));
    }

    @Test
    void namesThatDifferOnlyInCaseGetAWarning() throws IOException {
        cloud(read(ascii(Files.readString(MESHES.resolve("parametric22.msh")).replace("\"out\"", "\"Wall\""))));
        assertThat(warnings.toString()).contains("\"wall\"", "\"Wall\"", "spell them alike");
    }

    @Test
    void theHaloOfAPeriodicSu2MeshIsLeftOut() throws IOException {
        String text = Files.readString(MESHES.resolve("periodic.su2"))
                .replace("NELEM= 4", "NELEM= 5\n5 1 5 2")
                .replace("NPOIN= 5", "NPOIN= 6 5")
                .replace(
                        "NMARK= 1", "1.5 0.5\nNMARK= 2\nMARKER_TAG= SEND_RECEIVE\nMARKER_ELEMS= 1\nSEND_TO= -1\n1 5 1");
        assertLengths(cloud(read(ascii(text))), Map.of("wall", 4.0));
    }

    @Test
    void theCaseChoosesAmongTheGroupsOfACurve() {
        PointCloudGenerator two = read("two.msh");
        assertLengths(cloud(two), Map.of("all", 6.0));
        assertLengths(cloud(two, "wall"), Map.of("wall", 4.0, "all", 2.0));
        assertLengths(cloud(two, "all", "out", "wall"), Map.of("wall", 4.0, "out", 1.0, "all", 1.0));
        assertThatThrownBy(() -> cloud(two, "all", "out", "wall", "in let"))
                .hasMessageContaining("every side of \"all\" is also in another group");
    }

    @Test
    void aCurveInsideTheMeshIsAWallWithTwoSidesOrIsIgnoredAsTheCaseSays() {
        assertThatThrownBy(() -> cloud(read("baffle.msh")))
                .hasMessageContainingAll("\"plate\" lies inside the mesh", "[boundary.plate]", "cloud.ignore");
        PointCloudGenerator walled = read("baffle.msh").withBoundaries(List.of("plate"));
        assertLengths(cloud(walled, "plate"), Map.of("plate", 1.0, "wall", 4.0, "in let", 1.0, "out", 1.0));
        Domain domain = walled.ownDomain().orElseThrow();
        assertThat(domain.isVisible(new double[] {0.9, 0.4}, new double[] {1.1, 0.4}, 0.25))
                .isFalse();
        assertThat(domain.volume()).isCloseTo(2, within(2e-4));
        assertLengths(cloud(read("baffle.msh", "plate")), Map.of("wall", 4.0, "in let", 1.0, "out", 1.0));
        assertThatThrownBy(() -> read("baffle.msh", "plat")).hasMessageContaining("Did you mean \"plate\"?");
    }

    @Test
    void wallsMayBendAndMeetTheOutline() {
        PointCloudGenerator rooms = read("rooms.msh").withBoundaries(List.of("partition", "fence"));
        assertThat(rooms.ownDomain().orElseThrow().parts()).isEqualTo(2);
        assertLengths(
                cloud(rooms, "partition", "fence"), Map.of("partition", 2.0, "fence", 1.5, "boundary", 6.0), 2e-3);
    }

    @Test
    void theTwoSidesOfASlitKeepTheirOwnNames() throws IOException {
        String slit =
                "NDIME= 2/NELEM= 4/9 0 1 4 3/9 1 2 5 4/9 3 9 7 6/9 9 5 8 7/NPOIN= 10/0 0/1 0/2 0/0 1/1 1/2 1/0 2/1 2/2 2/1 1/"
                        + "MARKER_TAG= under/MARKER_ELEMS= 1/3 3 4/MARKER_TAG= over/MARKER_ELEMS= 1/3 3 9";
        PointCloud cloud = cloud(read(ascii(slit.replace('/', '\n'))), "under", "over");
        assertThat(cloud.faces())
                .filteredOn(face -> !face.boundary().equals("boundary"))
                .hasSize(4)
                .allMatch(face -> face.normal(1) * (face.boundary().equals("under") ? 1 : -1) > 0.99);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NDIME       | NDIME
            NMARK       | FFD_NBOX= 1/FFD_CORNER_POINTS= 2/0 0/1 1/FFD_SURFACE_POINTS= 1/wall 0 0.5 0.5/NMARK
            NELEM       | AOA_OFFSET= 0/NELEM
            NMARK= 1    | NMARK= 2/MARKER_TAG= SEND_RECEIVE/MARKER_ELEMS= 1/SEND_TO= -1/1 4 1
            TAG= wall   | TAG= wall % all four sides
            """)
    void blocksOfSu2ThatHoldNoGeometryAreSkipped(String from, String to) throws IOException {
        String text = Files.readString(MESHES.resolve("periodic.su2")).replace(from, to.replace('/', '\n'));
        assertLengths(cloud(read(ascii(text))), Map.of("wall", 4.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            periodic.su2     | NELEM= 4      | NELEM= 3      | check the count above
            periodic.su2     | NMARK= 1      | NMARK= 2      | fewer markers than NMARK
            parametric22.msh | $Elements/110 | $Elements/109 | $EndElements should stand here
            """)
    void aWrongCountIsRefused(String name, String from, String to, String message) throws IOException {
        String text = Files.readString(MESHES.resolve(name)).replace(from.replace('/', '\n'), to.replace('/', '\n'));
        assertThatThrownBy(() -> read(ascii(text))).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"two.msh, false", "duct-41.msh, false", "../../../../runner/src/test/faults/stretched.msh, true"})
    void onlyAMeshWithLongThinCellsIsStretched(String name, boolean stretched) {
        assertThat(read(name).isStretched()).isEqualTo(stretched);
    }

    private static void assertLengths(PointCloud cloud, Map<String, Double> expected) {
        assertLengths(cloud, expected, 1e-5);
    }

    private static void assertLengths(PointCloud cloud, Map<String, Double> expected, double tolerance) {
        Map<String, Double> lengths =
                cloud.faces().stream().collect(Collectors.toMap(Face::boundary, Face::weight, Double::sum));
        assertThat(lengths).containsOnlyKeys(expected.keySet());
        expected.forEach(
                (name, length) -> assertThat(lengths.get(name)).as(name).isCloseTo(length, within(tolerance)));
    }

    private PointCloud cloud(PointCloudGenerator file, String... named) {
        PointCloudGenerator generator = file.withBoundaries(List.of(named));
        return generator.generate(generator.ownDomain().orElseThrow(), Context.of(1, warnings::add));
    }

    private static PointCloudGenerator read(String name, String... ignored) {
        Path path = MESHES.resolve(name);
        return CATALOG.cloud(
                "file", ignored.length == 0 ? Map.of("path", path) : Map.of("path", path, "ignore", List.of(ignored)));
    }

    private PointCloudGenerator read(byte[] content) throws IOException {
        return CATALOG.cloud("file", Map.of("path", Files.write(folder.resolve("given"), content)));
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
