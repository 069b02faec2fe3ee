package org.beachmark.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beachmark.core.InputException;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;

/** A test that writes a known table in many ways. */
abstract class OnWordings extends OnRuntime {
    private static final int WAYS = Checks.draws(800);

    record Way(String line, String output, double right) {}

    /** The failures of all seeds are told together. Only a doubt with alternatives may cost the value. */
    void tryAll(Function<TableWriter, Way> table) {
        List<String> faults = new ArrayList<>();
        List<String> missed = new ArrayList<>();

        for (int seed = 0; seed < WAYS; seed++) {
            TableWriter writer = new TableWriter(seed);
            Way way = table.apply(writer);
            String text = writer.text();
            String said;
            boolean found = false;
            boolean refused = false;
            try {
                Answer answer = answer(way.line() + " file=" + write("t.csv", text));
                found = answer.has(way.output()) && Math.abs(answer.value(way.output()) / way.right() - 1) < 1e-6;
                said = answer.result().warnings().stream()
                        .filter(warning -> warning.startsWith("t.csv") || warning.startsWith("The column"))
                        .collect(Collectors.joining("\n"));
            } catch (InputException e) {
                said = e.getMessage();
                refused = true;
            }
            String cause = said;
            boolean vague = writer.doubts().stream().anyMatch(doubt -> doubt.contains("|"));
            boolean explained = refused
                    || writer.doubts().stream()
                            .anyMatch(doubt -> doubt.contains("|")
                                    && Pattern.compile(doubt).matcher(cause).find());
            if (found ? writer.doubts().isEmpty() && !said.isEmpty() : !explained || !said.contains("t.csv")) {
                faults.add("seed " + seed + (found ? ", right: " : ", wrong: ") + said + "\n" + text);
            }

            if (!found && !vague) {
                missed.add(said);
            }
        }
        assertTrue(
                faults.isEmpty(),
                () -> faults.size() + " ways, such as\n"
                        + String.join("\n", faults.subList(0, Math.min(3, faults.size()))));
        assertEquals(List.of(), missed);
    }
}
