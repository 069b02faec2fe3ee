package org.beachmark.io.internal.instruments;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beachmark.core.extensions.DataTable;
import org.beachmark.io.internal.streams.TimeUnits;
import org.beachmark.io.internal.text.Cells;

/** The lines T0 and dt of a catman export, which have a cell for each channel. */
final class CatmanTimes {
    private static final Pattern STEP = Pattern.compile("(\\d*[.,]?\\d+(?:[eE][-+]?\\d+)?) *(\\S+)");
    private final List<DataTable.Column> columns;
    private final List<String> starts;
    private final List<String> steps;
    private final List<String> firstRow;

    /** The lines are the block on the channels and, as the last, the first row. */
    CatmanTimes(List<DataTable.Column> columns, List<String> lines) {
        this.columns = columns;
        starts = cells(lines, "T0");
        steps = cells(lines, "dt");
        firstRow = List.of(lines.get(lines.size() - 1).split("[\t;]"));
    }

    private static List<String> cells(List<String> lines, String key) {
        String opening = key + " *=";
        return lines.stream()
                .filter(line -> line.matches("(?s)" + opening + ".*"))
                .limit(1)
                .flatMap(line -> Arrays.stream(line.split("[\t;]|,(?=" + opening + ")")))
                .map(cell -> cell.replaceFirst(opening, "").strip())
                .toList();
    }

    private static String cell(List<String> cells, int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The step is given only where no time channel runs at it, since dt is rounded and the times are not. */
    DataTable.Sampling sampling(int column) {
        OptionalInt clock = clockOf(column);
        boolean timed = clock.isPresent() && step(clock.getAsInt()).equals(step(column));
        double delay = timed ? number(cell(firstRow, clock.getAsInt())) : 0;
        // T0 is the start of the measurement, which a later file of it has not.
        long nanos = delay > 0 && delay < 1e8 ? Math.round(delay * 1e9) : 0;
        return new DataTable.Sampling(
                timed ? OptionalDouble.empty() : step(column),
                StartTimes.of(cell(starts, column)).map(start -> start.plusNanos(nanos)),
                "");
    }

    /** The nearest channel in seconds to the left, or else the first one. */
    private OptionalInt clockOf(int column) {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).unit().equals("s"))
                .reduce((before, next) -> next <= column ? next : before);
    }

    private OptionalDouble step(int column) {
        Matcher parts = STEP.matcher(cell(steps, column));
        double step = parts.matches()
                ? number(parts.group(1)) * TimeUnits.seconds(parts.group(2)).orElse(0)
                : 0;
        return step > 0 ? OptionalDouble.of(step) : OptionalDouble.empty();
    }

    private static double number(String cell) {
        return Cells.number(cell.strip().replace(',', '.'), '.');
    }
}
