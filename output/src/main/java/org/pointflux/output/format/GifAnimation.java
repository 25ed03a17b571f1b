package org.pointflux.output.format;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.pointflux.api.Option;
import org.pointflux.api.Settings;
import org.pointflux.api.physics.ConservationLaw;
import org.pointflux.api.run.OutputFolder;
import org.pointflux.api.run.OutputFormat;
import org.pointflux.api.run.Solution;
import org.pointflux.api.space.Domain;
import org.pointflux.output.PictureStyle;
import org.pointflux.output.Png;

/** All frames as one looping picture. Of a long series it keeps every second frame, then every fourth, and so on. */
public final class GifAnimation implements OutputFormat {
    private static final String FILE = "animation.gif";
    private static final int MOST_FRAMES = 400;
    private static final int CENTISECONDS = 600;

    private final Frames frames;

    /** As PNG, which is a twentieth of the size. */
    private final NavigableMap<Integer, byte[]> kept = new TreeMap<>();

    private int stride = 1;

    private GifAnimation(Frames frames) {
        this.frames = frames;
    }

    @Override
    public List<String> files() {
        return List.of(FILE);
    }

    @Override
    public void write(int frame, Solution solution, OutputFolder folder) throws IOException {
        stride *= kept.size() > MOST_FRAMES ? 2 : 1;
        kept.keySet().removeIf(earlier -> earlier % stride != 0);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Png.of(frames.draw(solution)).writeTo(bytes);
        kept.put(frame, bytes.toByteArray());
    }

    @Override
    public void close(boolean finished, OutputFolder folder) throws IOException {
        if (!kept.isEmpty()) {
            folder.write(FILE, this::encode);
        }
    }

    private void encode(OutputStream out) throws IOException {
        int delay = Math.max(4, Math.min(80, CENTISECONDS / kept.size()));
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        ImageWriteParam parameters = writer.getDefaultWriteParam();
        parameters.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            for (Map.Entry<Integer, byte[]> frame : kept.entrySet()) {
                BufferedImage image =
                        ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(frame.getValue())));
                IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), parameters);
                boolean last = frame.getKey().equals(kept.lastKey());
                describe(
                        metadata,
                        last ? Math.max(100, delay) : delay,
                        frame.getKey().equals(kept.firstKey()));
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
    public static final class Provider implements OutputFormat.Provider {
        @Override
        public String name() {
            return "gif";
        }

        @Override
        public String description() {
            return "The frames as animation.gif; set output.every to have some.";
        }

        @Override
        public List<Option<?>> options() {
            return PictureStyle.OPTIONS;
        }

        @Override
        public OutputFormat create(Settings settings, Domain domain, ConservationLaw law) {
            return new GifAnimation(new Frames(settings, domain, law));
        }
    }
}
