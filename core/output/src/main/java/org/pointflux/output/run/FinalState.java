package org.pointflux.output.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.physics.OutputValues;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Graph;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.Projection;
import org.pointflux.output.file.ArrayFile;

/**
 * The state at the end of a run, with the places of its points, so that another run can start from it without its
 * case. It is a group of arrays in a run's last checkpoint, or in the file of a study's row.
 */
public final class FinalState {
    /** The arrays of the conserved variables, which every checkpoint has, begin with this. */
    static final String CONSERVED = "state ";

    /** The names of all its other arrays begin with this. */
    static final String PREFIX = "final ";

    private static final String AXIS = PREFIX + "axis ";
    private static final String PRIMITIVE = PREFIX + "primitive ";
    private static final String REACH = PREFIX + "reach";
    private static final String LEVEL = PREFIX + "level";
    private static final String LONGITUDE = PREFIX + "longitude";
    private static final String LATITUDE = PREFIX + "latitude";

    private final ArrayFile file;

    private FinalState(ArrayFile file) {
        this.file = file;
    }

    /** The state that a file holds, if it holds one. */
    public static Optional<FinalState> in(ArrayFile file) {
        return Optional.of(file)
                .filter(found -> found.arrays().containsKey(REACH))
                .map(FinalState::new);
    }

    /** The arrays to store, by name. Each gives its value at a point, to one thread at a time. */
    public static Map<String, IntToDoubleFunction> columns(Solution solution, Domain domain) {
        ConservationLaw law = solution.law();
        PointCloud cloud = solution.operators().cloud();
        Map<String, IntToDoubleFunction> columns = new LinkedHashMap<>();
        IntStream.range(0, cloud.dimension())
                .forEach(axis -> columns.put(AXIS + axis, point -> cloud.coordinate(point, axis)));
        double[] reaches = reaches(solution.operators());
        columns.put(REACH, point -> reaches[point]);
        domain.projection().ifPresent(earth -> {
            columns.put(LONGITUDE, point -> earth.longitude(cloud.position(point)));
            columns.put(LATITUDE, point -> earth.latitude(cloud.position(point)));
        });
        IntStream.range(0, law.conserved().size()).forEach(k -> {
            columns.put(CONSERVED + law.conserved().get(k), point -> solution.conserved(k, point));
            columns.put(PRIMITIVE + law.primitives().get(k), output(solution, k));
        });
        law.levelOutput().ifPresent(k -> columns.put(LEVEL, output(solution, k)));
        return columns;
    }

    private static IntToDoubleFunction output(Solution solution, int variable) {
        OutputValues outputs = new OutputValues(solution.law());
        double[] state = new double[solution.law().stateSize()];
        return point -> {
            solution.state(point, state);
            return outputs.of(state)[variable];
        };
    }

    /** Each point's longest edge, or its spacing if that is more. On a stretched mesh the spacing alone is too short. */
    private static double[] reaches(Operators operators) {
        PointCloud cloud = operators.cloud();
        Graph graph = operators.graph();
        double[] reaches =
                IntStream.range(0, cloud.size()).mapToDouble(cloud::spacing).toArray();
        for (int i = 0; i < reaches.length; i++) {
            for (int e = graph.firstEdge(i); e < graph.endEdge(i); e++) {
                int j = graph.target(e);
                double length = Math.sqrt(cloud.distanceSquared(i, j));
                reaches[i] = Math.max(reaches[i], length);
                reaches[j] = Math.max(reaches[j], length);
            }
        }
        return reaches;
    }

    public int dimension() {
        return names(AXIS).size();
    }

    /** The names of the primitive variables. */
    public List<String> primitives() {
        return names(PRIMITIVE);
    }

    public double[] primitive(String name) {
        return file.array(PRIMITIVE + name);
    }

    /** A conserved variable, if the run's law had one of that name. */
    public Optional<double[]> conserved(String name) {
        return Optional.ofNullable(file.arrays().get(CONSERVED + name));
    }

    /** The height of the free surface, if the run's law had one. */
    public Optional<double[]> level() {
        return Optional.ofNullable(file.arrays().get(LEVEL));
    }

    /**
     * Its points in the coordinates of a domain, each with the length of its longest edge as its spacing. Outlines in
     * longitude and latitude each have a projection of their own, so their points are projected anew.
     */
    public PointCloud cloudIn(Domain domain) {
        List<double[]> axes =
                names(AXIS).stream().map(axis -> file.array(AXIS + axis)).toList();
        double[] reaches = file.array(REACH);
        Optional<Projection> earth =
                domain.projection().filter(any -> file.arrays().containsKey(LONGITUDE));
        PointCloud.Builder cloud = PointCloud.builder(axes.size());
        IntStream.range(0, reaches.length).forEach(point -> {
            double[] stored = axes.stream().mapToDouble(axis -> axis[point]).toArray();
            // Under the same projection, the way there and back must not move a point by its round-off.
            cloud.add(
                    earth.map(map -> map.position(file.array(LONGITUDE)[point], file.array(LATITUDE)[point]))
                            .filter(moved ->
                                    Math.hypot(moved[0] - stored[0], moved[1] - stored[1]) > 1e-3 * reaches[point])
                            .orElse(stored),
                    reaches[point]);
        });
        return cloud.build();
    }

    private List<String> names(String prefix) {
        return file.arrays().keySet().stream()
                .filter(name -> name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()))
                .toList();
    }
}
