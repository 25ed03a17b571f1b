package org.pointflux.casefile.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Kind;
import org.pointflux.api.space.NormOptimizer;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Ranks;
import org.pointflux.casefile.SectionKeys;
import org.pointflux.casefile.reader.CaseFile;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.Part;
import org.pointflux.casefile.reader.Schema;

class CloudLayersTest {
    private static final Schema SCHEMA = SectionKeys.schema(Catalog.load());
    private static final String SQUARE = "shape = { type = 'rectangle', min = [0, 0], max = [1, 1] }\n";

    private final List<String> messages = new ArrayList<>();

    private static CaseReader reader(String text) {
        return new CaseReader(CaseFile.of(Path.of("a.toml"), text), SCHEMA);
    }

    private static Discretization space(CaseReader plain) {
        CaseShapes shapes = CaseShapes.read(plain);
        CaseReader reader = shapes.extend(plain);
        CloudChoice cloud = CloudChoice.read(reader, List.of());
        OperatorChoice operators = OperatorChoice.read(
                reader,
                cloud,
                () -> 1,
                () -> false,
                () -> OperatorChoice.adjacency(reader, cloud.generator()),
                () -> reader.choose(Kind.NORM).create(NormOptimizer.Provider::create));
        return new Discretization(
                reader, shapes.filledBy(cloud.generator(), reader.root()), cloud, operators, Ranks.alone());
    }

    private Operators operators(String text) {
        return space(reader(text)).operators(Context.of(1, messages::add, messages::add));
    }

    private static String square(String layers) {
        return SQUARE + "[cloud]\nspacing = 0.1\nlayers = " + layers + "\n";
    }

    /** The heights of the points on a vertical line, from the bottom up. */
    private static double[] column(PointCloud cloud, double x) {
        return IntStream.range(0, cloud.size())
                .filter(i -> Math.abs(cloud.coordinate(i, 0) - x) < 1e-9)
                .mapToDouble(i -> cloud.coordinate(i, 1))
                .sorted()
                .toArray();
    }

