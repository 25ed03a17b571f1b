package org.pointflux.kernel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.physics.Columns;
import org.pointflux.kernel.Operand.Access;
import org.pointflux.kernel.code.Bindings;
import org.pointflux.kernel.code.Program;
import org.pointflux.kernel.graph.Place.Step;
import org.pointflux.kernel.trace.Assumption;

/**
 * One thread's loop over the rows of some tables. A subclass declares its operands in its constructor, and says in
 * {@link #body} what becomes of one row. Rows must not depend on each other, so what one operand writes, no other may
 * read. Running it allocates nothing.
 *
 * <p>An operand's <em>stride</em> is the distance between the columns of the tables that it will be pointed at. It is
 * built into the code, which then needs one register for all columns. {@link #ANY_STRIDE} serves any table.
 */
public abstract class Loop {
    protected static final int ANY_STRIDE = 0;

    /** So many rows run with no generated code at all. That keeps a {@link Trial} independent of what it tries. */
    private static final int FEW_ROWS = 1000;

    final List<Operand> operands = new ArrayList<>();

    private final Bindings bindings = new Bindings();
    private @Nullable Program program;
    private Assumption[] assumptions = {};
    private Vectorization vectors = Vectorization.NEVER;
    private boolean uniformsChanged = true;
    private @Nullable RowTransfer transfer;
    private long plainRows;

    /** Computes one row. It may keep scratch space in final fields. */
    protected abstract void body();

    /** The stride of a table. */
    public static int stride(Columns table) {
        return table.start(1) - table.start(0);
    }

    protected final Operand input(int width, int stride) {
        return declare(Access.READ, Step.NEXT, width, stride);
    }

    /** The body must set all its values. */
    protected final Operand output(int width, int stride) {
        return declare(Access.WRITE, Step.NEXT, width, stride);
    }

    /** The body may change its values in place. */
    protected final Operand updated(int width, int stride) {
        return declare(Access.UPDATE, Step.NEXT, width, stride);
    }

    /** The body must set all its values, which are then added to the table. */
    protected final Operand sum(int width, int stride) {
        return declare(Access.ADD, Step.NEXT, width, stride);
    }

    /** An input whose rows are those of the {@linkplain #list list}. */
    protected final Operand listedInput(int width, int stride) {
        return declare(Access.READ, Step.LISTED, width, stride);
    }

    /** An input whose rows are those of the {@linkplain #pair second list}. */
    protected final Operand pairedInput(int width, int stride) {
        return declare(Access.READ, Step.PAIRED, width, stride);
    }

    /** A sum whose rows are those of the {@linkplain #list list}. A row may be listed often, and is added to in order. */
    protected final Operand listedSum(int width, int stride) {
        return declare(Access.ADD, Step.LISTED, width, stride);
    }

    /** An input that is the same in all rows; see {@link #set}. */
    protected final Operand uniform(int width) {
        return declare(Access.READ, Step.UNIFORM, width, 1);
    }

    /** An input that never changes; see {@link #fixedTable}. A loop has at most one. */
    protected final Operand fixed(int width) {
        return declare(Access.READ, Step.FIXED, width, ANY_STRIDE);
    }

    /** An output of which only the greatest values are kept; see {@link Operand#takeGreatest}. */
    protected final Operand tally(int width) {
        return declare(Access.RAISE, Step.LANES, width, Columns.ROWS);
    }

    /** Sets one value of a uniform input. */
    protected final void set(Operand uniform, int column, double value) {
        uniformsChanged |= Double.doubleToRawLongBits(uniform.values[column]) != Double.doubleToRawLongBits(value);
        uniform.values[column] = value;
    }

    /** Gives the listed operands their rows, from a place in a list on. */
    protected final void list(int[] rows, int first) {
        bindings.list(rows, first);
    }

    /** Gives the paired operands their rows, from the same place on as in the {@linkplain #list first list}. */
    protected final void pair(int[] rows) {
        bindings.pair(rows);
    }

    /**
     * Makes a table for a fixed input, which all threads may share. What depends on that input alone is computed now,
     * into further columns.
     *
     * @param values the input's own columns
     */
    protected final Columns fixedTable(Operand fixed, int rows, double[][] values) {
        Columns table = Columns.allocate(fixed.columns, rows);
        for (int k = 0; k < fixed.values.length; k++) {
            System.arraycopy(values[k], 0, table.array(), table.start(k), rows);
        }
        if (program != null) {
            fixed.at(table, 0);
            program.precompute(bindings, rows);
        }
        return table;
    }

    /** Whether compiled code stands in for the body. */
    public final boolean isCompiled() {
        for (Assumption assumption : assumptions) {
            if (!assumption.holds()) {
                return false;
            }
        }
        return program != null;
    }

    /** Computes some rows, from those that the operands point at. */
    protected final void run(int count) {
        if (program == null || !isCompiled()) {
            runPlainly(count);
            return;
        }
        if (uniformsChanged) {
            program.updateUniforms(bindings);
            uniformsChanged = false;
        }
        program.run(bindings, count, vectors.eagerness);
    }

    private void runPlainly(int count) {
        plainRows += count;
        if (transfer == null && plainRows > FEW_ROWS) {
            transfer = RowTransfer.of(operands);
        }
        if (transfer != null) {
            transfer.run(this, bindings, count);
            return;
        }
        for (int row = 0; row < count; row++) {
            for (int k = 0; k < operands.size(); k++) {
                operands.get(k).read(row);
            }
            body();
            for (int k = 0; k < operands.size(); k++) {
                operands.get(k).write(row);
            }
        }
    }

    /** From now on, runs a program that was made of this loop's body or an equal one's. */
    final void adopt(Program compiled, List<Assumption> assumed, Vectorization when) {
        program = compiled;
        assumptions = assumed.toArray(new Assumption[0]);
        vectors = when;
        uniformsChanged = true;
        compiled.equip(bindings);
        for (Operand operand : operands) {
            operand.columns = operand.values.length + (operand.step == Step.FIXED ? compiled.precomputed() : 0);
        }
    }

    private Operand declare(Access access, Step step, int width, int stride) {
        Operand operand = new Operand(bindings, access, step, width, stride);
        operands.add(operand);
        return operand;
    }
}
