package org.beachmark.fracture.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.beachmark.core.Numbers;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.results.Table;

/** The working of a calibration, and its constants as a study takes them. */
final class CalibrationTables {
    private CalibrationTables() {}

    static void add(Calibration fit, boolean scatters, boolean secant, Result.Builder result) {
        result.step(new Step(
                Messages.GROWTH_RATES.text(),
                secant ? Messages.GROWTH_RATES_FORMULA.text() : Messages.CALIBRATION_TABLES_GROWTH_RATES_FORMULA.text(),
                Messages.GROWTH_RATES_NUMBERS.text(
                        fit.fits().stream().mapToInt(one -> one.rates().size()).sum()),
                Messages.GROWTH_RATES_SOURCE.text()));
        result.step(new Step(
                Messages.POOLED_LAW.text(),
                Messages.POOLED_LAW_FORMULA.text(),
                Numbers.fill(
                        "C = %s, m = %s, s = %s", fit.pooled().c(), fit.pooled().m(), fit.s()),
                ""));
        result.step(new Step(
                Messages.SPECIMEN_C_STEP.text(),
                Messages.SPECIMEN_C_FORMULA.text(),
                Messages.SPECIMEN_C_NUMBERS.text(),
                ""));
        if (scatters) {
            result.table(randomInputs(fit));
        }
        List<List<Cell>> rows = fit.fits().stream()
                .map(one -> Stream.<Cell>concat(
                                Stream.of(new Cell.Words(one.specimen().name())),
                                Cell.row(
                                        one.specimen()
                                                .cyclesBetween(
                                                        one.specimen().first(),
                                                        one.specimen().last()),
                                        one.c(),
                                        one.ownM(),
                                        one.ownC())
                                        .stream())
                        .toList())
                .toList();
        result.table(new Table(
                "specimens",
                Messages.SPECIMENS.text(),
                List.of(
                        new Output("specimen", Messages.SPECIMEN.text(), ""),
                        new Output("life", Messages.LIFE.text(), "cycles"),
                        new Output("C", Messages.C_AT_POOLED_M.text(), ""),
                        new Output("ownM", Messages.OWN_M.text(), ""),
                        new Output("ownC", Messages.C_AT_ITS_OWN_M.text(), "")),
                rows));
    }

    private static Table randomInputs(Calibration fit) {
        List<List<Cell>> rows = new ArrayList<>(List.of(
                row(Messages.C_ALONE.text(), "growthLaw.C", fit.scatter().text()),
                row(
                        Messages.C_ALONE.text(),
                        "growthLaw.m",
                        Numbers.text(fit.pooled().m(), 8))));
        DescriptiveStatistics slopes = new DescriptiveStatistics(fit.each(Calibration.Fit::ownM));
        double correlation = fit.correlation();
        if (Double.isFinite(correlation)) {
            rows.add(row(
                    Messages.C_AND_M.text(),
                    "growthLaw.C",
                    Calibration.Lognormal.of(fit.each(Calibration.Fit::ownC)).text()));
            rows.add(row(
                    Messages.C_AND_M.text(),
                    "growthLaw.m",
                    "normal(" + Numbers.text(slopes.getMean(), 8) + ", "
                            + Numbers.text(slopes.getStandardDeviation(), 8) + ")"));
            rows.add(row(
                    Messages.C_AND_M.text(),
                    "correlations",
                    "growthLaw.C, growthLaw.m, " + Numbers.text(correlation, 8)));
        }
        return new Table(
                "random",
                Messages.AS_RANDOM_INPUTS_OF_LAW_PARIS.text(),
                List.of(
                        new Output("model", Messages.RANDOM.text(), ""),
                        new Output("input", Messages.INPUT.text(), ""),
                        new Output("text", Messages.ENTER.text(), "")),
                rows);
    }

    private static List<Cell> row(String... words) {
        return Arrays.stream(words).<Cell>map(Cell.Words::new).toList();
    }
}
