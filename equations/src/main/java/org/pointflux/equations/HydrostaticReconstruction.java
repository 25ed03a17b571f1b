package org.pointflux.equations;

import static org.pointflux.equations.ShallowWater.DEPTH;
import static org.pointflux.equations.ShallowWater.DISCHARGE;

import org.pointflux.api.physics.Balance;
import org.pointflux.api.physics.Columns;

/**
 * The hydrostatic reconstruction of Audusse and others (2004). Both depths are measured from the higher bed, and the pressure
 * that this removes becomes each end's source term. So a lake stays at rest, and no flux takes more than the depth above the step.
 *
 * <p>That source is too weak where the step in the bed exceeds the depth, as under a thin film on a hillside. So the part of the
 * step over which the surface falls too is treated as a <em>ramp</em>: it does not reduce the depth, and its source is the water's
 * weight along the slope. A level surface has no ramp.
 */
final class HydrostaticReconstruction implements Balance {
    /**
     * A depth below this fraction of the surface's fall from point to point is a film, which the cloud does not resolve. With half of it,
     * films in Thacker's bowl reach 1.7 times the true speed; with twice as much, the error there grows by a tenth.
     */
    private static final double THIN = 0.25;

    private final ShallowWater water;

    HydrostaticReconstruction(ShallowWater water) {
        this.water = water;
    }

    @Override
    public void apply(int count, Columns left, Columns right, Columns normals, Columns leftTerms, Columns rightTerms) {
        for (int e = 0; e < count; e++) {
            reconstruct(left, right, e, normals, leftTerms, rightTerms);
        }
    }

    private void reconstruct(
            Columns left, Columns right, int e, Columns normals, Columns leftTerms, Columns rightTerms) {
        double rise = right.get(water.bed, e) - left.get(water.bed, e);
        double deepening = right.get(DEPTH, e) - left.get(DEPTH, e);
        boolean rightIsUpper = rise > 0;
        double step = Math.abs(rise);
        double fall = step + (rightIsUpper ? deepening : -deepening);
        // The ramp vanishes faster than the fall, so that small waves on a lake are damped as on a flat bed.
        double ramp = fall > 0 && step > 0 ? lesser(step, fall * lesser(1, 2 * fall / step)) : 0;
        // Water that cannot move gets no push, or it would store momentum, and start off too fast.
        boolean leftIsWet = left.get(DEPTH, e) > water.dry;
        boolean rightIsWet = right.get(DEPTH, e) > water.dry;
        double leftForce = reduceDepth(left, e, rightIsUpper ? step - ramp : 0);
        double rightForce = reduceDepth(right, e, rightIsUpper ? 0 : step - ramp);
        if (ramp > 0) {
            double downhill = rightIsUpper ? -1 : 1;
            double leftHead = water.gravity
                    * (ramp - unfelt(left.get(DEPTH, e), ramp, downhill * normalVelocity(left, e, normals)));
            double rightHead = water.gravity
                    * (ramp - unfelt(right.get(DEPTH, e), ramp, downhill * normalVelocity(right, e, normals)));
            double upper =
                    upperFraction(rightIsUpper ? speedSquared(right, e) : speedSquared(left, e), water.gravity * ramp);
            double lowerDepth = (1 - upper) * lesser(left.get(DEPTH, e), right.get(DEPTH, e));
            leftForce += leftHead * (rightIsUpper ? lowerDepth : -(upper * left.get(DEPTH, e)));
            rightForce += rightHead * (rightIsUpper ? -(upper * right.get(DEPTH, e)) : lowerDepth);
        }
        addForce(leftIsWet ? leftForce : 0, e, normals, leftTerms);
        addForce(rightIsWet ? rightForce : 0, e, normals, rightTerms);
    }

