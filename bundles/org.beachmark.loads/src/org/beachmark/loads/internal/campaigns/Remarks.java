package org.beachmark.loads.internal.campaigns;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.beachmark.core.results.Cell;
import org.beachmark.core.results.Output;
import org.beachmark.core.results.Result;
import org.beachmark.core.results.Table;

/** The warnings on a campaign's files. One that a thousand files share, but for its numbers, is told once. */
final class Remarks {
    private static final int MOST_WARNINGS = 12;
    private static final int MOST_KINDS = 2000;
    private static final Pattern NUMBERS = Pattern.compile("\\([^()]*\\)|-?\\d[\\d.e+-]*");

    private record Kind(String first, int files) {}

    private final Map<String, Kind> kinds = new LinkedHashMap<>();
    private int untold;

    /** The gauge is empty if the sentence is about the whole file. */
    void add(String file, String gauge, String sentence) {
        String key = gauge + "\n" + NUMBERS.matcher(sentence.replace(file, "")).replaceAll("");
        if (kinds.size() < MOST_KINDS || kinds.containsKey(key)) {
            kinds.merge(key, new Kind(sentence, 1), (old, next) -> new Kind(old.first, old.files + 1));
        } else {
            untold++;
        }
    }

    /** The first kinds become warnings. If there are more, a table has them. */
    void report(Result.Builder result) {
        kinds.values().stream()
                .limit(MOST_WARNINGS)
                .forEach(kind -> result.warning(
                        kind.files == 1 ? kind.first : Messages.AND_MORE_LIKE_IT.text(kind.first, kind.files - 1)));
        if (kinds.size() > MOST_WARNINGS) {
            result.warning(Messages.MORE_REMARKS.text(kinds.size() - MOST_WARNINGS + untold, MOST_KINDS));
            result.table(new Table(
                    "remarks",
                    Messages.REMARKS.text(),
                    List.of(
                            new Output("times", Messages.TIMES.text(), ""),
                            new Output("first", Messages.FIRST_REMARK.text(), "")),
                    kinds.values().stream()
                            .map(kind -> List.<Cell>of(new Cell.Numeric(kind.files), new Cell.Words(kind.first)))
                            .toList()));
        }
    }
}
