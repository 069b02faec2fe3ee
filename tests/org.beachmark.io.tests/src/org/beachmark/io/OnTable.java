package org.beachmark.io;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.beachmark.core.results.Cell;
import org.beachmark.testing.Answer;
import org.beachmark.testing.OnRuntime;

/** A test of one small table, whose lines are parted by " / ". */
abstract class OnTable extends OnRuntime {
    String table(String lines) {
        return " file=" + write("t.csv", lines.replace(" / ", "\n") + "\n");
    }

    /** The warnings about the table hold a text; if that is a dash, there are none. */
    static void assertDoubt(String expected, Answer answer) {
        String doubts = answer.result().warnings().stream()
                .filter(warning -> warning.contains("t.csv") || warning.contains("column"))
                .collect(Collectors.joining("\n"));
        if (expected.equals("-")) {
            assertEquals("", doubts);
        } else {
            assertContains(doubts, expected);
        }
    }

    /** How the file was read, a line for each row of the account. */
    static List<String> account(Answer answer) {
        return answer.table("reading").rows().stream()
                .map(row -> row.stream()
                        .map(Cell::text)
                        .collect(Collectors.joining(" | "))
                        .strip())
                .toList();
    }
}
