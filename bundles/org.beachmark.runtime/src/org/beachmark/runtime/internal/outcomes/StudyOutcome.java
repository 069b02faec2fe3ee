package org.beachmark.runtime.internal.outcomes;

import java.util.List;
import java.util.Map;

/**
 * What came of a study.
 *
 * @param notes the notes of its items by id; those without one are absent
 * @param outcomes in the order of the file
 * @param checksums SHA-256 in hexadecimal, by the files' names
 */
public record StudyOutcome(
        String title,
        String note,
        Map<String, String> notes,
        List<Outcome> outcomes,
        Map<String, String> checksums,
        TitleBlock titleBlock) {
    /** An outcome with a blank title block, whose data files are not listed. */
    public StudyOutcome(String title, String note, Map<String, String> notes, List<Outcome> outcomes) {
        this(title, note, notes, outcomes, Map.of(), TitleBlock.BLANK);
    }

    /** This outcome with the checksums of its data files, for a report. */
    public StudyOutcome with(Map<String, String> files) {
        return new StudyOutcome(title, note, notes, outcomes, files, titleBlock);
    }

    /** This outcome under another title block. */
    public StudyOutcome with(TitleBlock block) {
        return new StudyOutcome(title, note, notes, outcomes, checksums, block);
    }

    /** The same study with other outcomes. */
    public StudyOutcome with(List<Outcome> others) {
        return new StudyOutcome(title, note, notes, others, checksums, titleBlock);
    }

    /** The note of an item; empty if it has none. */
    public String noteOf(String itemId) {
        return notes.getOrDefault(itemId, "");
    }

    /** The problems, each once, though several analyses may share one. */
    public List<Problem> problems() {
        return outcomes.stream()
                .flatMap(outcome -> outcome.problems().stream())
                .distinct()
                .toList();
    }
}
