package org.pointflux.solver.residual;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.solver.layout.EdgeBlock;
import org.pointflux.solver.layout.Tile;

/**
 * Measures the flow of the first conserved variable across segments in the plane, such as a river's discharge. It sums the scheme's own
 * numerical fluxes, and so agrees with the mass balance however coarse the cloud is. Diffusion is left out.
 *
 * <p>Each point counts as lying beyond a segment by a fraction, which rises from 0 to 1 over one spacing. An edge's flux is weighted by the
 * difference of those at its ends.
 */
public final class CrossSections {
    /** A place this many spacings past a segment's end is still on it. */
    private static final double ROUND_OFF = 1e-6;

    /** The flux at an edge's place in its tile, or through a face of the cloud, counts for a segment with a weight. */
    private record Term(int place, int segment, double weight) {}

    private final Residual residual;
    private final PointCloud cloud;
    private final List<Segment> segments;
    private final BitSet onBoundary = new BitSet();

    /** By tile, in the order of their places. */
    private final List<List<Term>> edgeTerms;

    private final List<Term> faceTerms = new ArrayList<>();

    /** Takes the segments, each as x and y of one end and then of the other. */
    public CrossSections(Residual residual, List<double[]> ends) {
        this.residual = residual;
        cloud = residual.problem.cloud();
        segments = ends.stream().map(Segment::of).toList();
        for (int f = 0; f < cloud.faces().size(); f++) {
            onBoundary.set(cloud.faces().get(f).point());
            addFace(f, cloud.faces().get(f));
        }
        edgeTerms = Stream.of(residual.layout.tiles).map(this::edgeTerms).toList();
    }

    /** For each segment, the flow from its left to its right. The state must be the one last evaluated, and every rank must ask. */
    public double[] flows(double[][] state) {
        double[] flows = new double[segments.size()];
        for (Tile tile : residual.layout.tiles) {
            List<Term> terms = edgeTerms.get(tile.index);
            if (!terms.isEmpty()) {
                double[] fluxes = residual.edgeFluxes(tile, state);
                terms.forEach(term -> flows[term.segment] += term.weight * fluxes[term.place]);
            }
        }
        faceTerms.forEach(term -> flows[term.segment] += term.weight * residual.faceFlux(term.place, 0));
        residual.problem.ranks().sum(flows);
        return flows;
    }

    /** A face leads to a place one spacing outside. That gives a segment along an open boundary all of its flow. */
    private void addFace(int index, Face face) {
        int point = face.point();
        for (int s = 0; s < segments.size() && cloud.share().owns(point); s++) {
            Segment segment = segments.get(s);
            double inside = beyond(segment, point);
            if (inside > 0 && inside < 1) {
                double outside = clamp(inside + segment.across(face.normal(0), face.normal(1)));
                faceTerms.add(new Term(index, s, (outside - inside) * within(segment, point, point)));
            }
        }
    }

    /** An edge between two tiles is in both, and each takes half. */
    private List<Term> edgeTerms(Tile tile) {
        int[] slots = new int[tile.paddedRows()];
        tile.allRows.listSlots(slots);
        List<Term> terms = new ArrayList<>();
        EdgeBlock block = new EdgeBlock();
        for (int b = 0; b < tile.edges.blockCount(); b++) {
            block.moveTo(tile.edges, b);
            for (int e = 0; e < block.count(); e++) {
                int left = slots[block.left.row(e)];
                int right = slots[block.right.row(e)];
                double owned = (tile.owns(left) ? 0.5 : 0) + (tile.owns(right) ? 0.5 : 0);
                boolean isPadding = block.geometry.get(cloud.dimension(), e) == 0;
                for (int s = 0; s < segments.size() && !isPadding; s++) {
                    double weight =
                            weight(segments.get(s), residual.layout.pointAt(left), residual.layout.pointAt(right));
                    if (weight != 0) {
                        terms.add(new Term(block.place() + e, s, owned * weight));
                    }
                }
            }
        }
        return terms;
    }

    private double weight(Segment segment, int from, int to) {
        double crossed = beyond(segment, to) - beyond(segment, from);
        return crossed == 0 ? 0 : crossed * within(segment, from, to);
    }

    private double beyond(Segment segment, int point) {
        double distance =
                segment.across(cloud.coordinate(point, 0) - segment.x, cloud.coordinate(point, 1) - segment.y);
        return clamp(0.5 + distance / cloud.spacing(point));
    }

    /**
     * How much of the face between two points lies between a segment's ends, if it is a spacing long. A boundary point's faces reach no
     * further than the boundary, so a segment that ends there takes them whole.
     */
    private double within(Segment segment, int a, int b) {
        double along = segment.along(
                0.5 * (cloud.coordinate(a, 0) + cloud.coordinate(b, 0)) - segment.x,
                0.5 * (cloud.coordinate(a, 1) + cloud.coordinate(b, 1)) - segment.y);
        double spacing = 0.5 * (cloud.spacing(a) + cloud.spacing(b));
        double pastStart = along / spacing;
        double beforeEnd = (segment.length - along) / spacing;
        if (onBoundary.get(a) || onBoundary.get(b)) {
            return Math.min(pastStart, beforeEnd) >= -ROUND_OFF ? 1 : 0;
        }
        return clamp(0.5 + pastStart) - clamp(0.5 - beforeEnd);
    }

    private static double clamp(double fraction) {
        return Math.max(0, Math.min(1, fraction));
    }

    /** A start, the unit vector toward the end, and the length. */
    private record Segment(double x, double y, double dx, double dy, double length) {
        static Segment of(double[] ends) {
            double length = Math.hypot(ends[2] - ends[0], ends[3] - ends[1]);
            return new Segment(ends[0], ends[1], (ends[2] - ends[0]) / length, (ends[3] - ends[1]) / length, length);
        }

        double along(double vectorX, double vectorY) {
            return vectorX * dx + vectorY * dy;
        }

        /** A vector's component toward the segment's right. */
        double across(double vectorX, double vectorY) {
            return vectorX * dy - vectorY * dx;
        }
    }
}
