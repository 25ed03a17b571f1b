package org.pointflux.api.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Points, numbered from 0, each with a local spacing, and the boundary faces that some of them carry. */
public final class PointCloud {
    private final double[][] coordinates;
    private final double[] spacings;
    private final List<Face> faces;

    private final Share share;

    private PointCloud(double[][] coordinates, double[] spacings, List<Face> faces, Share share) {
        this.share = share;
        this.coordinates = coordinates;
        this.spacings = spacings;
        this.faces = List.copyOf(faces);
        for (Face face : faces) {
            if (face.point() < 0 || face.point() >= spacings.length) {
                throw new IllegalArgumentException("A face lies on point " + face.point() + ", which does not exist");
            }
        }
    }

    /**
     * {@return an empty builder}
     *
     * @param dimension the number of dimensions
     */
    public static Builder builder(int dimension) {
        return new Builder(dimension);
    }

    /** {@return the number of dimensions} */
    public int dimension() {
        return coordinates.length;
    }

    /** {@return the number of points} */
    public int size() {
        return spacings.length;
    }

    /**
     * {@return one coordinate of a point}
     *
     * @param point the point's index
     * @param axis the axis, from 0
     */
    public double coordinate(int point, int axis) {
        return coordinates[axis][point];
    }

    /**
     * {@return a new array with the coordinates of a point}
     *
     * @param point the point's index
     */
    public double[] position(int point) {
        double[] position = new double[coordinates.length];
        for (int axis = 0; axis < position.length; axis++) {
            position[axis] = coordinates[axis][point];
        }
        return position;
    }

    /**
     * {@return the typical distance between points around a point, the paper's h}
     *
     * @param point the point's index
     */
    public double spacing(int point) {
        return spacings[point];
    }

    /**
     * {@return the square of the distance between two points}
     *
     * @param i one point's index
     * @param j the other's
     */
    public double distanceSquared(int i, int j) {
        if (coordinates.length == 2) {
            // A loop of two turns costs more than its arithmetic.
            double dx = coordinates[0][i] - coordinates[0][j];
            double dy = coordinates[1][i] - coordinates[1][j];
            return dx * dx + dy * dy;
        }
        double sum = 0;
        for (double[] x : coordinates) {
            sum += (x[i] - x[j]) * (x[i] - x[j]);
        }
        return sum;
    }

    /** {@return the smallest box around the points} */
    public Bounds bounds() {
        double[] min = new double[dimension()];
        double[] max = new double[dimension()];
        for (int axis = 0; axis < min.length; axis++) {
            min[axis] = size() == 0 ? 0 : coordinates[axis][0];
            max[axis] = min[axis];
            for (double x : coordinates[axis]) {
                min[axis] = Math.min(min[axis], x);
                max[axis] = Math.max(max[axis], x);
            }
        }
        return new Bounds(min, max);
    }

    /** {@return the boundary faces} */
    public List<Face> faces() {
        return faces;
    }

    /** {@return the names of the boundaries, in the order of their first faces} */
    public List<String> boundaries() {
        return faces.stream().map(Face::boundary).distinct().toList();
    }

    /**
     * {@return the same points with other faces}
     *
     * @param others the faces
     */
    public PointCloud withFaces(List<Face> others) {
        return new PointCloud(coordinates, spacings, others, share);
    }

    /** {@return which points of the whole cloud these are} */
    public Share share() {
        return share;
    }

    /**
     * {@return the same points as one rank's share of a larger cloud}
     *
     * @param part which points they are
     */
    public PointCloud as(Share part) {
        return new PointCloud(coordinates, spacings, faces, part);
    }

    /**
     * {@return the whole cloud without some points} Under MPI every rank must call it, and all must choose alike.
     *
     * @param wanted chooses those that stay, by index
     */
    public PointCloud keep(IntPredicate wanted) {
        return select(wanted)
                .as(share.keep(IntStream.range(0, size()).filter(wanted).toArray()));
    }

    /**
     * {@return some of the points, in the same order, with their faces, as a cloud of their own}
     *
     * @param wanted chooses them by index
     */
    public PointCloud select(IntPredicate wanted) {
        int[] kept = IntStream.range(0, size()).filter(wanted).toArray();
        if (kept.length == size()) {
            return as(Share.whole(size()));
        }
        UnaryOperator<double[]> some =
                values -> Arrays.stream(kept).mapToDouble(i -> values[i]).toArray();
        return new PointCloud(
                Stream.of(coordinates).map(some).toArray(double[][]::new),
                some.apply(spacings),
                faces.stream()
                        .filter(face -> wanted.test(face.point()))
                        .map(face -> face.at(Arrays.binarySearch(kept, face.point())))
                        .toList(),
                Share.whole(kept.length));
    }

    /** Collects points and faces. */
    public static final class Builder {
        private final double[][] coordinates;
        private final List<Face> faces = new ArrayList<>();
        private double[] spacings = new double[0];
        private int size;

        private Builder(int dimension) {
            coordinates = new double[dimension][0];
        }

        /** {@return the number of points so far} */
        public int size() {
            return size;
        }

        /**
         * Adds a point.
         *
         * @param position its coordinates, which are copied
         * @param spacing the typical distance between points around it
         * @return its index
         */
        public int add(double[] position, double spacing) {
            if (size == spacings.length) {
                resize(size + size / 2 + 64);
            }
            for (int axis = 0; axis < coordinates.length; axis++) {
                coordinates[axis][size] = position[axis];
            }
            spacings[size] = spacing;
            return size++;
        }

        /**
         * Adds a boundary face.
         *
         * @param face the face
         */
        public void add(Face face) {
            faces.add(face);
        }

        /** {@return the cloud} */
        public PointCloud build() {
            resize(size);
            return new PointCloud(coordinates.clone(), spacings, faces, Share.whole(size));
        }

        private void resize(int capacity) {
            for (int axis = 0; axis < coordinates.length; axis++) {
                coordinates[axis] = Arrays.copyOf(coordinates[axis], capacity);
            }
            spacings = Arrays.copyOf(spacings, capacity);
        }
    }
}
