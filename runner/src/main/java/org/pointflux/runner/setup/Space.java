package org.pointflux.runner.setup;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.function.Consumer;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.OperatorBuilder;
import org.pointflux.api.space.Operators;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.runner.casefile.CaseReader;
import org.pointflux.runner.casefile.Section;

/** The part of a case that makes the operators. It needs no equation. */
@Singleton
public final class Space {

    private final Section root;
    private final Domain domain;
    private final PointCloudGenerator generator;
    private final OperatorBuilder builder;

    @Inject
    Space(CaseReader reader, Domain domain, PointCloudGenerator generator, OperatorBuilder builder) {
        this.root = reader.root();
        this.domain = domain;
        this.generator = generator;
        this.builder = builder;
        root.section("cloud").locate(this::requireMemory);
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
        PointCloud cloud =
                root.section("cloud").locate(() -> context.timed("cloud", () -> generator.generate(domain, context)));
        check.accept(cloud);
        Operators operators = root.locate("", () -> builder.build(domain, cloud, context));
        Heap.tidy();
        return operators;
    }

    /** Roughly how many points there will be, or 0 if that is not known. */
    public double estimatedPoints() {
        return generator.estimatePoints(domain);
    }

    private double requireMemory() {
        double points = estimatedPoints();
        Heap.require(points, domain.dimension());
        return points;
    }
}
