package org.pointflux.casefile.space;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pointflux.api.Kind;
import org.pointflux.api.Option;
import org.pointflux.api.space.AdjacencyBuilder;
import org.pointflux.api.space.NormOptimizer;
import org.pointflux.api.space.OperatorBuilder;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.Defaults;
import org.pointflux.casefile.reader.Section;
import org.pointflux.solver.cells.SliverMerging;

/**
 * The section [operators], with [adjacency] and [norm] if its type asks for those.
 *
 * @param culprit the choice to blame if the builder needs the whole cloud in one process
 * @param arePapers whether they are the paper's operators, whose edges have no faces
 */
public record OperatorChoice(
        OperatorBuilder builder,
        CaseReader.Choice<?> culprit,
        boolean mergesSlivers,
        double sliverRatio,
        boolean arePapers) {
    private static final Option<Boolean> MERGE_SLIVERS = Option.flag(
                    "merge-slivers",
                    "Merges each cell that would set a far shorter time step with a neighbour. A mesh's cells always stay. With an adjacency that is no default, it is off unless set.")
            .orElse(true);

    private static final Option<Double> SLIVER_RATIO = Option.number(
                    "sliver-ratio",
                    "A sliver is a cell this many times thinner than the usual one. A lower ratio gives longer steps, and coarser cells at walls.")
            .atLeast(2.1)
            .orElse(SliverMerging.USUAL_RATIO);

    /** The keys that all operators take. */
    public static final List<Option<?>> KEYS = List.of(MERGE_SLIVERS, SLIVER_RATIO);

    /**
     * Reads the sections. One that the operators do not ask for is refused.
     *
     * @param order gives the scheme's order of accuracy, on which the default type depends, as it does on the cloud
     * @param diffuses tells whether the case has an equation with diffusion, which needs cells
     */
    public static OperatorChoice read(
            CaseReader reader,
            CloudChoice cloud,
            IntSupplier order,
            BooleanSupplier diffuses,
            Supplier<CaseReader.Choice<AdjacencyBuilder.Provider>> adjacency,
            Supplier<NormOptimizer> norm) {
        Section section = reader.root().section("operators");
        if (!section.has("type")
                && (order.getAsInt() == 2
                        || isAxisymmetric(reader.root())
                        || needsCells(reader.root(), cloud, diffuses))) {
            reader.setDefault(section, "type", Defaults.of("operators.order-2").get(0));
        }
        if (order.getAsInt() == 1 && hasOtherGraph(reader.root())) {
            reader.setDefault(section, MERGE_SLIVERS.name(), false);
        }
        Set<String> unused = new TreeSet<>(Set.of("adjacency", "norm"));
        CaseReader.Choice<OperatorBuilder.Provider> choice = reader.choose(Kind.OPERATORS);
        OperatorBuilder builder = choice.create((provider, settings) -> provider.create(
                settings,
                () -> {
                    unused.remove("adjacency");
                    return adjacency.get().create(AdjacencyBuilder.Provider::create);
                },
                () -> {
                    unused.remove("norm");
                    return norm.get();
                }));
        unused.forEach(name -> dropUnused(reader, name, choice));
        boolean isDefault =
                Defaults.of(Kind.OPERATORS).contains(choice.provider().name());
        return new OperatorChoice(
                builder,
                isDefault && !unused.contains("adjacency") ? adjacency.get() : choice,
                choice.settings().get(MERGE_SLIVERS),
                choice.settings().get(SLIVER_RATIO),
                isDefault && reader.catalog().isBuiltIn(choice.provider()));
    }

    /** Refuses the paper's operators for an equation with diffusion, at the line that chooses them. */
    public void requireFitForDiffusion(Section root) {
        if (!arePapers) {
            return;
        }
        String cause =
                "diffusion needs cells whose faces lie across their edges, and the paper's operators have none. ";
        List<String> own = sectionsOfPaper(root);
        String sections = own.stream().map(name -> "[" + name + "]").collect(Collectors.joining(" and "));
        Section operators = root.section("operators");
        if (operators.has("type") || own.isEmpty()) {
            throw operators.fault(
                    "type",
                    cause + "Use operators.type = \"voronoi\""
                            + (own.isEmpty() ? "." : ", and remove " + sections + "."));
        }
        throw root.fault(own.get(0), cause + "Remove " + sections + ", which only they take.");
    }

    /** Those of the sections that only the paper's operators take, which the case has. */
    private static List<String> sectionsOfPaper(Section root) {
        return Stream.of("adjacency", "norm")
                .filter(name -> !root.section(name).keys().isEmpty())
                .toList();
    }

    /** Only cells can be revolved. The key is read as it is written, since operators are made without an equation too. */
    private static boolean isAxisymmetric(Section root) {
        return root.section("equation").find("axisymmetric").equals(Optional.of(true));
    }

    /** A stretched cloud and diffusion get the operators of order 2, unless the case has sections that only the others take. */
    private static boolean needsCells(Section root, CloudChoice cloud, BooleanSupplier diffuses) {
        return sectionsOfPaper(root).isEmpty() && (cloud.isStretched() || diffuses.getAsBoolean());
    }

    /** Whether the case chooses a graph that is no default. It does so to study that graph, which is then left as it is. */
    private static boolean hasOtherGraph(Section root) {
        return root.section("adjacency")
                .find("type")
                .filter(type -> !Defaults.of(Kind.ADJACENCY).contains(type.toString())
                        && !Defaults.of("adjacency.graded").contains(type.toString()))
                .isPresent();
    }

    /** Reads [adjacency], whose default type depends on whether the cloud's spacing varies. */
    public static CaseReader.Choice<AdjacencyBuilder.Provider> adjacency(
            CaseReader reader, PointCloudGenerator generator) {
        if (!generator.isUniform()) {
            reader.setDefault(
                    reader.root().section("adjacency"),
                    "type",
                    Defaults.of("adjacency.graded").get(0));
        }
        return reader.choose(Kind.ADJACENCY);
    }

    /** If an override has changed the operators, the file's own section for the old ones is no fault. */
    private static void dropUnused(CaseReader reader, String name, CaseReader.Choice<?> operators) {
        Section unused = reader.root().section(name);
        boolean changed = operators.section().isOverridden("type")
                || reader.root().section("scheme").isOverridden("order");
        if (!unused.keys().isEmpty() && (!changed || unused.keys().stream().anyMatch(unused::isOverridden))) {
            throw reader.root()
                    .fault(
                            name,
                            "the operators \"" + operators.provider().name() + "\" take no [" + name + "]. Remove it.");
        }
        reader.drop(name);
    }
}
