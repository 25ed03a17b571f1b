package org.pointflux.casefile.space;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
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

    public Discretization(
            CaseReader reader, Domain domain, PointCloudGenerator generator, OperatorChoice operators, Ranks ranks) {
        this.ranks = ranks;
        this.root = reader.root();
        this.warnings = reader.warnings();
        this.domain = domain;
        this.generator = generator;
        this.builder = operators.builder();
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
        domain.shapes().forEach(shape -> shape.report(context));
        warnings.report(context);
        Operators operators = ranks.size() > 1 ? divided(context, check) : whole(context, check);
        HeapBudget.collectGarbage(operators.cloud());
        return operators;
    }

    private Operators whole(Context context, Consumer<PointCloud> check) {
        PointCloud cloud = generating(context, () -> generator.generate(domain, context));
        check.accept(cloud);
        return root.locate("", () -> builder.build(domain, cloud, context));
    }

    /**
     * Builds the operators on a rank's share. Where the spacing changes abruptly the halo proves too narrow, and the
     * build is tried again with twice its width.
     */
    private Operators divided(Context context, Consumer<PointCloud> check) {
        CloudDistributor distributor = generating(
                context,
                () -> new CloudDistributor(generator.generatePart(domain, ranks.rank(), ranks.size(), context), ranks));
        return root.locate("", () -> {
            for (double reach = Math.max(LEAST_REACH, builder.reach()); ; reach *= 2) {
                double wanted = reach;
                PointCloud cloud = generating(context, () -> distributor.share(wanted));
                check.accept(cloud);
                HeapBudget.collectGarbage(cloud);
                try {
                    return builder.build(domain, cloud, context);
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
