package org.beachmark.reliability.internal.contributions;

import java.util.Optional;
import org.beachmark.reliability.internal.inspection.Detection;

/**
 * One line of a log, read but not yet held against the others.
 *
 * @param line as it was typed
 * @param method if it names another than that of the planned inspections
 */
record LogEntry(String line, double year, String event, double value, Optional<Detection> method, String detail) {}
