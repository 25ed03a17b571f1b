package org.pointflux.norm.uniform;

import java.util.Arrays;
import org.pointflux.api.Context;
import org.pointflux.api.Settings;
import org.pointflux.api.space.Domain;
import org.pointflux.api.space.NormOptimizer;
import org.pointflux.api.space.Stencil;

/** Divides the domain's volume equally among the points. */
public final class UniformNorm implements NormOptimizer {
    private UniformNorm() {}

    @Override
    public double[] volumes(Domain domain, Stencil stencil, Context context) {
        double[] volumes = new double[stencil.cloud().size()];
        Arrays.fill(volumes, domain.volume() / stencil.cloud().share().wholeSize());
        return volumes;
    }

    /** Offers {@code uniform}. */
    public static final class Provider implements NormOptimizer.Provider {
        @Override
        public String name() {
            return "uniform";
        }

        @Override
        public String description() {
            return "The same volume for every point. For comparison: it is less accurate.";
        }

        @Override
        public NormOptimizer create(Settings settings) {
            return new UniformNorm();
        }
    }
}
