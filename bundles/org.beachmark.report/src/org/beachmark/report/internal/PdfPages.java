package org.beachmark.report.internal;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.beachmark.charts.internal.ChartPainter;
import org.beachmark.charts.internal.Pictures;
import org.beachmark.charts.internal.View;
import org.beachmark.core.internal.Product;
import org.beachmark.core.results.Figure;
import org.beachmark.core.results.Step;

/** The report on A4 pages. Lengths are in points, from the top left. */
final class PdfPages implements Pages {
    private static final double LEFT = 54;
    private static final double WIDTH = PDRectangle.A4.getWidth() - 2 * LEFT;
    private static final double TOP = 50;
    private static final double BOTTOM = PDRectangle.A4.getHeight() - 58;
    private static final double LEADING = 1.35;
    private static final double GAP = 9;
    private static final int CHART_WIDTH = 440;
    private static final int CHART_HEIGHT = 340;
    private static final int MAX_ROWS = 300;
    private static final int MAX_CELLS = 50_000;
    private static final int MAX_COLUMNS = 8;
    private static final Font BODY = new Font(Font.SANS_SERIF, Font.PLAIN, 9);
    private static final Font SMALL = BODY.deriveFont(7.5f);
    private static final Color INK = new Color(0x222222);
    private static final Color QUIET = new Color(0x5C5C5C);
    private static final Color RULE = new Color(0xD5D5D5);
    private static final Color BLUE = new Color(0x0072B2);

    private final String title;
    private final PdfFonts fonts = new PdfFonts();
    private final List<StringBuilder> pages = new ArrayList<>();
    private double y = BOTTOM;

    PdfPages(String title) {
        this.title = title;
    }

    @Override
    public Capacity capacity() {
        return new Capacity(MAX_ROWS, MAX_CELLS);
    }

    @Override
    public void text(Style style, String text) {
        if (text.isEmpty()) {
            return;
        }
        switch (style) {
            case TITLE -> paragraph(text, BODY.deriveFont(Font.BOLD, 18), INK, 0);
            case SECTION -> {
                room(140, 20);
                paragraph(text, BODY.deriveFont(Font.BOLD, 13), INK, 0);
                box(LEFT, y + 1, WIDTH, 1.2, BLUE);
                y += 3;
            }
            case HEADING -> {
                room(110, 9);
                paragraph(text, BODY.deriveFont(Font.BOLD, 10.5f), INK, 0);
            }
            case VERDICT -> marked(text, BODY.deriveFont(10.5f), new Color(0xEAF4FA), BLUE);
            case WARNING -> marked(text, BODY, new Color(0xFFF5DD), new Color(0xE69F00));
            case FAILURE -> marked(text, BODY, new Color(0xFDECE4), new Color(0xD55E00));
            default -> {
                room(0, 3);
                paragraph(text, BODY, QUIET, 0);
            }
        }
    }

