package org.beachmark.report.internal.pdf;

import static org.beachmark.report.internal.pdf.Sheets.GAP;
import static org.beachmark.report.internal.pdf.Sheets.LEFT;
import static org.beachmark.report.internal.pdf.Sheets.WIDTH;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.results.Step;
import org.beachmark.report.internal.formulas.Typesetter;
import org.beachmark.report.internal.pages.Grid;
import org.beachmark.report.internal.pages.Pages;
import org.beachmark.report.internal.pdf.Sheets.Place;

/** The report on A4 pages. */
public final class PdfPages implements Pages {
    static final Color FAILED = new Color(0xFDECE4);

    private static final Color BLUE = new Color(0x0072B2);
    private static final List<Double> FACT_SHARES = List.of(0.5, 0.12, 0.16, 0.22);
    private static final double SIGNING_HEIGHT = 42;
    private static final int MOST_LINES_IN_A_BOX = 20;
    private static final double FORMULA_SIZE = 9.3;

    /** The space around a section's heading, and some more, so that it does not end a page with one line. */
    private static final double SECTION_ROOM = 62;

    private static final double INDENT = 16;
    private static final double KEPT_WHOLE = 110;

    /** A last page that is filled no further than this is worth saving, in a report of no more pages than that. */
    private static final double NEARLY_EMPTY = 230;

    private static final int MOST_PAGES_SET_TWICE = 40;

    private final Sheets sheets;
    private final List<Place> listed = new ArrayList<>();
    private final List<PdfFile.Section> sections = new ArrayList<>();

    private PdfPages(Sheets.Spacing spacing) {
        sheets = new Sheets(spacing);
    }

    /** The file of some content, which is asked for again if a tighter setting may save a nearly empty last page. */
    public static byte[] bytes(Imprint imprint, Consumer<Pages> content) {
        PdfPages pages = set(content, Sheets.Spacing.USUAL);
        Place end = pages.sheets.here();
        if (end.y() < NEARLY_EMPTY && end.page() > 0 && end.page() < MOST_PAGES_SET_TWICE) {
            PdfPages tight = set(content, Sheets.Spacing.TIGHT);
            pages = tight.sheets.here().page() < end.page() ? tight : pages;
        }
        pages.footers(imprint.footer());
        return new PdfFile(imprint.title(), imprint.language()).bytes(pages.sheets, pages.sections);
    }

    private static PdfPages set(Consumer<Pages> content, Sheets.Spacing spacing) {
        PdfPages pages = new PdfPages(spacing);
        content.accept(pages);
        // A last heading with nothing under it is still waiting.
        pages.sheets.room(0, -GAP);
        return pages;
    }

    @Override
    public void titleBlock(List<Field> facts, List<Field> people, String signature) {
        List<Field> signed = people.stream()
                .flatMap(person -> Stream.of(person, new Field(signature, "")))
                .toList();
        sheets.skip(8);
        boxes(facts, FACT_SHARES, 0);
        boxes(signed, signed.stream().map(field -> 1.0 / signed.size()).toList(), SIGNING_HEIGHT);
        sheets.advance(4);
    }

    private void boxes(List<Field> fields, List<Double> shares, double lowest) {
        List<List<String>> texts = IntStream.range(0, fields.size())
                .mapToObj(i -> Type.BODY.wrap(fields.get(i).text(), shares.get(i) * WIDTH - GAP, MOST_LINES_IN_A_BOX))
                .toList();
        int lines = texts.stream().mapToInt(List::size).max().orElse(1);
        double height = Math.max(lowest, Type.SMALL.leading() + lines * Type.BODY.leading() + 6);
        sheets.room(height, 0);
        Place top = sheets.here();
        double x = LEFT;
        for (int i = 0; i < fields.size(); i++) {
            sheets.fill(x, top, 0.6, height, Type.GREY);
            Place next = sheets.write(List.of(fields.get(i).label()), Type.SMALL, x + GAP / 2, top.below(2));
            sheets.write(texts.get(i), Type.BODY, x + GAP / 2, next);
            x += shares.get(i) * WIDTH;
        }
        sheets.fill(x, top, 0.6, height + 0.6, Type.GREY);
        sheets.fill(LEFT, top, WIDTH, 0.6, Type.GREY);
        sheets.fill(LEFT, top.below(height), WIDTH, 0.6, Type.GREY);
        sheets.advance(height);
    }

    /** The numbers of the pages are filled in as each section starts. */
    @Override
    public void contents(List<String> titles) {
        Type type = Type.BODY;
        sheets.room(Math.min(KEPT_WHOLE, titles.size() * type.leading()), 2);
        for (String title : titles) {
            sheets.room(type.leading(), 0);
            listed.add(sheets.here());
            List<String> line = type.wrap(title, WIDTH - 50, 1);
            sheets.write(line, type, LEFT, sheets.here());
            double end = LEFT + type.width(String.join("", line)) + GAP / 2;
            sheets.fill(end, sheets.here().below(type.size()), LEFT + WIDTH - 20 - end, 0.4, Sheets.RULE);
            sheets.advance(type.leading());
        }
    }

