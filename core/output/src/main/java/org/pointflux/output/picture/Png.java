package org.pointflux.output.picture;

import java.awt.image.BufferedImage;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.pointflux.api.run.OutputFolder;

/** Encodes images. */
public final class Png {
    /** Deflate level 3: a third of the default's time, for a tenth more bytes. */
    private static final float SPEED = 0.6f;

    private Png() {}

    /** The bytes of a PNG file. */
    public static OutputFolder.Content of(BufferedImage image) {
        return out -> {
            ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
            ImageWriteParam parameters = writer.getDefaultWriteParam();
            parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            parameters.setCompressionQuality(SPEED);
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                writer.setOutput(stream);
                writer.write(null, new IIOImage(image, null, null), parameters);
            } finally {
                writer.dispose();
            }
        };
    }
}
