package org.pointflux.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Ranks;
import org.pointflux.api.space.Share;
import org.pointflux.geometry.Interpolator;

/**
 * Segments in the plane across which the flow of the first conserved variable is measured, such as a river's discharge. The
 * law's flux is interpolated from the points, and integrated by the midpoint rule over the parts of a segment that lie in the
 * domain; diffusion is left out. In a body of revolution it is the flow through the surface that the segment sweeps. A
 * {@link Sampler} makes them.
 */
public final class CrossSections {
    private static final double SAMPLES_PER_SPACING = 2;

    /** Bounds the cost of a segment that crosses the very thin cells of a boundary layer. */
    private static final int MOST_SAMPLES = 20_000;

    /** The most points that a place in the plane is interpolated from. */
    private static final int MOST_POINTS = 8;

    private final ConservationLaw law;
    private final Ranks ranks;
    private final List<Section> sections;
    private final int terms;

    /** Gives the states of points, as the methods {@code state} of a solution and of a simulation do. */
    @FunctionalInterface
    public interface States {
        /**
         * Reads the complete state of a point.
         *
         * @param point the point's index
         * @param state takes the {@link ConservationLaw#stateSize()} numbers
         */
        void read(int point, double[] state);
    }

    /** A short part of a line, with its middle. */
    private record Piece(double x, double y, double area) {}

    /**
     * A line's flow is the sum, over some points, of an area times the point's flux along the line's normal.
     *
     * @param points their indices, or -1 for those that another rank owns
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Section(double[] normal, int[] points, double[] areas) {}

    CrossSections(
            List<Line> lines, Domain domain, Operators operators, ConservationLaw law, Interpolator interpolator) {
        this.law = law;
        Share share = operators.cloud().share();
        ranks = share.ranks();
        sections = lines.stream()
                .map(Segment::new)
                .map(segment -> section(segment, divide(segment, domain, operators), interpolator, share))
                .toList();
        terms = sections.stream().mapToInt(section -> section.points.length).sum();
    }

    /**
     * {@return for each segment, how much crosses it in a unit of time} A flow counts as positive if it runs from left to
     * right for someone who looks from the segment's first end to its second. Under MPI every rank must ask.
     *
     * @param states a state on the sampler's points, such as {@code solution::state}
     */
    public double[] flows(States states) {
        double[] state = new double[law.stateSize()];
        double[] flux = new double[law.conserved().size()];
        // All ranks add the same terms in the same order, so their number does not change a bit of the result.
        double[] parts = new double[terms];
        int next = 0;
        for (Section section : sections) {
            for (int k = 0; k < section.points.length; k++) {
                flux[0] = 0;
                if (section.points[k] >= 0) {
                    states.read(section.points[k], state);
                    law.addFlux(state, section.normal, section.areas[k], flux);
                }
                parts[next++] = flux[0];
            }
        }
        ranks.sum(parts);
        double[] flows = new double[sections.size()];
        next = 0;
        for (int line = 0; line < flows.length; line++) {
            for (int end = next + sections.get(line).points.length; next < end; next++) {
                flows[line] += parts[next];
            }
        }
        return flows;
    }

    /** Hands each piece's area to the points that its middle is interpolated from. */
    private static Section section(Segment segment, List<Piece> pieces, Interpolator interpolator, Share share) {
        List<double[]> middles =
                pieces.stream().map(piece -> new double[] {piece.x, piece.y}).toList();
        double[] pairs = interpolator.locate(middles, any -> true).evaluate(2 * MOST_POINTS, place -> {
            int[] points = place.points();
            double[] weights = place.weights();
            double[] idsAndWeights = new double[2 * MOST_POINTS];
            for (int k = 0; k < points.length; k++) {
                idsAndWeights[2 * k] = (double) share.id(points[k]);
                idsAndWeights[2 * k + 1] = weights[k];
            }
            return idsAndWeights;
        });
        SortedMap<Long, Double> areas = new TreeMap<>();
        for (int k = 0; k < pairs.length; k += 2) {
            // The weight is zero for a pair that is not used, and NaN for a piece that no rank has taken.
            if (Math.abs(pairs[k + 1]) > 0) {
                areas.merge((long) pairs[k], pairs[k + 1] * pieces.get(k / (2 * MOST_POINTS)).area, Double::sum);
            }
        }
        return new Section(
                new double[] {segment.dy / segment.length(), -segment.dx / segment.length()},
                areas.keySet().stream()
                        .mapToInt(share::indexOf)
                        .map(point -> point >= 0 && share.owns(point) ? point : -1)
                        .toArray(),
                areas.values().stream().mapToDouble(area -> area).toArray());
    }

