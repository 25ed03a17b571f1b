package org.pointflux.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pointflux.api.space.Face;

/**
 * Sums small pieces of a surface into its points' faces. Pieces that meet at a sharp edge, or have different names, make
 * different faces. Areas are summed as vectors, so the faces of a closed surface close exactly.
 */
public final class FaceSums {
    /** The cosine of the angle between two normals beyond which their edge counts as sharp. */
    public static final double SHARP = Math.cos(Math.toRadians(35));

    private static final class Sum {
        final String name;
        Vector area = Vector.ZERO;
        Vector moment = Vector.ZERO;
        double size;

        Sum(String name) {
            this.name = name;
        }
    }

    private final Map<Integer, List<Sum>> sums = new TreeMap<>();

    /** Starts with no piece. */
    public FaceSums() {}

    /**
     * Adds a piece.
     *
     * @param point the index of the point that it belongs to
     * @param area its area times its outward normal
     * @param offset the vector from the point to its centroid, or zero if that does not matter
     * @param name the name of its boundary
     */
    public void add(int point, Vector area, Vector offset, String name) {
        double size = area.length();
        if (size == 0) {
            return;
        }
        List<Sum> own = sums.computeIfAbsent(point, key -> new ArrayList<>());
        Sum sum = null;
        for (Sum other : own) {
            if (other.name.equals(name) && other.area.unit().dot(area) > SHARP * size) {
                sum = other;
            }
        }
        if (sum == null) {
            sum = new Sum(name);
            own.add(sum);
        }
        sum.area = sum.area.plus(area);
        sum.moment = sum.moment.plus(offset.times(size));
        sum.size += size;
    }

    /** {@return the faces, in the order of their points, without those that only round-off has made} */
    public List<Face> faces() {
        List<Face> faces = new ArrayList<>();
        sums.forEach((point, own) -> {
            double least = 1e-13 * own.stream().mapToDouble(sum -> sum.size).sum();
            own.stream()
                    .filter(sum -> sum.size > least)
                    .forEach(sum -> faces.add(new Face(point, sum.area.unit().toArray(), sum.area.length(), sum.name)
                            .withOffset(sum.moment.times(1 / sum.size).toArray())));
        });
        return faces;
    }
}
