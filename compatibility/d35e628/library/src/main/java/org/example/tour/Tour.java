package org.example.tour;

import java.io.IOException;
import org.pointflux.api.Catalog;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;

/** Uses each public module of the release, and throws if a result is not the one that theory gives. */
public final class Tour {
    private Tour() {}

    public static void main(String[] arguments) throws IOException {
        Catalog catalog = Catalog.load();
        Context context = Context.of(2, warning -> {});
        Domain triangle = InputAndGeometry.readTriangle();
        InputAndGeometry.searchAndInterpolate(triangle, catalog, context);
        InputAndGeometry.measureSolids();
        Solver.run(catalog, context);
        Contracts.run(catalog);
    }

    static void expect(String what, double actual, double expected, double tolerance) {
        if (!(Math.abs(actual - expected) <= tolerance)) {
            throw new AssertionError(what + " is " + actual + ", and should be " + expected);
        }
        System.out.println(what + " is " + expected);
    }
}
