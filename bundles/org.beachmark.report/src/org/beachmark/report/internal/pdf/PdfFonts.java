package org.beachmark.report.internal.pdf;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * The letters of a PDF, as Type 3 fonts made of the system's outlines. So every script that the screen can show is
 * embedded and can be searched, also from the CFF collections that hold Japanese, which PDFBox cannot embed.
 */
final class PdfFonts {
    static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

    private static final int CODES = 100;
    private static final int EM = 1000;

    private record Letter(String family, int style, String text) {
        Font font() {
            return new Font(family, style, EM);
        }
    }

    private final Map<Letter, Integer> numbers = new LinkedHashMap<>();

    /** The operators that show a text in a font, at the origin of text space. */
    String show(String text, Font font) {
        StringBuilder shown = new StringBuilder();
        int current = -1;
        for (int letter : text.codePoints().toArray()) {
            int number = numbers.computeIfAbsent(
                    new Letter(font.getName(), font.getStyle(), Character.toString(letter)), key -> numbers.size());
            if (number / CODES != current) {
                shown.append(current < 0 ? "" : "> Tj ")
                        .append("/F" + number / CODES + " " + number(font.getSize2D()) + "Tf <");
                current = number / CODES;
            }
            shown.append(HexFormat.of().toHexDigits((byte) (number % CODES)));
        }
        return current < 0 ? "" : shown + "> Tj ";
    }

    /** The width of a text as it will be shown. */
    static double width(String text, Font font) {
        return font.getStringBounds(text, METRICS).getWidth();
    }

    /** The font resources, for all letters shown so far. */
    COSDictionary resources(PDDocument document) throws IOException {
        List<Letter> letters = List.copyOf(numbers.keySet());
        COSDictionary fonts = new COSDictionary();
        for (int first = 0; first < letters.size(); first += CODES) {
            fonts.setItem(
                    "F" + first / CODES,
                    font(letters.subList(first, Math.min(letters.size(), first + CODES)), document));
        }
        return fonts;
    }

    private static COSDictionary font(List<Letter> letters, PDDocument document) throws IOException {
        COSDictionary procedures = new COSDictionary();
        COSArray names = new COSArray(List.of(COSInteger.ZERO));
        COSArray widths = new COSArray();
        StringBuilder unicode = new StringBuilder(
                "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n/CMapName /Letters def /CMapType"
                        + " 2 def\n1 begincodespacerange <00> <ff> endcodespacerange\n" + letters.size()
                        + " beginbfchar\n");
        for (int code = 0; code < letters.size(); code++) {
            Letter letter = letters.get(code);
            Shape outline =
                    letter.font().createGlyphVector(METRICS, letter.text()).getOutline();

            double width = width(letter.text(), letter.font());
            String name = String.format(Locale.ROOT, "u%04X.c%d", letter.text().codePointAt(0), code);
            procedures.setItem(
                    name,
                    stream(
                            number(width) + "0 d0\n" + path(outline)
                                    + (outline.getBounds().isEmpty() ? "" : "f"),
                            document));
            names.add(COSName.getPDFName(name));
            widths.add(new COSFloat((float) width));
            unicode.append("<" + HexFormat.of().toHexDigits((byte) code) + "> <"
                    + HexFormat.of().formatHex(letter.text().getBytes(StandardCharsets.UTF_16BE)) + ">\n");
        }
        COSDictionary encoding = new COSDictionary();
        encoding.setItem(COSName.DIFFERENCES, names);
        COSDictionary font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, COSName.TYPE3);
        font.setItem(COSName.FONT_BBOX, array(-EM, -1.5f * EM, 2 * EM, EM));
        // Outlines have y downwards.
        font.setItem(COSName.FONT_MATRIX, array(1f / EM, 0, 0, -1f / EM, 0, 0));
        font.setItem(COSName.CHAR_PROCS, procedures);
        font.setItem(COSName.ENCODING, encoding);
        font.setInt(COSName.FIRST_CHAR, 0);
        font.setInt(COSName.LAST_CHAR, letters.size() - 1);
        font.setItem(COSName.WIDTHS, widths);
        font.setItem(
                COSName.TO_UNICODE,
                stream(unicode + "endbfchar\nendcmap CMapName currentdict /CMap defineresource pop end end", document));
        return font;
    }

    private static COSArray array(float... values) {
        COSArray array = new COSArray();
        array.setFloatArray(values);
        return array;
    }

    static COSStream stream(String content, PDDocument document) throws IOException {
        COSStream stream = document.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(content.getBytes(StandardCharsets.US_ASCII));
        }
        return stream;
    }

    /** A shape as path operators. */
    static String path(Shape shape) {
        StringBuilder path = new StringBuilder();
        double[] c = new double[6];
        double[] at = {0, 0};
        for (PathIterator parts = shape.getPathIterator(null); !parts.isDone(); parts.next()) {
            int kind = parts.currentSegment(c);
            double[] points =
                    switch (kind) {
                        case PathIterator.SEG_QUADTO ->
                            new double[] {
                                (at[0] + 2 * c[0]) / 3,
                                (at[1] + 2 * c[1]) / 3,
                                (c[2] + 2 * c[0]) / 3,
                                (c[3] + 2 * c[1]) / 3,
                                c[2],
                                c[3]
                            };
                        case PathIterator.SEG_CUBICTO -> c;
                        case PathIterator.SEG_CLOSE -> new double[0];
                        default -> Arrays.copyOf(c, 2);
                    };
            path.append(number(points)).append(operator(kind)).append('\n');
            at = points.length == 0 ? at : Arrays.copyOfRange(points, points.length - 2, points.length);
        }
        return path.toString();
    }

    /** PDF's operator for a kind of segment. It has no quadratic curves, so those are written as cubic ones. */
    private static char operator(int segment) {
        return switch (segment) {
            case PathIterator.SEG_MOVETO -> 'm';
            case PathIterator.SEG_LINETO -> 'l';
            case PathIterator.SEG_CLOSE -> 'h';
            default -> 'c';
        };
    }

    /** Numbers as PDF has them, each followed by a space. */
    static String number(double... values) {
        return Arrays.stream(values)
                .mapToObj(value ->
                        java.math.BigDecimal.valueOf(Math.round(1000 * value), 3)
                                        .stripTrailingZeros()
                                        .toPlainString() + " ")
                .collect(Collectors.joining());
    }
}
