package org.beachmark.io.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beachmark.core.extensions.Context;
import org.beachmark.core.extensions.DataTable;

/** The lines of a text that were passed over, joined or doubted: where the first of each kind is, and how many. */
final class Remarks {
    /** With its warning, and its reason in a file's account if such lines are left out. */
    enum Kind {
        COMMENT(Messages.ROWS_THAT_OPEN_AS_COMMENT_WERE, Optional.of(Messages.WHY_COMMENT)),
        TOTAL(Messages.ROWS_OF_TOTALS_OR_MEANS_WERE, Optional.of(Messages.WHY_TOTAL)),
        HEADER(Messages.LINES_THAT_REPEAT_HEADER_WERE, Optional.of(Messages.WHY_HEADER)),
        EMPTY(Messages.EMPTY_ROWS_AMONG_DATA_WERE, Optional.of(Messages.WHY_EMPTY)),
        CLOSING(Messages.CLOSING_LINES_WERE_SKIPPED, Optional.of(Messages.WHY_CLOSING)),
        CUT(Messages.LAST_LINE_IS_CUT_SHORT, Optional.of(Messages.WHY_CUT)),
        JOINED(Messages.CELLS_IN_QUOTES_THAT_RUN_OVER, Optional.empty()),
        NOTE(Messages.COMMENTS_ARE_NOT_APPLIED, Optional.empty()),
        NOTE_IN_PSD(Messages.COMMENTS_DO_NOT_PART_PSD, Optional.empty()),
        LABELLED(Messages.ROWS_WITH_WORDS_WERE_READ, Optional.empty());

        private final Messages sentence;
        private final Optional<Messages> why;

        Kind(Messages sentence, Optional<Messages> why) {
            this.sentence = sentence;
            this.why = why;
        }
    }

    private final String lineWord;
    private final Map<Kind, long[]> found = new LinkedHashMap<>();

    Remarks(String lineWord) {
        this.lineWord = lineWord;
    }

    void add(Kind kind, long line, long count) {
        found.computeIfAbsent(kind, key -> new long[] {line, 0})[1] += count;
    }

    void warn(String name, Context context) {
        found.forEach((kind, lines) -> context.warn(
                lines[1] > 1
                        ? Messages.FIRST_AT_THERE.text(name, kind.sentence.text(), lineWord, lines[0], lines[1])
                        : Messages.FIRST_AT.text(name, kind.sentence.text(), lineWord, lines[0])));
    }

    List<DataTable.Omission> omissions() {
        List<DataTable.Omission> omissions = new ArrayList<>();
        found.forEach((kind, lines) -> kind.why.ifPresent(
                why -> omissions.add(new DataTable.Omission(why.text(), lines[1], lineWord + " " + lines[0]))));
        return omissions;
    }
}
