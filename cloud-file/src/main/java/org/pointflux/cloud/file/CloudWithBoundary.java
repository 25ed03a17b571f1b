package org.pointflux.cloud.file;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pointflux.api.Context;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.Face;
import org.pointflux.api.space.PointCloud;
import org.pointflux.api.space.PointCloudGenerator;

/**
 * A cloud whose file also defines its boundary, so that the case needs no shape.
 *
 * @param merged the rows to warn of
 */
record CloudWithBoundary(Domain domain, DistinctPoints points, List<Face> faces, List<Integer> merged)
        implements PointCloudGenerator {
    @Override
    public PointCloud generate(Domain ignored, Context context) {
        points.warnOfMerged(merged, context);
        Map<String, String> spellings = new HashMap<>();
        faces.stream().map(Face::boundary).distinct().forEach(name -> {
            String other = spellings.putIfAbsent(letters(name), name);
            if (other != null) {
                context.warn("The cloud has the boundaries \"" + other + "\" and \"" + name
                        + "\". If they are meant as one, spell them alike.");
            }
        });
        // Sorted by point, the faces form the same list whether the cloud is made whole or in parts under MPI.
        return points.cloud.withFaces(
                faces.stream().sorted(Comparator.comparingInt(Face::point)).toList());
    }

    /** A name without the differences that typing makes: case, the width of letters, and a closing full stop. */
    private static String letters(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.$", "");
    }

    @Override
    public Optional<Domain> ownDomain() {
        return Optional.of(domain);
    }

    @Override
    public double estimatePoints(Domain ignored) {
        return points.cloud.size();
    }

    @Override
    public boolean isUniform() {
        return false;
    }
}
