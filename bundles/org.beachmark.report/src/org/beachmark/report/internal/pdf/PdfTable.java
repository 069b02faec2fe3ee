package org.beachmark.report.internal.pdf;

import static org.beachmark.report.internal.pdf.Sheets.GAP;
import static org.beachmark.report.internal.pdf.Sheets.LEFT;
import static org.beachmark.report.internal.pdf.Sheets.WIDTH;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.report.internal.formulas.Typesetter;
import org.beachmark.report.internal.pages.Grid;
import org.beachmark.report.internal.pages.Grid.Column;
import org.beachmark.report.internal.pages.Grid.Look;
import org.beachmark.report.internal.pages.Grid.Row;

/** Sets one table. A number never wraps, so a table that is too wide comes in parts, each led by the first column. */
final class PdfTable {
    private static final Type CAPTION = Type.BODY.sized(8.3).bold();
    private static final double PADDING = 1.2;
    private static final double WIDEST_WORD = 130;
    private static final double WIDEST_NAME = 150;
    private static final double NARROWEST_PROSE = 80;
    private static final double NARROWEST_TABLE = 0.55 * WIDTH;

    /** A row or a table that is lower than this stays on one page. */
    private static final double KEPT_WHOLE = 110;

    /** The rows that stay with a heading. */
    private static final int FIRST_ROWS = 4;

    private final Sheets sheets;
    private final Grid grid;
    private final Type type;
    private final double[] least;
    private final double[] wanted;

    PdfTable(Sheets sheets, Grid grid) {
        this.sheets = sheets;
        this.grid = grid;
        type = Type.BODY.sized(grid.caption().isEmpty() ? 8.3 : 7.5);
        least = new double[grid.columns().size()];
        wanted = new double[least.length];
        grid.rows().stream().filter(row -> !row.spans()).forEach(this::measure);
    }

    private void measure(Row row) {
        for (int j = 0; j < least.length; j++) {
            Type own = typeOf(row, j);
            String text = row.cells().get(j);
            double whole = own.width(text) + 0.5;
            double word = Type.words(text).stream()
                    .mapToDouble(piece -> own.width(piece.stripTrailing()) + 0.5)
                    .max()
                    .orElse(0);
            boolean header = row.look() == Look.HEADER;
            double unbroken = Math.max(word, header ? whole / 4 : Math.min(whole, NARROWEST_PROSE));
            least[j] = Math.max(least[j], Math.min(unbroken, WIDEST_WORD) + GAP);
            double limit = grid.columns().get(j) == Column.NAMES ? WIDEST_NAME : WIDTH;
            double want = Math.min(limit, header ? 0.6 * whole : whole);
            wanted[j] = Math.max(Math.max(wanted[j], least[j]), want + GAP);
        }
    }

    void draw() {
        if (!grid.caption().isEmpty()) {
            sheets.keepWithNext(8 + CAPTION.wrap(grid.caption(), WIDTH).size() * CAPTION.leading(), () -> {
                sheets.skip(8);
                sheets.paragraph(grid.caption(), CAPTION, 0);
            });
        }
        List<Integer> part = new ArrayList<>();
        for (int j = 0; j < least.length; j++) {
            if (part.size() > 1 && part.stream().mapToDouble(k -> least[k]).sum() + least[j] > WIDTH) {
                draw(part);
                part = new ArrayList<>(List.of(0));
            }
            part.add(j);
        }
        draw(part);
    }

    private void draw(List<Integer> columns) {
        double[] widths = widths(columns);
        List<Row> rows = grid.rows();
        double[] heights =
                rows.stream().mapToDouble(row -> height(row, columns, widths)).toArray();
        double whole = Arrays.stream(heights).sum();
        sheets.room(whole < KEPT_WHOLE ? whole : kept(heights, 0, FIRST_ROWS), 4);
        for (int i = 0; i < rows.size(); i++) {
            // Neither a group's heading nor the last row is left alone on a page.
            int count = i == rows.size() - 2 ? 2 : 1;
            boolean turned = sheets.room(kept(heights, i, rows.get(i).look() == Look.GROUP ? FIRST_ROWS : count), 0);
            if (turned && i > 0) {
                resume(rows.subList(0, i + 1), columns, widths);
            }
            draw(rows.get(i), columns, widths);
        }
    }

