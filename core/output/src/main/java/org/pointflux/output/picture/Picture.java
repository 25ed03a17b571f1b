package org.pointflux.output.picture;

import java.awt.image.BufferedImage;
import org.pointflux.api.space.PointCloud;

/** Draws values on the clouds of one domain. */
public interface Picture {
    /** How the values on one cloud make the pixels of a picture. */
    interface Sampler {
        /** The value at each pixel, or NaN outside the domain. */
        double[] sample(double[] values);
    }

    Sampler sampler(PointCloud cloud);

    /** Draws pixels that a sampler gave. */
    BufferedImage draw(Scene scene, Scale scale, String title, String note);
}
