package org.pointflux.analysis;

import java.util.List;
import java.util.stream.IntStream;

/** Evenly spaced places on a segment, both ends included. Pass its {@link #positions()} to {@link Sampler#at}. */
public final class Line {
    private final double[] from;
    private final double[] to;
    private final int count;

    /**
     * Divides a segment.
     *
     * @param from one end
     * @param to the other end
     * @param count the number of places, at least 2
     */
    public Line(double[] from, double[] to, int count) {
        if (count < 2 || from.length != to.length) {
            throw new IllegalArgumentException("A line needs two ends of one dimension, and at least two places");
        }
        this.from = from.clone();
        this.to = to.clone();
        this.count = count;
    }

    /** {@return the coordinates of each place} */
    public List<double[]> positions() {
        return IntStream.range(0, count)
                .mapToObj(k -> IntStream.range(0, from.length)
                        .mapToDouble(axis -> from[axis] + (to[axis] - from[axis]) * k / (count - 1))
                        .toArray())
                .toList();
    }

    /** {@return the distance of each place from the first} */
    public double[] distances() {
        return positions().stream()
                .mapToDouble(position -> Math.sqrt(IntStream.range(0, from.length)
                        .mapToDouble(axis -> Math.pow(position[axis] - from[axis], 2))
                        .sum()))
                .toArray();
    }
}
