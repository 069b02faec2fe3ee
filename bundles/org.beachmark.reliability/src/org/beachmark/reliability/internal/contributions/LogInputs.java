package org.beachmark.reliability.internal.contributions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.internal.OutputUnits;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TableType;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.ValueType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.units.Dimension;
import org.beachmark.reliability.internal.inspection.Detection;
import org.beachmark.reliability.internal.inspection.Event;

/** The parameters that hold what has been seen and done so far, and how their lines are read. */
final class LogInputs {
    private static final Parameter<Double> YEAR =
            Parameter.of("year", Messages.YEAR_LABEL.text(), ScheduleInputs.YEARS, "");
    private static final NumberType RATIO =
            NumberType.positive(Dimension.NONE.with("%", 0.01)).atMost(10);
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");

    static final Parameter<String> EVENT = Parameter.of(
                    "event",
                    Messages.EVENT_LABEL.text(),
                    ChoiceType.of("nothing", "found", "measured", "repaired", "replaced", "monitored", "standing"),
                    "")
            .withOptionLabels(
                    Messages.OPTION_EVENT_NOTHING.text(),
                    Messages.OPTION_EVENT_FOUND.text(),
                    Messages.OPTION_EVENT_MEASURED.text(),
                    Messages.OPTION_EVENT_REPAIRED.text(),
                    Messages.OPTION_EVENT_REPLACED.text(),
                    Messages.OPTION_EVENT_MONITORED.text(),
                    Messages.OPTION_EVENT_STANDING.text());

    /** The events that have a value. */
    static final Set<String> VALUED = Set.of("measured", "monitored");

    static final Parameter<String> LOG = Parameter.of(
                    "log", Messages.LOG_LABEL.text(), TextType.LINES, Messages.LOG_HELP.text())
            .optional()
            .inGroup(Messages.LOG_LABEL.text());
    static final Parameter<Double> MONITORING = Parameter.of(
                    "monitoring-error",
                    Messages.MONITORING_ERROR_LABEL.text(),
                    NumberType.positive(Dimension.NONE.with("%", 0.01)).atMost(0.5),
                    Messages.MONITORING_ERROR_HELP.text())
            .optional()
            .inGroup(Messages.LOG_LABEL.text());
    static final Parameter<List<List<Double>>> DONE = Parameter.of(
                    "inspections",
                    Messages.INSPECTIONS_LABEL.text(),
                    new TableType(List.of(
                            YEAR,
                            Parameter.of(
                                    "size",
                                    Messages.SIZE_LABEL.text(),
                                    NumberType.of(Dimension.LENGTH).atLeast(0),
                                    ""))),
                    Messages.INSPECTIONS_HELP.text())
            .optional()
            .inGroup(Groups.INSPECTIONS);

    /** The name that stands for the only joint, or in a structure for every detail. */
    static final String ALL = "*";

    private final Values values;
    private final Set<String> details;

    /** The names of a structure's details; none for one joint. */
    LogInputs(Values values, Set<String> details) {
        this.values = values;
        this.details = details;
    }

    /** Each detail's events in order, all up to the same last year. One joint has the name {@link #ALL}. */
    Map<String, List<Event>> read() {
        List<LogEntry> entries = new ArrayList<>(done());
        for (String line : values.find(LOG).orElse("").split("[;\\r\\n]")) {
            if (!line.isBlank()) {
                entries.add(entry(line.strip().replaceAll("(\\s*,)+$", "")));
            }
        }
        entries.sort(Comparator.comparingDouble(LogEntry::year));
        double today = entries.stream().mapToDouble(LogEntry::year).max().orElse(0);
        Map<String, List<Event>> logs = new LinkedHashMap<>();
        for (String name : details.isEmpty() ? Set.of(ALL) : details) {
            EventList events = new EventList(values);
            entries.stream()
                    .filter(entry -> entry.detail().equals(name)
                            || entry.detail().equals(ALL)
                                    && entries.stream().noneMatch(own -> own.excepts(entry, name)))
                    .forEach(events::add);
            logs.put(name, events.upTo(today));
        }
        return logs;
    }

