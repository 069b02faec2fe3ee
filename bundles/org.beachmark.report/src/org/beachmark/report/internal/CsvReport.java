package org.beachmark.report.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Series;
import org.beachmark.core.results.Table;
import org.beachmark.runtime.internal.outcomes.Outcome;

/** A table or a chart for a spreadsheet: numbers at full precision, and text that can never be taken for a formula. */
public final class CsvReport {
    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠].*|[\\t\\r].*", Pattern.DOTALL);
    /** A spreadsheet that parts cells at semicolons would start a new cell after one. */
    private static final Pattern INNER_FORMULA = Pattern.compile("(?<=[;\\t\\r\\n])(?=[\\s\"]*[=+\\-@])");

    /** What a spreadsheet makes a number, a date or a truth value of. A plain whole number comes back as it was. */
    private static final Pattern CONVERTED = Pattern.compile(
            "(?i)(?![1-9]\\d{0,10}$)([$€£¥(]?[.,]?\\d[\\d\\s.,:/-]*(e[-+]?\\d+|[%)$€£¥]|[ap]m?)?|true|false"
                    + "|(?=.*\\d)[\\d\\s./-]*(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[\\d\\s.,/-]*)");

    private CsvReport() {}

    /** As {@link #of(Table)}. In a structure's list, a name or a note such as 007 is also kept from conversion. */
    public static byte[] of(Table table, Outcome.Done outcome) {
        return outcome.listing().isEmpty()
                ? of(table)
                : of(new Table(
                        table.name(),
                        table.title(),
                        table.columns(),
                        table.rows().stream()
                                .map(row -> row.stream().map(CsvReport::kept).toList())
                                .toList()));
    }

    private static Cell kept(Cell cell) {
        return cell instanceof Cell.Words words
                        && CONVERTED.matcher(words.text()).matches()
                ? new Cell.Words("'" + words.text())
                : cell;
    }

    /** In UTF-8, with the mark by which spreadsheets know it. */
    public static byte[] of(Table table) {
        StringWriter text = new StringWriter().append('\ufeff');
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(table.columns().stream()
                    .map(column -> inert(column.heading()))
                    .toList());
            table.rows()
                    .forEach(row -> csv.writeRecord(row.stream()
                            .map(cell -> cell instanceof Cell.Numeric numeric && Double.isFinite(numeric.number())
                                    ? Double.toString(numeric.number())
                                    : inert(cell.text()))
                            .toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** One row for each point that the chart shows. */
    public static byte[] of(Chart chart) {
        return of(new Table(
                chart.name(),
                chart.title(),
                Stream.of(Messages.SERIES.text(), chart.x().label(), chart.y().label())
                        .map(label -> new Output(label, label, ""))
                        .toList(),
                IntStream.range(0, chart.series().size())
                        .boxed()
                        .flatMap(i -> {
                            Series series = chart.series().get(i);
                            Cell name = new Cell.Words(
                                    series.label().isEmpty() ? Messages.NUMBERED_SERIES.text(i + 1) : series.label());
                            return series.points().stream()
                                    .filter(point -> Double.isFinite(point.x() + point.y()))
                                    .map(point -> List.<Cell>of(
                                            name, new Cell.Numeric(point.x()), new Cell.Numeric(point.y())));
                        })
                        .toList()));
    }

    private static String inert(String text) {
        return (FORMULA.matcher(text).matches() ? "'" : "")
                + INNER_FORMULA.matcher(text).replaceAll("'");
    }
}
