package org.beachmark.loads.internal.days;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;

/** The days of a campaign, in its time zone. Times are seconds since 1970, and days are counted from 1970 too. */
public record Calendar(ZoneId zone) {
    public static final Parameter<String> ZONE = Parameter.of(
                    "time-zone", Messages.ZONE_LABEL.text(), TextType.NAME, Messages.ZONE_HELP.text())
            .optional()
            .inGroup(Groups.MONITORING);

    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    public static Calendar of(Values values) {
        String name = values.find(ZONE).orElse("UTC");
        try {
            return new Calendar(ZoneId.of(name));
        } catch (DateTimeException e) {
            throw ZONE.fault(Messages.IS_NO_ZONE.text(name));
        }
    }

    public long dayOf(double time) {
        return local(time).toLocalDate().toEpochDay();
    }

    public double startOf(long day) {
        return LocalDate.ofEpochDay(day).atStartOfDay(zone).toEpochSecond();
    }

    public LocalDateTime local(double time) {
        return LocalDateTime.ofInstant(Instant.ofEpochSecond((long) Math.floor(time)), zone);
    }

    /** Whether the clocks show that time twice, as they do for an hour when summer time ends. */
    public boolean isShownTwice(double time) {
        return zone.getRules().getValidOffsets(local(time)).size() > 1;
    }

    /** To the nearest second. */
    public String text(double time) {
        return STAMP.format(local(time + 0.5));
    }
}