    private List<LogEntry> done() {
        List<LogEntry> entries = new ArrayList<>();
        double last = 0;
        for (List<Double> row : values.find(DONE).orElse(List.of())) {
            if (!details.isEmpty()) {
                throw DONE.fault(Messages.DONE_NAMES_NO_DETAIL.text());
            }
            if (row.get(0) <= last || row.get(0) >= values.get(ScheduleInputs.SERVICE_LIFE)) {
                throw DONE.fault(Messages.YEARS_MUST_RISE_AND_BE_WITHIN.fill(row.get(0)));
            }
            last = row.get(0);
            entries.add(new LogEntry(
                    Numbers.text(last),
                    last,
                    row.get(1) > 0 ? "measured" : "nothing",
                    row.get(1),
                    Optional.empty(),
                    ALL));
        }
        return entries;
    }

    /** YEAR, EVENT, and then whichever of a value, a method and a detail it has. */
    private LogEntry entry(String line) {
        Deque<String> cells = Arrays.stream(line.split("[,\\t]"))
                .map(String::strip)
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.toCollection(ArrayDeque::new));
        try {
            if (cells.size() < 2) {
                throw new InputException(
                        Messages.ENTRY_NEEDS_YEAR_AND_EVENT.text(EVENT.type().allowed()));
            }
            double year = cell(YEAR.label(), NumberType.positive(OutputUnits.YEARS), cells);
            if (year >= values.get(ScheduleInputs.SERVICE_LIFE)) {
                throw new InputException(Messages.ENTRY_IS_BEYOND_LIFE.fill(values.get(ScheduleInputs.SERVICE_LIFE)));
            }
            String event = cell(EVENT.label(), EVENT.type(), cells);
            double value = value(event, line, cells);
            Optional<Detection> method =
                    cells.isEmpty() ? Optional.empty() : DetectionInputs.named(cells.getFirst(), values);
            method.ifPresent(named -> cells.removeFirst());
            String detail = detail(String.join(", ", cells));
            if (event.equals("monitored") && detail.equals(ALL) && details.size() > 1) {
                throw new InputException(Messages.READING_IS_OF_ONE_DETAIL.text());
            }
            return new LogEntry(line, year, event, value, method, detail);
        } catch (InputException e) {
            throw LOG.fault(Messages.IN_ENTRY.text(line, e.getMessage()));
        }
    }

    private static double value(String event, String line, Deque<String> cells) {
        if (!VALUED.contains(event)) {
            return 0;
        }
        if (cells.isEmpty()) {
            throw new InputException(Messages.ENTRY_NEEDS_VALUE.text(event));
        }
        String typed = cells.getFirst();
        if (!typed.contains(".") && DECIMAL_COMMA.matcher(line).find() && line.contains(typed + ",")) {
            throw new InputException(Messages.ENTRY_HAS_DECIMAL_COMMA.text());
        }
        return cell(
                Messages.VALUE_LABEL.text(),
                event.equals("measured") ? NumberType.positive(Dimension.LENGTH) : RATIO,
                cells);
    }

    private static <T> T cell(String label, ValueType<T> type, Deque<String> cells) {
        try {
            return type.parse(cells.removeFirst());
        } catch (InputException e) {
            throw new InputException(label + ": " + e.getMessage());
        }
    }

    private String detail(String rest) {
        if (details.isEmpty() && !rest.isEmpty()) {
            throw new InputException(Messages.IS_NO_METHOD.text(
                    rest, DetectionInputs.METHOD.type().allowed()));
        }
        if (details.isEmpty() || rest.equals(ALL)) {
            return ALL;
        }
        return details.stream()
                .filter(name -> name.strip().replaceAll("\\s*,\\s*", ", ").equals(rest))
                .findFirst()
                .orElseThrow(() -> new InputException(Messages.IS_NO_DETAIL.text(
                        rest, details.stream().limit(20).collect(Collectors.joining(", ")))));
    }
}
