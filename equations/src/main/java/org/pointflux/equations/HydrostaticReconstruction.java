package org.pointflux.equations;

import static org.pointflux.equations.ShallowWater.DEPTH;
import static org.pointflux.equations.ShallowWater.DISCHARGE;

import org.pointflux.api.physics.Balance;
import org.pointflux.api.physics.Columns;

/**
 * The method of Audusse and others (2004). Both depths are cut to the higher bed, and each end keeps the pressure that
 * the cut took away. So still water stays still, and no flux takes more than the depth above the step.
 *
 * <p>That pressure is too weak a push where the step exceeds the depth, as under a film on a hillside. So the part of
 * the step down which the surface falls too counts as a <em>ramp</em>: no depth is cut for it, and it pushes with the
 * water's weight. A level surface has no ramp.
 */
final class HydrostaticReconstruction implements Balance {
    private final ShallowWater water;

    HydrostaticReconstruction(ShallowWater water) {
        this.water = water;
    }

    @Override
    public void apply(int count, Columns left, Columns right, Columns normals, Columns leftTerms, Columns rightTerms) {
        for (int e = 0; e < count; e++) {
            double step = right.get(water.bed, e) - left.get(water.bed, e);
            if (step > 0) {
                descend(right, left, e, step, normals, rightTerms, leftTerms);
            } else {
                descend(left, right, e, -step, normals, leftTerms, rightTerms);
            }
        }
    }

    private void descend(
            Columns upper, Columns lower, int e, double step, Columns normals, Columns upperTerms, Columns lowerTerms) {
        double fall = step + (upper.get(DEPTH, e) - lower.get(DEPTH, e));
        // The last bound makes the ramp vanish faster than the fall, so small waves on a lake are damped as on a flat
        // bed.
        double ramp = fall > 0 && step > 0 ? Math.min(step, fall * Math.min(1, 2 * fall / step)) : 0;
        double upperPush = cut(upper, e, 0);
        double lowerPush = cut(lower, e, step - ramp);
        if (ramp > 0) {
            double head = water.gravity * ramp;
            double share = upperShare(upper, e, head);
            upperPush -= head * share * upper.get(DEPTH, e);
            lowerPush += head * (1 - share) * Math.min(upper.get(DEPTH, e), lower.get(DEPTH, e));
        }
        addPush(upperPush, e, normals, upperTerms);
        addPush(lowerPush, e, normals, lowerTerms);
    }

    /**
     * The ends share a ramp's push equally, until the upper one has the speed that the ramp can give. A point never
     * drains wholly, and without this its last film would go on gaining speed.
     */
    private double upperShare(Columns upper, int e, double head) {
        double speedSquared = 0;
        for (int axis = 0; axis < water.dimension(); axis++) {
            speedSquared += upper.get(water.velocity + axis, e) * upper.get(water.velocity + axis, e);
        }
        return speedSquared < 0.5 * head ? 0.5 : Math.max(0, 1 - speedSquared / head);
    }

    /** The bed's push on the water between point and face, by the trapezoid rule. */
    @Override
    public void addSlope(int count, Columns points, Columns faces, Columns normals, Columns terms) {
        for (int e = 0; e < count; e++) {
            double push = 0.5
                    * water.gravity
                    * (points.get(DEPTH, e) + faces.get(DEPTH, e))
                    * (faces.get(water.bed, e) - points.get(water.bed, e));
            addPush(push, e, normals, terms);
        }
    }

    /** Cuts a step off one side's depth, and returns the pressure that this takes away. */
    private double cut(Columns side, int e, double step) {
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

    private void addPush(double push, int e, Columns normals, Columns terms) {
        for (int axis = 0; push != 0 && axis < water.dimension(); axis++) {
            terms.set(DISCHARGE + axis, e, terms.get(DISCHARGE + axis, e) + push * normals.get(axis, e));
        }
    }
}
