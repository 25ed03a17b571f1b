package org.pointflux.geometry.spatial;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Determinants in exact arithmetic, against which the floating-point code is held. */
public final class ExactGeometry {
    private ExactGeometry() {}

    /** The determinant of a simplex's edges from its first corner. */
    public static BigDecimal orientation(double[][] simplex) {
        return determinant(Stream.of(simplex)
                .skip(1)
                .map(corner -> difference(corner, simplex[0]))
                .toList());
    }

    /** Whether a point lies strictly inside the circumsphere of a positive simplex, by lifting them onto a paraboloid. */
    public static boolean inSphere(double[][] simplex, double[] point) {
        int sign = determinant(Stream.of(simplex)
                        .map(corner -> lifted(difference(corner, point)))
                        .toList())
                .signum();
        return sign == (point.length == 2 ? 1 : -1);
    }

    private static List<BigDecimal> difference(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToObj(k -> new BigDecimal(a[k]).subtract(new BigDecimal(b[k])))
                .toList();
    }

    private static List<BigDecimal> lifted(List<BigDecimal> x) {
        return Stream.concat(x.stream(), x.stream().map(c -> c.multiply(c)).reduce(BigDecimal::add).stream())
                .toList();
    }

    /** Expands along the first column. */
    private static BigDecimal determinant(List<List<BigDecimal>> rows) {
        BigDecimal sum = rows.isEmpty() ? BigDecimal.ONE : BigDecimal.ZERO;
        for (int k = 0; k < rows.size(); k++) {
            List<List<BigDecimal>> minor = new ArrayList<>(rows);
            BigDecimal pivot = minor.remove(k).get(0);
            minor.replaceAll(row -> row.subList(1, row.size()));
            sum = sum.add((k % 2 == 0 ? pivot : pivot.negate()).multiply(determinant(minor)));
        }
        return sum;
    }
}
