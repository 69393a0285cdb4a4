package org.cglab.export;

import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.openxml4j.opc.ZipPackage;
import org.apache.poi.sl.usermodel.PictureData;
import org.apache.poi.sl.usermodel.Placeholder;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFPictureShape;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFTextShape;
import org.cglab.solver.Progress;
import org.openxmlformats.schemas.presentationml.x2006.main.CTPicture;

/** A PowerPoint deck with a picture on each slide, and the step's numbers in its notes and alt text. */
final class PptxWriter {
    private static final int LONG_SIDE_POINTS = 960;

    static {
        // Pictures then wait on disk, so memory does not grow with the number of slides.
        ZipPackage.setUseTempFilePackageParts(true);
    }

    private PptxWriter() {}

    static void write(Reel reel, Path file, Progress progress) throws IOException {
        ExportOptions options = reel.options();
        double scale = (double) LONG_SIDE_POINTS / Math.max(options.width(), options.height());
        Dimension page =
                new Dimension((int) Math.round(options.width() * scale), (int) Math.round(options.height() * scale));
        PngEncoder png = new PngEncoder(options);
        try (XMLSlideShow deck = new XMLSlideShow()) {
            deck.setPageSize(page);
            deck.getProperties().getCoreProperties().setTitle(options.title());
            deck.getProperties().getCoreProperties().setCreator("CG Lab");
            reel.forEach(progress, index -> {
                XSLFSlide slide = deck.createSlide();
                XSLFPictureShape picture = slide.createPicture(
                        deck.addPicture(png.encode(reel.pixels(index)), PictureData.PictureType.PNG));
                picture.setAnchor(new Rectangle2D.Double(0, 0, page.width, page.height));
                List<String> notes = Stream.concat(
                                Stream.of(options.title(), reel.description(index)), reel.working(index).stream())
                        .filter(line -> !line.isEmpty())
                        .toList();
                ((CTPicture) picture.getXmlObject()).getNvPicPr().getCNvPr().setDescr(String.join("\n", notes));
                for (XSLFTextShape shape : deck.getNotesSlide(slide).getPlaceholders()) {
                    if (shape.getTextType() == Placeholder.BODY) {
                        shape.clearText();
                        notes.forEach(line ->
                                shape.addNewTextParagraph().addNewTextRun().setText(line));
                    }
                }
            });
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                deck.write(out);
            }
        }
    }
}
