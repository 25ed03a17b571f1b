package org.pointflux.solver.residual;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Share;
import org.pointflux.solver.problem.Problem;

/**
 * Some faces of the whole cloud, in the same order on any number of ranks. They come from their owners, since a rank's
 * copy of a distant point beside a thin wall may lack some of its faces.
 */
final class GatheredFaces {
    /** A face travels as a row of this many numbers, followed by its position, normal and offset. */
    private static final int SCALARS = 5;

    /** The faces, each on a point of its own. */
    final PointCloud cloud;

    /** For each of them, its place in this rank's list of faces, or -1 if another rank owns it. */
    final int[] places;

    /** Every rank must call it. */
    GatheredFaces(Problem problem, Predicate<Face> wanted) {
        PointCloud given = problem.cloud();
        Share share = given.share();
        List<String> names = List.copyOf(problem.boundaries().byName().keySet());
        int dimension = given.dimension();
        double[] all = share.ranks()
                .gather(IntStream.range(0, given.faces().size())
                        .filter(f -> share.owns(given.faces().get(f).point()))
                        .filter(f -> wanted.test(given.faces().get(f)))
                        .boxed()
                        .flatMapToDouble(f -> row(given, f, names))
                        .toArray());
        int width = SCALARS + 3 * dimension;
        List<DoubleBuffer> rows = IntStream.range(0, all.length / width)
                .mapToObj(row -> DoubleBuffer.wrap(all, row * width, width).slice())
                // Ranks may list the faces of one point in different orders, so their geometry breaks the tie.
                .sorted(Comparator.<DoubleBuffer>comparingDouble(row -> row.get(0))
                        .thenComparing(row -> row.slice(SCALARS, 3 * dimension)))
                .toList();
        PointCloud.Builder builder = PointCloud.builder(dimension);
        places = new int[rows.size()];
        for (DoubleBuffer row : rows) {
            int held = share.indexOf((long) row.get());
            int place = (int) row.get();
            String name = names.get((int) row.get());
            double spacing = row.get();
            double weight = row.get();
            int point = builder.add(next(row, dimension), spacing);
            builder.add(new Face(point, next(row, dimension), weight, name).withOffset(next(row, dimension)));
            places[point] = held >= 0 && share.owns(held) ? place : -1;
        }
        cloud = builder.build();
    }

    private static DoubleStream row(PointCloud cloud, int place, List<String> names) {
        Face face = cloud.faces().get(place);
        int point = face.point();
        double[][] parts = {
            {
                (double) cloud.share().id(point),
                place,
                names.indexOf(face.boundary()),
                cloud.spacing(point),
                face.weight()
            },
            cloud.position(point),
            face.normal(),
            IntStream.range(0, cloud.dimension()).mapToDouble(face::offset).toArray()
        };
        return Arrays.stream(parts).flatMapToDouble(Arrays::stream);
    }

    private static double[] next(DoubleBuffer row, int count) {
        double[] numbers = new double[count];
        row.get(numbers);
        return numbers;
    }
}
