package org.beachmark.report.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.beachmark.report.internal.pages.Pages;
import org.beachmark.runtime.internal.outcomes.Outcome;
import org.beachmark.runtime.internal.outcomes.StudyOutcome;

/**
 * An outcome with its number, by which a report and a workbook name its figures and tables alike.
 *
 * @param number empty where the study has no other outcome
 */
record Chapter(String number, Outcome outcome) {
    static List<Chapter> of(StudyOutcome study) {
        List<Outcome> outcomes = study.outcomes();
        return IntStream.range(0, outcomes.size())
                .mapToObj(i -> new Chapter(outcomes.size() > 1 ? String.valueOf(i + 1) : "", outcomes.get(i)))
                .toList();
    }

    /** The number of one of its figures or tables, such as 3.1 for the first. */
    String numberOf(int index) {
        return (number.isEmpty() ? "" : number + ".") + (index + 1);
    }

    /** The answer in one sentence, or why there is none. */
    String verdict() {
        return outcome instanceof Outcome.Failed failed
                ? Messages.NO_RESULT.text(failed.problem().text())
                : ((Outcome.Done) outcome).result().verdict();
    }

    void writeVerdict(Pages pages) {
        pages.text(outcome.problems().isEmpty() ? Pages.Style.VERDICT : Pages.Style.FAILURE, verdict());
    }

    /** Its number and its title. */
    String heading() {
        return Messages.SECTION.text(number, outcome.title());
    }

    List<String> warnings() {
        return outcome instanceof Outcome.Done done ? done.result().warnings() : List.of();
    }
}
