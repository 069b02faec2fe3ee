package org.beachmark.fracture.internal.calibration;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.GeometryFactor;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.internal.FileReading;
import org.beachmark.core.internal.messages.Groups;
import org.beachmark.core.parameters.ChoiceType;
import org.beachmark.core.parameters.NumberType;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.units.Dimension;

/** From measured crack sizes against cycles to C and m with their scatter, and to the lives that they predict. */
public final class CalibrationAnalysis implements Analysis, FileReading {
    private static final Parameter<Double> RANGE = Parameter.of(
                    "range",
                    Messages.RANGE_LABEL.text(),
                    NumberType.positive(Dimension.STRESS),
                    Messages.RANGE_HELP.text())
            .withSymbol("Δσ");
    private static final Parameter<String> METHOD = Parameter.of(
                    "method",
                    Messages.METHOD_LABEL.text(),
                    ChoiceType.of("secant", "polynomial"),
                    Messages.METHOD_HELP.text())
            .withDefault("secant")
            .withOptionLabels(Messages.OPTION_METHOD_SECANT.text(), Messages.OPTION_METHOD_POLYNOMIAL.text());
    private static final Parameter<String> FITTED = Parameter.of(
                    "specimens", Messages.SPECIMENS_LABEL.text(), TextType.NAME, Messages.SPECIMENS_HELP.text())
            .optional()
            .inGroup(Groups.SPECIMENS);
    private static final Parameter<String> HELD = Parameter.of(
                    "check", Messages.CHECK_LABEL.text(), TextType.NAME, Messages.CHECK_HELP.text())
            .optional()
            .inGroup(Groups.SPECIMENS);

    private static final Output M = new Output("m", Messages.EXPONENT_M_POOLED.text(), "");
    private static final Output C = new Output("C", Messages.COEFFICIENT_C_POOLED.text(), "");
    private static final Output S = new Output("s", Messages.SCATTER_OF_LOG10_DA_DN.text(), "");
    private static final Output LIFE = new Output("life", Messages.LIFE_BY_POOLED_LAW.text(), "cycles");
    private static final Output C_MEAN = new Output("CMean", Messages.MEAN_OF_SPECIMENS_C.text(), "");
    private static final Output C_COV = new Output("CCov", Messages.COV_OF_SPECIMENS_C.text(), "");
    private static final Output M_MEAN = new Output("mMean", Messages.MEAN_OF_SPECIMENS_OWN_M.text(), "");
    private static final Output M_SD = new Output("mSd", Messages.SD_OF_SPECIMENS_OWN_M.text(), "");
    private static final Output LIFE_MEAN = new Output("lifeMean", Messages.PREDICTED_MEAN_LIFE.text(), "cycles");
    private static final Output LIFE_SD = new Output("lifeSd", Messages.PREDICTED_SD_OF_LIFE.text(), "cycles");
    private static final Output HELD_MEAN =
            new Output("checkMean", Messages.MEAN_LIFE_OF_THOSE_HELD_BACK.text(), "cycles");
    private static final Output HELD_SD =
            new Output("checkSd", Messages.SD_OF_LIFE_OF_THOSE_HELD_BACK.text(), "cycles");
    private static final Output ERROR = new Output("lifeError", Messages.ERROR_OF_POOLED_LIFE.text(), "%");
    private static final Output MEAN_ERROR = new Output("meanError", Messages.ERROR_OF_PREDICTED_MEAN.text(), "%");

    /** Fewer specimens give no scatter; and fewer than ten, a poor one. */
    private static final int FEWEST = 3;

