package org.pointflux.operators.voronoi;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pointflux.geometry.Vector;

/** The volumes of one Voronoi cell's {@link Chambers}, and the faces through which they adjoin other cells. */
final class MeasuredCell {
    /** That of a point whose cell is not needed. */
    static final MeasuredCell NONE = new MeasuredCell(new double[1], List.of());

    /** Faces are packed into this many numbers each, since a cloud has many. */
    private static final int PACKED = 9;

    /** A chamber of a point's cell. */
    record Chamber(int point, int number) {}

    /**
     * A face.
     *
     * @param chamber the number of this cell's chamber that it bounds
     * @param beyond the chamber on its other side
     * @param normal its area times its outward normal
     * @param centroid measured from this cell's point
     */
    record Opening(int chamber, Chamber beyond, Vector normal, Vector centroid) {
        /** This face and another in its plane, as one. */
        Opening plus(Opening other) {
            Vector sum = normal.plus(other.normal);
            double fraction = other.normal.length() / sum.length();
            return new Opening(
                    chamber,
                    beyond,
                    sum,
                    centroid.plus(other.centroid.minus(centroid).times(fraction)));
        }
    }

    private final double[] volumes;
    private final double[] packed;

    MeasuredCell(double[] volumes, List<Opening> openings) {
        this.volumes = volumes;
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (Opening opening : openings) {
            numbers.add(opening.chamber())
                    .add(opening.beyond().point())
                    .add(opening.beyond().number());
            for (Vector vector : List.of(opening.normal(), opening.centroid())) {
                numbers.add(vector.x()).add(vector.y()).add(vector.z());
            }
        }
        packed = numbers.build().toArray();
    }

    int chambers() {
        return volumes.length;
    }

    double volume(int chamber) {
        return volumes[chamber];
    }

    /** The faces toward points of higher index; if there are several chambers, all faces. */
    List<Opening> openings() {
        List<Opening> openings = new ArrayList<>(packed.length / PACKED);
        for (int at = 0; at < packed.length; at += PACKED) {
            openings.add(new Opening(
                    (int) packed[at],
                    new Chamber((int) packed[at + 1], (int) packed[at + 2]),
                    Vector.of(packed, at + 3),
                    Vector.of(packed, at + 6)));
        }
        return openings;
    }
}
