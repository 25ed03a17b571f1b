package org.pointflux.solver.parallel;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Ranks;
import org.pointflux.api.space.Share;
import org.pointflux.geometry.PointIndex;

/**
 * Turns the parts that the ranks have generated into their shares. Each point goes to its owner, which sends copies to
 * the ranks near it. Boundary points go to all. In a message, a point is its id, its owner, its spacing and its coordinates.
 */
public final class CloudDistributor {
    private static final int HEAD = 3;
    private static final int FEWEST_POINTS = 16;

    /** A rank tells the others where its points lie by this many boxes. */
    private static final int BOXES = 128;

    private final Ranks ranks;
    private final int dimension;
    private final int width;
    private final double[] own;
    private final double[] rim;
    private final double[] faces;
    private final List<String> names;

    public CloudDistributor(PointCloud part, Ranks ranks) {
        this.ranks = ranks;
        dimension = part.dimension();
        width = HEAD + dimension;
        double first = Arrays.stream(ranks.gather(new double[] {part.size()}), 0, ranks.rank())
                .sum();
        int[] owners = CoordinateBisection.owners(part, ranks);
        ObjIntConsumer<DoubleStream.Builder> point = (message, i) -> {
            message.add(first + i).add(owners[i]).add(part.spacing(i));
            Arrays.stream(part.position(i)).forEach(message);
        };
        List<DoubleStream.Builder> messages = messages();
        IntStream.range(0, part.size()).forEach(i -> point.accept(messages.get(owners[i]), i));
        own = exchange(messages);
        DoubleStream.Builder boundary = DoubleStream.builder();
        part.faces().stream().mapToInt(Face::point).distinct().forEach(i -> point.accept(boundary, i));
        rim = ranks.gather(boundary.build().toArray());
        names = ranks.gather(part.boundaries());
        faces = ranks.gather(part.faces().stream()
                .flatMapToDouble(face -> DoubleStream.concat(
                        DoubleStream.of(first + face.point(), face.weight(), names.indexOf(face.boundary())),
                        Arrays.stream(face.normal())))
                .toArray());
        double all = ranks.total(part.size());
        if (ranks.total(own.length < FEWEST_POINTS * width ? 1 : 0) > 0 || all * width == rim.length) {
            throw new InputException("the cloud has " + (long) all + " points, which are too few for " + ranks.size()
                    + " ranks. Refine it, or use fewer.");
        }
    }

    /** This rank's share, with copies of the points that lie within so many spacings of its own. */
    public PointCloud share(double reach) {
        double[] points = Stream.of(own, rim, copies(reach))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        long[] sorted = IntStream.range(0, points.length / width)
                .mapToLong(k -> (long) points[k * width])
                .sorted()
                .toArray();
        long[] ids = IntStream.range(0, sorted.length)
                .filter(k -> k == 0 || sorted[k] != sorted[k - 1])
                .mapToLong(k -> sorted[k])
                .toArray();
        int[] places = new int[ids.length];
        for (int at = 0; at < points.length; at += width) {
            places[Arrays.binarySearch(ids, (long) points[at])] = at;
        }
        PointCloud.Builder cloud = PointCloud.builder(dimension);
        Arrays.stream(places)
                .forEach(at -> cloud.add(Arrays.copyOfRange(points, at + HEAD, at + width), points[at + 2]));
        for (int at = 0; at < faces.length; at += width) {
            cloud.add(new Face(
                    Arrays.binarySearch(ids, (long) faces[at]),
                    Arrays.copyOfRange(faces, at + HEAD, at + width),
                    faces[at + 1],
                    names.get((int) faces[at + 2])));
        }
        return cloud.build()
                .as(Share.of(
                        ranks,
                        ids,
                        Arrays.stream(places).map(at -> (int) points[at + 1]).toArray()));
    }

    private double[] copies(double reach) {
        PointCloud.Builder builder = PointCloud.builder(dimension);
        for (int at = 0; at < own.length; at += width) {
            builder.add(Arrays.copyOfRange(own, at + HEAD, at + width), own[at + 2]);
        }
        PointCloud cloud = builder.build();
        int[] order = PointIndex.of(cloud, Context.of(1, warning -> {})).order();
        List<int[]> members = IntStream.range(0, BOXES)
                .mapToObj(k -> Arrays.copyOfRange(
                        order, (int) ((long) order.length * k / BOXES), (int) ((long) order.length * (k + 1) / BOXES)))
                .toList();
        int length = 2 * dimension + 1;
        double[] all = ranks.gather(
                members.stream().flatMapToDouble(points -> box(cloud, points)).toArray());
        IntFunction<double[]> boxAt = k -> Arrays.copyOfRange(all, k * length, (k + 1) * length);
        List<DoubleStream.Builder> messages = messages();
        for (int k = 0; k < BOXES; k++) {
            double[] mine = boxAt.apply(ranks.rank() * BOXES + k);
            for (int rank = 0; rank < ranks.size(); rank++) {
                List<double[]> near = IntStream.range(rank * BOXES, rank == ranks.rank() ? 0 : (rank + 1) * BOXES)
                        .mapToObj(boxAt)
                        .filter(box -> meet(mine, box, reach))
                        .toList();
                for (int i : near.isEmpty() ? new int[0] : members.get(k)) {
                    double[] point = box(cloud, new int[] {i}).toArray();
                    if (near.stream().anyMatch(box -> meet(point, box, reach))) {
                        Arrays.stream(own, i * width, (i + 1) * width).forEach(messages.get(rank));
                    }
                }
            }
        }
        return exchange(messages);
    }

    /** For each axis the greatest coordinate and the negative of the least; then the greatest spacing. */
    private DoubleStream box(PointCloud cloud, int[] points) {
        double[] box = new double[2 * dimension + 1];
        Arrays.fill(box, Double.NEGATIVE_INFINITY);
        for (int i : points) {
            Arrays.setAll(
                    box,
                    k -> Math.max(
                            box[k],
                            k == 2 * dimension ? cloud.spacing(i) : (1 - k % 2 * 2) * cloud.coordinate(i, k / 2)));
        }
        return Arrays.stream(box);
    }

    private boolean meet(double[] a, double[] b, double reach) {
        double margin = reach * Math.max(a[2 * dimension], b[2 * dimension]);
        for (int k = 0; k < 2 * dimension; k++) {
            if (a[k] + b[k ^ 1] < -margin || !(margin > 0)) {
                return false;
            }
        }
        return true;
    }

    private List<DoubleStream.Builder> messages() {
        return Stream.generate(DoubleStream::builder).limit(ranks.size()).toList();
    }

    private double[] exchange(List<DoubleStream.Builder> messages) {
        return Stream.of(ranks.exchange(messages.stream()
                        .map(message -> message.build().toArray())
                        .toArray(double[][]::new)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