    private static double volume(Operators operators) {
        return IntStream.range(0, operators.cloud().size())
                .mapToDouble(operators::volume)
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"rectangle, '[0, 0]', '[1, 0.6]', 0.1", "box, '[0, 0, 0]', '[0.4, 0.6, 0.3]', 0.01"})
    void cellsTenThousandTimesAsWideAsThickAllStayWithNoWarning(String type, String min, String max, double base) {
        Operators operators = operators("shape = { type = '" + type + "', min = " + min + ", max = " + max
                + " }\ncloud = { spacing = 0.1, layers = { boundary = 'bottom', first = 1e-5, growth = 2 } }");
        PointCloud cloud = operators.cloud();

        assertThat(messages).isEmpty();
        // The cell of a point of the first row reaches from half its height to halfway to the second, at 3e-5.
        assertThat(IntStream.range(0, cloud.size())
                        .filter(i -> cloud.coordinate(i, 1) == 1e-5)
                        .mapToDouble(operators::volume)
                        .max()
                        .orElseThrow())
                .isCloseTo(1.5e-5 * base, withinPercentage(1e-4));
        assertThat(volume(operators)).isCloseTo(type.equals("box") ? 0.072 : 0.6, within(1e-12));
    }

    @Test
    void eachWallHasItsOwnHeightsAndTheGrowthIsSixFifthsUnlessGiven() {
        double[] heights = column(
                operators(
                                square(
                                        "[{ boundary = 'bottom', first = 0.01 }, { boundary = ['top'], first = 0.02, growth = 2 }]"))
                        .cloud(),
                0.5);

        assertThat(List.of(heights[1], heights[2], heights[heights.length - 3], heights[heights.length - 2]))
                .usingElementComparator((a, b) -> Math.abs(a - b) < 1e-12 ? 0 : 1)
                .containsExactly(0.01, 0.022, 0.94, 0.98);
    }

    @Test
    void refiningHalvesTheSpacingAndTheFirstHeightAndTakesTheRootOfTheGrowth() {
        String text = square("{ boundary = 'bottom', first = 0.01, growth = 1.44 }") + "refine = 1";
        PointCloud cloud = operators(text).cloud();
        double[] heights = column(cloud, 0.5);

        assertThat(space(reader(text)).meanSpacing(cloud)).isCloseTo(0.05, within(1e-15));
        assertThat(heights[1]).isCloseTo(0.005, within(1e-15));
        assertThat(heights[2]).isCloseTo(0.005 + 0.006, within(1e-15));
    }

    @Test
    void aPartOfASideThatASectionNamesGetsLayersAndBelongsToTheSpace() {
        CaseReader reader = reader(square("{ boundary = 'plate', first = 0.02 }")
                + "[boundary.plate]\ntype = 'slip-wall'\nwhere = 'y < 1e-9 && x > 0.75'");
        PointCloud cloud = space(reader).operators(Context.of(1, messages::add)).cloud();

        assertThat(column(cloud, 0.9)[1]).isEqualTo(0.02);
        assertThat(column(cloud, 0.1)[1]).isEqualTo(0.1);
        // A study shares operators between the runs that have the same text.
        assertThat(reader.resolved(Part.SPACE).textOf(Part.SPACE)).contains("x > 0.75");
    }

    @Test
    void aSelectionOfASideTakesNoneOfTheLayeredWallThatEndsOnIt() {
        PointCloud cloud =
                operators(square("{ boundary = 'bottom', first = 1e-5 }")).cloud();
        FaceSelection selection = new FaceSelection(cloud);

        assertThat(cloud.faces())
                .allMatch(face -> selection.selects((place, time) -> place[0] < 1e-9 ? 1 : 0, face)
                        == face.boundary().equals("left"));
    }

    @Test
    void theEstimateCountsTheLayers() {
        Discretization space = space(reader(square("{ boundary = 'bottom', first = 1e-6, growth = 1.5 }")));

        assertThat(space.estimatedPoints())
                .isCloseTo(space.operators(Context.of(1, messages::add)).cloud().size(), withinPercentage(15));
    }

    @Test
    void aFirstHeightThatIsNotBelowTheSpacingLaysNoRowsAndSaysSo() {
        assertThat(operators(square("{ boundary = 'bottom', first = 0.1 }"))
                        .cloud()
                        .size())
                .isEqualTo(121);
        assertThat(messages).singleElement().asString().contains("\"bottom\"", "not below the spacing", "no rows");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            { boundary = 'botom', first = 0.01 }                | Did you mean "bottom"?
            { boundary = [], first = 0.01 }                     | at least one wall
            { boundary = 'top' }                                | first is missing
            { boundary = 'top', first = 0 }                     | first must be a number, above 0
            { boundary = 'top', first = 0.01, growth = 0.9 }    | growth must be a number, at least 1
            { boundary = 'top', first = 1e-12 }                 | lost in round-off
            { boundary = 'top', first = 1e-7, growth = 1 }      | Raise the layers' first or growth
            [['top', 0.01]]                                     | [[cloud.layers]]
            """)
    void senselessLayersAreRefusedAtTheirLine(String layers, String reason) {
        assertThatThrownBy(() -> operators(square(layers)))
                .isInstanceOfSatisfying(
                        InputException.class,
                        fault -> assertThat(fault.origin()).contains("a.toml:4"))
                .hasMessageContaining(reason);
    }

    @Test
    void aMeshIsRefusedLayers() {
        assertThatThrownBy(() ->
                        space(reader("[cloud]\ntype = 'file'\npath = '../../cloud-file/src/test/meshes/duct-41.msh'\n"
                                + "layers = { boundary = 'wall', first = 0.01 }")))
                .hasMessageContaining("make them in the mesh");
    }

    static IntStream seeds() {
        return IntStream.range(0, 16);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cellsFillARandomPolygonWithLayersOnSomeSidesWithNoWarning(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(4, 12);
        String vertices = IntStream.range(0, count)
                .mapToObj(k -> {
                    double angle = 2 * Math.PI * (k + 0.7 * random.nextDouble()) / count;
                    double radius = random.nextDouble(0.3, 1.2);
                    return "[" + radius * Math.cos(angle) + ", " + radius * Math.sin(angle) + "]";
                })
                .collect(Collectors.joining(", "));
        String names = IntStream.range(0, count)
                .mapToObj(k -> k == 0 || random.nextInt(3) > 0 ? "'wall'" : "'open'")
                .collect(Collectors.joining(", "));
        Discretization space = space(reader("shape = ["
                + (seed % 2 == 0 ? "" : "{ type = 'rectangle', min = [-1.3, -1.3], max = [1.3, 1.3] }, ")
                + "{ type = 'polygon', vertices = [" + vertices + "], names = [" + names + "] }]\n"
                + "[cloud]\ntype = '" + (seed % 4 < 2 ? "lattice" : "scattered") + "'\nspacing = 0.1\n"
                + "layers = { boundary = 'wall', first = " + Math.pow(10, random.nextDouble(-4, -2))
                + ", growth = " + random.nextDouble(1.2, 1.8) + " }"));
        Operators operators = space.operators(Context.of(1, messages::add));

        assertThat(messages).isEmpty();
        assertThat(volume(operators)).isCloseTo(space.domain().volume(), within(1e-10));
    }
}
