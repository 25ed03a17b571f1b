package org.pointflux.solver.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pointflux.solver.Setups.CATALOG;
import static org.pointflux.solver.Setups.threads;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Symmetry;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.Vector;
import org.pointflux.solver.Setups;

/** The pieces that join two sides "a" and "b", which are divided at random and placed by a known motion. */
class PeriodicFacesTest {
    private static final UnaryOperator<Vector> SHIFT = place -> place.plus(new Vector(0.3, 5, 0));

    private static UnaryOperator<Vector> turn(Vector axis, double angle) {
        return v -> v.times(Math.cos(angle))
                .plus(axis.cross(v).times(Math.sin(angle)))
                .plus(axis.times(axis.dot(v) * (1 - Math.cos(angle))));
    }

    /** Rising numbers from 0 to 1, whose steps differ by up to a factor. */
    private static double[] division(SplittableRandom random, int steps, double spread) {
        double[] ends = new double[steps + 1];
        Arrays.setAll(ends, k -> k == 0 ? 0 : ends[k - 1] + random.nextDouble(1, spread));
        return Arrays.stream(ends).map(end -> end / ends[steps]).toArray();
    }

    private static void addFace(
            PointCloud.Builder cloud, int dimension, String name, Vector corner, Vector centre, Vector area) {
        UnaryOperator<double[]> cut = values -> Arrays.copyOf(values, dimension);
        Face face = new Face(
                        cloud.add(cut.apply(corner.toArray()), 0.1),
                        cut.apply(area.unit().toArray()),
                        area.length(),
                        name)
                .withOffset(cut.apply(centre.minus(corner).toArray()));
        cloud.add(name.equals("a") ? face : face.reversed());
    }

