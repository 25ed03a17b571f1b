package org.pointflux.output.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pointflux.analysis.ForceCoefficients;
import org.pointflux.analysis.FreeStream;
import org.pointflux.analysis.WallForces;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.Progress;
import org.pointflux.api.run.Solution;
import org.pointflux.solver.Simulation;

/** The solid walls of one run, with their forces and, if a free stream is given, their coefficients. */
public final class WallLoads {
    static final List<String> COEFFICIENTS = List.of("lift", "drag");
    static final String MOMENT = "moment";

    /** Empty if the law has no momentum. */
    final List<String> names;

    private final ConservationLaw law;
    private final Optional<FreeStream> freeStream;
    private final Optional<ForceCoefficients> coefficients;

    public WallLoads(List<String> walls, Solution initial, Optional<FreeStream> freeStream) {
        law = initial.law();
        names = law.momentum().isPresent() ? walls : List.of();
        this.freeStream = freeStream;
        coefficients = freeStream
                .filter(stream -> law.momentum().isPresent())
                .map(stream -> new ForceCoefficients(initial, stream));
    }

    boolean hasCoefficients() {
        return freeStream.isPresent();
    }

    List<Double> force(Progress progress, String wall) {
        return Arrays.stream(new WallForces(law).on(progress, wall)).boxed().toList();
    }

    /** The values of {@link #COEFFICIENTS}, or none if they are not wanted. */
    List<Double> coefficients(Progress progress, String wall) {
        return coefficients
                .map(known -> List.of(known.lift(progress, wall), known.drag(progress, wall)))
                .orElse(List.of());
    }

    /** The moment coefficient. Coefficients must be wanted. */
    double moment(Progress progress, String wall) {
        return coefficients.orElseThrow().moment(progress, wall);
    }

    /**
     * Lift, drag and moment by name. Coefficients must be wanted.
     *
     * @param splitsDrag whether the drags of pressure and of friction follow them
     */
    Map<String, Double> named(Progress progress, String wall, boolean splitsDrag) {
        Map<String, Double> all = new LinkedHashMap<>();
        List<Double> values = coefficients(progress, wall);
        COEFFICIENTS.forEach(name -> all.put(name, values.get(COEFFICIENTS.indexOf(name))));
        all.put(MOMENT, moment(progress, wall));
        if (splitsDrag) {
            all.put("pressure_drag", coefficients.orElseThrow().pressureDrag(progress, wall));
            all.put("friction_drag", coefficients.orElseThrow().frictionDrag(progress, wall));
        }
        return all;
    }

    /** By wall, its {@link WallFriction#columns} in the simulation's present state. Under MPI every rank must ask. */
    Map<String, Map<String, double[]>> friction(Simulation simulation, Solution present) {
        Map<String, Map<String, double[]>> byWall = new LinkedHashMap<>();
        names.forEach(wall -> byWall.put(wall, new WallFriction(simulation, present, freeStream).columns(wall)));
        return byWall;
    }

    /** The pressure coefficient at each point, if coefficients are wanted. */
    Optional<double[]> pressureCoefficients(Solution solution) {
        return coefficients.map(known -> known.pressure(solution));
    }
}
