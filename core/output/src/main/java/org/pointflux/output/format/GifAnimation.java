package org.pointflux.output.format;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.run.OutputFormat;
import org.pointflux.api.run.Solution;
import org.pointflux.output.picture.Painter;

/**
 * All frames as one looping picture. It is made from their files, so it survives a restart. A long series is thinned.
 */
public final class GifAnimation implements OutputFormat {
    private static final String FILE = "animation.gif";
    private static final int MOST_FRAMES = 400;
    private static final int CENTISECONDS = 600;

    private final PictureFrames frames;

    private int count;

    private GifAnimation(PictureFrames frames) {
        this.frames = frames;
    }

    @Override
    public List<String> files() {
        return List.of(FILE);
    }

    @Override
    public void write(int frame, Solution solution, OutputFolder folder) throws IOException {
        frames.write(frame, solution, folder);
        count = frame + 1;
    }

    @Override
    public void resume(List<Double> times, OutputFolder folder) {
        count = times.size();
    }

    @Override
    public void close(OutputFolder folder) throws IOException {
        int stride = 1 + count / MOST_FRAMES;
        List<Path> kept = IntStream.range(0, count)
                .filter(frame -> frame % stride == 0 || frame == count - 1)
                .mapToObj(frames::name)
                .filter(folder::has)
                .map(folder::path)
                .toList();
        if (!kept.isEmpty()) {
            folder.write(FILE, out -> encode(kept, out));
        }
    }

    private static void encode(List<Path> kept, OutputStream out) throws IOException {
        int delay = Math.max(4, Math.min(80, CENTISECONDS / kept.size()));
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        ImageWriteParam parameters = writer.getDefaultWriteParam();
        parameters.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            for (int k = 0; k < kept.size(); k++) {
                BufferedImage image = ImageIO.read(kept.get(k).toFile());
                if (image == null) {
                    throw new IOException(kept.get(k) + " is no longer a picture");
                }
                IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), parameters);
                describe(metadata, k == kept.size() - 1 ? Math.max(100, delay) : delay, k == 0);
                writer.writeToSequence(new IIOImage(image, null, metadata), parameters);
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private static void describe(IIOMetadata metadata, int delay, boolean first) throws IOException {
        String format = metadata.getNativeMetadataFormatName();
        IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(format);
        ((IIOMetadataNode) root.getElementsByTagName("GraphicControlExtension").item(0))
                .setAttribute("delayTime", Integer.toString(delay));
        // The default table is a generic one; without it the writer takes the image's own palette.
        org.w3c.dom.Node table = root.getElementsByTagName("LocalColorTable").item(0);
        if (table != null) {
            root.removeChild(table);
        }
        if (first) {
            IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
            loop.setAttribute("applicationID", "NETSCAPE");
            loop.setAttribute("authenticationCode", "2.0");
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
        }
        metadata.setFromTree(format, root);
    }

    /** Offers {@code gif}. */
    public static final class Provider implements PictureProvider {
        @Override
        public String name() {
            return "gif";
        }

        @Override
        public String description() {
            return "The PNG frames, and animation.gif made of them; set output.every to have some.";
        }

        @Override
        public OutputFormat create(Painter painter, List<String> variables) {
            return new GifAnimation(new PictureFrames(painter, variables));
        }
    }
}
