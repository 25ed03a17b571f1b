package org.pointflux.output.picture;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.PointCloud;

/**
 * Makes the pictures of the solutions on one cloud, and keeps what they share. If the law may run dry, they show water over
 * the terrain. Under MPI every rank must make the same calls.
 */
public final class Painter {
    private final PictureStyle style;
    private final int width;
    private final Map<String, Subject> running;

    /** These are null until the first picture needs them. */
    private @Nullable Prepared prepared;

    private @Nullable Relief relief;

    private record Prepared(Picture picture, Picture.Sampler sampler) {}

    /** A terrain, with its height and light at each pixel. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Relief(Terrain terrain, double[] height, double[] light) {}

    /** A scene, and the values on this rank that its scale should span. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record View(Scene scene, double[] extremes) {}

    /** Takes the subject of each running quantity, by name. */
    public Painter(PictureStyle style, int width, Map<String, Subject> running) {
        this.style = style;
        this.width = width;
        this.running = running;
    }

    public PictureStyle style() {
        return style;
    }

    /** The pixels of one variable, to be drawn later by a {@link Picture} of the same style and width. */
    public Scene scene(Solution solution, String variable) {
        return view(solution, variable, style.coloring()).scene;
    }

    /** A PNG file of one variable. It is drawn only on the rank that writes it. */
    public OutputFolder.Content png(Solution solution, String variable, Coloring coloring, String note) {
        View view = view(solution, variable, coloring);
        double[] extremes = solution.operators().cloud().share().ranks().gather(view.extremes);
        Picture picture = prepared(solution).picture;
        return out -> Png.of(picture.draw(view.scene, coloring.scale(List.of(extremes)), variable, note))
                .writeTo(out);
    }

    private View view(Solution solution, String variable, Coloring coloring) {
        PointCloud cloud = solution.operators().cloud();
        Picture.Sampler sampler = prepared(solution).sampler;
        Subject subject = running.getOrDefault(variable, Subject.of(variable, solution.law()));
        double[] values = solution.values(variable);
        boolean isProfile = cloud.dimension() == 1;
        // A scale that was chosen for a curve of depths does not suit the heights of a profile.
        boolean isCurveOfDepths = isProfile
                && subject.isDepth()
                && (coloring.logarithmic() || coloring.fixed().isPresent());
        if (!style.showsTerrain(solution.law()) || subject == Subject.GROUND || isCurveOfDepths) {
            return new View(new Scene(sampler.sample(values), Optional.empty()), extremes(values, i -> true));
        }
        Relief ground = relief(solution);
        Optional<double[]> depths = depths(solution, subject, values, ground.terrain);
        double[] wetness = wetness(ground.terrain, subject, values, depths);
        double[] wetValues = new double[values.length];
        Arrays.setAll(wetValues, i -> wetness[i] > 0 ? values[i] : Double.NaN);
        double[] wetPixels = sampler.sample(wetness);
        IntPredicate shown = i -> isInWindow(cloud, i);
        Scene.Ground under = new Scene.Ground(
                wetPixels, ground.height, ground.light, depths.isPresent() ? style.wetDepth() : Double.NaN);
        if (isProfile && subject.isDepth()) {
            return profile(ground, under, wetValues, shown);
        }
        double[] pixels = sampler.sample(Shore.extend(ground.terrain, wetValues, wetness));
        if (subject.isDepth()) {
            // The depth falls off toward the shore, where other values stay as they are.
            Arrays.setAll(
                    pixels, k -> Double.isNaN(pixels[k]) ? Double.NaN : Math.max(0, wetPixels[k]) + style.wetDepth());
        }
        if (isProfile) {
            Arrays.setAll(pixels, k -> wetPixels[k] > 0 ? pixels[k] : Double.NaN);
        }
        return new View(
                new Scene(pixels, Optional.of(under).filter(any -> !isProfile || subject.isLevel())),
                extremes(wetValues, shown));
    }

