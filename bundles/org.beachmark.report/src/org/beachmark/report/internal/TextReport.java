package org.beachmark.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Table;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;

/** Results for a terminal: the verdict, the warnings, the values, the inputs, and the tables that fit a screen. */
public final class TextReport {
    private static final int MAX_ROWS = 40;
    private static final int WORST_ROWS = 20;

    /** The first and the last letter of each main block that Unicode calls wide or full-width, in rising order. */
    private static final int[] WIDE = {
        0x1100, 0x115F, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F, 0xFF01, 0xFF60,
        0xFFE0, 0xFFE6, 0x1F300, 0x1F64F, 0x1F900, 0x1F9FF, 0x20000, 0x3FFFD
    };

    private final StringBuilder text = new StringBuilder();

    private final int mostRows;

    private TextReport(int mostRows) {
        this.mostRows = mostRows;
    }

    /** One result, without a heading. */
    public static String of(Outcome.Done outcome) {
        TextReport report = new TextReport(MAX_ROWS);
        report.add(outcome);
        return report.text.toString();
    }

    /** One result that is asked for as a list, and so has its tables in full. */
    public static String inFull(Outcome.Done outcome) {
        TextReport report = new TextReport(Integer.MAX_VALUE);
        report.add(outcome);
        return report.text.toString();
    }

    /** A whole study. */
    public static String of(StudyOutcome study) {
        TextReport report = new TextReport(MAX_ROWS);
        report.heading(study.title(), study.note(), "=");
        for (Outcome outcome : study.outcomes()) {
            report.line("");
            report.heading(outcome.title(), study.noteOf(outcome.id()), "-");
            if (outcome instanceof Outcome.Done done) {
                report.add(done);
            } else if (outcome instanceof Outcome.Failed failed) {
                report.line(Messages.NO_RESULT.text(failed.problem().text()));
            }
        }
        return report.text.toString();
    }

    /** Text from a user or a file on one line, and without control characters, which would steer the terminal. */
    public static String plain(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** The columns that a text takes on a terminal: two for an East Asian letter, and none for a combining mark. */
    public static int width(String text) {
        return text.codePoints().map(TextReport::width).sum();
    }

    private static int width(int letter) {
        int type = Character.getType(letter);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        for (int i = 0; i < WIDE.length && letter >= WIDE[i]; i += 2) {
            if (letter <= WIDE[i + 1]) {
                return 2;
            }
        }
        return 1;
    }

    private void heading(String title, String note, String rule) {
        line(title);
        line(rule.repeat(width(title)));
        if (!note.isEmpty()) {
            line(note);
        }
    }

    private void add(Outcome.Done outcome) {
        Result result = outcome.result();
        line(result.verdict());
        result.warnings().forEach(warning -> line(Messages.WARNING_TITLE.text(warning)));
        if (!result.values().isEmpty()) {
            line("");
            grid(
                    result.values().stream()
                            .map(v -> List.of(v.output().label(), v.text(), v.note()))
                            .toList(),
                    false);
        }
        if (!outcome.inputs().isEmpty()) {
            inputs(outcome);
        }
        outcome.listing()
                .ifPresentOrElse(
                        listing -> worst(listing.narrowed(result.tables().get(0))),
                        () -> result.tables().forEach(this::add));
    }

    /** The head of a ranked list. */
    private void worst(Table list) {
        int shown = list.rows().size() > MAX_ROWS ? WORST_ROWS : list.rows().size();
        add(new Table(list.name(), list.title(), list.columns(), list.rows().subList(0, shown)));
        if (shown < list.rows().size()) {
            line(Messages.MORE_OF_THE_LIST.text(list.rows().size() - shown));
        }
        line(Messages.WHOLE_LIST_IS_IN.text());
    }

    private void inputs(Outcome.Done outcome) {
        line("");
        line(Messages.INPUTS.text());
        grid(
                outcome.inputs().stream()
                        .flatMap(group -> group.inputs().stream())
                        .map(input -> List.of(
                                input.label(),
                                input.text() + (input.remark().isEmpty() ? "" : "  (" + input.remark() + ")")))
                        .toList(),
                false);
    }

    private void add(Table table) {
        line("");
        if (table.rows().size() > mostRows) {
            line(Messages.ROWS_SEE_JSON_OR_REPORT.text(
                    table.title(), table.rows().size()));
            return;
        }
        line(table.title());
        List<List<String>> rows = new ArrayList<>();
        rows.add(table.columns().stream().map(Output::label).toList());
        if (table.columns().stream().anyMatch(column -> !column.unit().isEmpty())) {
            rows.add(table.columns().stream().map(Output::unit).toList());
        }
        table.rows().forEach(row -> rows.add(row.stream().map(Cell::text).toList()));
        grid(rows, table.rows().stream().flatMap(List::stream).anyMatch(Cell.Numeric.class::isInstance));
    }

    private void grid(List<List<String>> rows, boolean alignRight) {
        int[] widths = new int[rows.get(0).size()];
        Arrays.setAll(
                widths,
                i -> rows.stream().mapToInt(row -> width(row.get(i))).max().orElse(0));
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - width(row.get(i)));
                line.append("  ").append(alignRight ? padding + row.get(i) : row.get(i) + padding);
            }
            line(line.toString());
        }
    }

    private void line(String line) {
        text.append(plain(line).stripTrailing()).append('\n');
    }
}
