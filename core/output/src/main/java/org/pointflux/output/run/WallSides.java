package org.pointflux.output.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.output.cells.WallChains;

/**
 * Divides a wall into its two sides for a plot along one axis, such as the upper and the lower side of a wing along x. The
 * way a side faces decides, and not where it lies, so a cambered airfoil's lower side may rise above the chord.
 */
final class WallSides {
    /** A slope or a relative difference that is less than this is round-off. */
    private static final double LEVEL = 1e-6;

    /**
     * One side.
     *
     * @param name such as "upper", or empty if the wall has no other
     * @param stretches its points; in two dimensions, in order along each connected stretch
     */
    record Side(String name, List<List<Integer>> stretches) {}

    private final PointCloud cloud;
    private final int axis;
    private final int across;

    /** The stretches that have the flow on their high side across the axis, and those that have it on their low side. */
    private final List<List<Integer>> facingUp = new ArrayList<>();

    private final List<List<Integer>> facingDown = new ArrayList<>();

    /** Unless there are chains: by point, its faces' area as seen across the axis, which is positive if they face down. */
    private final Map<Integer, Double> projectedAreas = new TreeMap<>();

    private WallSides(PointCloud cloud, int axis) {
        this.cloud = cloud;
        this.axis = axis;
        across = axis == 1 || cloud.dimension() == 1 ? 0 : 1;
    }

    /** The sides of some faces, the upper or right one first. */
    static List<Side> of(PointCloud cloud, List<Face> faces, int axis) {
        WallSides sides = new WallSides(cloud, axis);
        if (cloud.dimension() == 2) {
            WallChains.of(cloud, faces).forEach(sides::addChain);
        } else {
            sides.addByNormals(faces);
        }
        return sides.named();
    }

    /** Cuts a chain at its two extremes along the axis, which are an airfoil's leading and trailing edges. */
    private void addChain(WallChains.Chain chain) {
        List<Integer> points = new ArrayList<>(chain.points());
        Comparator<Integer> byPlace = Comparator.comparingDouble(point -> cloud.coordinate(point, axis));
        if (chain.isClosed()) {
            Collections.rotate(points, -points.indexOf(Collections.min(points, byPlace)));
            points.add(points.get(0));
        }
        int first = points.indexOf(Collections.min(points, byPlace));
        int second = points.indexOf(Collections.max(points, byPlace));
        int last = points.size() - 1;
        double level = LEVEL * Math.abs(advance(points, first, second));
        int start = 0;
        for (int cut : new int[] {Math.min(first, second), Math.max(first, second)}) {
            // An end that runs straight across the axis, as a step's face does, stays with the stretch beside it.
            boolean toLevelEnd = !chain.isClosed() && Math.abs(advance(points, cut, last)) <= level;
            if (Math.abs(advance(points, start, cut)) > level && !toLevelEnd) {
                addStretch(points.subList(start, cut + 1));
                start = cut;
            }
        }
        addStretch(points.subList(start, last + 1));
    }

    /** The flow is on a chain's left: above it if it runs along x, but at lower x if it runs along y. */
    private void addStretch(List<Integer> points) {
        boolean forward = advance(points, 0, points.size() - 1) >= 0;
        (forward == (axis == 0) ? facingUp : facingDown).add(points);
    }

    private double advance(List<Integer> points, int from, int to) {
        return cloud.coordinate(points.get(to), axis) - cloud.coordinate(points.get(from), axis);
    }

    private void addByNormals(List<Face> faces) {
        // The normals point out of the flow, and so down on a side that faces up.
        faces.forEach(
                face -> projectedAreas.merge(face.point(), face.weight() * (face.normal(across) - LEVEL), Double::sum));
        projectedAreas.forEach(
                (point, downward) -> (downward > 0 && across != axis ? facingDown : facingUp).add(List.of(point)));
    }

    /** A body's upper side faces up, but a duct's faces down, so the names go by the sides' heights. */
    private List<Side> named() {
        if (facingUp.isEmpty() || facingDown.isEmpty()) {
            return List.of(new Side("", facingUp.isEmpty() ? facingDown : facingUp));
        }
        boolean isDuct = height(facingDown) - height(facingUp)
                > LEVEL * cloud.spacing(facingUp.get(0).get(0));
        return List.of(
                new Side(across == 1 ? "upper" : "right", isDuct ? facingDown : facingUp),
                new Side(across == 1 ? "lower" : "left", isDuct ? facingUp : facingDown));
    }

    /** The mean place across the axis, with each point weighted by how much of the wall it covers when seen that way. */
    private double height(List<List<Integer>> stretches) {
        double sum = 0;
        double weights = 0;
        for (List<Integer> points : stretches) {
            for (int k = 0; k < points.size(); k++) {
                double weight = cloud.dimension() == 2
                        ? advance(points, Math.max(0, k - 1), Math.min(points.size() - 1, k + 1))
                        : projectedAreas.getOrDefault(points.get(k), 0.0);
                sum += weight * cloud.coordinate(points.get(k), across);
                weights += weight;
            }
        }
        return sum / weights;
    }
}
