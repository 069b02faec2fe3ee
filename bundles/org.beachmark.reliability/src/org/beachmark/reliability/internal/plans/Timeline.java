package org.beachmark.reliability.internal.plans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The dates at which histories are tallied, from today to the end of the service life. A span ends at each. */
public final class Timeline {
    /** Dates are kept to a billionth of a year, so that 3 × 0.1 is 0.3. */
    private static final double GRAIN = 1e9;

    /** A year, by the indices of its two dates. */
    public record Year(int from, int to) {}

    private final double[] dates;
    private final List<Year> years = new ArrayList<>();

    /** With the end of each year from today, every date on which some plan may inspect, and the year before. */
    Timeline(double today, double end, DoubleStream inspections) {
        double[] ends = DoubleStream.concat(every(1, today + 1, end), DoubleStream.of(rounded(end)))
                .toArray();
        double first = rounded(today);
        dates = DoubleStream.concat(
                        DoubleStream.concat(
                                Arrays.stream(ends),
                                inspections.flatMap(date -> DoubleStream.of(date, Math.max(first, date - 1)))),
                        DoubleStream.of(first, Math.max(first, end - 1)))
                .map(Timeline::rounded)
                .sorted()
                .distinct()
                .toArray();
        for (double last : ends) {
            years.add(new Year(indexOf(Math.max(first, last - 1)), indexOf(last)));
        }
    }

    static double rounded(double date) {
        return Math.rint(date * GRAIN) / GRAIN;
    }

    /** The dates from a first one in equal steps, before an end. */
    static DoubleStream every(double step, double first, double end) {
        return DoubleStream.iterate(0, i -> i + 1)
                .map(i -> rounded(first + i * step))
                .takeWhile(date -> date < rounded(end));
    }

    public int size() {
        return dates.length;
    }

    public double date(int index) {
        return dates[index];
    }

    /** They follow one another, but the last is the year before the end. */
    public List<Year> years() {
        return years;
    }

    /** The year up to an inspection or the end; less if that is sooner after today. */
    Year yearTo(int date) {
        return new Year(indexOf(Math.max(dates[0], dates[date] - 1)), date);
    }

    /** The nearest date. */
    int indexOf(double date) {
        int above = Math.min(size() - 1, spanOf(date));
        return date - dates[above - 1] < dates[above] - date ? above - 1 : above;
    }

    /** The span in which a joint fails: the first for an undefined life, and {@link #size} if it lasts. */
    int spanOf(double year) {
        if (!(year > dates[0])) {
            return 1;
        }
        if (year > dates[dates.length - 1]) {
            return dates.length;
        }
        int found = Arrays.binarySearch(dates, year);
        return found >= 0 ? found : -found - 1;
    }
}