    @Override
    public void section(String title) {
        Type type = Type.BODY.sized(12.5).bold();
        sheets.keepWithNext(SECTION_ROOM + type.wrap(title, WIDTH).size() * type.leading(), () -> {
            sheets.skip(18);
            Place line = listed.get(sections.size());
            sections.add(new PdfFile.Section(title, line, sheets.here()));
            String page = String.valueOf(sheets.here().page() + 1);
            sheets.write(page, Type.BODY, LEFT + WIDTH - Type.BODY.width(page), line);
            sheets.paragraph(title, type, 0);
            sheets.fill(LEFT, sheets.here().below(1), WIDTH, 1.2, BLUE);
            sheets.advance(4);
        });
    }

    @Override
    public void text(Style style, String text) {
        if (text.isEmpty()) {
            return;
        }
        switch (style) {
            case TITLE -> sheets.paragraph(text, Type.BODY.sized(18).bold(), 0);
            case HEADING -> heading(text);
            case VERDICT -> marked(text, Type.BODY.sized(9.8), new Color(0xEAF4FA), BLUE);
            case WARNING -> marked(text, Type.BODY.sized(8.3), new Color(0xFFF5DD), new Color(0xE69F00));
            case FAILURE -> marked(text, Type.BODY, FAILED, new Color(0xD55E00));
            default -> {
                Type type = style == Style.NOTE ? Type.BODY.sized(8.5) : Type.SMALL;
                sheets.room(type.wrap(text, WIDTH, 2).size() * type.leading(), 4);
                sheets.paragraph(text, type, 0);
            }
        }
    }

    private void heading(String text) {
        Type type = Type.BODY.sized(10.5).bold();
        sheets.keepWithNext(9 + type.leading(), () -> {
            sheets.skip(9);
            sheets.paragraph(text, type, 0);
        });
    }

    private void marked(String text, Type type, Color ground, Color edge) {
        List<String> lines = type.wrap(text, WIDTH - 2 * GAP);
        sheets.room(Math.min(KEPT_WHOLE, lines.size() * type.leading() + 2), 5);
        for (int i = 0; i < lines.size(); i++) {
            sheets.room(type.leading(), 0);
            // The ground of a line must not cover the tails of the letters above it.
            double over = i == 0 ? 2 : 0;
            Place top = sheets.here().below(-over);
            sheets.fill(LEFT, top, WIDTH, type.leading() + over + 2, ground);
            sheets.fill(LEFT, top, 3, type.leading() + over + 2, edge);
            sheets.write(lines.get(i), type, LEFT + GAP, sheets.here());
            sheets.advance(type.leading());
        }
        sheets.advance(2);
    }

    @Override
    public void table(Grid grid) {
        new PdfTable(sheets, grid).draw();
    }

    @Override
    public void steps(List<Step> steps) {
        Type bold = Type.BODY.sized(8.5).bold();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            List<Box> lines = Stream.of(step.formula(), step.numbers())
                    .flatMap(text -> Box.lines(Typesetter.formula(text), FORMULA_SIZE, WIDTH - INDENT).stream())
                    .toList();
            double height = bold.leading()
                    + lines.stream().mapToDouble(PdfPages::height).sum()
                    + Type.SMALL.wrap(step.source(), WIDTH - INDENT).size() * Type.SMALL.leading();
            sheets.room(Math.min(KEPT_WHOLE, height + 1), 4);
            sheets.paragraph(i + 1 + ". " + step.title(), bold, 0);
            for (Box line : lines) {
                sheets.room(height(line), 0);
                Place top = sheets.here();
                line.ink().draw(sheets.graphics(top.page()), LEFT + INDENT, top.y() + 2.5 + line.above());
                sheets.advance(height(line));
            }
            sheets.paragraph(step.source(), Type.SMALL, INDENT);
        }
    }

    private static double height(Box line) {
        return line.above() + line.below() + 3.5;
    }

    @Override
    public void figures(List<Plate> plates) {
        new PdfFigures(sheets).draw(plates);
    }

    private void footers(String footer) {
        int count = sheets.pages().size();
        for (int i = 0; i < count; i++) {
            Place foot = new Place(i, Sheets.BOTTOM + 18);
            String number = Messages.PAGE_OF.text(i + 1, count);
            double width = Type.SMALL.width(number);
            sheets.fill(LEFT, foot.below(-3), WIDTH, 0.4, Sheets.RULE);
            sheets.write(Type.SMALL.wrap(footer, WIDTH - width - 2 * GAP, 2), Type.SMALL, LEFT, foot);
            sheets.write(number, Type.SMALL, LEFT + WIDTH - width, foot);
        }
    }
}
