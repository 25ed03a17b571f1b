package org.pointflux.geometry.raster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.pointflux.api.InputException;
import org.pointflux.input.Numbers;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The file NAME.aux.xml, in which GDAL and ArcGIS keep what a raster's format cannot hold, and later corrections. As in
 * GDAL, it overrides the raster's own header.
 */
public final class AuxiliaryFile {
    /** What it may state about the place and the values of the cells. */
    enum Item {
        SYSTEM("SRS"),
        TRANSFORM("GeoTransform"),
        NO_DATA("PAMRasterBand[@band=1]/NoDataValue"),
        SCALE("PAMRasterBand[@band=1]/Scale"),
        OFFSET("PAMRasterBand[@band=1]/Offset"),
        UNIT("PAMRasterBand[@band=1]/UnitType");

        private final String element;

        Item(String element) {
            this.element = element;
        }
    }

    private static final int NUMBERS_OF_TRANSFORM = 6;

    private final Path path;
    private final Map<Item, String> items = new EnumMap<>(Item.class);

    /** Reads the file beside a raster. Without one, it states nothing. */
    public AuxiliaryFile(Path raster) {
        path = raster.resolveSibling(raster.getFileName() + ".aux.xml");
        if (Files.isRegularFile(path)) {
            try (InputStream in = Files.newInputStream(path)) {
                read(in);
            } catch (IOException | SAXException e) {
                throw new InputException(path + " cannot be read; mend or remove it. " + e.getMessage(), e);
            } catch (ParserConfigurationException | XPathExpressionException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private void read(InputStream in)
            throws IOException, SAXException, ParserConfigurationException, XPathExpressionException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        DocumentBuilder parser = factory.newDocumentBuilder();
        // The default handler would print each error too.
        parser.setErrorHandler(new DefaultHandler());
        Document document = parser.parse(in);
        XPath finder = XPathFactory.newDefaultInstance().newXPath();
        for (Item item : Item.values()) {
            String text =
                    finder.evaluate("/PAMDataset/" + item.element, document).strip();
            if (!text.isEmpty()) {
                items.put(item, text);
            }
        }
    }

    /** All that bears on a run, if anything does. That leaves out the statistics which a GIS adds on showing a raster. */
    public Optional<String> statements() {
        return items.isEmpty() ? Optional.empty() : Optional.of(items.toString());
    }

    Optional<String> text(Item item) {
        return Optional.ofNullable(items.get(item));
    }

    Optional<Double> number(Item item) {
        return text(item).map(text -> Numbers.parse(text, path::toString));
    }

    /** GDAL's geotransform: the x of the outer corner, and its steps for a column and a row; then the same for y. */
    Optional<double[]> transform() {
        return text(Item.TRANSFORM).map(text -> {
            String[] parts = text.split(",", -1);
            if (parts.length != NUMBERS_OF_TRANSFORM) {
                throw new InputException(path + ": its GeoTransform must have six numbers; mend or remove it.");
            }
            return Stream.of(parts)
                    .mapToDouble(part -> Numbers.parse(part.strip(), path::toString))
                    .toArray();
        });
    }
}
