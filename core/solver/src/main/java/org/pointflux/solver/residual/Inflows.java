package org.pointflux.solver.residual;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pointflux.api.Messages;
import org.pointflux.api.SimulationException;
import org.pointflux.api.physics.Columns;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.layout.Tile;
import org.pointflux.solver.problem.Inflow;
import org.pointflux.solver.problem.Problem;

/** Adds the {@link Inflow}s to the residual of the points that they reach. What one takes away, takes its share of the other variables along. */
final class Inflows {
    /** The points of one tile that one inflow reaches, by their places in the tile, with the fraction that each gets. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Patch(int inflow, int[] places, double[] fractions) {}

    private final Inflow[] inflows;
    private final Patch[][] byTile;
    private final double[] rates;
    private final double[] anywhere;

    /** How many conserved variables leave with the first. */
    private final int carried;

    Inflows(Problem problem, Layout layout) {
        inflows = problem.inflows().toArray(new Inflow[0]);
        rates = new double[inflows.length];
        anywhere = new double[problem.dimension()];
        carried = problem.law().isFirstVariableMass() ? problem.variables() - 1 : 0;
        byTile = Stream.of(layout.tiles)
                .map(tile -> IntStream.range(0, inflows.length)
                        .mapToObj(inflow -> patch(inflow, tile, layout))
                        .filter(patch -> patch.places.length > 0)
                        .toArray(Patch[]::new))
                .toArray(Patch[][]::new);
    }

    private Patch patch(int inflow, Tile tile, Layout layout) {
        IntToDoubleFunction fraction =
                place -> inflows[inflow].fraction().applyAsDouble(layout.pointAt(tile.firstSlot + place));
        int[] places = IntStream.range(0, tile.size)
                .filter(place -> fraction.applyAsDouble(place) > 0)
                .toArray();
        return new Patch(
                inflow, places, Arrays.stream(places).mapToDouble(fraction).toArray());
    }

    /** Finds the rates, before an evaluation. */
    void update(double time) {
        for (int k = 0; k < inflows.length; k++) {
            rates[k] = inflows[k].rate().at(anywhere, time);
            if (!Double.isFinite(rates[k])) {
                throw new SimulationException(
                        "At t = " + Messages.number(time) + " the rate of the inflow \"" + inflows[k].name() + "\" is "
                                + Messages.number(rates[k]) + ". Check the values given for it.");
            }
        }
    }

    void add(Tile tile, double[][] state, Columns residual, MassSupply supply) {
        for (Patch patch : byTile[tile.index]) {
            double sum = 0;
            for (int p = 0; p < patch.places.length; p++) {
                int place = patch.places[p];
                int slot = tile.firstSlot + place;
                double flow = rates[patch.inflow] * patch.fractions[p];
                sum += flow;
                residual.set(0, place, residual.get(0, place) + flow);
                for (int k = 1; k <= carried && flow < 0 && state[0][slot] > 0; k++) {
                    residual.set(k, place, residual.get(k, place) + flow * (state[k][slot] / state[0][slot]));
                }
            }
            supply.add(tile, supply.accounts.ofInflow(patch.inflow), Math.max(0, sum), Math.max(0, -sum));
        }
    }
}