    @Override
    public void steps(List<Step> steps) {
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            room(52, 4);
            paragraph(i + 1 + ". " + step.title(), BODY.deriveFont(Font.BOLD), INK, 0);
            paragraph(step.formula(), BODY, INK, 14);
            paragraph(step.numbers(), BODY, INK, 14);
            paragraph(step.source().isEmpty() ? "" : Messages.SOURCE.text(step.source()), SMALL, QUIET, 14);
        }
    }

    @Override
    public void figures(List<Figure> figures) {
        double width = (WIDTH - GAP) / 2;
        double height = width * CHART_HEIGHT / CHART_WIDTH;
        Font bold = BODY.deriveFont(Font.BOLD);
        for (int first = 0; first < figures.size(); first += 2) {
            List<Figure> pair = figures.subList(first, Math.min(figures.size(), first + 2));
            List<List<String>> captions = pair.stream()
                    .map(figure -> wrap(Pictures.caption(figure, CHART_WIDTH), SMALL, width))
                    .toList();
            double head = pair.stream()
                    .mapToDouble(figure -> wrap(figure.title(), bold, width).size() * leading(bold))
                    .max()
                    .orElse(0);
            double foot = captions.stream()
                    .mapToDouble(caption -> caption.size() * leading(SMALL))
                    .max()
                    .orElse(0);
            room(head + height + foot, 10);
            for (int i = 0; i < pair.size(); i++) {
                double x = LEFT + i * (width + GAP);
                Graphics2D graphics = graphics(pages.size() - 1);
                graphics.translate(x, y + head);
                graphics.scale(width / CHART_WIDTH, width / CHART_WIDTH);
                ChartPainter.standard().paint(pair.get(i), View.WHOLE, graphics, CHART_WIDTH, CHART_HEIGHT);
                lines(wrap(pair.get(i).title(), bold, width), bold, INK, x, y);
                lines(captions.get(i), SMALL, QUIET, x, y + head + height);
            }
            y += head + height + foot;
        }
    }

    @Override
    public void table(Grid grid, List<List<String>> all) {
        // A number must never wrap, so a wide table comes in parts, each led by the first column.
        int columns = all.isEmpty() ? 0 : all.get(0).size();
        if (grid != Grid.NUMBERS || columns <= MAX_COLUMNS) {
            part(grid, all);
            return;
        }
        int each = (int) Math.ceil((columns - 1.0) / Math.ceil((columns - 1.0) / (MAX_COLUMNS - 1)));
        for (int first = 1; first < columns; first += each) {
            int from = first;
            room(90, 4);
            part(
                    grid,
                    all.stream()
                            .map(row -> Stream.concat(
                                            Stream.of(row.get(0)),
                                            row.stream().skip(from).limit(each))
                                    .toList())
                            .toList());
        }
    }

    private void part(Grid grid, List<List<String>> all) {
        List<List<String>> rows = all.subList(0, Math.min(all.size(), MAX_ROWS + 1));
        Font font = grid == Grid.NUMBERS ? SMALL : BODY.deriveFont(8.5f);
        double[] widths = widths(grid, rows, font);
        room(0, 4);
        for (int i = 0; i < rows.size(); i++) {
            List<String> cells = rows.get(i);
            if (grid == Grid.INPUTS && cells.size() == 1) {
                room(40, 4);
                paragraph(cells.get(0), font.deriveFont(Font.BOLD), INK, 0);
                continue;
            }
            if (room(3 * leading(font), 0) && i > 0 && grid == Grid.NUMBERS) {
                row(rows.get(0), widths, font.deriveFont(Font.BOLD), true);
            }
            row(
                    cells,
                    widths,
                    i == 0 && (grid == Grid.NUMBERS || grid == Grid.VALUES) ? font.deriveFont(Font.BOLD) : font,
                    grid == Grid.NUMBERS);
        }
        text(
                Style.QUIET,
                all.size() > rows.size() ? Messages.MORE_ROWS_ARE_IN_HTML_REPORT.text(all.size() - rows.size()) : "");
    }

    /**
     * Each column as wide as it would like; where that is too much, the widest give way. A header of numbers may wrap.
     */
    private static double[] widths(Grid grid, List<List<String>> rows, Font font) {
        double[] widths = new double[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; rows.get(i).size() == widths.length && j < widths.length; j++) {
                Font own = i == 0 ? font.deriveFont(Font.BOLD) : font;
                String cell = rows.get(i).get(j);
                double least = i == 0 && grid == Grid.NUMBERS
                        ? Math.max(
                                PdfFonts.width(cell, own) / (widths.length > 5 ? 2.5 : 1),
                                Arrays.stream(cell.split(" "))
                                        .mapToDouble(word -> PdfFonts.width(word, own))
                                        .max()
                                        .orElse(0))
                        : PdfFonts.width(cell, own);
                widths[j] = Math.max(widths[j], least + GAP + 0.5);
            }
        }
        for (double cap = WIDTH; Arrays.stream(widths).sum() > WIDTH; cap *= 0.98) {
            for (int j = 0; j < widths.length; j++) {
                widths[j] = Math.min(widths[j], cap);
            }
        }
        return widths;
    }

    private void row(List<String> cells, double[] widths, Font font, boolean right) {
        List<List<String>> wrapped = IntStream.range(0, cells.size())
                .mapToObj(j -> wrap(cells.get(j), font, widths[j] - GAP))
                .toList();
        for (int line = 0; line < wrapped.stream().mapToInt(List::size).max().orElse(0); line++) {
            room(leading(font), 0);
            double x = LEFT;
            for (int j = 0; j < cells.size(); j++) {
                String text = line < wrapped.get(j).size() ? wrapped.get(j).get(line) : "";
                lines(List.of(text), font, INK, right ? x + widths[j] - PdfFonts.width(text, font) : x, y);
                x += widths[j];
            }
            y += leading(font);
        }
        box(LEFT, y + 0.5, Arrays.stream(widths).sum(), 0.4, RULE);
        y += 1.5;
    }

    private void marked(String text, Font font, Color ground, Color edge) {
        room(3 * leading(font), 5);
        for (String line : wrap(text, font, WIDTH - 2 * GAP)) {
            room(leading(font), 0);
            box(LEFT, y - 1, WIDTH, leading(font) + 3, ground);
            box(LEFT, y - 1, 3, leading(font) + 3, edge);
            lines(List.of(line), font, INK, LEFT + GAP, y);
            y += leading(font) + 1;
        }
        y += 2;
    }

    private void paragraph(String text, Font font, Color colour, double indent) {
        for (String line : wrap(text, font, WIDTH - indent)) {
            room(leading(font), 0);
            lines(List.of(line), font, colour, LEFT + indent, y);
            y += leading(font);
        }
    }

    /** Skips some space, or starts a page if the height would not fit after it. Says whether it started one. */
    private boolean room(double height, double skip) {
        boolean full = y + skip + height > BOTTOM;
        if (full) {
            pages.add(new StringBuilder());
        }
        y = full ? TOP : y + skip;
        return full;
    }

    private static double leading(Font font) {
        return LEADING * font.getSize2D();
    }

    /** At spaces where it can, otherwise between letters. */
    private static List<String> wrap(String text, Font font, double width) {
        List<String> lines = new ArrayList<>();
        String plain = TextReport.plain(text);
        int start = 0;
        while (start < plain.length()) {
            int end = plain.offsetByCodePoints(start, 1);
            while (end < plain.length()
                    && PdfFonts.width(plain.substring(start, plain.offsetByCodePoints(end, 1)), font) <= width) {
                end = plain.offsetByCodePoints(end, 1);
            }
            int space = plain.lastIndexOf(' ', end);
            end = end < plain.length() && space > start ? space + 1 : end;
            lines.add(plain.substring(start, end).stripTrailing());
            start = end;
        }
        return lines;
    }

    private void lines(List<String> lines, Font font, Color colour, double x, double top) {
        Graphics2D graphics = graphics(pages.size() - 1);
        graphics.setFont(font);
        graphics.setColor(colour);
        for (int i = 0; i < lines.size(); i++) {
            graphics.drawString(lines.get(i), (float) x, (float) (top + font.getSize2D() + i * leading(font)));
        }
    }

    private void box(double x, double top, double width, double height, Color colour) {
        Graphics2D graphics = graphics(pages.size() - 1);
        graphics.setColor(colour);
        graphics.fill(new Rectangle2D.Double(x, top, width, height));
    }

    private Graphics2D graphics(int page) {
        return new PdfGraphics(pages.get(page), fonts, new GraphicContext());
    }

    @Override
    public byte[] bytes() {
        try (PDDocument document = new PDDocument()) {
            PDResources resources = new PDResources();
            for (int i = 0; i < pages.size(); i++) {
                Graphics2D footer = graphics(i);
                String count = Messages.PAGE_OF.text(i + 1, pages.size());
                footer.setFont(SMALL);
                footer.setColor(QUIET);
                footer.drawString(wrap(title + " ", SMALL, WIDTH - 80).get(0), (float) LEFT, (float) BOTTOM + 26);
                footer.drawString(count, (float) (LEFT + WIDTH - PdfFonts.width(count, SMALL)), (float) BOTTOM + 26);
                PDPage page = new PDPage(PDRectangle.A4);
                page.setResources(resources);
                page.getCOSObject()
                        .setItem(
                                COSName.CONTENTS,
                                PdfFonts.stream(
                                        "1 0 0 -1 0 " + PdfFonts.number(PDRectangle.A4.getHeight()) + "cm\n"
                                                + pages.get(i),
                                        document));
                document.addPage(page);
            }
            resources.getCOSObject().setItem(COSName.FONT, fonts.resources(document));
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("Beachmark " + Product.VERSION);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