    /**
     * The upper end's fraction of a ramp's force. It is a half, and falls to zero as the water there nears the speed that the ramp
     * can give. A point never drains wholly, and without this its last film would go on gaining speed.
     */
    private static double upperFraction(double speedSquared, double head) {
        return speedSquared < 0.5 * head ? 0.5 : Math.max(0, 1 - speedSquared / head);
    }

    /**
     * The part of the surface's fall to the next point that does not push some water. It is 0, but grows to all of the fall for a film that
     * already runs downhill faster than that fall could make it. Real water would have left the cell by then, while a film lingers.
     */
    private double unfelt(double depth, double fall, double downhillSpeed) {
        double thin = 2 * fall - (2 / THIN) * depth;
        double fast = downhillSpeed * Math.abs(downhillSpeed) * (1 / water.gravity) - fall;
        double part = lesser(lesser(thin, fast), fall);
        return part > 0 ? part : 0;
    }

    /** As vector code, this is cheaper than {@link Math#min}, which must mind NaN and the sign of 0. */
    private static double lesser(double a, double b) {
        return a < b ? a : b;
    }

    private double normalVelocity(Columns side, int e, Columns normals) {
        double sum = 0;
        for (int axis = 0; axis < water.dimension(); axis++) {
            sum += side.get(water.velocity + axis, e) * normals.get(axis, e);
        }
        return sum;
    }

    private double speedSquared(Columns side, int e) {
        double sum = 0;
        for (int axis = 0; axis < water.dimension(); axis++) {
            sum += side.get(water.velocity + axis, e) * side.get(water.velocity + axis, e);
        }
        return sum;
    }

    /** The bed's force on the water between point and face, by the trapezoid rule. A plugin's balance that wraps this one may call it. */
    @Override
    public void addSlope(int count, Columns points, Columns faces, Columns normals, Columns terms) {
        for (int e = 0; e < count; e++) {
            addForce(
                    weight(points, faces, e) * (faces.get(water.bed, e) - points.get(water.bed, e)), e, normals, terms);
        }
    }

    /** Gravity times the mean depth between a point and its face. */
    private double weight(Columns points, Columns faces, int e) {
        return 0.5 * water.gravity * (points.get(DEPTH, e) + faces.get(DEPTH, e));
    }

    /** The same force, less the part of the surface's push that a film loses. */
    @Override
    public void addSlope(int count, Columns points, Columns faces, Columns normals, boolean isLeft, Columns terms) {
        for (int e = 0; e < count; e++) {
            double depth = points.get(DEPTH, e);
            double bedRise = faces.get(water.bed, e) - points.get(water.bed, e);
            double surfaceRise = bedRise + (faces.get(DEPTH, e) - depth);
            double outward = (isLeft ? 1 : -1) * normalVelocity(points, e, normals);
            boolean falls = surfaceRise < 0;
            double lost = 0.5 * unfelt(depth, 2 * Math.abs(surfaceRise), falls ? outward : -outward);
            double force = weight(points, faces, e) * (bedRise + (falls ? lost : -lost));
            addForce(force, e, normals, terms);
        }
    }

    /** Subtracts a step from one side's depth, and returns the pressure that this removes. */
    private double reduceDepth(Columns side, int e, double step) {
        double whole = side.get(DEPTH, e);
        if (step == 0 && whole > water.dry) {
            return 0;
        }
        double depth = whole - step > water.dry ? whole - step : 0;
        side.set(DEPTH, e, depth);
        side.set(water.celerity, e, Math.sqrt(depth * water.gravity));
        for (int axis = 0; axis < water.dimension(); axis++) {
            side.set(DISCHARGE + axis, e, depth * side.get(water.velocity + axis, e));
        }
        return 0.5 * water.gravity * (whole - depth) * (whole + depth);
    }

    private void addForce(double force, int e, Columns normals, Columns terms) {
        for (int axis = 0; axis < water.dimension(); axis++) {
            terms.set(DISCHARGE + axis, e, terms.get(DISCHARGE + axis, e) + force * normals.get(axis, e));
        }
    }
}
