package org.pointflux.api.space;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pointflux.api.Context;
import org.pointflux.api.Field;
import org.pointflux.api.Messages;

/** The spatial discretization, which is all that the solver knows of space: a stencil, and a volume for each point. */
public final class Operators {
    private final Stencil stencil;
    private final double[] volumes;

    /** The volume and the edges of the whole cloud. */
    private final double[] totals;

    /** The plane operators that these were revolved from, if they were. */
    private final Optional<Operators> plane;

    private Operators(Stencil stencil, double[] volumes, double[] totals, Optional<Operators> plane) {
        this.plane = plane;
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
        double[] totals = {share.sum(i -> volumes[i]), share.sum(i -> graph.endEdge(i) - graph.firstEdge(i))};
        return new Operators(stencil, volumes, totals, Optional.empty());
    }

    /**
     * Makes the operators of the body that these plane ones sweep round the x axis. A simulation of an {@linkplain
     * org.pointflux.api.physics.Axisymmetry axisymmetric} law does that itself. Under MPI every rank must call it.
     *
     * @param rings the same points and edges, with the areas of the revolved faces
     * @param ringVolumes the volumes of the revolved cells
     * @return operators whose {@link #section()} is these
     */
    public Operators revolved(Stencil rings, double[] ringVolumes) {
        return new Operators(rings, ringVolumes, of(rings, ringVolumes).totals, Optional.of(this));
    }

    /** {@return whether the areas and volumes are those of a body of revolution about the x axis} */
    public boolean isRevolved() {
        return plane.isPresent();
    }

    /** {@return the plane operators that these were revolved from, which have the cells' shapes; or else these} */
    public Operators section() {
        return plane.orElse(this);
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
        Operators section = section();
        double[] derivative = section.stencil.apply(axis, values);
        Arrays.setAll(derivative, i -> derivative[i] / section.volumes[i]);
        return derivative;
    }

    /**
     * Warns, with the place, if a small volume makes the time step twenty times shorter than the spacing implies.
     *
     * @param context takes the warning
     */
    public void warnOfThinFeatures(Context context) {
        ThinFeatures.warn(section(), context);
    }

    /**
     * {@return these operators with their faces on boundaries of other names}
     *
     * @param names a name for each face, in the order of {@link PointCloud#faces()}
     */
    public Operators withBoundaryNames(List<String> names) {
        Face[] faces = new Face[cloud().faces().size()];
        Arrays.setAll(faces, f -> cloud().faces().get(f).named(names.get(f)));
        return new Operators(
                stencil.on(cloud().withFaces(List.of(faces))),
                volumes,
                totals,
                plane.map(section -> section.withBoundaryNames(names)));
    }
}
