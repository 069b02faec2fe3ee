package org.beachmark.ui.help.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.beachmark.ui.help.internal.Line.Ground;
import org.beachmark.ui.help.internal.Line.Indents;
import org.beachmark.ui.help.internal.pages.RichText;
import org.beachmark.ui.help.internal.pages.RichText.Mark;
import org.eclipse.swt.graphics.TextLayout;

/** Sets a table as lines with tab stops, wrapping each cell in its column, so that it stays text to select and copy. */
final class TableSetter {
    private static final int PADDING = 8;
    private static final int BETWEEN_COLUMNS = 18;
    private static final int ROW_GAP = 8;
    private static final Pattern WORD = Pattern.compile("\\S+");

    private final Look look;
    private final TextLayout layout;

    TableSetter(Look look, TextLayout layout) {
        this.look = look;
        this.layout = layout;
    }

    List<Line> lines(List<List<RichText>> table, int width, int gap) {
        List<List<RichText>> rows = new ArrayList<>(table);
        rows.set(0, table.get(0).stream().map(cell -> cell.marked(Mark.BOLD)).toList());
        int[] widths = widths(rows, width - 2 * PADDING - (rows.get(0).size() - 1) * BETWEEN_COLUMNS);
        List<Integer> tabs = new ArrayList<>();
        int stop = 0;
        for (int column : widths) {
            stop += column + BETWEEN_COLUMNS;
            tabs.add(stop);
        }
        Indents indents = new Indents(PADDING, PADDING, tabs);
        List<Line> lines = new ArrayList<>();
        for (RichText text : across(rows.get(0), widths)) {
            lines.add(new Line(text, lines.isEmpty() ? gap : 0, indents, Ground.SHADED));
        }
        for (List<RichText> row : rows.subList(1, rows.size())) {
            List<RichText> texts = across(row, widths);
            lines.add(new Line(texts.get(0), ROW_GAP, indents, Ground.RULED));
            texts.stream().skip(1).forEach(text -> lines.add(new Line(text, 0, indents, Ground.PLAIN)));
        }
        return lines;
    }

    /** Each column gets its longest word, and a share of the rest by what it would need to stand unwrapped. */
    private int[] widths(List<List<RichText>> rows, int room) {
        int columns = rows.get(0).size();
        int[] least = new int[columns];
        int[] most = new int[columns];
        for (List<RichText> row : rows) {
            for (int column = 0; column < columns; column++) {
                load(row.get(column), -1);
                most[column] = Math.max(most[column], layout.getBounds().width + 2);
                least[column] = Math.max(least[column], Math.min(longestWord() + 2, room / columns));
            }
        }
        int needed = Arrays.stream(least).sum();
        double share =
                Math.min(1, (room - needed) / Math.max(1.0, Arrays.stream(most).sum() - needed));
        int[] widths = new int[columns];
        Arrays.setAll(widths, column -> Math.max(1, (int) (least[column] + share * (most[column] - least[column]))));
        return widths;
    }

    private int longestWord() {
        return WORD.matcher(layout.getText())
                .results()
                .mapToInt(word -> layout.getBounds(word.start(), word.end() - 1).width)
                .max()
                .orElse(0);
    }

    /** The lines of one row, each with a piece of every cell. */
    private List<RichText> across(List<RichText> row, int[] widths) {
        List<List<RichText>> cells = new ArrayList<>();
        for (int column = 0; column < widths.length; column++) {
            cells.add(wrapped(row.get(column), widths[column]));
        }
        int height = cells.stream().mapToInt(List::size).max().orElse(1);
        List<RichText> lines = new ArrayList<>();
        for (int line = 0; line < height; line++) {
            RichText text = RichText.EMPTY;
            String between = "";
            for (List<RichText> cell : cells) {
                text = text.plus(RichText.plain(between)).plus(line < cell.size() ? cell.get(line) : RichText.EMPTY);
                between = "\t";
            }
            lines.add(text);
        }
        return lines;
    }

    private List<RichText> wrapped(RichText cell, int width) {
        load(cell, width);
        int[] offsets = layout.getLineOffsets();
        List<RichText> pieces = new ArrayList<>();
        for (int line = 0; line + 1 < offsets.length; line++) {
            int length = cell.text()
                    .substring(offsets[line], offsets[line + 1])
                    .stripTrailing()
                    .length();
            pieces.add(cell.part(offsets[line], offsets[line] + length));
        }
        return pieces;
    }

    private void load(RichText cell, int width) {
        // A layout that is given the same text again would keep its old styles.
        layout.setText("");
        layout.setFont(look.body());
        layout.setText(cell.text());
        layout.setWidth(width);
        look.styles(cell, 0).forEach(style -> layout.setStyle(style, style.start, style.start + style.length - 1));
    }
}