    /** At the top of a page, says what the last of these rows belongs to. */
    private void resume(List<Row> rows, List<Integer> columns, double[] widths) {
        if (rows.get(0).look() == Look.HEADER) {
            sheets.paragraph(Messages.CONTINUED.text(grid.caption()), CAPTION, 0);
            sheets.skip(4);
            draw(rows.get(0), columns, widths);
        } else if (rows.get(rows.size() - 1).look() != Look.GROUP) {
            rows.stream()
                    .filter(row -> row.look() == Look.GROUP)
                    .reduce((earlier, later) -> later)
                    .map(group -> new Row(
                            Look.GROUP, Messages.CONTINUED.text(group.cells().get(0))))
                    .ifPresent(group -> draw(group, columns, widths));
        }
    }

    private static double kept(double[] heights, int first, int count) {
        return Math.min(
                KEPT_WHOLE,
                Arrays.stream(heights, first, Math.min(heights.length, first + count))
                        .sum());
    }

    /** Each column as wide as it would like; where that is too much, the widest give way. */
    private double[] widths(List<Integer> columns) {
        double[] widths = columns.stream().mapToDouble(j -> wanted[j]).toArray();
        for (double cap = WIDTH; Arrays.stream(widths).sum() > WIDTH && cap > 1; cap *= 0.99) {
            for (int k = 0; k < widths.length; k++) {
                widths[k] = Math.max(least[columns.get(k)], Math.min(widths[k], cap));
            }
        }
        double sum = Arrays.stream(widths).sum();
        double target = grid.caption().isEmpty() ? WIDTH : Math.min(WIDTH, Math.max(NARROWEST_TABLE, 1.25 * sum));
        return Arrays.stream(widths)
                .map(width -> width * Math.max(1, target / sum))
                .toArray();
    }

    private Type typeOf(Row row, int column) {
        if (row.spans()) {
            return row.look() == Look.GROUP ? type.bold() : type.quiet();
        }
        Column kind = grid.columns().get(column);
        if (kind == Column.REMARKS) {
            return type.quiet();
        }
        return row.look() == Look.HEADER || row.look() == Look.STRONG || kind == Column.NAMES ? type.bold() : type;
    }

    private List<List<String>> wrapped(Row row, List<Integer> columns, double[] widths) {
        if (row.spans()) {
            return List.of(typeOf(row, 0)
                    .wrap(row.cells().get(0), Arrays.stream(widths).sum() - GAP));
        }
        return IntStream.range(0, widths.length)
                .mapToObj(k -> typeOf(row, columns.get(k)).wrap(row.cells().get(columns.get(k)), widths[k] - GAP))
                .toList();
    }

    private double height(Row row, List<Integer> columns, double[] widths) {
        return lineCount(wrapped(row, columns, widths)) * type.leading() + 2 * PADDING;
    }

    private static int lineCount(List<List<String>> cells) {
        return Math.max(1, cells.stream().mapToInt(List::size).max().orElse(0));
    }

    private void draw(Row row, List<Integer> columns, double[] widths) {
        List<List<String>> cells = wrapped(row, columns, widths);
        int lines = lineCount(cells);
        double width = Arrays.stream(widths).sum();
        boolean header = row.look() == Look.HEADER;
        sheets.advance(PADDING);
        for (int line = 0; line < lines; line++) {
            sheets.room(type.leading(), 0);
            if (row.look() == Look.GROUP || row.look() == Look.FAILED) {
                Color ground = row.look() == Look.GROUP ? new Color(0xF0F2F4) : PdfPages.FAILED;
                sheets.fill(LEFT, sheets.here().below(-PADDING), width, type.leading() + 2 * PADDING, ground);
            }
            double x = LEFT + GAP / 2;
            for (int k = 0; k < cells.size(); k++) {
                // Headings stand on the rule under them.
                int own = header ? line - lines + cells.get(k).size() : line;
                if (own >= 0 && own < cells.get(k).size()) {
                    write(cells.get(k).get(own), row, columns.get(k), x, widths[k] - GAP);
                }
                x += widths[k];
            }
            sheets.advance(type.leading());
        }
        sheets.advance(PADDING);
        sheets.fill(LEFT, sheets.here().below(-0.4), width, 0.4, header ? Type.GREY : Sheets.RULE);
    }

    private void write(String text, Row row, int column, double x, double width) {
        Type own = typeOf(row, column);
        Column kind = row.spans() ? Column.WORDS : grid.columns().get(column);
        Sheets.Place top = sheets.here();
        if (kind == Column.SYMBOLS) {
            Box.of(Typesetter.symbol(text), own.size())
                    .ink()
                    .draw(sheets.graphics(top.page()), x, top.y() + own.size());
        } else {
            sheets.write(text, own, kind == Column.NUMBERS ? x + width - own.width(text) : x, top);
        }
    }
}
