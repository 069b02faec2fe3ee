package org.beachmark.reliability.internal.contributions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beachmark.core.InputException;
import org.beachmark.core.parameters.Values;
import org.beachmark.reliability.internal.inspection.Detection;
import org.beachmark.reliability.internal.inspection.Event;

/** Turns one joint's entries, in the order of their years, into events. It refuses what would count twice. */
final class EventList {
    private final Values values;
    private final List<Event> events = new ArrayList<>();
    /** Whether a crack has been found since the last repair. */
    private boolean cracked;

    EventList(Values values) {
        this.values = values;
    }

    /** The joint is known to stand in that year. */
    List<Event> upTo(double today) {
        if (today > events.stream().mapToDouble(Event::year).max().orElse(0)) {
            events.add(Event.of(today, Event.Kind.STANDING, Optional.empty()));
        }
        return List.copyOf(events);
    }

    void add(LogEntry entry) {
        switch (entry.event()) {
            case "nothing" -> inspect(entry, Event.Kind.NOTHING);
            case "found" -> inspect(entry, Event.Kind.FOUND);
            case "measured" -> inspect(entry, Event.Kind.MEASURED);
            case "repaired" -> {
                if (cracked) {
                    checkNoMethod(entry);
                } else {
                    inspect(entry, Event.Kind.FOUND);
                }
                repair(entry);
            }
            case "replaced" -> {
                checkNoMethod(entry);
                repair(entry);
            }
            case "monitored" -> monitor(entry);
            default -> {
                checkNoMethod(entry);
                events.add(Event.of(entry.year(), Event.Kind.STANDING, Optional.empty()));
            }
        }
    }

    private void inspect(LogEntry entry, Event.Kind kind) {
        Detection method = entry.method()
                .or(() -> DetectionInputs.of(values))
                .orElseThrow(() -> DetectionInputs.SIZE.fault(Messages.IS_MISSING_INSPECTION_NEEDS.text()));
        if (kind == Event.Kind.MEASURED && method.sizingError() == 0) {
            throw DetectionInputs.ERROR.fault(Messages.IS_MISSING_MEASURED_SIZE_NEEDS.text());
        }
        List<Event> sameYear = inYear(entry);
        boolean afterRepair = sameYear.stream().anyMatch(event -> event.kind() == Event.Kind.REPAIRED);
        if (afterRepair && kind != Event.Kind.NOTHING) {
            throw fault(entry, Messages.CRACK_AFTER_REPAIR);
        }
        if (sameYear.stream()
                .skip(afterRepair ? sameYear.stream().map(Event::kind).toList().indexOf(Event.Kind.REPAIRED) : 0)
                .anyMatch(event -> event.detection().equals(Optional.of(method)))) {
            throw fault(entry, Messages.INSPECTED_TWICE);
        }
        events.add(new Event(entry.year(), kind, entry.value(), method.sizingError(), Optional.of(method)));
        cracked |= kind != Event.Kind.NOTHING;
    }

    private void repair(LogEntry entry) {
        if (inYear(entry).stream().anyMatch(event -> event.kind() == Event.Kind.REPAIRED)) {
            throw fault(entry, Messages.REPAIRED_TWICE);
        }
        events.add(Event.of(entry.year(), Event.Kind.REPAIRED, Optional.empty()));
        cracked = false;
    }

    private void monitor(LogEntry entry) {
        checkNoMethod(entry);
        if (events.stream().anyMatch(event -> event.kind() == Event.Kind.MONITORED)) {
            throw fault(entry, Messages.MONITORED_TWICE);
        }
        double error = values.find(LogInputs.MONITORING)
                .orElseThrow(() -> LogInputs.MONITORING.fault(Messages.MONITORING_NEEDS_ERROR.text()));
        events.add(new Event(entry.year(), Event.Kind.MONITORED, entry.value(), error, Optional.empty()));
    }

    private List<Event> inYear(LogEntry entry) {
        return events.stream().filter(event -> event.year() == entry.year()).toList();
    }

    private static void checkNoMethod(LogEntry entry) {
        if (entry.method().isPresent()) {
            throw fault(entry, Messages.EVENT_TAKES_NO_METHOD);
        }
    }

    private static InputException fault(LogEntry entry, Messages why) {
        return LogInputs.LOG.fault(Messages.IN_ENTRY.text(entry.line(), why.text()));
    }
}
