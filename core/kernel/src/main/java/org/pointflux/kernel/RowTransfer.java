package org.pointflux.kernel;

import java.util.ArrayList;
import java.util.List;
import org.pointflux.kernel.code.Bindings;
import org.pointflux.kernel.code.Program;
import org.pointflux.kernel.graph.Graph;
import org.pointflux.kernel.graph.Place;
import org.pointflux.kernel.graph.Store;

/**
 * Generated code that moves one row between the tables and the operands' values, around a body that runs as it is
 * written. Loops over the operands and their columns would take longer than most bodies do.
 */
record RowTransfer(Program reading, Program writing) {
    static RowTransfer of(List<Operand> operands) {
        Graph graph = new Graph();
        List<Store> reads = new ArrayList<>();
        List<Store> writes = new ArrayList<>();
        for (Operand operand : operands) {
            for (int k = 0; operand.step != Place.Step.UNIFORM && k < operand.values.length; k++) {
                if (operand.isRead()) {
                    reads.add(new Store(graph.input(operand.place(k)), operand.placeOfValue(k), Store.Mode.REPLACE));
                }
                if (operand.access != Operand.Access.READ) {
                    writes.add(new Store(graph.input(operand.placeOfValue(k)), operand.place(k), operand.mode()));
                }
            }
        }
        return new RowTransfer(new Program(graph, reads, List.of()), new Program(graph, writes, List.of()));
    }

    void run(Loop loop, Bindings bindings, int count) {
        for (int row = 0; row < count; row++) {
            reading.runRow(bindings, row);
            loop.body();
            writing.runRow(bindings, row);
        }
    }
}
