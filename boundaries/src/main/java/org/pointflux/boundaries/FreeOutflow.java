package org.pointflux.boundaries;

import java.util.Arrays;
import org.pointflux.api.physics.BoundaryCondition;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.space.Face;
import org.pointflux.api.Field;
import java.util.List;
import org.pointflux.api.Option;
import java.util.Optional;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.physics.SectionCondition;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.StateField;
import org.pointflux.api.physics.Water;

/**
 * Offers {@code free-outflow}: shallow water leaves as if the land went on as it does. Down a slope that is at the normal depth, and from
 * level or rising ground at the critical one. Each depth has its own outflow, so the level cannot drift.
 */
public final class FreeOutflow implements BoundaryCondition.Provider {
    private static final Option<Double> SLOPE = Option.number(
                    "slope", "The fall of the bed beyond the boundary; 0 makes a brink. By default it is that of the bed just inside.")
            .atLeast(0)
            .optional();

    /** The bed's slope is measured over so many spacings, which evens out the noise of a survey. */
    private static final double REACH = 2;

    /** A bed that falls less than this, a centimetre in a kilometre, counts as level. */
    private static final double LEAST_SLOPE = 1e-5;

    @Override
    public String name() {
        return "free-outflow";
    }

    @Override
    public String description() {
        return "Shallow water leaves, and none enters: at the normal depth down a slope, and else as over a brink.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SLOPE);
    }

    @Override
    public BoundaryCondition create(Settings settings, ConservationLaw law, StateField outside) {
        return new Drain(new OpenWater(Water.require(law, "A free outflow")), settings.find(SLOPE));
    }

    private record Drain(OpenWater open, Optional<Double> slope) implements SectionCondition {
        @Override
        public void ghost(double[] inside, double[] position, double[] normal, double time, double[] ghost) {
            open.drain(inside, normal, slope.orElse(0.0), ghost);
        }

        @Override
        public Section couple(PointCloud faces) {
            return new Slopes(open, faces.faces().stream()
                            .mapToDouble(face -> slope.orElseGet(() -> measuredSlope(faces, face)))
                            .toArray());
        }

        private double measuredSlope(PointCloud faces, Face face) {
            Field bed = open.water().allFields().getOrDefault("bed", Field.constant(0));
            double reach = REACH * faces.spacing(face.point());
            double[] position = faces.position(face.point());
            double[] upstream = new double[position.length];
            Arrays.setAll(upstream, axis -> position[axis] - reach * face.normal(axis));
            double measured = (bed.at(upstream, 0) - bed.at(position, 0)) / reach;
            return measured >= 0.99 * LEAST_SLOPE ? measured : 0;
        }

        @Override
        public boolean givesFaceState() {
            return true;
        }

        @Override
        public boolean staysDry() {
            return true;
        }
    }

    /** A face's number is the slope beyond it. */
    private static final class Slopes implements SectionCondition.Section {
        private final OpenWater open;
        private final double[] slopes;

        Slopes(OpenWater open, double[] slopes) {
            this.open = open;
            this.slopes = slopes;
        }

        @Override
        public void update(double[][] states, double time, double[] numbers) {
            System.arraycopy(slopes, 0, numbers, 0, slopes.length);
        }

        @Override
        public void ghost(double[] inside, double[] normal, double number, double[] ghost) {
            open.drain(inside, normal, number, ghost);
        }
    }
}
