package org.beachmark.loads.internal.campaigns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.Numbers;
import org.beachmark.core.extensions.Analysis;
import org.beachmark.core.extensions.AnalysisContext;
import org.beachmark.core.extensions.Proposal;
import org.beachmark.core.extensions.Role;
import org.beachmark.core.internal.Lives;
import org.beachmark.core.internal.tasks.FileAccess;
import org.beachmark.core.internal.tasks.FileTasks;
import org.beachmark.core.parameters.Parameter;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.parameters.Values;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Step;
import org.beachmark.core.units.Dimension;
import org.beachmark.loads.internal.days.Calendar;
import org.beachmark.loads.internal.days.FileCounter;
import org.beachmark.loads.internal.records.ColumnChoice;
import org.beachmark.loads.internal.records.CountedRecord;
import org.beachmark.loads.internal.store.Store;

/** The damage of a monitoring campaign, which is run again as its files arrive. */
public final class CampaignAnalysis implements Analysis {
    private static final Parameter<String> STORE = Parameter.of(
                    "store", Messages.STORE_LABEL.text(), TextType.FILE, Messages.STORE_HELP.text())
            .optional()
            .asOutputFile();
    private static final Parameter<String> FILES = Parameter.of(
            CountedRecord.FILE.name(), Messages.FILES_LABEL.text(), TextType.FILE, Messages.FILES_HELP.text());
    private static final Parameter<String> GAUGES = Parameter.of(
                    ColumnChoice.COLUMN.name(),
                    Messages.GAUGES_LABEL.text(),
                    TextType.NAME,
                    Messages.GAUGES_HELP.text())
            .withDefault("all")
            .asColumn();

    /** Those that act on the counts once they are made. Every other one is part of a count's key. */
    private static final List<Parameter<?>> AFTER_COUNTING = List.of(
            CampaignTables.PERIOD,
            Projection.AGE,
            STORE,
            Strength.GAMMA,
            Strength.ALLOWED,
            Summation.RESIDUE,
            Health.QUIET);

    /** Another run may replace a count while this one uses it, if its file has just changed. */
    private static final int ATTEMPTS = 3;

