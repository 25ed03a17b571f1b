package org.pointflux.casefile.space;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.OperatorBuilder;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.api.space.Ranks;
import org.pointflux.api.space.Share;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.Section;
import org.pointflux.casefile.table.TableWarnings;
import org.pointflux.geometry.overlay.PluggedDomain;
import org.pointflux.geometry.overlay.ReleasedShape;
import org.pointflux.solver.parallel.CloudDistributor;

/** The part of a case that makes the operators. It needs no equation. */
public final class Discretization {

    /** The least width of a rank's halo, in spacings. Pictures and probes need this much around its own points. */
    private static final double LEAST_REACH = 4;

    private static final double MOST_REACH = 200;

    private final Ranks ranks;
    private final Section root;
    private final TableWarnings warnings;
    private final Domain domain;
    private final PointCloudGenerator generator;
    private final CloudLayers layers;
    private final OperatorBuilder builder;
    private final boolean mergesSlivers;
    private final double sliverRatio;

    public Discretization(CaseReader reader, Domain domain, CloudChoice cloud, OperatorChoice operators, Ranks ranks) {
        this.ranks = ranks;
        this.root = reader.root();
        this.warnings = reader.warnings();
        this.domain = domain;
        this.generator = cloud.generator();
        this.layers = cloud.layers();
        this.builder = operators.builder();
        this.mergesSlivers = operators.mergesSlivers();
        this.sliverRatio = operators.sliverRatio();
        root.section("cloud").validate(this::requireMemory);
        if (ranks.size() > 1 && Double.isInfinite(builder.reach())) {
            CaseReader.Choice<?> culprit = operators.culprit();
            throw culprit.section()
                    .fault(
                            "type",
                            "\"" + culprit.provider().name()
                                    + "\" needs the whole cloud in one process. Choose another type, or run without --mpi.");
        }
    }

    public Domain domain() {
        return domain;
    }

    public Operators operators(Context context) {
        return operators(context, cloud -> {});
    }

    /** Builds the operators, and shows the cloud to a check before the long part. */
    public Operators operators(Context context, Consumer<PointCloud> check) {
        Supply supply =
                start(domain, context, check, /* snaps= */ generator.ownDomain().isEmpty());
        if (generator.ownDomain().isPresent()) {
            // A cloud that brings its own boundary, such as a mesh, keeps all its points.
            return supply.build(cloud -> builder.keepingAllPoints().build(domain, cloud, context));
        }
        if (!mergesSlivers) {
            return supply.build(cloud -> builder.build(domain, cloud, context));
        }
        Optional<PluggedDomain> plugged = generating(context, () -> PluggedDomain.of(domain, supply.cloud));
        if (plugged.isEmpty()) {
            return supply.build(cloud -> CellRepair.build(builder, domain, Map.of(), sliverRatio, cloud, context));
        }
        // The cloud is made again, and the user has heard its messages.
        Domain closed = plugged.get().domain();
        supply.fill(closed, Context.of(context.threads(), warning -> {}), /* snaps= */ true);
        return supply.build(
                cloud -> CellRepair.build(builder, closed, plugged.get().plugs(), sliverRatio, cloud, context));
    }

    /** Builds the operators on the points of a checkpoint that does not know of merged slivers: none is moved, spared or merged. */
    public Operators unrepairedOperators(Context context, Consumer<PointCloud> check) {
        return start(
                        generator.ownDomain().orElseGet(() -> ReleasedShape.in(domain)),
                        context,
                        check,
                        /* snaps= */ false)
                .build(cloud -> builder.build(domain, cloud, context));
    }

    private Supply start(Domain region, Context context, Consumer<PointCloud> check, boolean snaps) {
        domain.shapes().forEach(shape -> shape.report(context));
        warnings.report(context);
        Supply supply = new Supply(context);
        supply.fill(region, context, snaps);
        check.accept(supply.cloud);
        return supply;
    }

    /** The cloud, or under MPI this rank's share of it. */
    private final class Supply {
        private final Context context;
        private final double leastReach = Math.max(LEAST_REACH, builder.reach());
        private PointCloud cloud = PointCloud.builder(domain.dimension()).build();

        /** Gives this rank's share with a halo of some width. Null without MPI, and once the operators are built. */
        private @Nullable DoubleFunction<PointCloud> shares;

        Supply(Context context) {
            this.context = context;
        }

        /** Generates the points of a region, with the generator's messages going to a listener. */
        void fill(Domain region, Context listener, boolean snaps) {
            cloud = generating(context, () -> {
                // Layers depend on the points round them, so every rank lays them into the whole cloud.
                PointCloud own = ranks.size() == 1 || !layers.isEmpty()
                        ? generator.generate(region, listener)
                        : generator.generatePart(region, ranks.rank(), ranks.size(), listener);
                PointCloud placed = snaps ? OutlineSnap.apply(region, own) : own;
                if (ranks.size() == 1) {
                    return layers.isEmpty()
                            ? placed
                            : layers.lay(region, placed, ranks.size(), listener).cloud();
                }
                shares = layers.isEmpty()
                        ? new CloudDistributor(placed, ranks)::share
                        : new LayerDistributor(layers.lay(region, placed, ranks.size(), listener), ranks)::share;
                return shares.apply(leastReach);
            });
        }

        /** Where the spacing changes abruptly a rank's halo proves too narrow, and the build is tried again with twice its width. */
        Operators build(Function<PointCloud, Operators> build) {
            Operators operators = root.locate("", () -> {
                DoubleFunction<PointCloud> divided = shares;
                for (double reach = leastReach; divided != null && reach <= MOST_REACH; reach *= 2) {
                    HeapBudget.collectGarbage(cloud);
                    try {
                        return build.apply(cloud);
                    } catch (InputException e) {
                        if (!e.key().equals(Optional.of(Share.REACH))) {
                            throw e;
                        }
                    }
                    double wider = 2 * reach;
                    cloud = generating(context, () -> divided.apply(wider));
                }
                return build.apply(cloud);
            });
            shares = null;
            cloud = operators.cloud();
            HeapBudget.collectGarbage(cloud);
            return operators;
        }
    }

    private <T> T generating(Context context, Supplier<T> work) {
        return root.section("cloud").locate(() -> context.timed("cloud", work));
    }

    /** Roughly how many points there will be, or 0 if that is not known. */
    public double estimatedPoints() {
        double points = generator.estimatePoints(domain);
        return points + layers.estimatePoints(domain, points);
    }

    /**
     * The one spacing that stands for a whole cloud in a study, which is the geometric mean of its points'. With layers that
     * mean falls by less than half at each refinement, so the generator's own mean spacing is taken.
     */
    public double meanSpacing(PointCloud cloud) {
        double points = layers.isEmpty() ? 0 : generator.estimatePoints(domain);
        return points > 0
                ? Math.pow(domain.volume() / points, 1.0 / domain.dimension())
                : Math.exp(IntStream.range(0, cloud.size())
                        .mapToDouble(i -> Math.log(cloud.spacing(i)))
                        .average()
                        .orElseThrow());
    }

    /** The layers are counted later, when their walls are known. */
    private double requireMemory() {
        double points = generator.estimatePoints(domain);
        HeapBudget.require(points / ranks.size(), domain.dimension(), "Use a larger spacing.");
        return points;
    }
}