    private static PointCloud curves(SplittableRandom random, DoubleFunction<Vector> a, DoubleFunction<Vector> b) {
        PointCloud.Builder cloud = PointCloud.builder(2);
        for (String name : List.of("a", "b")) {
            List<Vector> ends = Arrays.stream(division(random, random.nextInt(20, 90), 20))
                    .mapToObj(name.equals("a") ? a : b)
                    .toList();
            for (int k = 1; k < ends.size(); k++) {
                Vector step = ends.get(k).minus(ends.get(k - 1));
                addFace(
                        cloud,
                        2,
                        name,
                        ends.get(k),
                        ends.get(k).minus(step.times(0.5)),
                        new Vector(step.y(), -step.x(), 0));
            }
        }
        return cloud.build();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1})
    void straightAndCurvedSidesAreCoveredAtAnyAngle(double bulge) {
        SplittableRandom random = new SplittableRandom(1);
        DoubleFunction<Vector> curve = s -> new Vector(1 + s, bulge * Math.sin(5 * s), 0);
        for (int trial = 0; trial < 20; trial++) {
            UnaryOperator<Vector> move =
                    trial == 0 ? SHIFT : turn(new Vector(0, 0, 1), trial == 1 ? Math.PI : random.nextDouble(-3, 3));
            assertJoined(curves(random, curve, s -> move.apply(curve.apply(s))), move, bulge == 0);
        }
    }

    @Test
    void rectanglesInSpaceAreCoveredAndTheirAxisIsFound() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 8; trial++) {
            Vector axis = new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
            Vector radial = axis.cross(new Vector(1, 2, 3)).unit();
            // In odd trials the side leans against the axis, as a blade does.
            Vector along = axis.plus(axis.cross(radial).times(trial % 2 * 0.5));
            UnaryOperator<Vector> move =
                    trial == 0 ? SHIFT : turn(axis, trial == 2 ? Math.PI : random.nextDouble(0.5, 3));
            PointCloud.Builder cloud = PointCloud.builder(3);
            for (String name : List.of("a", "b")) {
                UnaryOperator<Vector> place = name.equals("a") ? v -> v : move;
                double[] us = division(random, random.nextInt(8, 16), 3);
                double[] vs = division(random, random.nextInt(8, 16), 3);
                for (int i = 1; i < us.length; i++) {
                    for (int j = 1; j < vs.length; j++) {
                        Vector corner = radial.times(1 + us[i - 1]).plus(along.times(vs[j - 1]));
                        Vector origin = place.apply(corner);
                        Vector u = place.apply(corner.plus(radial.times(us[i] - us[i - 1])))
                                .minus(origin);
                        Vector v = place.apply(corner.plus(along.times(vs[j] - vs[j - 1])))
                                .minus(origin);
                        addFace(cloud, 3, name, origin, origin.plus(u.plus(v).times(0.5)), u.cross(v));
                    }
                }
            }
            assertJoined(cloud.build(), move, true);
        }
    }

    @Test
    void sidesOfOtherLengthsOrShapesAreRefused() {
        SplittableRandom random = new SplittableRandom(3);
        DoubleFunction<Vector> line = s -> new Vector(s, 0, 0);
        assertThatThrownBy(() -> join(curves(random, line, s -> new Vector(1.001 * s, 1, 0)), Setups.GAS))
                .hasMessageContaining("their lengths are 1 and 1.001");
        DoubleFunction<Vector> wave = s -> new Vector(s, 0.05 * Math.sin(2 * Math.PI * s), 0);
        assertThatThrownBy(() -> join(
                        curves(
                                random,
                                wave,
                                s -> new Vector(s, 1 - wave.apply(s).y(), 0)),
                        Setups.GAS))
                .hasMessageContaining("\"a\" has no match on \"b\"");
    }

    @Test
    void aLawWithADirectionOfItsOwnCannotBeTurned() {
        PointCloud cloud = curves(new SplittableRandom(4), s -> new Vector(1 + s, 0, 0), s -> new Vector(0, 1 + s, 0));
        assertThatThrownBy(() -> join(cloud, CATALOG.law("advection", Map.of("velocity", List.of(1, 0)), 2)))
                .hasMessageContainingAll("turned by 90 degrees", "the equation changes under that turn");
    }

    private static PeriodicFaces join(PointCloud cloud, ConservationLaw law) {
        PeriodicFaces faces = new PeriodicFaces(cloud, law, threads(1));
        faces.join("a", "b");
        return faces;
    }

    /** Checks that each face's pieces make it up, and that the motion carries each piece of "a" onto its twin. */
    private static void assertJoined(PointCloud cloud, UnaryOperator<Vector> move, boolean flat) {
        ConservationLaw gas = CATALOG.law("euler", Map.of(), cloud.dimension());
        PeriodicFaces joined = join(cloud, gas);
        UnaryOperator<Vector> turn = v -> move.apply(v).minus(move.apply(Vector.ZERO));
        for (int f = 0; f < cloud.faces().size(); f++) {
            Face face = cloud.faces().get(f);
            Vector area = Vector.ZERO;
            Vector moment = Vector.ZERO;
            for (PeriodicPiece piece : joined.pieces(f)) {
                area = area.plus(area(piece));
                moment = moment.plus(Rotation.padded(piece.offset).times(piece.weight));
            }
            assertNear(area, Rotation.padded(face.normal()).times(face.weight()), 1e-15);
            if (flat) {
                assertNear(
                        moment.times(1 / face.weight()),
                        Rotation.padded(IntStream.range(0, cloud.dimension())
                                .mapToDouble(face::offset)
                                .toArray()),
                        1e-9);
            }
            int own = f;
            for (PeriodicPiece piece : face.boundary().equals("a") ? joined.pieces(f) : List.<PeriodicPiece>of()) {
                PeriodicPiece twin = joined.pieces(piece.partner).stream()
                        .filter(other -> other.partner == own)
                        .findFirst()
                        .orElseThrow();
                assertNear(turn.apply(area(piece)), area(twin).times(-1), 1e-13);
                assertThat(piece.partnerOffset).containsExactly(twin.offset);
                assertNear(
                        move.apply(Rotation.padded(cloud.position(f)).plus(Rotation.padded(piece.offset))),
                        Rotation.padded(cloud.position(piece.partner)).plus(Rotation.padded(twin.offset)),
                        flat ? 1e-9 : 2e-3);
                double[] state = {1, 1, 2, cloud.dimension() == 3 ? 3 : 0, 0};
                Vector momentum = Vector.of(state, 1);
                Symmetry.of(gas).rotate(state, twin.rotation);
                assertNear(Vector.of(state, 1), turn.apply(momentum), 1e-9);
            }
        }
    }

    private static Vector area(PeriodicPiece piece) {
        return Rotation.padded(piece.normal).times(piece.weight);
    }

    private static void assertNear(Vector found, Vector expected, double tolerance) {
        assertThat(found.toArray()).containsExactly(expected.toArray(), within(tolerance));
    }
}