    private static final int FEW = 10;

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.of(Readings.FILE, RANGE, METHOD, FITTED, HELD), Readings.ROLES.stream())
                .toList();
    }

    @Override
    public List<Parameter<?>> readingParameters() {
        return Stream.concat(Stream.of(Readings.FILE), Readings.ROLES.stream()).toList();
    }

    @Override
    public void readFile(Context context) {
        Readings.read(context);
    }

    @Override
    public List<Role<?>> needs() {
        return List.of(Role.GEOMETRY);
    }

    @Override
    public List<Output> outputs() {
        return List.of(
                M, C, S, LIFE, C_MEAN, C_COV, M_MEAN, M_SD, LIFE_MEAN, LIFE_SD, HELD_MEAN, HELD_SD, ERROR, MEAN_ERROR);
    }

    @Override
    public Result run(AnalysisContext context) {
        Values values = context.values();
        GeometryFactor geometry = context.part(Role.GEOMETRY);
        Readings readings = Readings.read(context);
        List<Specimen> all = readings.specimens();
        List<Specimen> held =
                values.find(HELD).map(text -> Readings.select(all, HELD, text)).orElse(List.of());
        List<Specimen> fitted = values.find(FITTED)
                .map(text -> Readings.select(all, FITTED, text))
                .orElseGet(() -> all.stream()
                        .filter(specimen -> !held.contains(specimen))
                        .toList());
        if (fitted.isEmpty() || !Collections.disjoint(fitted, held)) {
            throw HELD.fault(Messages.MUST_NAME_OTHER_SPECIMENS_THAN.text());
        }
        boolean secant = values.get(METHOD).equals("secant");
        List<Specimen> used = Stream.concat(fitted.stream(), held.stream()).toList();
        used.forEach(specimen -> check(specimen, secant ? 4 : 2 * Specimen.REACH + 3, geometry, context));
        readings.loads().check(used, values.get(RANGE));
        Calibration fit =
                Calibration.of(fitted, secant ? Specimen::secant : Specimen::polynomial, geometry, values.get(RANGE));
        Result.Builder result = new Result.Builder()
                .value(M, fit.pooled().m())
                .value(C, fit.pooled().c(), Messages.M_CYCLE_WITH_IN_MPA_M.text())
                .value(S, fit.s());
        String verdict = Messages.DA_DN_M_CYCLE_FROM_SPECIMEN_S.text(
                Numbers.text(fit.pooled().c(), 4), Numbers.text(fit.pooled().m(), 4), fitted.size());
        boolean scatters = fitted.size() >= FEWEST && fit.scatter().sigma() > 0;
        if (fitted.size() < FEW) {
            result.warning(
                    scatters
                            ? Messages.UNDER_TEN_SPECIMENS_GIVE_ONLY.text()
                            : Messages.SCATTER_BETWEEN_SPECIMENS.text());
        }
        if (scatters) {
            addScatter(fit, result);
        }
        if (context.wantsCharts()) {
            result.chart(CalibrationCharts.rates(fit));
        }
        double from = used.stream().mapToDouble(Specimen::first).max().orElseThrow();
        double to = used.stream().mapToDouble(Specimen::last).min().orElseThrow();
        if (from < to) {
            verdict += predict(fit, held, scatters, from, to, context, result);
        } else {
            result.warning(Messages.SPECIMENS_SHARE_NO_SPAN_OF_CRACK.text());
        }
        if (context.wantsWorking()) {
            CalibrationTables.add(fit, scatters, secant, result);
        }
        return result.verdict(verdict).build();
    }

    private static void check(Specimen specimen, int readings, GeometryFactor geometry, Context context) {
        if (specimen.sizes().length < readings) {
            throw Readings.FILE.fault(
                    Messages.HAS_READINGS_THIS_METHOD_NEEDS.text(specimen.name(), specimen.sizes().length, readings));
        }
        if (specimen.first() < geometry.smallestSize() || specimen.last() > geometry.largestSize()) {
            throw Readings.FILE.fault(specimen.name()
                    + Messages.RUNS_FROM_TO_MM_BUT_GEOMETRY.fill(
                            specimen.first(), specimen.last(), geometry.smallestSize(), geometry.largestSize()));
        }
        geometry.warnings(specimen.first(), specimen.last()).forEach(context::warn);
        geometry.front().ifPresent(front -> context.warn(Messages.SIZES_ARE_TAKEN_AS_DEPTHS.text()));
    }

    private static void addScatter(Calibration fit, Result.Builder result) {
        DescriptiveStatistics slopes = new DescriptiveStatistics(fit.each(Calibration.Fit::ownM));
        result.value(C_MEAN, fit.scatter().mean())
                .value(C_COV, fit.scatter().cov())
                .value(M_MEAN, slopes.getMean())
                .value(M_SD, slopes.getStandardDeviation());
    }

    /** Life goes with 1/C, so a lognormal C gives a lognormal life. */
    private static String predict(
            Calibration fit,
            List<Specimen> held,
            boolean scatters,
            double from,
            double to,
            AnalysisContext context,
            Result.Builder result) {
        double life = Calibration.life(
                fit.pooled(), context.part(Role.GEOMETRY), context.values().get(RANGE), from, to);
        Calibration.Lognormal lives = new Calibration.Lognormal(
                Math.log(life * fit.pooled().c()) - fit.scatter().mu(),
                fit.scatter().sigma());
        double[] tested = held.stream()
                .mapToDouble(specimen -> specimen.cyclesBetween(from, to))
                .toArray();
        result.value(LIFE, life, Messages.FROM_TO_MM.fill(from, to));
        if (scatters) {
            result.value(LIFE_MEAN, lives.mean()).value(LIFE_SD, lives.mean() * lives.cov());
            if (context.wantsCharts()) {
                result.chart(CalibrationCharts.lives(
                        lives, life, fit.each(one -> one.specimen().cyclesBetween(from, to)), tested));
            }
        }
        if (held.isEmpty()) {
            return "";
        }
        DescriptiveStatistics seen = new DescriptiveStatistics(tested);
        result.value(HELD_MEAN, seen.getMean()).value(ERROR, 100 * (life / seen.getMean() - 1));
        if (held.size() > 1) {
            result.value(HELD_SD, seen.getStandardDeviation());
        }
        if (scatters) {
            result.value(MEAN_ERROR, 100 * (lives.mean() / seen.getMean() - 1));
        }
        return Messages.IT_GIVES_CYCLES_AND_SPECIMENS.text(Numbers.text(life, 4), Numbers.text(seen.getMean(), 4));
    }
}
