package org.pointflux.geometry.overlay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
import org.pointflux.api.space.Shape;
import org.pointflux.geometry.Surfaces;

/** Makes one surface of the closed shells in a file. Shells that touch or overlap are united; one that crosses itself is refused. */
public final class ShellUnion {
    /** A crossing shorter than this fraction of a shell's size is put down to the rounding of its vertices. */
    private static final double SHORTEST_CROSSING = 1e-5;

    private ShellUnion() {}

    /** The boundary of the region that some loose triangles enclose. They may face either way. */
    public static Surfaces of(List<double[]> triangles, List<String> names) {
        List<Surfaces> shells = Surfaces.bodies(triangles, names);
        List<Shape> bodies = shells.stream()
                .map(Surfaces::shape)
                .sorted(Comparator.comparingDouble(body -> -body.volume()))
                .toList();
        bodies.forEach(ShellUnion::requireSimple);
        if (shells.size() == 1) {
            return shells.get(0);
        }
        SolidOverlay all = new SolidOverlay(
                bodies.stream().map(body -> new Operand(body, true)).toList());
        // A shell within an odd number of nested others is a cavity.
        int[] depths = new int[bodies.size()];
        for (int inner = 0; inner < depths.length; inner++) {
            for (int outer = 0; outer < inner; outer++) {
                if (all.boundsOverlap(outer, inner) && liesWithin(bodies, all, inner, outer)) {
                    depths[inner] = Math.max(depths[inner], depths[outer] + 1);
                }
            }
        }
        List<Operand> operands = new ArrayList<>();
        IntStream.range(0, depths.length)
                .boxed()
                .sorted(Comparator.comparingInt(body -> depths[body]))
                .forEach(body -> operands.add(new Operand(bodies.get(body), depths[body] % 2 == 0)));
        return new SolidOverlay(operands)
                .surface(IntStream.range(0, depths.length).boxed().toList());
    }

    private static void requireSimple(Shape body) {
        new SolidOutline(body)
                .selfCrossing(SHORTEST_CROSSING * body.bounds().longestSide())
                .ifPresent(place -> {
                    throw new InputException("The surface passes through itself at " + Messages.place(place.toArray())
                            + ", so its inside is in doubt. Repair it there, and export it as a solid.");
                });
    }

    private static boolean liesWithin(List<Shape> bodies, SolidOverlay all, int inner, int outer) {
        double[] mark = all.marks(inner).get(0);
        if (!all.meet(outer, inner)) {
            return bodies.get(outer).contains(mark);
        }
        if (all.surface(List.of(outer, inner)).shape().volume()
                        - bodies.get(outer).volume()
                < SHORTEST_CROSSING * bodies.get(inner).volume()) {
            throw new InputException("The body at " + Messages.place(mark)
                    + " lies within another and touches it, so it may be a part of it or a cavity."
                    + " Remove it, or give it a file and a [[shape]] of its own.");
        }
        return false;
    }
}
