package org.pointflux.solver.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pointflux.api.space.Graph;
import org.pointflux.geometry.FaceSums;
import org.pointflux.geometry.PointIndex;
import org.pointflux.geometry.Vector;

/**
 * Divides the faces of two periodic sides whose points do not match into pieces, each common to one face of either side.
 *
 * <p>A face has an area and a centroid but no outline, so the overlaps cannot be cut out. Instead, faces that lie near each
 * other share an area, and the pieces are given the three properties of true overlaps that the scheme needs. Both sides see
 * the same piece, so nothing is lost. A face's pieces sum to its area vector, so a uniform flow stays uniform. And their
 * centroids average to its own, so the flux of a linear function is exact on a flat side.
 *
 * <p>The faces of the first side are numbered first, then those of the second, which are turned and reversed to lie on them.
 */
final class FaceOverlaps {
    /** Faces may overlap if their centroids are within this many times the sum of their widths. The least that serves is used. */
    private static final double[] REACHES = {1, 1.5, 2.25};

    /** The first guess of an overlap is a Gaussian in the distance, which falls by this exponent over the reach. */
    private static final double DECAY = 8;

    /** Faces lie on one surface if they are less than this fraction of their widths apart along their normal. */
    private static final double MOST_GAP = 0.25;

    /** Two polygons through one curve differ in length, though not in the sum of their area vectors. */
    private static final double MOST_AREA_RATIO = 1.02;

    private final PeriodicSide first;
    private final PeriodicSide second;
    private final Rotation rotation;
    private final int size;
    private final Vector[] centroids;
    private final Vector[] areas;

    private FaceOverlaps(PeriodicSide first, PeriodicSide second, Rotation rotation) {
        this.first = first;
        this.second = second;
        this.rotation = rotation;
        size = first.size() + second.size();
        centroids = new Vector[size];
        areas = new Vector[size];
        Arrays.setAll(centroids, i -> isFirst(i) ? first.centroid(i) : rotation.apply(second.centroid(place(i))));
        Arrays.setAll(
                areas,
                i -> isFirst(i)
                        ? first.area(i)
                        : rotation.apply(second.area(place(i))).times(-1));
    }

    /**
     * The pieces of all faces, by their places in the cloud's list; or nothing if the sides do not cover each other.
     *
     * @param rotation carries the second side onto the first
     * @param jumps how much higher the potentials of a body force are on the first side
     */
    static Optional<Map<Integer, List<PeriodicPiece>>> of(
            PeriodicSide first, PeriodicSide second, Rotation rotation, double[] jumps) {
        FaceOverlaps overlaps = new FaceOverlaps(first, second, rotation);
        for (double reach : first.cloud.dimension() == 1 ? new double[0] : REACHES) {
            Optional<TransportPlan> plan = overlaps.plan(reach);
            if (plan.isPresent()) {
                return Optional.of(overlaps.pieces(plan.get(), jumps));
            }
        }
        return Optional.empty();
    }

    private Optional<TransportPlan> plan(double reach) {
        PointIndex ofFirst = first.index();
        PointIndex ofSecond = second.index();
        // Of two faces within reach, the wider one finds the other.
        Graph graph = Graph.of(size, TransportPlan.SERIAL, (i, neighbours) -> {
            Vector centre = isFirst(i) ? rotation.inverse().apply(centroids[i]) : centroids[i];
            (isFirst(i) ? ofSecond : ofFirst).within(centre.toArray(), 2 * reach * width(i), k -> {
                int j = isFirst(i) ? first.size() + k : k;
                if (distance(i, j) < reach && areOnOneSurface(i, j)) {
                    neighbours.accept(j);
                }
            });
        });
        double[] guess = new double[graph.edges()];
        Arrays.setAll(guess, e -> {
            int i = graph.source(e);
            int j = graph.target(e);
            return Math.min(areas[i].length(), areas[j].length())
                    * Math.exp(-DECAY * Math.pow(distance(i, j) / reach, 2));
        });
        return totals(graph.parts())
                .map(totals -> new TransportPlan(graph, guess, totals))
                .filter(TransportPlan::balance);
    }

    /** The faces' areas, scaled to be equal on the two sides of each connected component; or nothing if those differ. */
    private Optional<double[]> totals(int[] component) {
        double[][] sums = new double[2][size];
        Vector[] defects = new Vector[size];
        Arrays.fill(defects, Vector.ZERO);
        for (int i = 0; i < size; i++) {
            sums[isFirst(i) ? 0 : 1][component[i]] += areas[i].length();
            defects[component[i]] = defects[component[i]].plus(areas[i].times(isFirst(i) ? 1 : -1));
        }
        boolean alike = Arrays.stream(component)
                .allMatch(c -> defects[c].length() <= PeriodicSide.MISMATCH * sums[0][c]
                        && Math.max(sums[0][c], sums[1][c]) <= MOST_AREA_RATIO * Math.min(sums[0][c], sums[1][c]));
        double[] totals = new double[size];
        Arrays.setAll(totals, i -> areas[i].length() * sums[0][component[i]] / sums[isFirst(i) ? 0 : 1][component[i]]);
        return alike ? Optional.of(totals) : Optional.empty();
    }

