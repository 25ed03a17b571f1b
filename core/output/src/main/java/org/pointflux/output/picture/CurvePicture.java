package org.pointflux.output.picture;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.pointflux.analysis.Sampler;
import org.pointflux.api.Context;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloud;
import org.pointflux.geometry.Interpolator;

/** Draws values in one dimension as a curve, and water as its surface over the bed. */
final class CurvePicture implements Picture {
    private static final int SAMPLES = 1500;
    private static final Color WATER = new Color(0xbfe3f5);
    private static final Color EARTH = new Color(0xd9d3c0);

    private final Domain domain;
    private final int width;
    private final double[] places;

    CurvePicture(Domain domain, Bounds window, int width) {
        this.domain = domain;
        this.width = width;
        this.places = IntStream.range(0, SAMPLES)
                .mapToDouble(k -> window.min(0) + (k + 0.5) / SAMPLES * window.length(0))
                .toArray();
    }

    @Override
    public Sampler sampler(PointCloud cloud) {
        Interpolator interpolator = new Interpolator(domain, cloud, Context.of(1, warning -> {}));
        return interpolator.at(
                Arrays.stream(places).mapToObj(x -> new double[] {x}).toList(), domain::contains)::apply;
    }

    @Override
    public BufferedImage draw(Scene scene, Scale scale, String title, String note) {
        boolean isProfile = scene.ground().isPresent();
        Chart chart = new Chart(Axis.linear("x"), new Axis(isProfile ? "height" : title, scale.logarithmic()))
                .spanning(scale.min(), scale.max());
        scene.ground()
                .ifPresent(ground -> chart.fillBelow(places, scene.values(), WATER)
                        .fillBelow(places, ground.height(), EARTH)
                        .add("bed", places, ground.height(), 0, Chart.Line.MEASURED));
        return chart.add(isProfile ? "surface, " + note : note, places, scene.values(), 0, Chart.Line.SOLID)
                .image(width);
    }
}
