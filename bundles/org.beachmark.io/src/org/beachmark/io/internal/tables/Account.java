package org.beachmark.io.internal.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.core.internal.FileReading;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Table;
import org.beachmark.io.internal.headings.DensityWords;
import org.beachmark.io.internal.headings.Heading;
import org.beachmark.io.internal.headings.Term;

/** How a file was read: the role and unit of each column, the rows that were used, and those left out, with why. */
public final class Account {
    /** More columns than this with one role are told in one row. */
    private static final int MOST_ROWS = 16;

    private final DataTable table;
    private final Context context;
    private final Consumer<String> warnings;
    private final Map<Integer, List<String>> uses = new HashMap<>();
    private final Omissions omitted = new Omissions();
    private final Omissions doubted = new Omissions();

    /** Of a table whose doubts go to its context. */
    public Account(DataTable table, Context context) {
        this(table, context, context::warn);
    }

    /** Of a table whose doubts go elsewhere. */
    public Account(DataTable table, Context context, Consumer<String> warnings) {
        this.table = table;
        this.context = context;
        this.warnings = warnings;
    }

    /** The inputs that settle doubts. */
    public Values values() {
        return context.values();
    }

    /** Gives a column its role. The unit may say how its numbers are converted. */
    public void use(int column, String role, String unit) {
        uses.put(column, List.of(role, unit));
    }

    /** Says that a column has none, where an earlier account gave it one. */
    public void dismiss(int column) {
        use(column, Messages.NOT_USED.text(), "");
    }

    /** What 1 in a column stands for, as an account shows it: "6.89476 MPa", but "MPa" for "1 MPa". */
    public static String unit(String quantity) {
        return quantity.replaceFirst("^1 ", "");
    }

    /** Whether a column has a role. */
    public boolean isUsed(int column) {
        return uses.containsKey(column);
    }

    /** A column as messages call it. */
    public String describe(int column) {
        return Columns.describe(table, column);
    }

    /** Warns of a doubt about the file. */
    public void doubt(String sentence) {
        warnings.accept(table.name().isEmpty() ? sentence : table.name() + ": " + sentence);
    }

    /** Warns if a chosen heading has a word that is not known, or one of the terms that do not fit its role. */
    public void checkWords(int column, String role, Parameter<String> flag, Term... misfits) {
        Heading heading = Heading.of(table.columns().get(column));
        if (values().find(flag).isPresent()) {
            return;
        }
        if (!heading.words().unknown().isEmpty()) {
            doubt(Messages.WORD_IS_NOT_UNDERSTOOD.text(
                    describe(column),
                    role,
                    String.join("\", \"", heading.words().unknown()),
                    flag.name()));
        } else if (heading.has(misfits)
                || heading.unit().isEmpty()
                        && heading.words().terms().stream()
                                .allMatch(term -> term == Term.NEUTRAL || term == Term.SYMBOL)) {
            doubt(Messages.HEADING_DOES_NOT_FIT.text(describe(column), role, flag.name()));
        }
    }

    /** The same in a table of a PSD. Naming the column does not settle a word that makes it something else. */
    public void checkWords(int column, String role, Parameter<String> flag, DensityWords words) {
        if (!words.misfits().isEmpty()) {
            doubt(Messages.WORD_IS_NOT_APPLIED.text(describe(column), role, String.join("\", \"", words.misfits())));
        } else if (!words.unknown().isEmpty() && values().find(flag).isEmpty()) {
            doubt(Messages.WORD_IS_NOT_UNDERSTOOD.text(
                    describe(column), role, String.join("\", \"", words.unknown()), flag.name()));
        }
    }

    /** Leaves a row out, with a warning. */
    public void leaveOut(String why, String place) {
        doubted.add(why, place);
    }

    /** Notes rows that are left out, and were warned of or asked for. */
    public void note(DataTable.Omission omission) {
        omitted.add(omission);
    }

    /** Hands the account to the result, once the rows have been read. */
    public void report(String file, long used) {
        report(file, used, MOST_ROWS);
    }

    /** With a row for every column, so that an analysis can amend any of them. */
    public void reportEach(String file, long used) {
        report(file, used, Integer.MAX_VALUE);
    }

    private void report(String file, long used, int mostRows) {
        List<List<Cell>> rows = new ArrayList<>();
        Map<List<String>, List<Integer>> alike = new LinkedHashMap<>();
        for (int i = 0; i < table.columns().size(); i++) {
            alike.computeIfAbsent(use(i), key -> new ArrayList<>()).add(i);
        }
        for (int i = 0; i < table.columns().size(); i++) {
            List<Integer> others = alike.getOrDefault(use(i), List.of());
            if (others.size() <= mostRows) {
                rows.add(columnRow(i));
            } else if (others.get(0) == i) {
                rows.add(row(Messages.COLUMNS.text(others.size(), spans(others)), use(i).get(0), use(i).get(1)));
            }
        }
        rows.add(usedRow(used));
        omitted.after(table.omissions()).forEach(omission -> rows.add(row(omission)));
        send(Messages.HOW_IT_WAS_READ.text(file), rows);
    }

    /** Adds to the account that a part gave of the same file. */
    public void amend(long given, long used) {
        List<List<Cell>> rows = new ArrayList<>();
        uses.keySet().stream().sorted().forEach(column -> rows.add(columnRow(column)));
        if (used != given) {
            rows.add(usedRow(used));
        }
        send("", rows);
    }

    private void send(String title, List<List<Cell>> rows) {
        for (DataTable.Omission omission : doubted.all()) {
            warnings.accept(Omissions.warning(table.name(), omission));
            rows.add(row(omission));
        }
        if (context instanceof FileReading.Log log) {
            List<Output> columns = List.of(
                    new Output("part", Messages.PART.text(), ""),
                    new Output("role", Messages.READ_AS.text(), ""),
                    new Output("detail", Messages.UNIT_OR_ROWS.text(), ""));
            log.account(new Table(FileReading.TABLE, title, columns, rows));
        }
    }

    private List<String> use(int column) {
        boolean tested = table instanceof Survey survey && survey.isFilteredBy(column);
        return uses.getOrDefault(column, List.of((tested ? Messages.FILTERED : Messages.NOT_USED).text(), ""));
    }

    /** Such as "2-5, 9". */
    private static String spans(List<Integer> columns) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < columns.size(); i++) {
            boolean follows = i > 0 && columns.get(i) == columns.get(i - 1) + 1;
            boolean leads = i + 1 < columns.size() && columns.get(i + 1) == columns.get(i) + 1;
            if (!follows || !leads) {
                text.append(follows ? "-" : ", ").append(columns.get(i) + 1);
            }
        }
        return text.substring(2);
    }

    private List<Cell> columnRow(int column) {
        return row(
                Messages.COLUMN.text(describe(column)),
                use(column).get(0),
                use(column).get(1));
    }

    private static List<Cell> usedRow(long used) {
        return row(Messages.ROWS_USED.text(), "", Long.toString(used));
    }

    private static List<Cell> row(DataTable.Omission omission) {
        return row(Messages.LEFT_OUT_FROM.text(omission.first()), omission.why(), Long.toString(omission.rows()));
    }

    private static List<Cell> row(String part, String role, String detail) {
        return List.of(new Cell.Words(part), new Cell.Words(role), new Cell.Words(detail));
    }
}
