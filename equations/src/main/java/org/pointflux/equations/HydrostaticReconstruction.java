package org.pointflux.equations;

import static org.pointflux.equations.ShallowWater.DEPTH;
import static org.pointflux.equations.ShallowWater.DISCHARGE;

import org.pointflux.api.physics.Balance;
import org.pointflux.api.physics.Columns;

/**
 * The method of Audusse and others (2004). Both depths are cut to the higher bed, and each end keeps the pressure that
 * the cut took away. So still water stays still, and no flux takes more than the depth above the step.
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
            cut(left, e, step > 0 ? step : 0, normals, leftTerms);
            cut(right, e, step < 0 ? -step : 0, normals, rightTerms);
        }
    }

    /** The bed's push on the water between point and face, by the trapezoid rule. */
    @Override
    public void addSlope(int count, Columns points, Columns faces, Columns normals, Columns terms) {
        for (int e = 0; e < count; e++) {
            double push = 0.5
                    * water.gravity
                    * (points.get(DEPTH, e) + faces.get(DEPTH, e))
                    * (faces.get(water.bed, e) - points.get(water.bed, e));
            for (int axis = 0; axis < water.dimension(); axis++) {
                terms.set(DISCHARGE + axis, e, terms.get(DISCHARGE + axis, e) + push * normals.get(axis, e));
            }
        }
    }

    private void cut(Columns side, int e, double step, Columns normals, Columns terms) {
        double whole = side.get(DEPTH, e);
        double depth = whole - step > water.dry ? whole - step : 0;
        double pressure = 0.5 * water.gravity * (whole - depth) * (whole + depth);
        side.set(DEPTH, e, depth);
        side.set(water.celerity, e, Math.sqrt(depth * water.gravity));
        for (int axis = 0; axis < water.dimension(); axis++) {
            side.set(DISCHARGE + axis, e, depth * side.get(water.velocity + axis, e));
            terms.set(DISCHARGE + axis, e, terms.get(DISCHARGE + axis, e) + pressure * normals.get(axis, e));
        }
    }
}
