package org.pointflux.solver.layout;

import java.util.List;
import org.pointflux.api.physics.Columns;
import org.pointflux.kernel.Loop;
import org.pointflux.kernel.Operand;
import org.pointflux.solver.kernel.Kernels;

/** Copies listed rows of a table to consecutive ones. */
public final class Gather extends Loop {
    private final Operand source;
    private final Operand target;

    private Gather(int width, int sourceStride, int targetStride) {
        source = listedInput(width, sourceStride);
        target = output(width, targetStride);
    }

    public static Gather of(Kernels kernels, int width, int sourceStride, int targetStride) {
        return kernels.own(
                List.of(width, sourceStride, targetStride), () -> new Gather(width, sourceStride, targetStride));
    }

    /** Copies the rows that a list names from one place on, to the first rows of another table. */
    public void copy(int count, Columns table, int[] rows, int first, Columns into) {
        source.at(table, 0);
        target.at(into, 0);
        list(rows, first);
        run(count);
    }

    @Override
    protected void body() {
        System.arraycopy(source.values, 0, target.values, 0, source.values.length);
    }
}
