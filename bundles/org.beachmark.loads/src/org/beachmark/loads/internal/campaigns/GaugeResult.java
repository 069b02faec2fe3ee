package org.beachmark.loads.internal.campaigns;

import java.util.Comparator;
import java.util.NavigableMap;
import org.beachmark.loads.internal.days.FileCount;

/**
 * What a campaign found of one gauge.
 *
 * @param damages by day
 * @param largest its largest range as measured, in MPa
 * @param roundedBelow the range below which some that do damage were rounded up; 0 if none were
 * @param waived the damage on the curve's own line, where the rule finds none; otherwise 0
 */
record GaugeResult(
        FileCount.Gauge gauge,
        Health health,
        NavigableMap<Long, Double> damages,
        double cycles,
        double largest,
        double roundedBelow,
        double waived) {
    /** The shortest life first, and last the gauges that never measured. */
    static final Comparator<GaugeResult> WORST_FIRST = Comparator.comparing(
                    (GaugeResult gauge) -> gauge.measured() == 0)
            .thenComparingDouble(gauge -> -gauge.rate())
            .thenComparingDouble(gauge -> -gauge.largest);

    String name() {
        return gauge.name();
    }

    double damage() {
        return damages.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** In s. */
    double measured() {
        return health.measured().values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    /** The damage in a second of measuring; 0 if it never measured. */
    double rate() {
        return measured() == 0 ? 0 : damage() / measured();
    }
}
