package org.pointflux.api.space;

import java.util.Arrays;
import java.util.List;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.Messages;

/** The spatial discretization, which is all that the solver knows of space: a stencil, and a volume for each point. */
public final class Operators {
    private final Stencil stencil;
    private final double[] volumes;

    /** The volume and the edges of the whole cloud. */
    private final double[] totals;

    private Operators(Stencil stencil, double[] volumes, double[] totals) {
        this.totals = totals;
        this.stencil = stencil;
        this.volumes = volumes;
    }

    /**
     * Makes operators. Under MPI every rank must call it; each needs the edges and volumes of its own points, and all
     * faces.
     *
     * @param stencil the matrices Q
     * @param volumes a positive volume for each point, the paper's H
     * @return the operators
     */
    public static Operators of(Stencil stencil, double[] volumes) {
        if (volumes.length != stencil.cloud().size()) {
            throw new IllegalArgumentException("Each point needs one volume");
        }
        Share share = stencil.cloud().share();
        share.requireAgreement(stencil.graph(), stencil::edgeArea);
        share.fill(volumes);
        for (int i = 0; i < volumes.length; i++) {
            if (!(volumes[i] > 0 && Double.isFinite(volumes[i]))) {
                throw new IllegalArgumentException("The volume at "
                        + Messages.place(stencil.cloud().position(i)) + " is " + volumes[i] + "; it must be positive");
            }
        }
        Graph graph = stencil.graph();
        return new Operators(stencil, volumes, new double[] {
            share.sum(i -> volumes[i]), share.sum(i -> graph.endEdge(i) - graph.firstEdge(i))
        });
    }

    /** {@return the matrices Q} */
    public Stencil stencil() {
        return stencil;
    }

    /** {@return the points and faces} */
    public PointCloud cloud() {
        return stencil.cloud();
    }

    /** {@return the edges} */
    public Graph graph() {
        return stencil.graph();
    }

    /**
     * {@return the volume of a point}
     *
     * @param point the point's index
     */
    public double volume(int point) {
        return volumes[point];
    }

    /** {@return the sum of all volumes, on all ranks} */
    public double totalVolume() {
        return totals[0];
    }

    /** {@return the number of edges, on all ranks} */
    public long totalEdges() {
        return (long) totals[1];
    }

    /**
     * Evaluates a field on the points.
     *
     * @param field the field
     * @param time the time
     * @return a value for each point
     */
    public double[] sample(Field field, double time) {
        double[] values = new double[volumes.length];
        Arrays.setAll(values, i -> field.at(cloud().position(i), time));
        return values;
    }

    /**
     * Differentiates, with the paper's {@code D = H^-1 Q}.
     *
     * @param axis the axis, from 0
     * @param values a value for each point
     * @return the derivative at each point
     */
    public double[] derivative(int axis, double[] values) {
        double[] derivative = stencil.apply(axis, values);
        Arrays.setAll(derivative, i -> derivative[i] / volumes[i]);
        return derivative;
    }

    /**
     * Warns, with the place, if a small volume makes the time step twenty times shorter than the spacing implies.
     *
     * @param context takes the warning
     */
    public void warnOfThinFeatures(Context context) {
        ThinFeatures.warn(this, context);
    }

    /**
     * {@return these operators with their faces on boundaries of other names}
     *
     * @param names a name for each face, in the order of {@link PointCloud#faces()}
     */
    public Operators withBoundaryNames(List<String> names) {
        Face[] faces = new Face[cloud().faces().size()];
        Arrays.setAll(faces, f -> cloud().faces().get(f).named(names.get(f)));
        return new Operators(stencil.on(cloud().withFaces(List.of(faces))), volumes, totals);
    }
}
