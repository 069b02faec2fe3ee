package org.beachmark.loads.internal.days;

import java.util.List;
import java.util.Locale;
import org.beachmark.loads.internal.cleaning.Gate;

/** All that a campaign needs of one file. It depends on no other file. The gauges are in the order of the head's. */
public record FileCount(Head head, List<GaugeCount> gauges, List<Remark> remarks) {
    /**
     * What places the file in a campaign.
     *
     * @param span from its first row to its last
     * @param gap the longest pause that is no gap, in s
     * @param zoned whether its times say how far they are from UTC
     */
    public record Head(Stretch span, double gap, boolean zoned, List<Gauge> gauges) {}

    /** A counted column, with its unit in the file and the MPa for each of those. */
    public record Gauge(String name, String unit, double factor) {
        /** By which it is found in other files. */
        public String key() {
            return name.toLowerCase(Locale.ROOT);
        }
    }

    /**
     * What one gauge gave.
     *
     * @param covered when it had samples
     * @param dead when it kept one value
     */
    public record GaugeCount(List<Stretch> covered, List<Stretch> dead, Gate.Part gated, List<Day> days) {}

    /** A gauge's part of one day: the cycles that closed within it, and the turning points that did not. */
    public record Day(long day, Level level, RangeTally.Ranges closed, double[] open) {}

    /**
     * A warning, which names the file.
     *
     * @param gauge empty if it is about the whole file
     */
    public record Remark(String gauge, String text) {}
}
