package org.pointflux.casefile.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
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
import org.pointflux.solver.cells.SliverMerging;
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
        // A cloud that brings its own boundary, such as a mesh, keeps all its points.
        if (generator.ownDomain().isPresent()) {
            return operators(
                    context,
                    check,
                    cloud -> cloud,
                    cloud -> builder.keepingAllPoints().build(domain, cloud, context));
        }
        return operators(
                context,
                check,
                cloud -> OutlineSnap.apply(domain, cloud),
                cloud -> mergesSlivers ? withoutSlivers(cloud, context) : builder.build(domain, cloud, context));
    }

    /** Builds the operators on the points of a checkpoint that does not know of merged slivers: none is moved, spared or merged. */
    public Operators unrepairedOperators(Context context, Consumer<PointCloud> check) {
        return operators(context, check, cloud -> cloud, cloud -> builder.build(domain, cloud, context));
    }

    private Operators operators(
            Context context,
            Consumer<PointCloud> check,
            UnaryOperator<PointCloud> repair,
            Function<PointCloud, Operators> build) {
        domain.shapes().forEach(shape -> shape.report(context));
        warnings.report(context);
        Operators operators;
        if (ranks.size() > 1) {
            operators = divided(context, check, repair, build);
        } else {
            PointCloud cloud = generating(context, () -> repair.apply(generator.generate(domain, context)));
            check.accept(cloud);
            operators = root.locate("", () -> build.apply(cloud));
        }
        HeapBudget.collectGarbage(operators.cloud());
        return operators;
    }

    private Operators withoutSlivers(PointCloud cloud, Context context) {
        List<String> warnings = Collections.synchronizedList(new ArrayList<>());
        Operators given = builder.build(domain, cloud, context.withWarnings(warnings::add));
        Operators operators = SliverMerging.apply(given, context);
        if (!operators.equals(given)) {
            // The builder's warning of thin cells gives way to one about those that are left.
            given.warnOfThinFeatures(context.withWarnings(warnings::remove));
            operators.warnOfThinFeatures(context);
        }
        warnings.forEach(context::warn);
        long merged =
                given.cloud().share().wholeSize() - operators.cloud().share().wholeSize();
        if (merged > 0) {
            context.count("merged_points", merged);
            context.note("Merged " + merged + (merged == 1 ? " sliver cell" : " sliver cells")
                    + " with neighbours, to keep the time step long.");
        }
        return operators;
    }

    /**
     * Builds the operators on a rank's share. Where the spacing changes abruptly the halo proves too narrow, and the
     * build is tried again with twice its width.
     */
    private Operators divided(
            Context context,
            Consumer<PointCloud> check,
            UnaryOperator<PointCloud> repair,
            Function<PointCloud, Operators> build) {
        CloudDistributor distributor = generating(
                context,
                () -> new CloudDistributor(
                        repair.apply(generator.generatePart(domain, ranks.rank(), ranks.size(), context)), ranks));
        return root.locate("", () -> {
            for (double reach = Math.max(LEAST_REACH, builder.reach()); ; reach *= 2) {
                double wanted = reach;
                PointCloud cloud = generating(context, () -> distributor.share(wanted));
                check.accept(cloud);
                HeapBudget.collectGarbage(cloud);
                try {
                    return build.apply(cloud);
                } catch (InputException e) {
                    if (reach > MOST_REACH || !e.key().equals(Optional.of(Share.REACH))) {
                        throw e;
                    }
                }
            }
        });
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
