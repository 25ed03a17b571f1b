package org.pointflux.output.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Stencil;

/** The operators in the Matrix Market coordinate format, whose indices count from 1. */
public final class MatrixMarket {
    private MatrixMarket() {}

    /** The summation-by-parts matrix Q of one axis. */
    public static OutputFolder.Content derivative(Stencil stencil, int axis) {
        return out -> {
            Graph graph = stencil.graph();
            Writer text = diagonal(out, stencil.boundaryDiagonal(axis), 0.5, 2L * graph.edges());
            for (int i = 0; i < graph.points(); i++) {
                for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                    entry(text, i, graph.target(e), 0.5 * stencil.edgeNormal(e, axis));
                    entry(text, graph.target(e), i, -0.5 * stencil.edgeNormal(e, axis));
                }
            }
            text.flush();
        };
    }

    /** The diagonal boundary matrix E of one axis. */
    public static OutputFolder.Content boundary(Stencil stencil, int axis) {
        return out -> diagonal(out, stencil.boundaryDiagonal(axis), 1, 0).flush();
    }

    private static Writer diagonal(OutputStream out, double[] diagonal, double factor, long moreEntries)
            throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        long entries = Arrays.stream(diagonal).filter(value -> value != 0).count() + moreEntries;
        text.write("%%MatrixMarket matrix coordinate real general\n" + diagonal.length + " " + diagonal.length + " "
                + entries + "\n");
        for (int i = 0; i < diagonal.length; i++) {
            if (diagonal[i] != 0) {
                entry(text, i, i, factor * diagonal[i]);
            }
        }
        return text;
    }

    private static void entry(Writer text, int row, int column, double value) throws IOException {
        text.write((row + 1) + " " + (column + 1) + " " + value + "\n");
    }
}
