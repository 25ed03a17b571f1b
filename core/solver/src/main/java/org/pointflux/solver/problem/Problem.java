package org.pointflux.solver.problem;

import org.pointflux.api.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pointflux.api.physics.Water;

import java.util.Optional;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.physics.BodyForce;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.Limiter;
import org.pointflux.api.physics.NumericalFlux;
import org.pointflux.api.physics.Source;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Ranks;
import org.pointflux.api.space.Share;

/**
 * What is to be solved, and by which scheme.
 *
 * @param limiter the limiter of the second-order reconstruction, or nothing at first order
 * @param steady whether a steady state is sought, rather than a history
 */
public record Problem(
        Operators operators,
        ConservationLaw law,
        NumericalFlux flux,
        BoundaryConditions boundaries,
        Optional<Source> source,
        List<Inflow> inflows,
        Optional<Limiter> limiter,
        boolean steady) {

    public PointCloud cloud() {
        return operators.cloud();
    }

    public Ranks ranks() {
        return cloud().share().ranks();
    }

    /**
     * Whether boundary cells may take up to twice the step that makes them a convex combination of admissible states,
     * so that half and quarter cells do not hold back all others. The marcher must then halve a step that fails. A
     * stiff source of first order rules this out, since its error grows with the step.
     */
    public boolean relaxesBoundaryCells() {
        return limiter.isPresent()
                && operators.stencil().hasOffsets()
                && !steady
                && law.stiffSource().filter(stiff -> stiff.order() < 2).isEmpty()
                && !keepsRange();
    }

    /** Whether second order is to keep the maximum principle strictly, as it does for a diffusing scalar without a source. */
    public boolean keepsRange() {
        return variables() == 1
                && law.diffusion().isPresent()
                && !hasSource()
                && limiter.filter(Limiter::isBounded).isPresent();
    }

    /** Whether anything is added at the points explicitly: by the source, an inflow or rain. */
    public boolean hasSource() {
        return source.isPresent() || !inflows.isEmpty() || rain().isPresent();
    }

    public Optional<Field> rain() {
        return law instanceof Water water ? water.rain() : Optional.empty();
    }

    /** Whether edges and tiles without water are left out. Diffusion and the hoop term may act on dry land too. */
    public boolean skipsDryLand() {
        return law instanceof Water && law.diffusion().isEmpty() && law.axisymmetry().isEmpty();
    }

    public int dimension() {
        return law.dimension();
    }

    /** The number of conserved variables. */
    public int variables() {
        return law.conserved().size();
    }

    /** How many entries of a state are stored for each point: the conserved variables, then the law's fields. */
    public int stored() {
        return firstVaryingField() + law.varyingFields().size();
    }

    /** The place in a state at which the law's varying fields begin. */
    public int firstVaryingField() {
        return variables() + law.fixedFields().size();
    }

    /**
     * Whether a field of the law changes in time. One written in Java need not declare that, so each is also given NaN
     * as the time, which spoils any arithmetic that uses it. Every rank must ask.
     */
    public boolean hasUnsteadyField() {
        boolean found = law.varyingFields().values().stream()
                .anyMatch(field -> field.dependsOnTime() || Double.isNaN(field.at(cloud().position(0), Double.NaN)));
        return !law.varyingFields().isEmpty() && ranks().total(found ? 1 : 0) > 0;
    }

    /** Refuses to seek a steady state with a field that declares a dependence on time. */
    public void requireSteadyFields() {
        Map<String, Field> fields = new LinkedHashMap<>(law.varyingFields());
        rain().ifPresent(rain -> fields.put("rain", rain));
        fields.forEach((name, field) -> {
            if (steady && field.dependsOnTime()) {
                throw new InputException(
                        "The equation's " + name
                                + " depends on t, and a steady run has no time. Remove t from it, or choose a time.type that follows time.");
            }
        });
    }

    /** Refuses dry land to an implicit method: at a shoreline the equations have no derivative. Every rank must call it. */
    public void requireWet(Solution solution) {
        if (!law.mayRunDry()) {
            return;
        }
        Share share = cloud().share();
        long shallowest = share.greatest(point -> -solution.conserved(0, point));
        double[] depth = share.fetch(shallowest, point -> new double[] {solution.conserved(0, point)});
        if (!(depth[0] > 0)) {
            throw InputException.located(
                    "time.type",
                    "the point " + Messages.place(share.fetch(shallowest, cloud()::position))
                            + " is dry, and an implicit method cannot follow a shoreline. Use \"steady\".",
                    null);
        }
    }

    /** Throws unless a solution has these points and this law's variables. */
    public void requireFit(Solution solution) {
        if (solution.operators().cloud().size() != cloud().size()
                || !solution.law().conserved().equals(law.conserved())) {
            throw new IllegalArgumentException("The solution has other points or variables");
        }
    }

    public Optional<BodyForce> bodyForce() {
        return law.balance().filter(BodyForce.class::isInstance).map(BodyForce.class::cast);
    }
}
