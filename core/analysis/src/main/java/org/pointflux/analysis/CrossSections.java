package org.pointflux.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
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

    private static final double[][] AXES = {{1, 0}, {0, 1}};

    private final ConservationLaw law;
    private final int lines;
    private final List<Piece> pieces = new ArrayList<>();
    private final Interpolator.Places places;
    private final SampledPoints points;
    private final IntUnaryOperator rows;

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

    /** A short part of a line, with its middle, and its normal times its area. */
    private record Piece(int line, double x, double y, double areaX, double areaY) {}

    CrossSections(
            List<Line> lines, Domain domain, Operators operators, ConservationLaw law, Interpolator interpolator) {
        this.law = law;
        this.lines = lines.size();
        for (int line = 0; line < lines.size(); line++) {
            divide(line, new Segment(lines.get(line)), domain, operators);
        }
        places = interpolator.locate(
                pieces.stream().map(piece -> new double[] {piece.x, piece.y}).toList(), any -> true);
        points = new SampledPoints(places, operators.cloud());
        rows = points.rowsOf(operators.cloud().size());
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
        double[][] atOwn = new double[points.own.length][AXES.length];
        for (int k = 0; k < atOwn.length; k++) {
            states.read(points.own[k], state);
            for (int axis = 0; axis < AXES.length; axis++) {
                Arrays.fill(flux, 0);
                law.addFlux(state, AXES[axis], 1, flux);
                atOwn[k][axis] = flux[0];
            }
        }
        double[] table = points.gather(atOwn, 2);
        double[] fluxes = places.evaluate(2, weights -> new double[] {
            weights.apply(i -> table[2 * rows.applyAsInt(i)]), weights.apply(i -> table[2 * rows.applyAsInt(i) + 1])
        });
        double[] flows = new double[lines];
        for (int k = 0; k < pieces.size(); k++) {
            Piece piece = pieces.get(k);
            // A piece that no rank has taken lies where the cloud has no points.
            if (!Double.isNaN(fluxes[2 * k])) {
                flows[piece.line] += piece.areaX * fluxes[2 * k] + piece.areaY * fluxes[2 * k + 1];
            }
        }
        return flows;
    }

    private void divide(int line, Segment segment, Domain domain, Operators operators) {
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
        for (double[] part : parts) {
            int count = (int) Math.max(1, Math.ceil((part[1] - part[0]) / longest));
            double fraction = (part[1] - part[0]) / count;
            for (int k = 0; k < count; k++) {
                double[] middle = segment.at(part[0] + (k + 0.5) * fraction);
                double size = operators.isRevolved() ? 2 * Math.PI * middle[1] * fraction : fraction;
                pieces.add(new Piece(line, middle[0], middle[1], size * segment.dy, -size * segment.dx));
            }
        }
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
