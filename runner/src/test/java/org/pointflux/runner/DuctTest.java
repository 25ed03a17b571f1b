package org.pointflux.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Flows between an inlet and an outlet, against the one-dimensional theory of a gas with gamma = 1.4. */
class DuctTest {
    /** The reservoir has a density of 1.4 and a sound speed of 1. The gas in the duct starts at rest, and colder. */
    private static final String TUBE = """
            shape = [{ type = "interval", min = 0, max = 1 }]
            cloud = { across = 11 }
            equation = { type = "euler", gas-constant = 0.5 }
            flux = { type = "hllc" }
            scheme = { order = 2 }
            time = { type = "newton", tolerance = 1e-10 }
            initial = { rho = 2, p = 0.9 }
            output = { fields = { T = "T", mach = "mach" } }
            [boundary]
            default = { type = "slip-wall" }
            left = { type = "inlet", total-pressure = 1, total-temperature = "1 / 0.7" }
            right = { type = "outlet", p = 0.9 }
            """;

    private static final String SQUARE = "shape=[{ type = 'rectangle', min = [0, 0], max = [1, 1] }]";

    @TempDir
    Path folder;

    /** The temperature of an isentropic flow over its total temperature. */
    private static double cooling(double mach) {
        return 1 / (1 + 0.2 * mach * mach);
    }

