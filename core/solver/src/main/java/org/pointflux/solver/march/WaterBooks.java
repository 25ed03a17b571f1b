package org.pointflux.solver.march;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.pointflux.api.run.WaterBalance;
import org.pointflux.solver.residual.Accounts;
import org.pointflux.solver.residual.Residual;

/** The volumes of water that have entered and left by each of the {@link Accounts}. */
public final class WaterBooks {
    // The keys in a bookmark.
    private static final String SINCE = "water since";
    private static final String INITIAL = "water at first";
    private static final String VOLUME = "water volume ";

    private final Residual residual;
    private final double since;
    private final double initial;

    /** For each account, what has entered and then what has left. */
    private final double[] volumes;

    /** Goes on from a bookmark. If that has no books, they are opened with a state. Every rank must call it. */
    WaterBooks(Residual residual, double[][] state, double time, Map<String, Double> bookmark) {
        this.residual = residual;
        since = bookmark.getOrDefault(SINCE, time);
        initial = bookmark.getOrDefault(INITIAL, MassBalance.integral(residual, slot -> state[0][slot]));
        volumes = new double[2 * residual.massSupply().accounts.names.size()];
        Arrays.setAll(volumes, k -> bookmark.getOrDefault(VOLUME + k, 0.0));
    }

    /** Books a step, whose mean rates begin at a place in an array. */
    void add(double step, double[] rates, int first) {
        for (int k = 0; k < volumes.length; k++) {
            volumes[k] += step * rates[first + k];
        }
    }

    void save(Map<String, Double> bookmark) {
        bookmark.put(SINCE, since);
        bookmark.put(INITIAL, initial);
        for (int k = 0; k < volumes.length; k++) {
            bookmark.put(VOLUME + k, volumes[k]);
        }
    }

    /** The balance up to a state. Every rank must ask. */
    public WaterBalance balance(double[][] state) {
        Accounts accounts = residual.massSupply().accounts;
        Map<String, Double> entered = new LinkedHashMap<>();
        Map<String, Double> left = new LinkedHashMap<>();
        for (int k = 0; k < accounts.names.size(); k++) {
            entered.put(accounts.names.get(k), volumes[2 * k]);
            left.put(accounts.names.get(k), volumes[2 * k + 1]);
        }
        if (!residual.problem.law().allFields().containsKey(Accounts.INFILTRATION)) {
            // Friction alone makes a stiff source too.
            entered.remove(Accounts.INFILTRATION, 0.0);
            left.remove(Accounts.INFILTRATION, 0.0);
        }
        return new WaterBalance(since, initial, MassBalance.integral(residual, slot -> state[0][slot]), entered, left);
    }
}
