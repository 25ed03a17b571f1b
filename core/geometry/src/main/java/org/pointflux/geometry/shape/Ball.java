package org.pointflux.geometry.shape;

import java.util.Arrays;
import org.pointflux.api.space.Bounds;
import org.pointflux.api.space.Shape;

/** The region within a radius of a centre, in any dimension. Subclasses sample its boundary. */
public abstract class Ball implements Shape {
    protected final double[] center;
    protected final double radius;

    protected Ball(double[] center, double radius) {
        this.center = center;
        this.radius = radius;
    }

    @Override
    public final Bounds bounds() {
        return new Bounds(
                Arrays.stream(center).map(x -> x - radius).toArray(),
                Arrays.stream(center).map(x -> x + radius).toArray());
    }

    @Override
    public final boolean contains(double[] position) {
        return fromCenter(position) < radius;
    }

    @Override
    public final double distance(double[] position, double limit) {
        return Math.min(limit, Math.abs(fromCenter(position) - radius));
    }

    @Override
    public final void contacts(double[] from, double[] to, double tolerance, Contacts contacts) {
        double lengthSquared = 0;
        double toward = 0;
        for (int axis = 0; axis < center.length; axis++) {
            lengthSquared += (to[axis] - from[axis]) * (to[axis] - from[axis]);
            toward -= (from[axis] - center[axis]) * (to[axis] - from[axis]);
        }
        double closest = toward / lengthSquared;
        double missedBy = radius
                * Math.sqrt(
                        Arrays.stream(normal(from, to, closest)).map(x -> x * x).sum());
        double half = Math.sqrt((radius - missedBy) * (radius + missedBy) / lengthSquared);
        // An end on the boundary is taken as an exact root of the quadratic, and the other root follows by symmetry.
        if (distance(from, tolerance) < tolerance) {
            half = Math.abs(closest);
        } else if (distance(to, tolerance) < tolerance) {
            half = Math.abs(1 - closest);
        }
        double slack = 1e-3 * Math.sqrt(tolerance / Math.sqrt(lengthSquared));
        for (double along : new double[] {closest - half, closest + half}) {
            if (along >= -slack && along <= 1 + slack) {
                contacts.add(along, normal(from, to, along));
            }
        }
    }

    private double[] normal(double[] from, double[] to, double along) {
        double[] normal = new double[center.length];
        Arrays.setAll(normal, axis -> (from[axis] - center[axis] + along * (to[axis] - from[axis])) / radius);
        return normal;
    }

    private double fromCenter(double[] position) {
        double sum = 0;
        for (int axis = 0; axis < center.length; axis++) {
            sum += (position[axis] - center[axis]) * (position[axis] - center[axis]);
        }
        return Math.sqrt(sum);
    }
}
