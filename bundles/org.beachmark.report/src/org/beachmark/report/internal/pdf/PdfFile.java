package org.beachmark.report.internal.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.beachmark.core.internal.Product;

/** Binds finished sheets into a file, with a bookmark and a link for each section. */
record PdfFile(String title, String language) {
    private static final float HEIGHT = PDRectangle.A4.getHeight();

    /** A section, with the places of its line in the contents and of its heading. */
    record Section(String title, Sheets.Place listed, Sheets.Place start) {}

    byte[] bytes(Sheets sheets, List<Section> sections) {
        try (PDDocument document = new PDDocument()) {
            PDResources resources = new PDResources();
            resources.getCOSObject().setItem(COSName.FONT, sheets.fonts().resources(document));
            for (StringBuilder operators : sheets.pages()) {
                PDPage page = new PDPage(PDRectangle.A4);
                page.setResources(resources);
                String content = "1 0 0 -1 0 " + PdfFonts.number(HEIGHT) + "cm\n" + operators;
                page.getCOSObject().setItem(COSName.CONTENTS, PdfFonts.stream(content, document));
                document.addPage(page);
            }
            PDDocumentOutline outline = new PDDocumentOutline();
            for (Section section : sections) {
                outline.addLast(link(section, document));
            }
            document.getDocumentCatalog().setDocumentOutline(outline);
            document.getDocumentCatalog().setLanguage(language);
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("Beachmark " + Product.VERSION);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Links a section's line in the contents to it, and gives its bookmark. */
    private static PDOutlineItem link(Section section, PDDocument document) throws IOException {
        PDPageXYZDestination start = new PDPageXYZDestination();
        start.setPage(document.getPage(section.start().page()));
        start.setTop((int) (HEIGHT - section.start().y() + Sheets.GAP));

        float line = (float) Type.BODY.leading();
        PDAnnotationLink link = new PDAnnotationLink();
        link.setRectangle(new PDRectangle(
                (float) Sheets.LEFT, (float) (HEIGHT - section.listed().y() - line), (float) Sheets.WIDTH, line));
        link.setBorder(new COSArray(List.of(COSInteger.ZERO, COSInteger.ZERO, COSInteger.ZERO)));
        link.setDestination(start);
        PDPage contents = document.getPage(section.listed().page());
        List<PDAnnotation> links = contents.getAnnotations();
        links.add(link);
        contents.setAnnotations(links);

        PDOutlineItem bookmark = new PDOutlineItem();
        bookmark.setTitle(section.title());
        bookmark.setDestination(start);
        return bookmark;
    }
}
