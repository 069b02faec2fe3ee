package org.beachmark.runtime.internal.sampling;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beachmark.core.InputException;
import org.beachmark.core.internal.Question;
import org.beachmark.core.results.Result;
import org.beachmark.runtime.internal.cases.Accounts;
import org.beachmark.runtime.internal.cases.Case;
import org.beachmark.runtime.internal.cases.CaseRunner;
import org.beachmark.runtime.internal.cases.Configuration;
import org.beachmark.runtime.internal.cases.Remarks;
import org.beachmark.runtime.internal.cases.Replacement;
import org.beachmark.runtime.internal.catalog.Catalog;
import org.beachmark.runtime.internal.catalog.Slot;
import org.beachmark.runtime.internal.jobs.Job;
import org.beachmark.runtime.internal.outcomes.InputGroup;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.structures.StructureRunner;

/** Answers a question about an analysis with random inputs, or about all the details of a structure. */
public final class RandomRunner {
    private final Job.Sampled job;
    private final CaseRunner runner;
    private final Case base;
    private final Configuration question;

    public RandomRunner(Job.Sampled job, Catalog catalog, CaseRunner runner) {
        this.job = job;
        this.runner = runner;
        this.base = new Case(job.analysis(), catalog);
        this.question = Configuration.of(Slot.QUESTION, job.origin(), job.question(), catalog);
    }

    /** Of the analysis alone. */
    public Outcome.Done run() {
        RandomCase model = new RandomCase(job, base, runner, Map.of());
        Result answer = runner.ask(question, model);
        List<Configuration> configurations = Stream.concat(Stream.of(question), base.configurations().values().stream())
                .toList();
        return done(
                Configuration.inputsOf(configurations, replacements(model)),
                Accounts.with(
                        answer,
                        Stream.concat(model.shown().stream(), Stream.of(answer)).toList()));
    }

    /** Of the details of the job's structure, which that runner reads. */
    public Outcome.Done run(StructureRunner structure) {
        if (((Question) question.entry().contribution()).shared().isEmpty()) {
            throw new InputException(
                    "structure",
                    Messages.QUESTION_TAKES_NO_STRUCTURE.text(question.entry().label()));
        }
        if (!job.structure().orElseThrow().analysis().equals(job.analysis())) {
            throw new InputException("structure", Messages.STRUCTURE_HAS_ANOTHER_ANALYSIS.text());
        }
        StructureRunner.Details details = structure.details();
        Map<String, RandomCase> models = new LinkedHashMap<>();
        details.cases().forEach((name, own) -> models.put(name, new RandomCase(job, own, runner, Map.of())));
        job.inputs().forEach(input -> checkAlike(input.input(), details.cases().values()));
        RandomCase model = new RandomCase(job, base, runner, new LinkedHashMap<>(models));
        Result answer = Remarks.added(runner.ask(question, model), details.remarks());
        Map<String, Replacement> random = replacements(model);
        List<InputGroup> groups = new ArrayList<>(Configuration.inputsOf(List.of(question), random));
        groups.addAll(details.inputs().apply(random));
        List<Result> sources =
                new ArrayList<>(List.of(job.structure().orElseThrow().reading()));
        models.values().forEach(detail -> detail.shown().ifPresent(sources::add));
        return done(groups, Accounts.with(answer, sources));
    }

    /** One distribution serves all details, and would replace what the rows give. */
    private static void checkAlike(String path, Collection<Case> details) {
        if (details.stream().map(detail -> detail.givenValueOf(path)).distinct().count() > 1) {
            throw new InputException("random " + path, Messages.DIFFERS_BY_DETAIL.text());
        }
    }

    private Map<String, Replacement> replacements(RandomCase model) {
        Map<String, Replacement> random = new HashMap<>();
        model.inputs()
                .forEach(input -> random.put(
                        input.name(), Replacement.random(input.distribution(), base.givenValueOf(input.name()))));
        ((Question) question.entry().contribution())
                .shown(model, question.values())
                .forEach((name, text) -> random.put(Slot.QUESTION.path(name), new Replacement(text, "")));
        return random;
    }

    private Outcome.Done done(List<InputGroup> inputs, Result result) {
        return new Outcome.Done(job.origin().itemId(), job.origin().title(), inputs, result);
    }
}
