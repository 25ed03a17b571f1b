package org.pointflux.output.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pointflux.analysis.FreeStream;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Gas;
import org.pointflux.api.physics.HeldState;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.solver.Simulation;

/** The shear stress and the heat flux at the points of a no-slip wall, from what leaves through their faces by diffusion. */
final class WallFriction {
    static final String CF = "cf";
    static final String HEAT_FLUX = "heat_flux";
    static final String SHEAR_STRESS = "shear_stress";

    /** A tangent whose cosine with the stream is less than this lies across the stream, but for round-off. */
    private static final double ACROSS = 1e-6;

    private final Simulation simulation;
    private final Solution state;
    private final Optional<FreeStream> stream;
    private final ConservationLaw law;
    private final PointCloud cloud;
    private final int momentum;

    /** The time that boundary conditions see, which in a steady run is 0. */
    private final double time;

    /** The place of the total energy, or -1 if the law has none. */
    private final int energy;

    /** The state must be the simulation's present one, and its law must have a momentum. */
    WallFriction(Simulation simulation, Solution state, Optional<FreeStream> stream) {
        this.simulation = simulation;
        this.state = state;
        this.stream = stream;
        law = state.law();
        cloud = state.operators().cloud();
        time = Double.isNaN(simulation.residual()) ? state.time() : 0;
        momentum = law.momentum().orElseThrow();
        energy = law instanceof Gas gas ? gas.energyIndex() : law.conserved().indexOf("energy");
    }

    /**
     * The columns that a wall's table gains, each with a value for every point of the cloud. A wall that holds no values has
     * none. Under MPI every rank must ask.
     */
    Map<String, double[]> columns(String wall) {
        Optional<HeldState> held = law.diffusion().flatMap(any -> simulation.heldState(wall));
        if (held.isEmpty()) {
            return Map.of();
        }
        double[] area = new double[cloud.size()];
        double[] heat = new double[cloud.size()];
        double[][] shear = new double[cloud.dimension()][cloud.size()];
        List<Face> faces = cloud.faces();
        for (int f = 0; f < faces.size(); f++) {
            Face face = faces.get(f);
            if (face.boundary().equals(wall)
                    && face.weight() > 0
                    && cloud.share().owns(face.point())) {
                double[] outflow = simulation.diffusiveFaceFlux(f);
                double[] force = Arrays.copyOfRange(outflow, momentum, momentum + cloud.dimension());
                double[] tangential = tangential(force, face.normal());
                area[face.point()] += face.weight();
                heat[face.point()] += energy < 0 ? 0 : heat(held.get(), face, outflow[energy], force);
                for (int k = 0; k < tangential.length; k++) {
                    shear[k][face.point()] += tangential[k];
                }
            }
        }
        double[] stress = cloud.dimension() == 2 ? shear[0] : magnitudes(shear);
        for (int i = 0; i < area.length; i++) {
            if (area[i] > 0) {
                stress[i] /= area[i];
                heat[i] /= area[i];
            }
        }
        cloud.share().fill(stress, heat);
        return named(stress, heat);
    }

    private Map<String, double[]> named(double[] stress, double[] heat) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        stream.ifPresent(known -> columns.put(
                CF,
                Arrays.stream(stress).map(tau -> tau / known.dynamicPressure()).toArray()));
        if (energy >= 0) {
            columns.put(HEAT_FLUX, heat);
        }
        columns.put(SHEAR_STRESS, stress);
        return columns;
    }

    /** In two dimensions, a force's one component along the {@link #downstream} tangent; otherwise its part in the face's plane. */
    private double[] tangential(double[] force, double[] normal) {
        if (normal.length == 2) {
            return new double[] {dot(force, downstream(normal))};
        }
        double across = dot(force, normal);
        return IntStream.range(0, force.length)
                .mapToDouble(axis -> force[axis] - across * normal[axis])
                .toArray();
    }

    /** The tangent that points with the stream. On a face across the stream, it is the one that points the way of the lift. */
    private double[] downstream(double[] normal) {
        double angle = Math.toRadians(stream.map(FreeStream::angle).orElse(0.0));
        double[] tangent = {-normal[1], normal[0]};
        double withStream = dot(tangent, new double[] {Math.cos(angle), Math.sin(angle)});
        double withLift = dot(tangent, new double[] {-Math.sin(angle), Math.cos(angle)});
        double sign = Math.signum(Math.abs(withStream) > ACROSS ? withStream : withLift);
        return new double[] {sign * tangent[0], sign * tangent[1]};
    }

    /**
     * The energy that leaves through a face, less the work that its force does on the moving wall. A wall that leaves the energy
     * free is adiabatic: all that crosses it is work, even in a corner, where the wall's velocity has no single value.
     */
    private double heat(HeldState held, Face face, double energyOutflow, double[] force) {
        double[] onWall = new double[law.stateSize()];
        state.state(face.point(), onWall);
        double[] warmer = onWall.clone();
        warmer[energy] += 1 + Math.abs(warmer[energy]);
        double added = warmer[energy] - onWall[energy];
        held.hold(cloud.position(face.point()), face.normal(), time, onWall);
        held.hold(cloud.position(face.point()), face.normal(), time, warmer);
        if (warmer[energy] - onWall[energy] > added / 2) {
            return 0;
        }
        double mass = law.isFirstVariableMass() ? onWall[0] : 1;
        return energyOutflow - dot(force, Arrays.copyOfRange(onWall, momentum, momentum + force.length)) / mass;
    }

    private static double[] magnitudes(double[][] components) {
        return IntStream.range(0, components[0].length)
                .mapToDouble(i -> Math.sqrt(Arrays.stream(components)
                        .mapToDouble(component -> component[i] * component[i])
                        .sum()))
                .toArray();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
    }
}
