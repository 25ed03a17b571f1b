package org.pointflux.casefile.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.OperatorBuilder;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.solver.cells.PlugRemoval;
import org.pointflux.solver.cells.SliverMerging;

/** Builds operators without slivers, and tells the user what that took. */
final class CellRepair {
    private CellRepair() {}

    /** Takes a domain that may have plugs, as {@link PlugRemoval} takes them. */
    static Operators build(
            OperatorBuilder builder,
            Domain domain,
            Map<String, double[]> plugs,
            double sliverRatio,
            PointCloud cloud,
            Context context) {
        List<String> warnings = Collections.synchronizedList(new ArrayList<>());
        Operators given = builder.build(domain, cloud, context.withWarnings(warnings::add));
        // Slivers are merged first, so that none is merged across a throat. Opening the throats makes slivers only of
        // small pockets.
        Operators operators = SliverMerging.apply(given, sliverRatio, context);
        if (!plugs.isEmpty()) {
            operators = SliverMerging.apply(PlugRemoval.apply(operators, plugs, context), sliverRatio, context);
        }
        if (!operators.equals(given)) {
            // The builder's warning of thin cells gives way to one about those that are left.
            given.warnOfThinFeatures(context.withWarnings(warnings::remove));
            operators.warnOfThinFeatures(context);
        }
        warnings.forEach(context::warn);
        long merged =
                given.cloud().share().wholeSize() - operators.cloud().share().wholeSize();
        if (merged > 0) {
            context.count("merged_points", merged);
            context.note("Merged " + merged + (merged == 1 ? " sliver cell" : " sliver cells")
                    + " with neighbours, to keep the time step long.");
        }
        return operators;
    }
}
