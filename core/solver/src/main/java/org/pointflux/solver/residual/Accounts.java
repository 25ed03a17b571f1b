package org.pointflux.solver.residual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pointflux.api.physics.Water;
import org.pointflux.solver.layout.TileFace;
import org.pointflux.solver.problem.Problem;

/**
 * The ways by which {@link Water} enters and leaves, numbered: the open boundaries, the inflows, rain, the source and infiltration. Any other law has
 * no accounts, and each number is then {@link #NONE}.
 */
public final class Accounts {
    public static final int NONE = -1;
    public static final String INFILTRATION = "infiltration";

    /** Such as {@code boundary.left}, {@code inflow.creek} or {@code rain}. */
    public final List<String> names;

    /** That of the law's stiff source. */
    public final int infiltration;

    final int rain;
    final int source;
    private final int[] inflows;

    /** By a face's place in the cloud's list. */
    private final int[] faces;

    Accounts(Problem problem) {
        List<String> opened = new ArrayList<>();
        Function<String, Integer> open = name -> {
            if (!(problem.law() instanceof Water)) {
                return NONE;
            }
            opened.add(name);
            return opened.size() - 1;
        };
        Map<String, Integer> boundaries = new HashMap<>();
        problem.boundaries().byName().forEach((name, condition) -> {
            if (!condition.isWall() && !problem.boundaries().isPeriodic(name)) {
                boundaries.put(name, open.apply("boundary." + name));
            }
        });
        faces = problem.cloud().faces().stream()
                .mapToInt(face -> boundaries.getOrDefault(face.boundary(), NONE))
                .toArray();
        inflows = problem.inflows().stream()
                .mapToInt(inflow -> open.apply("inflow." + inflow.name()))
                .toArray();
        rain = problem.rain().isPresent() ? open.apply("rain") : NONE;
        source = problem.source().isPresent() ? open.apply("source") : NONE;
        infiltration = problem.law().stiffSource().isPresent() ? open.apply(INFILTRATION) : NONE;
        names = List.copyOf(opened);
    }

    int ofFace(TileFace face) {
        return faces[face.index];
    }

    int ofInflow(int inflow) {
        return inflows[inflow];
    }
}
