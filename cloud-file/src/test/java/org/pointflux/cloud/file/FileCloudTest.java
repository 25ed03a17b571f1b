package org.pointflux.cloud.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

/** Users' meshes and tables of points. In the texts here, a slash stands for a line break. */
class FileCloudTest {
    /** A square of side 2 in two triangles of second order, with tags out of order and a node that no cell uses. */
    private static final String NODES =
            "9 0 0 0/4 2 0 0/70 2 2 0/1 0 2 0/12 1 0 0/13 2 1 0/14 1 2 0/15 0 1 0/16 1 1 0/99 7 7 0/";

    private final List<String> warnings = new ArrayList<>();
    private final Context context = Context.of(1, warnings::add);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$MeshFormat/2.2 0 8/$EndMeshFormat/$PhysicalNames/1/1 5 \"the floor\"/$EndPhysicalNames/$Nodes/10/"
                        + NODES
                        + "$EndNodes/$Elements/4/1 8 2 5 1 9 4 12/2 9 2 1 1 9 4 70 12 13 16/3 9 2 1 1 9 1 70 15 14 16/4 9 2 2 1 9 1 70 15 14 16/$EndElements",
                "$MeshFormat/4.1 0 8/$EndMeshFormat/$PhysicalNames/1/1 5 \"the floor\"/$EndPhysicalNames/$Entities/0 1 0 0/3 0 0 0 2 0 0 1 5 0/$EndEntities/$Nodes/1 9 1 70/2 1 0 9/"
                        + "9/4/70/1/12/13/14/15/16/0 0 0/2 0 0/2 2 0/0 2 0/1 0 0/2 1 0/1 2 0/0 1 0/1 1 0/$EndNodes/$Elements/2 2 1 2/1 3 8 1/1 9 4 12/2 1 10 1/2 9 4 70 1 12 13 14 15 16/$EndElements",
                "% a mesh/NDIME= 2/NELEM= 4/9 0 1 4 3/9 1 2 5 4/9 3 4 7 6/9 9 5 8 7/NPOIN=10/0 0/1 0/2 0/0 1/1 1/2 1/0 2/1 2/2.0D0 2/1 1/NMARK= 1/MARKER_TAG= the floor/MARKER_ELEMS= 2/3 0 1/3 1 2",
                "x,y,nx,ny,weight,name/1,1,,,,/0,0,0,-1,0.5,the floor/1,0,0,-1,1,the floor/2,0,0,-1,0.5,the floor/2,0,1,0,0.5/2,1,1,0,1/2,2,1,0,0.5"
                        + "/0,2,0,1,0.5/1,2,0,1,1/2,2,0,1,0.5/0,0,-1,0,0.5/0,1,-1,0,1/0,2,-1,0,0.5"
            })
    void everyFormatOfPointsGivesTheSameSquare(String content) throws IOException {
        PointCloud cloud = fillOwnDomain(read(content), 4, 1e-9);
        assertThat(cloud.size()).isEqualTo(9);
        assertThat(area(cloud, "the floor", 1)).isCloseTo(-2, within(1e-12));
        assertThat(warnings.toString().contains("merged 1 point that coincides with another, the first at (1, 1)"))
                .isEqualTo(content.contains("NDIME"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"duct-41.msh", "duct-41-binary.msh", "duct-22-second-order.msh", "duct.su2"})
    void aMeshInSpaceBringsItsVolumeAndItsNames(String name) {
        PointCloud cloud = fillOwnDomain(read(Path.of("src/test/meshes", name)), 2 - 0.125, 1);
        assertThat(cloud.boundaries()).contains("inlet", "block");
        assertThat(area(cloud, "inlet", 0)).isCloseTo(-1, within(1e-9));
    }

    @Test
    void pointsInsideAShapeAreMergedAndSorted() throws IOException {
        String points = new SplittableRandom(1)
                .ints(600, 0, 10_000)
                .mapToObj(k -> (k % 100 + 0.5) / 100 + "," + (k / 100 + 0.5) / 100 + "/")
                .collect(Collectors.joining());
        Domain square =
                Domain.of(Catalog.load().shape("rectangle", Map.of("min", List.of(0, 0), "max", List.of(1, 1))));
        PointCloud cloud = read(points + "1.5,0.5").generate(square, context);
        assertClosed(cloud);
        assertThat(cloud.size()
                        - cloud.faces().stream().map(Face::point).distinct().count())
                .isEqualTo(Arrays.stream(points.split("/")).distinct().count());
        assertThat(warnings.toString()).contains("points that coincide", "left out 1 of its points", "(1.5, 0.5)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $MeshFormat/4 0 8                           | only Gmsh's formats 2.2 and 4.1
            $NOD/1/1 0 0 0/$ENDNOD                      | only Gmsh's formats 2.2 and 4.1
            $MeshFormat/2.2 0 8/$EndMeshFormat/$Nodes/2000000000/1 0 0 0 | ends too soon
            NDIME= 2/NELEM= 1/5 0 1 7/NPOIN= 2/0 0/1 0  | uses node 7
            x,y,nx,ny,weight/0,0,1,1,1/1,0,-1,1,1/1,1,-1,-1,1/0,1,1,-1,1 | the normals point into the domain
            """)
    void aFaultyFileIsRefusedWithItsPlace(String content, String message) {
        assertThatThrownBy(() -> read(content))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private PointCloud fillOwnDomain(PointCloudGenerator generator, double volume, double percent) {
        Domain domain = generator.ownDomain().orElseThrow();
        assertThat(domain.volume()).isCloseTo(volume, withinPercentage(percent));
        PointCloud cloud = generator.generate(domain, context);
        assertClosed(cloud);
        return cloud;
    }

    /** A uniform flow stays uniform only if the boundary faces close. */
    private static void assertClosed(PointCloud cloud) {
        IntStream.range(0, cloud.dimension())
                .forEach(axis -> assertThat(cloud.boundaries().stream()
                                .mapToDouble(name -> area(cloud, name, axis))
                                .sum())
                        .isCloseTo(0, within(1e-12)));
    }

    /** Returns a component of a boundary's area vector, which is also the force of a unit pressure on it. */
    private static double area(PointCloud cloud, String boundary, int axis) {
        return cloud.faces().stream()
                .filter(face -> face.boundary().equals(boundary))
                .mapToDouble(face -> face.weight() * face.normal(axis))
                .sum();
    }

    private PointCloudGenerator read(String content) throws IOException {
        return read(Files.writeString(folder.resolve("given"), content.replace('/', '\n')));
    }

    private static PointCloudGenerator read(Path file) {
        return Catalog.load().cloud("file", Map.of("path", file));
    }
}
