package org.beachmark.reliability.internal.contributions;

import java.util.List;
import java.util.Optional;
import org.beachmark.reliability.internal.inspection.Detection;

/**
 * One line of a log, read but not yet held against the others.
 *
 * @param line as it was typed
 * @param method if it names another than that of the planned inspections
 */
record LogEntry(String line, double year, String event, double value, Optional<Detection> method, String detail) {
    /** Whether this is the crack of a detail, found where another entry says that nothing was found in any. */
    boolean excepts(LogEntry general, String name) {
        return detail.equals(name)
                && year == general.year
                && method.equals(general.method)
                && general.event.equals("nothing")
                && List.of("found", "measured", "repaired").contains(event);
    }
}
