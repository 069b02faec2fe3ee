package org.beachmark.loads.internal.days;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.Optional;

/** Turns what a logger's clock showed into seconds since 1970, through the changes to summer time and back. */
final class ZoneClock {
    private final ZoneRules rules;
    private boolean started;
    private int offset;
    private double last;
    private Optional<ZoneOffsetTransition> next = Optional.empty();

    /** The time of the next change. */
    private double change;

    ZoneClock(ZoneId zone) {
        rules = zone.getRules();
    }

    /** For readings in their order. NaN for one that the zone's clocks never showed. */
    double time(double shown) {
        if (!started || shown - offset >= change) {
            List<ZoneOffset> valid =
                    rules.getValidOffsets(LocalDateTime.ofEpochSecond((long) Math.floor(shown), 0, ZoneOffset.UTC));
            if (valid.isEmpty()) {
                return Double.NaN;
            }
            set(valid.get(0), shown);
        } else if (shown - offset < last && isRepeated(shown)) {
            set(next.orElseThrow().getOffsetAfter(), shown);
        }
        last = shown - offset;
        return last;
    }

    /** Whether a reading lies in the hour that comes twice at the next change. */
    private boolean isRepeated(double shown) {
        return next.filter(ZoneOffsetTransition::isOverlap)
                .filter(back -> shown - back.getOffsetAfter().getTotalSeconds() >= change)
                .isPresent();
    }

    private void set(ZoneOffset valid, double shown) {
        started = true;
        offset = valid.getTotalSeconds();
        next = Optional.ofNullable(rules.nextTransition(Instant.ofEpochSecond((long) Math.floor(shown - offset))));
        change = next.isPresent() ? next.get().toEpochSecond() : Double.POSITIVE_INFINITY;
    }
}
