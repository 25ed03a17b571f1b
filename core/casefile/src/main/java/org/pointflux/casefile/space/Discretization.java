package org.pointflux.casefile.space;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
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
    private final OperatorBuilder builder;
    private final boolean mergesSlivers;

    public Discretization(
            CaseReader reader, Domain domain, PointCloudGenerator generator, OperatorChoice operators, Ranks ranks) {
        this.ranks = ranks;
        this.root = reader.root();
        this.warnings = reader.warnings();
        this.domain = domain;
        this.generator = generator;
        this.builder = operators.builder();
        this.mergesSlivers = operators.mergesSlivers();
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
            return supply.build(cloud -> CellRepair.build(builder, domain, Map.of(), cloud, context));
        }
        // The cloud is made again, and the user has heard its messages.
        Domain closed = plugged.get().domain();
        supply.fill(closed, Context.of(context.threads(), warning -> {}), /* snaps= */ true);
        return supply.build(
                cloud -> CellRepair.build(builder, closed, plugged.get().plugs(), cloud, context));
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
        private @Nullable CloudDistributor distributor;

        Supply(Context context) {
            this.context = context;
        }

        /** Generates the points of a region, with the generator's messages going to a listener. */
        void fill(Domain region, Context listener, boolean snaps) {
            cloud = generating(context, () -> {
                PointCloud own = ranks.size() == 1
                        ? generator.generate(region, listener)
                        : generator.generatePart(region, ranks.rank(), ranks.size(), listener);
                PointCloud placed = snaps ? OutlineSnap.apply(region, own) : own;
                distributor = ranks.size() == 1 ? null : new CloudDistributor(placed, ranks);
                return distributor == null ? placed : distributor.share(leastReach);
            });
        }

        /** Where the spacing changes abruptly a rank's halo proves too narrow, and the build is tried again with twice its width. */
        Operators build(Function<PointCloud, Operators> build) {
            Operators operators = root.locate("", () -> {
                CloudDistributor divided = distributor;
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
                    cloud = generating(context, () -> divided.share(wider));
                }
                return build.apply(cloud);
            });
            distributor = null;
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
        return generator.estimatePoints(domain);
    }

    private double requireMemory() {
        double points = estimatedPoints();
        HeapBudget.require(points / ranks.size(), domain.dimension());
        return points;
    }
}
