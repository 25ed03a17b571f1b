package org.pointflux.output.picture;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one picture shows, pixel by pixel.
 *
 * @param values NaN where there is none, as outside the domain and far from the water
 * @param ground the terrain, if the values are to be drawn as water on it. In one dimension they are then the surface's heights.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Scene(double[] values, Optional<Ground> ground) {
    /**
     * The terrain, with NaN outside the domain.
     *
     * @param wetness positive under water, and zero along the shoreline
     * @param light from -1 on a slope that faces away from the light to 1 on one that faces it
     * @param wetDepth the depth at the shoreline, or NaN if no depth decides it
     */
    public record Ground(double[] wetness, double[] height, double[] light, double wetDepth) {
        /** All its numbers, for a file. */
        public double[] packed() {
            return Stream.of(wetness, height, light, new double[] {wetDepth})
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
        }

        /** The inverse of {@link #packed}. */
        public static Ground unpack(double[] all) {
            int pixels = all.length / 3;
            return new Ground(
                    Arrays.copyOfRange(all, 0, pixels),
                    Arrays.copyOfRange(all, pixels, 2 * pixels),
                    Arrays.copyOfRange(all, 2 * pixels, 3 * pixels),
                    all[3 * pixels]);
        }
    }
}
