package org.beachmark.runtime.internal.structures;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.beachmark.core.parameters.TextType;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Table;
import org.beachmark.core.results.Value;
import org.beachmark.runtime.internal.cases.Accounts;
import org.beachmark.runtime.internal.cases.Case;
import org.beachmark.runtime.internal.cases.CaseRunner;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.jobs.Origin;
import org.beachmark.runtime.internal.outcomes.Problem;
import org.beachmark.runtime.internal.tasks.Site;
import org.beachmark.runtime.internal.tasks.Work;
import org.beachmark.runtime.internal.tasks.Workers;

/** The analyses of a structure's details. One that fails gives its problem. */
record DetailWork(Origin origin) implements Work<Job.Single, DetailWork.Done> {
    /** What a list of details keeps of a result. */
    record Done(
            String verdict,
            List<Value> values,
            List<String> warnings,
            List<Table> accounts,
            Optional<Problem> problem) {
        /** As a result, led by earlier warnings. */
        Result after(List<String> earlier) {
            Result.Builder result = new Result.Builder().verdict(verdict);
            values.forEach(value -> result.value(value.output(), value.number(), value.note()));
            earlier.forEach(result::warning);
            warnings.forEach(result::warning);
            accounts.forEach(result::table);
            return result.build();
        }
    }

    @Override
    public Function<Job.Single, Done> at(Site site) {
        // Progress is counted in details, and not within one.
        CaseRunner cases = new CaseRunner(
                site.catalog(), site.folder(), site.cancelled()::getAsBoolean, Workers.THREADS, false, false);
        return job -> {
            try {
                Result own = origin.guard(() -> cases.run(new Case(job, site.catalog()), false, false));
                Result accounts = Accounts.with(new Result.Builder().build(), List.of(own));
                return new Done(own.verdict(), own.values(), own.warnings(), accounts.tables(), Optional.empty());
            } catch (Origin.Failure e) {
                return new Done("", List.of(), List.of(), List.of(), Optional.of(e.problem()));
            }
        };
    }

    @Override
    public List<String> files(Job.Single job, Site site) {
        return new Case(job, site.catalog())
                .targets().values().stream()
                        .filter(target -> target.parameter().type() == TextType.FILE)
                        .map(target ->
                                target.parameter().textIn(target.configuration().texts()))
                        .filter(text -> !text.isEmpty())
                        .toList();
    }

    @Override
    public boolean isBulky() {
        return false;
    }
}