    /** The mass flux over the product of the total density and the total sound speed. */
    private static double massFlux(double mach) {
        return mach * Math.pow(cooling(mach), 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.01 | hllc | 2 | { type = 'interval', min = 0, max = 1 }
            0.9  | llf  | 1 | { type = 'interval', min = 0, max = 1 }
            0.5  | roe  | 2 | { type = 'box', min = [0, 0, 0], max = [1, 1, 1] }
            """)
    void fromRestADuctReachesTheMachNumberOfItsPressureRatio(double mach, String flux, int order, String shape)
            throws IOException {
        Invocation run = Invocation.of(
                        TUBE,
                        folder,
                        "shape=[" + shape + "]",
                        "cloud.across=5",
                        "flux.type=" + flux,
                        "scheme.order=" + order,
                        "boundary.right.p=" + Math.pow(cooling(mach), 3.5))
                .succeeded();
        for (String end : new String[] {"min.", "max."}) {
            assertThat(run.figure(end + "mach")).isCloseTo(mach, withinPercentage(1e-3));
            assertThat(run.figure(end + "T")).isCloseTo(cooling(mach) / 0.7, withinPercentage(1e-3));
        }
        double flow = 1.4 * massFlux(mach);
        assertThat(run.figure("boundary_flux.left.0")).isCloseTo(-flow, withinPercentage(1e-3));
        assertThat(run.figure("boundary_flux.right.0")).isCloseTo(flow, withinPercentage(1e-3));
        assertThat(run.figure("balance")).isLessThan(1e-6);
        assertThat(run.out()).containsPattern("The mass flow is \\S+ in through \"left\", \\S+ out through \"right\"");
    }

    @Tag("long")
    @Test
    void gasEntersAlongItsDirection() throws IOException {
        Invocation run = Invocation.of(
                        TUBE,
                        folder,
                        SQUARE,
                        "cloud.across=5",
                        "boundary.default.type=periodic",
                        "boundary.left.direction=[4, 3]",
                        "boundary.right.p=" + Math.pow(cooling(0.5), 3.5))
                .succeeded();
        double speed = 0.5 * Math.sqrt(cooling(0.5));
        assertThat(run.figure("min.vx")).isCloseTo(0.8 * speed, withinPercentage(1e-3));
        assertThat(run.figure("min.vy")).isCloseTo(0.6 * speed, withinPercentage(1e-3));
    }

    @Test
    void aHigherBackPressureDrivesTheFlowBackwardWithoutDrift() throws IOException {
        Invocation run = Invocation.of(
                        TUBE, folder, "time={ end = 60 }", "boundary.right.p=" + Math.pow(cooling(0.5), -3.5))
                .succeeded();
        assertThat(run.figure("max.vx")).isNegative();
        assertThat(run.figure("max.mach")).isCloseTo(0.5, withinPercentage(1e-3));
        assertThat(run.figure("max.rho")).isCloseTo(run.figure("min.rho"), withinPercentage(1e-3));
        assertThat(run.figure("balance")).isLessThan(1e-13);
    }

    @Test
    void backflowHasTheTemperatureThatIsGivenForIt() throws IOException {
        Invocation run = Invocation.of(
                        TUBE,
                        folder,
                        "boundary.right.backflow-temperature=3",
                        "boundary.right.p=" + Math.pow(cooling(0.5), -3.5))
                .succeeded();
        assertThat(run.figure("min.T")).isCloseTo(3 * cooling(0.5), withinPercentage(1e-3));
    }

    /** At Mach 2 a pressure ratio of 4.5 holds a shock. One of 7.125 makes a shock of Mach 2.5, which moves upstream at 0.5. */
    @ParameterizedTest
    @CsvSource({"4.45, 1", "7.125, 0.5"})
    void aSupersonicOutletLetsAShockInOnlyIfItIsStrongEnough(double pressure, double shock) throws IOException {
        Invocation run = Invocation.of(
                        TUBE,
                        folder,
                        "cloud.across=101",
                        "time={ end = 1 }",
                        "initial={ rho = 1.4, vx = 2, p = 1 }",
                        "boundary.left={ type = 'state' }",
                        "boundary.right.p=" + pressure)
                .succeeded();
        // Behind a shock of Mach 2.5 the density is 10/3 of the stream's.
        assertThat(run.figure("totals.final.0"))
                .isCloseTo(1.4 * (shock + (1 - shock) * 10 / 3), withinPercentage(shock == 1 ? 1e-10 : 1));
    }

    /** A numerical flux to the state behind the shock would hold a part of it in the last cell, from about 80% of 4.5 on. */
    @Test
    void aShockThatTheBackPressureCannotHoldLeavesNoTrace() throws IOException {
        Invocation run = Invocation.of(
                        TUBE,
                        folder,
                        "initial={ rho = 'if(x < 0.5, 1.4, 1.4 * 8 / 3)', vx = 'if(x < 0.5, 2, 0.75)', p = 'if(x < 0.5, 1, 4.5)' }",
                        "boundary.left={ type = 'state' }",
                        "boundary.right.p=4.3")
                .succeeded();
        assertThat(run.figure("max.p")).isCloseTo(1, within(1e-8));
    }

    @Test
    void expressionsInPlaceAndTimeAreCompiledAndTheStepsFollowThem() throws IOException {
        Invocation run = Invocation.of(
                        TUBE,
                        folder,
                        SQUARE,
                        "time={ end = 0.1 }",
                        "output.history-steps=1",
                        "boundary.left.total-pressure=1 + 0.1 * y * t",
                        "boundary.left.direction=[1, 'y * (t > 0.0625)']",
                        "boundary.right.p=0.9 - y * t")
                .succeeded();
        assertThat(run.err()).doesNotContain("compiled");
        assertThat(run.column("history.csv", "time")).contains(new double[] {0.0625}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            boundary.right.p=0                    | boundary.right.p: p is on an absolute scale
            boundary.right.p=-x                   | on the boundary "right" at (1) and t = 0, p is on an absolute scale
            boundary.left.total-temperature=x - 5 | total-temperature is on an absolute scale, and must be finite and above 0; it is -5
            boundary.left.direction=[-1]          | direction must point into the domain
            boundary.left.direction=[0]           | direction must point into the domain
            boundary.left.direction=[1, 0]        | direction needs one entry for each dimension
            equation.gas-constant=0               | gas-constant must be a number, above 0
            """)
    void aBadValueIsRefusedByName(String setting, String message) throws IOException {
        Invocation.of(TUBE, folder, setting).assertRefused(message);
    }

    /**
     * The throat passes the critical mass flux. The exit's pressure and area then fix its Mach number, and so the loss of
     * total pressure; that gives the Mach number before the shock, and so the area there.
     */
    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"hllc", "hllc-lm"})
    void theNozzleChokesAndHoldsItsShockWhereTheorySays(String flux) {
        Invocation run = flux.equals("hllc-lm")
                ? ShippedExamples.run("nozzle")
                : Invocation.run("nozzle", folder, "flux.type=" + flux);
        assertThat(run.summary("converged").getAsBoolean()).isTrue();
        double choked = massFlux(1) * 200e3 * Math.sqrt(1.4 / (287.05 * 300));
        assertThat(-run.figure("boundary_flux.inlet.0")).isCloseTo(choked, withinPercentage(1));
        assertThat(run.figure("boundary_flux.outlet.0")).isCloseTo(choked, withinPercentage(1));

        double exitMach = root(mach -> 2 * 0.75 * massFlux(mach) / Math.pow(cooling(mach), 3.5) - massFlux(1), 0, 1);
        double recovery = 0.75 / Math.pow(cooling(exitMach), 3.5);
        double shockMach = root(mach -> recovery - totalPressureRatio(mach), 1, 3);
        double sag = 0.5 * (massFlux(1) / massFlux(shockMach) - 1);
        double place = 4 + Math.sqrt(sag * (2 * 36.25 - sag));
        double[] x = run.column("lines/axis.csv", "x");
        double[] mach = run.column("lines/axis.csv", "mach");
        int last = IntStream.range(0, x.length).filter(i -> mach[i] > 1).max().orElseThrow();
        assertThat(x[last]).isCloseTo(place, within(0.03 * 10));
    }

    /** Across a normal shock. */
    private static double totalPressureRatio(double mach) {
        double square = mach * mach;
        return Math.pow(6 * square / (square + 5), 3.5) * Math.pow(6 / (7 * square - 1), 2.5);
    }

    /** The zero of a rising function, by bisection. */
    private static double root(DoubleUnaryOperator function, double from, double to) {
        double middle = 0.5 * (from + to);
        if (to - from < 1e-12) {
            return middle;
        }
        return function.applyAsDouble(middle) > 0 ? root(function, from, middle) : root(function, middle, to);
    }

    /** At this spacing the nozzle's lower right corner is a sliver, which is merged into a point of the wall. */
    @Tag("long")
    @Test
    void whereTakesTheFaceOfACornerThatWasMergedAway() {
        Invocation run = Invocation.run("nozzle", folder, "cloud.spacing=0.08", "time={ end = 1e-9 }");
        assertThat(run.figure("merged_points")).isPositive();
        assertThat(run.summary("boundary_flux").getAsJsonObject().keySet())
                .containsExactlyInAnyOrder("inlet", "outlet", "upper", "lower");
    }
}
