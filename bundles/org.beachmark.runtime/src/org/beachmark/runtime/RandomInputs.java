package org.beachmark.runtime;

import java.util.List;
import java.util.Map;
import org.beachmark.runtime.internal.catalog.ItemKind;
import org.beachmark.runtime.internal.jobs.Choice;
import org.beachmark.runtime.internal.jobs.Job;

/** A question about a calculation with random inputs: "probability" or "inspection-plan". Immutable. */
public final class RandomInputs {
    private final Calculation calculation;
    private final Map<String, String> distributions;
    private final Choice question;

    private RandomInputs(Calculation calculation, Map<String, String> distributions, Choice question) {
        this.calculation = calculation;
        this.distributions = distributions;
        this.question = question;
    }

    /** The question of that id, with no input random yet. */
    public static RandomInputs of(Calculation calculation, String question) {
        return new RandomInputs(calculation, Map.of(), new Choice(question, Map.of()));
    }

    /** Makes one more input random, with a distribution such as "lognormal(2 mm, 30%)". */
    public RandomInputs random(String path, String distribution) {
        return new RandomInputs(calculation, Texts.withNew(distributions, path, distribution), question);
    }

    /** With a parameter of the question, such as "at-least" or "method". */
    public RandomInputs set(String parameter, String text) {
        Map<String, String> texts = Texts.with(question.texts(), parameter, Texts.given(parameter, text));
        return new RandomInputs(calculation, distributions, new Choice(question.id(), texts));
    }

    Calculation calculation() {
        return calculation;
    }

    Job.Sampled job() {
        List<Job.Distributed> inputs = distributions.entrySet().stream()
                .map(entry -> new Job.Distributed(entry.getKey(), entry.getValue()))
                .toList();
        return new Job.Sampled(calculation.origin(ItemKind.RELIABILITY), calculation.job(), inputs, question);
    }
}