    private static List<Piece> divide(Segment segment, Domain domain, Operators operators) {
        double[] cuts = segment.cuts(domain);
        List<double[]> parts = new ArrayList<>();
        for (int k = 1; k < cuts.length; k++) {
            if (Sampler.covers(domain, segment.at(0.5 * (cuts[k - 1] + cuts[k])))) {
                parts.add(new double[] {cuts[k - 1], cuts[k]});
            }
        }
        double longest = Math.max(
                segment.leastSpacing(operators.cloud()) / SAMPLES_PER_SPACING / segment.length(),
                parts.stream().mapToDouble(part -> part[1] - part[0]).sum() / MOST_SAMPLES);
        List<Piece> pieces = new ArrayList<>();
        for (double[] part : parts) {
            int count = (int) Math.max(1, Math.ceil((part[1] - part[0]) / longest));
            double fraction = (part[1] - part[0]) / count;
            for (int k = 0; k < count; k++) {
                double[] middle = segment.at(part[0] + (k + 0.5) * fraction);
                double girth = operators.isRevolved() ? 2 * Math.PI * middle[1] : 1;
                pieces.add(new Piece(middle[0], middle[1], girth * fraction * segment.length()));
            }
        }
        return pieces;
    }

    /** A start, and the way to the end. Places on it are fractions of that way. */
    private record Segment(double x, double y, double dx, double dy) {
        Segment(Line line) {
            this(line.from[0], line.from[1], line.to[0] - line.from[0], line.to[1] - line.from[1]);
        }

        double length() {
            return Math.hypot(dx, dy);
        }

        double[] at(double fraction) {
            return new double[] {x + fraction * dx, y + fraction * dy};
        }

        /** Its ends, and the places where it meets the boundary, in order. */
        double[] cuts(Domain domain) {
            DoubleStream crossings = domain.shapes().stream()
                    .flatMap(shape -> shape.facets().stream())
                    .mapToDouble(this::crossing)
                    .filter(fraction -> fraction > 0 && fraction < 1);
            return DoubleStream.concat(DoubleStream.of(0, 1), crossings)
                    .sorted()
                    .distinct()
                    .toArray();
        }

        /** Where its line meets a side, or NaN. A cut too many does no harm, so a near miss at a corner counts. */
        private double crossing(double[] side) {
            double sideX = side[2] - side[0];
            double sideY = side[3] - side[1];
            double cross = dx * sideY - dy * sideX;
            double onSide = ((side[0] - x) * dy - (side[1] - y) * dx) / cross;
            return Math.abs(onSide - 0.5) < 0.501
                    ? ((side[0] - x) * sideY - (side[1] - y) * sideX) / cross
                    : Double.NaN;
        }

        /** The least spacing of the points near it, on any rank. */
        double leastSpacing(PointCloud cloud) {
            double[] negated = {
                -cloud.share()
                        .own()
                        .filter(i -> isNear(cloud.coordinate(i, 0), cloud.coordinate(i, 1), 2 * cloud.spacing(i)))
                        .mapToDouble(cloud::spacing)
                        .min()
                        .orElse(length())
            };
            cloud.share().ranks().max(negated);
            return -negated[0];
        }

        private boolean isNear(double placeX, double placeY, double reach) {
            double along = Math.max(0, Math.min(1, ((placeX - x) * dx + (placeY - y) * dy) / (dx * dx + dy * dy)));
            double offX = placeX - x - along * dx;
            double offY = placeY - y - along * dy;
            return offX * offX + offY * offY < reach * reach;
        }
    }
}