    /** The surface above some depths in one dimension, on a scale that takes in the bed. */
    private View profile(Relief ground, Scene.Ground under, double[] wetDepths, IntPredicate shown) {
        double[] bed = ground.terrain.bed;
        double[] surface = new double[ground.height.length];
        Arrays.setAll(
                surface,
                k -> under.wetness()[k] > 0 ? ground.height[k] + under.wetness()[k] + style.wetDepth() : Double.NaN);
        double[] tops = new double[bed.length];
        Arrays.setAll(tops, i -> bed[i] + (Double.isNaN(wetDepths[i]) ? 0 : wetDepths[i]));
        return new View(
                new Scene(surface, Optional.of(under)),
                new double[] {extremes(bed, shown)[0], extremes(tops, shown)[2]});
    }

    /** The depths that say where a subject is drawn: the present ones, or the greatest if the case keeps them. */
    private Optional<double[]> depths(Solution solution, Subject subject, double[] values, Terrain terrain) {
        return switch (subject) {
            case DEPTH, GREATEST_DEPTH -> Optional.of(values);
            case LEVEL, FLOW, GROUND -> Optional.of(solution.values()[0]);
            case GREATEST_LEVEL -> {
                double[] depths = new double[values.length];
                Arrays.setAll(depths, i -> values[i] - terrain.bed[i]);
                yield Optional.of(depths);
            }
            case MAXIMUM, ACCUMULATED ->
                running.entrySet().stream()
                        .filter(other ->
                                other.getValue().isDepth() || other.getValue().isLevel())
                        .findFirst()
                        .flatMap(other -> depths(solution, other.getValue(), solution.values(other.getKey()), terrain));
            case ARRIVAL -> Optional.empty();
        };
    }

    /** A running quantity also leaves the ground bare where it has no value. Zero is none, unless it is a time or is known to be wet. */
    private double[] wetness(Terrain terrain, Subject subject, double[] values, Optional<double[]> depths) {
        Optional<double[]> byDepth = depths.map(known -> Shore.ofDepths(terrain, known, style.wetDepth()));
        if (subject != Subject.MAXIMUM && subject != Subject.ACCUMULATED && byDepth.isPresent()) {
            return byDepth.get();
        }
        boolean zeroCounts = subject == Subject.ARRIVAL || (subject == Subject.MAXIMUM && depths.isPresent());
        IntPredicate hasValue = i -> Double.isFinite(values[i]) && (zeroCounts || values[i] != 0);
        if (byDepth.isEmpty()) {
            return Shore.ofPoints(terrain, hasValue);
        }
        double[] wetness = byDepth.get();
        boolean coversTheWater = terrain.cloud.share().sum(i -> wetness[i] > 0 && !hasValue.test(i) ? 1 : 0) == 0;
        return coversTheWater ? wetness : Shore.ofPoints(terrain, i -> wetness[i] > 0 && hasValue.test(i));
    }

    private boolean isInWindow(PointCloud cloud, int point) {
        Bounds window = style.window();
        for (int axis = 0; axis < cloud.dimension(); axis++) {
            double place = cloud.coordinate(point, axis);
            if (Math.max(window.min(axis) - place, place - window.max(axis)) > cloud.spacing(point)) {
                return false;
            }
        }
        return true;
    }

    /** The values that decide a scale, among some points: the least, the least positive one, and the greatest. */
    private static double[] extremes(double[] values, IntPredicate among) {
        double[] extremes = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            if (!Double.isNaN(value) && among.test(i)) {
                extremes[0] = Math.min(value, extremes[0]);
                extremes[1] = value > 0 ? Math.min(value, extremes[1]) : extremes[1];
                extremes[2] = Math.max(value, extremes[2]);
            }
        }
        return extremes;
    }

    private Prepared prepared(Solution solution) {
        if (prepared == null) {
            Picture picture = style.picture(width);
            prepared =
                    new Prepared(picture, picture.sampler(solution.operators().cloud()));
        }
        return prepared;
    }

    private Relief relief(Solution solution) {
        if (relief == null) {
            Terrain terrain = new Terrain(style.domain(), solution);
            Picture.Sampler sampler = prepared(solution).sampler;
            double[] height = sampler.sample(terrain.bed);
            relief = new Relief(
                    terrain,
                    height,
                    solution.law().dimension() == 1
                            ? new double[height.length]
                            : sampler.sample(terrain.light(solution.operators())));
        }
        return relief;
    }
}
