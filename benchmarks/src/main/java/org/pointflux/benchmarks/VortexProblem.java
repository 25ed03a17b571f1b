package org.pointflux.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The isentropic vortex on a square mesh: SU2's input files, and the error of a result.
 *
 * @param cells the number of cells along a side
 * @param jitter how far each interior node is moved at random, in spacings; with 0 the mesh has squares, and else triangles
 */
record VortexProblem(int cells, double jitter) {
    /** The time at which errors are measured. By then the vortex has moved this far along each axis. */
    static final double END = 2;

    private static final double HALF_SIDE = 8;

    String meshName() {
        return "vortex-" + cells + "-" + jitter + ".su2";
    }

    /** The mesh in SU2's format. */
    String mesh() {
        int row = cells + 1;
        StringBuilder mesh = new StringBuilder("NDIME= 2\nNELEM= " + (jitter > 0 ? 2 : 1) * cells * cells + "\n");
        for (int cell = 0; cell < cells * cells; cell++) {
            int i = cell / cells * row + cell % cells;
            mesh.append(
                    jitter == 0
                            ? "9 " + i + " " + (i + 1) + " " + (i + row + 1) + " " + (i + row) + "\n"
                            : "5 " + i + " " + (i + 1) + " " + (i + row) + "\n5 " + (i + 1) + " " + (i + row + 1) + " "
                                    + (i + row) + "\n");
        }
        mesh.append("NPOIN= " + row * row + "\n");

        double[][] nodes = nodes();
        for (int i = 0; i < nodes.length; i++) {
            mesh.append(nodes[i][0] + " " + nodes[i][1] + " " + i + "\n");
        }
        mesh.append("NMARK= 1\nMARKER_TAG= far\nMARKER_ELEMS= " + 4 * cells + "\n");
        for (int k = 0; k < cells; k++) {
            for (int side : new int[] {0, cells}) {
                mesh.append("3 " + (side * row + k) + " " + (side * row + k + 1) + "\n3 " + (k * row + side) + " "
                        + ((k + 1) * row + side) + "\n");
            }
        }
        return mesh.toString();
    }

    /** The initial state as SU2's restart file. */
    String restart() {
        StringBuilder start =
                new StringBuilder("\"PointID\",\"x\",\"y\",\"Density\",\"Momentum_x\",\"Momentum_y\",\"Energy\"\n");

        double[][] nodes = nodes();
        for (int i = 0; i < nodes.length; i++) {
            start.append(DoubleStream.concat(Arrays.stream(nodes[i]), Arrays.stream(state(nodes[i][0], nodes[i][1])))
                    .mapToObj(Double::toString)
                    .collect(Collectors.joining(", ", i + ", ", "\n")));
        }
        return start.toString();
    }

    private double[][] nodes() {
        int row = cells + 1;
        double[][] nodes = new double[row * row][];
        SplittableRandom random = new SplittableRandom(0);
        for (int i = 0; i < row * row; i++) {
            int column = i % row;
            int line = i / row;
            double reach = column % cells == 0 || line % cells == 0 ? 0 : jitter;
            double x = (column + reach * random.nextDouble(-1, 1)) * 2 * HALF_SIDE / cells - HALF_SIDE;
            double y = (line + reach * random.nextDouble(-1, 1)) * 2 * HALF_SIDE / cells - HALF_SIDE;
            nodes[i] = new double[] {x, y};
        }
        return nodes;
    }

    /** The conserved variables, at an offset from the vortex's middle. */
    static double[] state(double x, double y) {
        double swirl = 5 / (2 * Math.PI) * Math.exp((1 - x * x - y * y) / 2);
        double temperature = 1 - swirl * swirl / 7;
        double rho = Math.pow(temperature, 2.5);
        double vx = 1 - swirl * y;
        double vy = 1 + swirl * x;
        return new double[] {rho, rho * vx, rho * vy, rho * (2.5 * temperature + 0.5 * (vx * vx + vy * vy))};
    }

    /** The L2 error of the density at the end, from the text of a CSV file and the names of its x, y and density columns. */
    double error(String table, String... columns) {
        List<String[]> rows = table.lines()
                .map(line -> line.replaceAll("[\" ]", "").split(",", -1))
                .toList();
        int[] at = Stream.of(columns).mapToInt(List.of(rows.get(0))::indexOf).toArray();
        return 2
                * HALF_SIDE
                / cells
                * Math.sqrt(rows.stream()
                        .skip(1)
                        .map(row -> Arrays.stream(at)
                                .mapToDouble(k -> Double.parseDouble(row[k]))
                                .toArray())
                        .mapToDouble(row -> Math.pow(row[2] - state(row[0] - END, row[1] - END)[0], 2))
                        .sum());
    }
}
