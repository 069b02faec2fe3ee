package org.beachmark.report.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Table;
import org.beachmark.core.results.Value;
import org.beachmark.report.internal.pages.Grid;
import org.beachmark.report.internal.pages.Grid.Column;
import org.beachmark.report.internal.pages.Grid.Look;
import org.beachmark.report.internal.pages.Grid.Row;
import org.beachmark.report.internal.pages.Pages;
import org.beachmark.runtime.internal.outcomes.Listing;
import org.beachmark.runtime.internal.outcomes.Outcome;

/** Writes as much of each table as a checker would read, and says what it leaves out. */
final class Tables {
    private static final int WHOLE_ROWS = 30;
    private static final int FIRST_ROWS = 10;
    private static final int LAST_ROWS = 5;
    private static final int WORST_ROWS = 40;
    private static final int MOST_WORST_ROWS = 300;
    private static final int FOLDED_ROWS = 10_000;
    private static final int FOLDED_CELLS = 400_000;

    private final Pages pages;
    private final Map<Table, String> numbers = new HashMap<>();
    private int cellsLeft = FOLDED_CELLS;

    Tables(Pages pages) {
        this.pages = pages;
    }

    void write(Chapter chapter, Outcome.Done outcome) {
        List<Table> tables = outcome.result().tables();
        for (int i = 0; i < tables.size(); i++) {
            Table table = tables.get(i);
            String number = chapter.numberOf(i);
            String caption = Messages.TABLE.text(number, table.title());
            String first = numbers.computeIfAbsent(table, key -> number);
            if (isScan(table, outcome.result())) {
                pages.text(
                        Pages.Style.QUIET,
                        Messages.SCAN_IS_LEFT_OUT.text(caption, table.rows().size()));
            } else if (!first.equals(number)) {
                pages.text(Pages.Style.QUIET, Messages.SAME_AS_TABLE.text(caption, first));
            } else if (outcome.listing().isPresent() && table.name().equals(Listing.TABLE)) {
                ranked(caption, outcome.listing().get().narrowed(table), worstRows(outcome));
            } else {
                plain(caption, table);
            }
        }
    }

    /** The points at which a search looked for its answer, which its chart shows. */
    private static boolean isScan(Table table, Result result) {
        return table.name().equals("cases")
                && result.charts().stream().anyMatch(chart -> chart.name().equals("solve"));
    }

    /** The head of a ranked list reaches past the details that fail, unless they are very many. */
    private static int worstRows(Outcome.Done outcome) {
        double failing = outcome.result().value("failing").map(Value::number).orElse(0.0);
        return (int) Math.max(WORST_ROWS, Math.min(MOST_WORST_ROWS, failing));
    }

    private void ranked(String caption, Table list, int most) {
        int all = list.rows().size();
        List<Row> rows = rows(list, 0, Math.min(all, most));
        if (all > most) {
            rows.add(new Row(Look.ASIDE, Messages.REST_OF_LIST_IS_LEFT_OUT.text(all - most, all)));
        }
        pages.table(grid(caption, list, rows));
        if (all > most) {
            fold(list);
        }
    }

    /** A long table keeps both its ends, since the last rows often hold the answer. */
    private void plain(String caption, Table table) {
        int all = table.rows().size();
        if (all <= WHOLE_ROWS) {
            pages.table(grid(caption, table, rows(table, 0, all)));
            return;
        }
        List<Row> rows = rows(table, 0, FIRST_ROWS);
        rows.add(new Row(Look.ASIDE, Messages.ROWS_ARE_LEFT_OUT.text(FIRST_ROWS + 1, all - LAST_ROWS, all)));
        rows.addAll(rows(table, all - LAST_ROWS, all));
        pages.table(grid(caption, table, rows));
        fold(table);
    }

    private void fold(Table table) {
        int all = table.rows().size();
        int columns = Math.max(1, table.columns().size());
        int shown = Math.min(all, Math.min(FOLDED_ROWS, cellsLeft / columns));
        if (shown > WORST_ROWS || shown == all) {
            cellsLeft -= shown * columns;
            pages.folded(
                    shown == all ? Messages.ALL_ROWS.text(all) : Messages.FIRST_ROWS.text(shown, all),
                    () -> grid(table.title(), table, rows(table, 0, shown)));
        }
    }

    private static List<Row> rows(Table table, int from, int to) {
        List<Row> rows = new ArrayList<>();
        for (List<Cell> cells : table.rows().subList(from, to)) {
            rows.add(new Row(Look.PLAIN, cells.stream().map(Cell::text).toList()));
        }
        return rows;
    }

    private static Grid grid(String caption, Table table, List<Row> body) {
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(
                Look.HEADER, table.columns().stream().map(Output::heading).toList()));
        rows.addAll(body);
        List<Column> columns = IntStream.range(0, table.columns().size())
                .mapToObj(j -> table.rows().stream().anyMatch(row -> row.get(j) instanceof Cell.Numeric)
                        ? Column.NUMBERS
                        : Column.WORDS)
                .toList();
        return new Grid(caption, columns, rows);
    }
}
