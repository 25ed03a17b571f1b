package org.pointflux.time.newton;

import java.util.Map;
import org.pointflux.api.run.ImplicitMethod;
import org.pointflux.api.run.ImplicitSystem;

final class PseudoTransientContinuation implements ImplicitMethod {
    static double x(String name, double value) {
        return Double.parseDouble(System.getProperty("x." + name, "" + value));
    }

    @Override
    public void step(ImplicitSystem system, Map<String, Double> memory) {
        double cfl = memory.getOrDefault("cfl", x("cfl", 10));
        boolean exact = memory.getOrDefault("exact", x("exact", 1)) > 0 || system.residual() < x("switch", 1e-2);
        double reached =
                exact ? system.solve(cfl, true, x("eta", 0.05), (int) x("its", 60)) : system.solve(cfl, false, 0.1, 10);
        double fraction = 1;
        ImplicitSystem.Trial trial = system.attempt(fraction);
        double bound = exact ? x("bound", 1) : 3;
        while (!(trial.unsteady() < bound) && fraction > 0.1) {
            fraction /= 2;
            trial = system.attempt(fraction);
        }
        if (Boolean.getBoolean("x.log")) {
            System.err.printf(
                    "res %.2e cfl %.1e ex %b lin %.2e frac %.2f st %.2f un %.2f damped %.4f%n",
                    system.residual(), cfl, exact, reached, fraction, trial.steady(), trial.unsteady(), trial.damped());
        }
        if (trial.unsteady() < bound) {
            system.accept();
            cfl *= reached > 0.5
                    ? 0.5
                    : fraction == 1
                            ? (trial.unsteady() < 0.3 ? x("fast", 4) : x("grow", 2))
                            : fraction == 0.5 ? 1 : 0.5;
        } else {
            cfl *= 0.1;
        }
        memory.put("cfl", Math.max(0.1, Math.min(exact ? 1e8 : x("cap", 200), cfl)));
        memory.put("exact", exact ? 1.0 : 0.0);
    }
}
