package org.pointflux.casefile.space;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pointflux.api.InputException;
import org.pointflux.api.Kind;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.PointCloudGenerator;
import org.pointflux.api.space.Shape;
import org.pointflux.casefile.reader.CaseReader;
import org.pointflux.casefile.reader.Section;
import org.pointflux.kernel.place.PlaceFunction;

/** The sections [[shape]]. A cloud that brings its own boundary needs none. */
public record CaseShapes(Optional<Domain> domain) {
    private static final int MOST_SHAPES = 10_000;

    public static CaseShapes read(CaseReader reader) {
        List<Section> sections = reader.root().sections("shape");
        if (sections.size() > MOST_SHAPES) {
            throw reader.root()
                    .fault(
                            "shape",
                            "a case may have " + MOST_SHAPES + " [[shape]] sections; put more holes in a file.");
        }
        Shape[] shapes = sections.stream()
                .map(section -> reader.choose(Kind.SHAPE, section, provider -> List.of())
                        .create(Shape.Provider::create))
                .toArray(Shape[]::new);
        return new CaseShapes(
                shapes.length == 0
                        ? Optional.empty()
                        : Optional.of(reader.root()
                                .locate(
                                        "shape",
                                        () -> Domain.of(shapes[0], Arrays.copyOfRange(shapes, 1, shapes.length)))));
    }

    /** Gives expressions the distances {@code wall}, to any boundary, and {@code d}, to the nearest hole. */
    public CaseReader extend(CaseReader reader) {
        if (domain.isEmpty()) {
            return reader;
        }
        Domain region = domain.get();
        Supplier<List<Shape>> holes = Suppliers.memoize(() -> Stream.concat(
                        region.shapes().get(0).holes().stream(),
                        region.shapes().stream().skip(1))
                .toList());
        return reader.within(region)
                .with(
                        "wall",
                        new PlaceFunction(
                                region.dimension(), place -> region.distance(place, Double.POSITIVE_INFINITY)))
                .with("d", new PlaceFunction(region.dimension(), place -> nearest(holes.get(), place)));
    }

    /** The domain that a generator is to fill. */
    public Domain filledBy(PointCloudGenerator generator, Section root) {
        if (generator.ownDomain().isPresent() == domain.isPresent()) {
            throw root.fault(
                    "shape",
                    domain.isPresent()
                            ? "this cloud brings its own boundary, so the case takes no [[shape]]. Remove them."
                            : "a case needs [[shape]] sections: the outline, then any holes.");
        }
        return generator
                .ownDomain()
                .orElseGet(() -> root.section("cloud").locate(() -> generator.resolvable(domain.orElseThrow())));
    }

    private static double nearest(List<Shape> holes, double[] position) {
        if (holes.isEmpty()) {
            throw new InputException(
                    "d is the distance to the nearest hole, and the domain has none. Use wall, the distance to any boundary.");
        }
        double least = Double.POSITIVE_INFINITY;
        for (Shape hole : holes) {
            least = hole.distance(position, least);
        }
        return least;
    }
}