    private static final Output REMAINING = new Output(Lives.REMAINING_YEARS, Messages.REMAINING.text(), "years");
    private static final Output ALL_FILES = new Output("files", Messages.FILES_LABEL.text(), "");
    private static final Output READ = new Output("filesRead", Messages.FILES_READ.text(), "");
    private static final Output LEFT_OUT = new Output("filesLeftOut", Messages.FILES_LEFT_OUT.text(), "");

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> all = new ArrayList<>(List.of(FILES));
        all.addAll(counting());
        all.addAll(AFTER_COUNTING);
        return List.copyOf(all);
    }

    private static List<Parameter<?>> counting() {
        List<Parameter<?>> all = new ArrayList<>(CountedRecord.parameters(CountedRecord.SIGNED_SCALE));
        all.remove(CountedRecord.FILE);
        all.set(all.indexOf(ColumnChoice.COLUMN), GAUGES);
        all.addAll(FileCounter.PARAMETERS);
        return all;
    }

    @Override
    public List<Role<?>> needs() {
        return List.of(Role.CURVE, Role.DAMAGE_RULE);
    }

    @Override
    public List<Role<?>> mayUse() {
        return List.of(Role.JOINT_TYPE);
    }

    @Override
    public Optional<Proposal> propose(Role<?> role, Values values) {
        return role == Role.DAMAGE_RULE ? Optional.of(new Proposal("standard", Map.of(), "")) : Optional.empty();
    }

    @Override
    public List<Output> outputs() {
        return List.of(
                CampaignTables.YEARS,
                REMAINING,
                CampaignTables.DAMAGE,
                CampaignTables.MEASURED,
                CampaignTables.COVERAGE,
                ALL_FILES,
                READ,
                LEFT_OUT);
    }

    @Override
    public Result run(AnalysisContext context) {
        if (!(context instanceof FileTasks)) {
            throw new InputException(Messages.CANNOT_BE_SAMPLED.text());
        }
        Calendar.of(context.values());
        if (context.values().find(CountedRecord.SIGNED_SCALE).orElse(1.0) == 0) {
            throw CountedRecord.SIGNED_SCALE.fault(Messages.MUST_NOT_BE_ZERO.text());
        }
        Strength strength = Strength.of(context);
        FileAccess files = FileAccess.of(context);
        List<String> names = files.names(FILES).stream().distinct().toList();
        List<String> named = Stock.named(names, context);
        try (Store store = store(files, named, context.values())) {
            Stock stock = new Stock(context, store, named);
            for (int attempt = 1; ; attempt++) {
                try {
                    return run(names, store, stock, strength, context);
                } catch (Summation.Vanished e) {
                    if (attempt == ATTEMPTS) {
                        throw STORE.fault(Messages.STORE_KEEPS_CHANGING.text());
                    }
                }
            }
        }
    }

    private static Store store(FileAccess files, List<String> named, Values values) {
        String inputs = counting().stream()
                .map(input -> input.name() + "=" + values.find(input) + "\n")
                .collect(Collectors.joining());
        try {
            return values.find(STORE)
                    .map(name -> Store.in(files.path(name), inputs + named + files.readers()))
                    .orElseGet(Store::scratch);
        } catch (InputException e) {
            throw STORE.fault(e.getMessage());
        }
    }

    private static Result run(List<String> names, Store store, Stock stock, Strength strength, AnalysisContext context)
            throws Summation.Vanished {
        Values values = context.values();
        Remarks remarks = new Remarks();
        Lineup lineup = new Lineup(stock.update(names), stock, values, remarks);
        if (lineup.entries().isEmpty()) {
            throw stock.faults().values().iterator().next().exception();
        }
        Summation.Sum sum = new Summation(store, lineup, strength, context).sum(remarks);
        Projection projection = new Projection(
                sum.span(), values.find(Projection.AGE).orElse(0.0), strength.allowed(), Calendar.of(values));
        CampaignWarnings.onFiles(stock, lineup, context);
        CampaignWarnings.onGauges(sum, strength, context);

        Result.Builder result = new Result.Builder();
        GaugeResult worst = sum.gauges().get(0);
        int leftOut = lineup.leftOut().size();
        String verdict = verdict(worst, projection)
                + (values.find(STORE).isPresent() ? Messages.FILES_WERE_READ : Messages.FILES_WERE_READ_BUT_NOT_KEPT)
                        .text(stock.read().size(), names.size());
        result.verdict(leftOut == 0 ? verdict : Messages.INCOMPLETE.text(leftOut, verdict));
        addValues(worst, projection, result);
        result.value(ALL_FILES, names.size()).value(READ, stock.read().size()).value(LEFT_OUT, leftOut);
        if (context.wantsWorking()) {
            addTables(sum, lineup, projection, strength, values, result);
            addSteps(sum, projection, strength, result);
        }
        remarks.report(result);
        if (context.wantsCharts()) {
            CampaignCharts charts = new CampaignCharts(sum.gauges(), projection);
            result.chart(charts.measured());
            charts.projected().ifPresent(result::chart);
        }
        return result.build();
    }

    private static String verdict(GaugeResult worst, Projection projection) {
        if (worst.measured() == 0) {
            return Messages.NO_GAUGE_MEASURED.text();
        }
        String days = Numbers.text(worst.measured() / CampaignTables.DAY, 3);
        if (worst.rate() == 0) {
            return Messages.NO_DAMAGE.text();
        }
        String years = Numbers.text(projection.years(worst), 3);
        String life = projection
                .end(worst)
                .map(month -> Messages.YEARS_UNTIL.text(years, month))
                .orElse(Messages.YEARS.text(years));
        return Messages.WORST_GAUGE.text(worst.name(), Numbers.text(worst.damage(), 3), days, life);
    }

    private static void addValues(GaugeResult worst, Projection projection, Result.Builder result) {
        if (worst.measured() > 0) {
            String note = worst.rate() > 0 ? worst.name() : Messages.NO_RANGE_DOES_DAMAGE.text();
            result.value(CampaignTables.YEARS, projection.years(worst), note)
                    .value(REMAINING, projection.remainingYears(worst), note);
        }
        result.value(CampaignTables.DAMAGE, worst.damage(), worst.name())
                .value(CampaignTables.MEASURED, worst.measured() / CampaignTables.DAY, worst.name())
                .value(CampaignTables.COVERAGE, CampaignTables.coverage(worst, projection.span()), worst.name());
    }

    private static void addTables(
            Summation.Sum sum,
            Lineup lineup,
            Projection projection,
            Strength strength,
            Values values,
            Result.Builder result) {
        Stream.of(
                        CampaignTables.gauges(sum.gauges(), projection, strength),
                        CampaignTables.leftOut(lineup.leftOut()),
                        CampaignTables.findings(sum.gauges(), projection.calendar()),
                        CampaignTables.periods(sum.gauges(), values.get(CampaignTables.PERIOD)))
                .filter(table -> !table.rows().isEmpty())
                .forEach(result::table);
    }

    private static void addSteps(Summation.Sum sum, Projection projection, Strength strength, Result.Builder result) {
        Map<Double, List<String>> byFactor = new LinkedHashMap<>();
        sum.gauges()
                .forEach(gauge -> byFactor.computeIfAbsent(gauge.gauge().factor(), key -> new ArrayList<>())
                        .add(gauge.name()));
        String factors = byFactor.entrySet().stream()
                .map(some -> CampaignWarnings.listed(some.getValue()) + ": × " + Dimension.STRESS.text(some.getKey()))
                .collect(Collectors.joining("; "));
        Calendar calendar = projection.calendar();
        result.step(new Step(
                Messages.COUNT_STEP.text(),
                Messages.COUNT_FORMULA.text(),
                Messages.COUNT_NUMBERS.text(
                        calendar.text(sum.span().from()),
                        calendar.text(sum.span().to()),
                        factors),
                "ASTM E1049"));
        GaugeResult worst = sum.gauges().get(0);
        result.step(new Step(
                Messages.DAMAGE.text(),
                Messages.DAMAGE_FORMULA.text(),
                worst.name() + ": D = " + Numbers.text(worst.damage()),
                strength.curve().name()));
        if (worst.rate() > 0) {
            result.step(new Step(
                    Messages.PROJECTED_CHART.text(),
                    Messages.LIFE_FORMULA.text(),
                    Messages.LIFE_NUMBERS.text(
                            Numbers.text(projection.allowed()),
                            Numbers.text(worst.measured() / CampaignTables.DAY),
                            Numbers.text(worst.damage()),
                            Numbers.text(projection.years(worst))),
                    ""));
        }
    }
}
