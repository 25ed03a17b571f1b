package org.pointflux.runner.setup;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;
import org.pointflux.api.Context;
import org.pointflux.api.InputException;
import org.pointflux.api.Messages;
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
    /** A lower bound on the heap that a run needs for each point, in one, two and three dimensions. */
    private static final List<Integer> BYTES_PER_POINT = List.of(300, 750, 1200);

    private static final double MOST_POINTS = 80e6;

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
        return root.locate("", () -> builder.build(domain, cloud, context));
    }

    /** Roughly how many points there will be, or 0 if that is not known. */
    public double estimatedPoints() {
        return generator.estimatePoints(domain);
    }

    private double requireMemory() {
        double points = estimatedPoints();
        double bytes = points * BYTES_PER_POINT.get(domain.dimension() - 1);
        long available = Runtime.getRuntime().maxMemory();
        if (bytes > available || points > MOST_POINTS) {
            throw new InputException("the cloud would have about " + Messages.number(points, 2) + " points and need "
                    + Messages.number(bytes / 1e9, 2) + " GB; this process may use "
                    + Messages.number(available / 1e9, 2)
                    + " GB and hold " + Messages.number(MOST_POINTS) + " points. Use a larger spacing.");
        }
        return points;
    }
}
