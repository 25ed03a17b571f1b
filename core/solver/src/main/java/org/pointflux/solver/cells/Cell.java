package org.pointflux.solver.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A cell near a sliver, in a form that can be changed. Every rank holds the same ones, and changes them alike. */
final class Cell implements Comparable<Cell> {
    /**
     * The face toward another cell, or a boundary face.
     *
     * @param area its area times its outward normal
     * @param centre the position of its centroid
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Facet(double[] area, double[] centre) {
        double size() {
            return Math.sqrt(dot(area, area));
        }

        Facet times(double factor) {
            return new Facet(Arrays.stream(area).map(x -> factor * x).toArray(), centre);
        }

        /** One face that carries the same flux as both in a uniform flow. */
        Facet plus(Facet other) {
            double share = other.size() / Math.max(Double.MIN_NORMAL, size() + other.size());
            double[] sum = new double[area.length];
            double[] middle = new double[area.length];
            Arrays.setAll(sum, axis -> area[axis] + other.area[axis]);
            Arrays.setAll(middle, axis -> centre[axis] + share * (other.centre[axis] - centre[axis]));
            return new Facet(sum, middle);
        }
    }

    /** Its point's number in the whole cloud. */
    final long id;

    final NavigableMap<Cell, Facet> neighbours = new TreeMap<>();

    /** Its boundary faces, or parts of them, by their places in the cloud's list. */
    final NavigableMap<Integer, Facet> walls = new TreeMap<>();

    double[] position = {};

    /** False for a cell just outside the patch, of which only the position and the faces toward the patch are known. */
    boolean isKnown;

    double spacing;
    double volume;

    /** Whether its point lies on the boundary. */
    boolean onBoundary;

    /** Whether it has become part of another cell. */
    boolean absorbed;

    Cell(long id) {
        this.id = id;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int axis = 0; axis < a.length; axis++) {
            sum += a[axis] * b[axis];
        }
        return sum;
    }

    /** Drops the last digits of a number that a choice depends on, so that round-off does not decide between equals. */
    static float rounded(double value) {
        return (float) value;
    }

    double thickness() {
        return CellAreas.thickness(volume, size(neighbours), size(walls), spacing);
    }

    private static double size(NavigableMap<?, Facet> facets) {
        return facets.values().stream().mapToDouble(Facet::size).sum();
    }

    /** The vector from this cell's point to another's. */
    double[] toward(Cell other) {
        double[] way = new double[position.length];
        Arrays.setAll(way, axis -> other.position[axis] - position[axis]);
        return way;
    }

    /** Sets the face toward another cell, on both. */
    void join(Cell other, Facet facet) {
        neighbours.put(other, facet);
        other.neighbours.put(this, facet.times(-1));
    }

    /** Adds to the face toward another cell, on both. */
    void widen(Cell other, Facet facet) {
        join(other, neighbours.merge(other, facet, Facet::plus));
    }

    /** Takes over a neighbour's volume and faces. The face between the two vanishes, so the union closes as they did. */
    void absorb(Cell other) {
        List<Cell> around = new ArrayList<>(other.neighbours.keySet());
        around.forEach(cell -> cell.neighbours.remove(other));
        other.neighbours.remove(this);
        other.neighbours.forEach(this::widen);
        other.walls.forEach((face, facet) -> walls.merge(face, facet, Facet::plus));
        volume += other.volume;
        other.absorbed = true;
        other.neighbours.clear();
        other.walls.clear();
    }

    @Override
    public int compareTo(Cell other) {
        return Long.compare(id, other.id);
    }
}
