package org.pointflux.solver.residual;

import org.pointflux.solver.cells.CellCentroids;
import org.pointflux.solver.cells.Revolution;
import org.pointflux.solver.layout.Layout;
import org.pointflux.solver.problem.Problem;

/** What the {@link HoopLoop} needs to know of the revolved cells. All threads share it. */
final class Rings {
    /**
     * By slot, the area on which the hoop term acts. It is the net radial area of the ring's faces, so a uniform pressure
     * pushes inward on those exactly as hard as the hoop term pushes outward.
     */
    final double[] hoopAreas;

    /** For each axis and slot, the vector from the point to the centroid of its plane cell. */
    final double[][] centroids;

    /** A zero for each slot. */
    final double[] noMarks;

    Rings(Problem problem, Layout layout) {
        double[] areas = Revolution.netAreas(problem.operators().stencil(), 1);
        CellCentroids cells = new CellCentroids(problem.operators().section());
        hoopAreas = layout.allocate();
        centroids = layout.allocate(2);
        noMarks = layout.allocate();
        for (int slot = 0; slot < layout.points(); slot++) {
            int point = layout.pointAt(slot);
            hoopAreas[slot] = areas[point];
            centroids[0][slot] = cells.offset(point, 0);
            centroids[1][slot] = cells.offset(point, 1);
        }
    }
}
