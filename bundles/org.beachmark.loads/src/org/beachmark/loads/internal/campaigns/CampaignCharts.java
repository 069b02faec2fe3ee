package org.beachmark.loads.internal.campaigns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.beachmark.core.internal.dates.DateScale;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.internal.days.Stretch;

/** Damage against date: as it was measured, and on to the end of the life. */
final class CampaignCharts {
    /** The worst gauges have a line each. More could not be told apart. */
    private static final int NAMED = 5;

    private static final int LIMIT_COLOUR = 3;
    private static final List<Integer> COLOURS = List.of(0, 1, 2, 4, 5);
    private static final int OTHERS_COLOUR = 6;

    /** The projection is drawn no further than so many years after the campaign. */
    private static final double HORIZON = 200;

    private final List<GaugeResult> gauges;
    private final Projection projection;

    /** The worst gauge comes first. */
    CampaignCharts(List<GaugeResult> gauges, Projection projection) {
        this.gauges = gauges;
        this.projection = projection;
    }

    Chart measured() {
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < Math.min(NAMED, gauges.size()); i++) {
            series.add(new Series(
                    gauges.get(i).name(), Series.Style.LINE, COLOURS.get(i), summed(List.of(gauges.get(i)))));
        }
        if (gauges.size() > NAMED) {
            String label = Messages.HIGHEST_OF_OTHERS.text(gauges.size() - NAMED);
            series.add(
                    new Series(label, Series.Style.LINE, OTHERS_COLOUR, summed(gauges.subList(NAMED, gauges.size()))));
        }
        GaugeResult worst = gauges.get(0);
        Stretch span = projection.span();
        if (worst.rate() > 0) {
            List<Series.Point> line = List.of(point(span.from(), 0), point(span.to(), worst.rate() * span.length()));
            series.add(new Series(Messages.AT_MEAN_RATE.text(worst.name()), Series.Style.DASHED, 0, line));
        }
        return chart("damage-by-date", Messages.MEASURED_CHART.text(), series, Messages.MEASURED_CAPTION.text());
    }

    /** The highest damage so far among some gauges, at both ends of each day on which any has samples. */
    private List<Series.Point> summed(List<GaugeResult> some) {
        Stretch span = projection.span();
        Set<Long> days = new TreeSet<>();
        some.forEach(gauge -> days.addAll(gauge.damages().keySet()));
        List<Series.Point> points = new ArrayList<>(List.of(point(span.from(), 0)));
        double[] sums = new double[some.size()];
        double highest = 0;
        double drawn = span.from();
        for (long day : days) {
            double start = projection.calendar().startOf(day);
            if (start > drawn) {
                points.add(point(start, highest));
            }
            for (int i = 0; i < sums.length; i++) {
                sums[i] += some.get(i).damages().getOrDefault(day, 0.0);
                highest = Math.max(highest, sums[i]);
            }
            drawn = Math.min(span.to(), projection.calendar().startOf(day + 1));
            points.add(point(drawn, highest));
        }
        return points;
    }

    /** Empty if no gauge has any damage. */
    Optional<Chart> projected() {
        List<GaugeResult> damaged =
                gauges.stream().filter(gauge -> gauge.rate() > 0).limit(NAMED).toList();
        if (damaged.isEmpty()) {
            return Optional.empty();
        }
        double opening = projection.opening();
        double today = projection.span().to();
        double allowed = projection.allowed();
        double horizon = today + HORIZON * Dimension.SECONDS_PER_YEAR;
        double end = Math.max(
                today,
                Math.min(horizon, opening + 1.25 * allowed / damaged.get(0).rate()));
        List<Series> series = new ArrayList<>();
        for (GaugeResult gauge : damaged) {
            double until = Math.min(end, Math.max(today, opening + allowed / gauge.rate()));
            String label = projection
                    .end(gauge)
                    .map(month -> Messages.UNTIL.text(gauge.name(), month))
                    .orElse(gauge.name());
            List<Series.Point> line = List.of(point(opening, 0), point(until, gauge.rate() * (until - opening)));
            series.add(new Series(label, Series.Style.DASHED, COLOURS.get(series.size()), line));
        }
        series.add(new Series(
                Messages.ALLOWED_DAMAGE_LABEL.text(),
                Series.Style.DOTTED,
                LIMIT_COLOUR,
                List.of(point(opening, allowed), point(end, allowed))));
        series.add(new Series(
                Messages.END_OF_CAMPAIGN.text(),
                Series.Style.MARKERS,
                0,
                List.of(point(today, damaged.get(0).rate() * (today - opening)))));
        return Optional.of(
                chart("projected-life", Messages.PROJECTED_CHART.text(), series, Messages.PROJECTED_CAPTION.text()));
    }

    private Series.Point point(double time, double damage) {
        return new Series.Point(DateScale.of(projection.calendar().local(time)), damage);
    }

    private static Chart chart(String name, String title, List<Series> series, String caption) {
        return new Chart(
                name,
                title,
                DateScale.axis(Messages.DATE.text()),
                Chart.Axis.of(CampaignTables.DAMAGE, false),
                series,
                caption);
    }
}
