package org.beachmark.reliability.internal.results;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.beachmark.core.results.Series;
import org.beachmark.reliability.internal.inspection.Event;
import org.beachmark.reliability.internal.inspection.Update;

/** The entries of a log and the planned inspections, as markers on a chart against years. */
final class EventMarks {
    private EventMarks() {}

    /** A series for each kind that the log has. A crack that is repaired at once shows as the repair. */
    static List<Series> of(List<Update> log, ToDoubleFunction<Update> height) {
        Predicate<Event> repairedAtOnce = crack ->
                log.stream().anyMatch(one -> one.event().kind() == Event.Kind.REPAIRED && one.year() == crack.year());
        return Stream.of(
                        marks(Messages.MARK_NOTHING, 2, log, height, event -> event.kind() == Event.Kind.NOTHING),
                        marks(
                                Messages.MARK_CRACK,
                                1,
                                log,
                                height,
                                event -> event.isCrack() && !repairedAtOnce.test(event)),
                        marks(Messages.MARK_REPAIR, 4, log, height, event -> event.kind() == Event.Kind.REPAIRED),
                        marks(Messages.MARK_MONITORED, 5, log, height, event -> event.kind() == Event.Kind.MONITORED))
                .filter(series -> !series.points().isEmpty())
                .toList();
    }

    private static Series marks(
            Messages label, int colour, List<Update> log, ToDoubleFunction<Update> height, Predicate<Event> kind) {
        // Entries of one date all stand where β was before the first of them.
        Function<Update, Update> first = update -> log.stream()
                .filter(one -> one.year() == update.year())
                .findFirst()
                .orElse(update);
        return new Series(
                label.text(),
                Series.Style.MARKERS,
                colour,
                log.stream()
                        .filter(update -> kind.test(update.event()))
                        .map(update -> new Series.Point(update.year(), height.applyAsDouble(first.apply(update))))
                        .toList());
    }

    static Series planned(List<Series.Point> points) {
        return new Series(Messages.PLANNED_TITLE.text(), Series.Style.MARKERS, 0, points);
    }
}
