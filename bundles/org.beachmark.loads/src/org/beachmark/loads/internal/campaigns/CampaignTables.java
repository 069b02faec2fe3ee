package org.beachmark.loads.internal.campaigns;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.beachmark.core.internal.Lives;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Table;
import org.beachmark.loads.internal.days.Calendar;
import org.beachmark.loads.internal.days.Stretch;

/** The tables of a campaign's result. */
final class CampaignTables {
    static final Parameter<String> PERIOD = Parameter.of(
                    "period",
                    Messages.PERIOD_LABEL.text(),
                    ChoiceType.of("day", "week", "month"),
                    Messages.PERIOD_HELP.text())
            .withDefault("day")
            .withOptionLabels(Messages.OPTION_DAY.text(), Messages.OPTION_WEEK.text(), Messages.OPTION_MONTH.text());

    static final Output DAMAGE = new Output("damage", Messages.DAMAGE.text(), "");
    static final Output YEARS = new Output(Lives.YEARS, Messages.LIFE.text(), "years");
    static final Output MEASURED = new Output("measuredDays", Messages.MEASURED.text(), "d");
    static final Output COVERAGE = new Output("coverage", Messages.COVERAGE.text(), "%");
    static final Output MAX_RANGE = new Output("maxRange", Messages.LARGEST_RANGE.text(), "MPa");
    static final Output CYCLES = new Output("totalCycles", Messages.CYCLES.text(), "cycles");
    static final double DAY = 86_400;

    private static final Output GAUGE = new Output("gauge", Messages.GAUGE.text(), "");
    private static final Cell NONE = new Cell.Words("");

    private CampaignTables() {}

    static Table gauges(List<GaugeResult> gauges, Projection projection, Strength strength) {
        List<List<Cell>> rows = gauges.stream()
                .map(gauge -> List.of(
                        new Cell.Words(gauge.name()),
                        new Cell.Numeric(gauge.damage()),
                        gauge.measured() == 0 ? NONE : new Cell.Numeric(projection.years(gauge)),
                        new Cell.Words(projection.end(gauge).orElse("")),
                        new Cell.Numeric(gauge.measured() / DAY),
                        new Cell.Numeric(coverage(gauge, projection.span())),
                        new Cell.Numeric(gauge.largest() == 0 ? 0 : strength.governing(gauge.largest())),
                        new Cell.Numeric(gauge.cycles())))
                .toList();
        Output end = new Output("lifeEnds", Messages.LIFE_ENDS.text(), "");
        return new Table(
                "gauges",
                Messages.GAUGES_TITLE.text(),
                List.of(GAUGE, DAMAGE, YEARS, end, MEASURED, COVERAGE, MAX_RANGE, CYCLES),
                rows);
    }

    /** In percent. */
    static double coverage(GaugeResult gauge, Stretch span) {
        return gauge.measured() == 0 ? 0 : Math.min(100, 100 * gauge.measured() / span.length());
    }

    /** A row for each gauge, the worst first, in each period in which any gauge has samples. */
    static Table periods(List<GaugeResult> gauges, String period) {
        List<NavigableMap<LocalDate, Double>> damages =
                gauges.stream().map(gauge -> summed(gauge.damages(), period)).toList();
        List<NavigableMap<LocalDate, Double>> times = gauges.stream()
                .map(gauge -> summed(gauge.health().measured(), period))
                .toList();
        Set<LocalDate> starts = new TreeSet<>();
        Stream.concat(damages.stream(), times.stream()).forEach(sums -> starts.addAll(sums.keySet()));
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < gauges.size(); i++) {
            for (LocalDate start : starts) {
                double damage = damages.get(i).getOrDefault(start, 0.0);
                double seconds = times.get(i).getOrDefault(start, 0.0);
                rows.add(List.of(
                        new Cell.Words(gauges.get(i).name()),
                        new Cell.Words(
                                period.equals("month") ? YearMonth.from(start).toString() : start.toString()),
                        seconds == 0 && damage == 0 ? NONE : new Cell.Numeric(damage),
                        new Cell.Numeric(seconds / 3600)));
            }
        }
        Messages title =
                switch (period) {
                    case "week" -> Messages.BY_WEEK;
                    case "month" -> Messages.BY_MONTH;
                    default -> Messages.BY_DAY;
                };
        List<Output> columns = List.of(
                GAUGE,
                new Output("period", Messages.PERIOD_LABEL.text(), ""),
                DAMAGE,
                new Output("measuredHours", Messages.MEASURED.text(), "h"));
        return new Table("periods", title.text(), columns, rows);
    }

    private static NavigableMap<LocalDate, Double> summed(Map<Long, Double> byDay, String period) {
        NavigableMap<LocalDate, Double> sums = new TreeMap<>();
        byDay.forEach((day, amount) -> sums.merge(startOf(LocalDate.ofEpochDay(day), period), amount, Double::sum));
        return sums;
    }

    private static LocalDate startOf(LocalDate day, String period) {
        return switch (period) {
            case "week" -> day.with(DayOfWeek.MONDAY);
            case "month" -> day.withDayOfMonth(1);
            default -> day;
        };
    }

    /** In the order of time. What several gauges share has one row. */
    static Table findings(List<GaugeResult> gauges, Calendar calendar) {
        Map<Finding, List<String>> shared = new LinkedHashMap<>();
        for (GaugeResult gauge : gauges) {
            gauge.health()
                    .findings()
                    .forEach(finding -> shared.computeIfAbsent(finding, key -> new ArrayList<>())
                            .add(gauge.name()));
        }
        List<List<Cell>> rows = shared.entrySet().stream()
                .sorted(Comparator.comparingDouble(row -> row.getKey().when().from()))
                .map(row -> {
                    Finding finding = row.getKey();
                    boolean all = gauges.size() > 1 && row.getValue().size() == gauges.size();
                    return List.of(
                            finding.kind().cell(),
                            all
                                    ? new Cell.Named("all", Messages.ALL_GAUGES.text())
                                    : new Cell.Words(String.join(", ", row.getValue())),
                            new Cell.Words(calendar.text(finding.when().from())),
                            new Cell.Words(calendar.text(finding.when().to())),
                            new Cell.Numeric(finding.when().length() / 3600),
                            finding.kind() == Finding.Kind.DRIFT ? new Cell.Numeric(finding.shift()) : NONE);
                })
                .toList();
        List<Output> columns = List.of(
                new Output("finding", Messages.FINDING.text(), ""),
                GAUGE,
                new Output("from", Messages.FROM.text(), ""),
                new Output("to", Messages.TO.text(), ""),
                new Output("hours", Messages.LENGTH.text(), "h"),
                new Output("shift", Messages.SHIFT.text(), "MPa"));
        boolean cut = gauges.stream().anyMatch(gauge -> gauge.health().hasMore());
        return new Table(
                "findings",
                cut ? Messages.LONGEST_FINDINGS.text(Outages.LISTED) : Messages.FINDINGS.text(),
                columns,
                rows);
    }

    static Table leftOut(Map<String, String> causes) {
        return new Table(
                "leftOut",
                Messages.FILES_LEFT_OUT.text(),
                List.of(new Output("file", Messages.FILE.text(), ""), new Output("cause", Messages.CAUSE.text(), "")),
                causes.entrySet().stream()
                        .map(file -> List.<Cell>of(new Cell.Words(file.getKey()), new Cell.Words(file.getValue())))
                        .toList());
    }
}
