package org.pointflux.output.picture;

import java.util.Arrays;
import java.util.List;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Share;
import org.pointflux.output.cells.Simplices;

/** The bed under a flood at the points of a cloud, with its hillshade. Under MPI every rank must make the same calls. */
final class Terrain {
    /** The light on a slope of the usual steepness that faces it. This and the next were chosen by eye. */
    private static final double CONTRAST = 0.6;

    /** How much darker steep ground is, whichever way it faces. */
    private static final double STEEPNESS = 0.22;

    /** Slopes below this are round-off, which the shading must not magnify. */
    private static final double FLAT = 1e-9;

    final double[] bed;
    final PointCloud cloud;

    /** The corners of the segments or triangles that pictures interpolate in. */
    private final int[] corners;

    private final int cornersEach;

    Terrain(Domain domain, Solution solution) {
        cloud = solution.operators().cloud();
        bed = bed(solution);
        cornersEach = cloud.dimension() + 1;
        corners = cloud.dimension() == 1 ? segments(solution.operators().graph()) : Simplices.corners(domain, cloud);
    }

    private static int[] segments(Graph graph) {
        int[] ends = new int[2 * graph.edges()];
        Arrays.setAll(ends, k -> k % 2 == 0 ? graph.source(k / 2) : graph.target(k / 2));
        return ends;
    }

    /** The law's field "bed", or else what lies a depth below its surface, or else a flat floor. */
    private static double[] bed(Solution solution) {
        ConservationLaw law = solution.law();
        double[] bed = new double[solution.operators().cloud().size()];
        int field = List.copyOf(law.fixedFields().keySet()).indexOf("bed");
        if (field >= 0) {
            Arrays.setAll(bed, i -> solution.conserved(law.conserved().size() + field, i));
        } else if (law.levelOutput().isPresent()) {
            double[][] values = solution.values();
            Arrays.setAll(bed, i -> values[law.levelOutput().getAsInt()][i] - values[0][i]);
        }
        return bed;
    }

    /** For each point, the mean of its neighbours' values that are not NaN, or NaN if there are none. */
    double[] meanAround(double[] values) {
        double[] sums = new double[values.length];
        int[] counts = new int[values.length];
        for (int first = 0; first < corners.length; first += cornersEach) {
            addToOthers(first, values, sums, counts);
        }
        Arrays.setAll(sums, i -> sums[i] / counts[i]);
        cloud.share().fill(sums);
        return sums;
    }

    private void addToOthers(int first, double[] values, double[] sums, int[] counts) {
        for (int from = first; from < first + cornersEach; from++) {
            double value = values[corners[from]];
            for (int to = first; to < first + cornersEach; to++) {
                if (to != from && !Double.isNaN(value)) {
                    sums[corners[to]] += value;
                    counts[corners[to]]++;
                }
            }
        }
    }

    /**
     * The light from the north-west at each point of a plane cloud, from -1 to 1. Slopes count relative to their root mean
     * square, so a flood plain shows its relief as a mountain does.
     */
    double[] light(Operators operators) {
        double[] slopeX = new double[bed.length];
        double[] slopeY = new double[bed.length];
        double[] areas = new double[bed.length];
        for (int first = 0; first < corners.length; first += 3) {
            addSlope(first, slopeX, slopeY, areas);
        }
        Arrays.setAll(slopeX, i -> areas[i] > 0 ? slopeX[i] / areas[i] : 0);
        Arrays.setAll(slopeY, i -> areas[i] > 0 ? slopeY[i] / areas[i] : 0);
        Share share = cloud.share();
        share.fill(slopeX, slopeY);
        double squares = share.sum(i -> operators.volume(i) * (slopeX[i] * slopeX[i] + slopeY[i] * slopeY[i]));
        double usual = Math.max(FLAT, Math.sqrt(squares / share.sum(operators::volume)));
        double[] light = new double[bed.length];
        Arrays.setAll(light, i -> {
            double facing = (slopeX[i] - slopeY[i]) * Math.sqrt(0.5);
            double steepness = Math.sqrt(slopeX[i] * slopeX[i] + slopeY[i] * slopeY[i]);
            double raw = (CONTRAST * facing - STEEPNESS * steepness) / usual;
            return raw / Math.sqrt(1 + raw * raw);
        });
        return light;
    }

    /** Adds a triangle's slope times its area to its corners. Such means are continuous, so no facets show. */
    private void addSlope(int first, double[] slopeX, double[] slopeY, double[] areas) {
        int a = corners[first];
        int b = corners[first + 1];
        int c = corners[first + 2];
        double bx = cloud.coordinate(b, 0) - cloud.coordinate(a, 0);
        double by = cloud.coordinate(b, 1) - cloud.coordinate(a, 1);
        double cx = cloud.coordinate(c, 0) - cloud.coordinate(a, 0);
        double cy = cloud.coordinate(c, 1) - cloud.coordinate(a, 1);
        for (int k = first; k < first + 3; k++) {
            slopeX[corners[k]] += (bed[b] - bed[a]) * cy - (bed[c] - bed[a]) * by;
            slopeY[corners[k]] += (bed[c] - bed[a]) * bx - (bed[b] - bed[a]) * cx;
            areas[corners[k]] += bx * cy - by * cx;
        }
    }
}