    private Map<Integer, List<PeriodicPiece>> pieces(TransportPlan plan, double[] jumps) {
        double[] jumpsBack = Arrays.stream(jumps).map(jump -> -jump).toArray();
        double[] totals = plan.sums(e -> 1);
        Vector[] normals = fitted(plan, i -> areas[i].times(1 / totals[i]));
        // Without offsets the fluxes are taken at the points, and centroids play no part.
        boolean hasOffsets =
                IntStream.range(0, first.size()).anyMatch(k -> first.offset(k).length() > 0);
        Vector[] centres = hasOffsets ? fitted(plan, i -> centroids[i]) : new Vector[0];
        Vector[] sums = sums(plan, normals);
        Map<Integer, List<PeriodicPiece>> pieces = new HashMap<>();
        for (int end = 0; end < 2 * normals.length; end++) {
            int e = end / 2;
            int own = end % 2 == 0 ? plan.from[e] : plan.to[e];
            int other = plan.from[e] + plan.to[e] - own;
            // Whatever the fit has left over goes to each face's own pieces, so that its cell closes exactly.
            Vector area = normals[e].plus(areas[own].minus(sums[own]).times(1 / totals[own]));
            area = home(own, area).times(isFirst(own) ? plan.amounts[e] : -plan.amounts[e]);
            pieces.computeIfAbsent(side(own).places[place(own)], face -> new ArrayList<>())
                    .add(new PeriodicPiece(
                            side(other).places[place(other)],
                            area.length(),
                            first.components(area.unit()),
                            first.components(hasOffsets ? offset(own, centres[e]) : Vector.ZERO),
                            first.components(hasOffsets ? offset(other, centres[e]) : Vector.ZERO),
                            isFirst(own) ? rotation : rotation.inverse(),
                            isFirst(own) ? jumps : jumpsBack));
        }
        return pieces;
    }

    /** A vector for each piece, near the mean of its two faces' vectors, such that each face's own is the mean of its pieces'. */
    private Vector[] fitted(TransportPlan plan, IntFunction<Vector> ofFace) {
        Vector[] values = new Vector[plan.amounts.length];
        Arrays.setAll(
                values,
                e -> ofFace.apply(plan.from[e]).plus(ofFace.apply(plan.to[e])).times(0.5));
        double[] totals = plan.sums(e -> 1);
        Vector[] sums = sums(plan, values);
        double[][] changes = plan.corrections(IntStream.range(0, 3)
                .<IntToDoubleFunction>mapToObj(axis ->
                        i -> ofFace.apply(i).times(totals[i]).minus(sums[i]).get(axis))
                .toArray(IntToDoubleFunction[]::new));
        Arrays.setAll(values, e -> values[e].plus(new Vector(changes[0][e], changes[1][e], changes[2][e])));
        return values;
    }

    private Vector[] sums(TransportPlan plan, Vector[] values) {
        double[][] byAxis = new double[3][];
        Arrays.setAll(byAxis, axis -> plan.sums(e -> values[e].get(axis)));
        Vector[] sums = new Vector[size];
        Arrays.setAll(sums, i -> new Vector(byAxis[0][i], byAxis[1][i], byAxis[2][i]));
        return sums;
    }

    /** The vector from a face's point to a place on the common surface, on the face's own side. */
    private Vector offset(int face, Vector place) {
        return side(face).offset(place(face)).plus(home(face, place.minus(centroids[face])));
    }

    /** Turns a vector back to a face's own side. */
    private Vector home(int face, Vector vector) {
        return isFirst(face) ? vector : rotation.inverse().apply(vector);
    }

    private boolean areOnOneSurface(int i, int j) {
        Vector normal = areas[i].unit().plus(areas[j].unit()).times(0.5);
        return areas[i].unit().dot(areas[j].unit()) > FaceSums.SHARP
                && Math.abs(centroids[i].minus(centroids[j]).dot(normal)) < MOST_GAP * (width(i) + width(j));
    }

    /** The distance between two centroids, over the sum of their faces' widths. */
    private double distance(int i, int j) {
        return centroids[i].minus(centroids[j]).length() / (width(i) + width(j));
    }

    private double width(int face) {
        return side(face).width(place(face));
    }

    private boolean isFirst(int face) {
        return face < first.size();
    }

    private PeriodicSide side(int face) {
        return isFirst(face) ? first : second;
    }

    /** A face's number on its own side. */
    private int place(int face) {
        return isFirst(face) ? face : face - first.size();
    }
}
