package org.beachmark.fracture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.beachmark.core.results.Chart;
import org.beachmark.core.results.Series;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;

/** Crack size against years. */
class YearsChartTest extends OnRuntime {
    private static final String LIFE = WELD + "threshold= loading=constant range=100 cycle-rate=1e5/year";

    private Optional<Chart> chart(String line) {
        return runner().withCharts().run(calculation(line)).charts().stream()
                .filter(chart -> chart.name().equals("growth-years"))
                .findFirst();
    }

    /** Paris's law with m = 3 for a penny crack from 2 mm. */
    private static double yearsTo(double size) {
        return 2
                * (1 / Math.sqrt(0.002) - 1 / Math.sqrt(size / 1000))
                / (4e-12 * Math.pow(200 / Math.sqrt(Math.PI), 3))
                / 1e5;
    }

    @Test
    void theCurveAndTheMeasuredCrackLieAtTheirYears() {
        List<Series> series = chart(LIFE + " measured-size=5").orElseThrow().series();
        series.get(0).points().forEach(point -> assertEquals(yearsTo(point.y()), point.x(), 1e-5));
        Series.Point marker = series.get(series.size() - 1).points().get(0);
        assertEquals(5, marker.y());
        assertEquals(yearsTo(5), marker.x(), 0.01);
    }

    @Test
    void aSizeOffTheCurveIsALevelAlone() {
        Chart chart = chart(LIFE + " measured-size=1").orElseThrow();
        assertEquals(
                List.of(Series.Style.LINE, Series.Style.DOTTED),
                chart.series().stream().map(Series::style).toList());
    }

    @Test
    void everyLifeWithYearsHasIt() {
        assertTrue(chart(LIFE + " geometry=surface thickness=20 width=400 aspect=0.5")
                .isPresent());
        assertTrue(chart(LIFE + " cycle-rate=").isEmpty());
    }
}
