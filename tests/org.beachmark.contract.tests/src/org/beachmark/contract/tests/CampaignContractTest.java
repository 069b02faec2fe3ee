package org.beachmark.contract.tests;

import static org.beachmark.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code beachmark campaign}, on synthetic records. */
class CampaignContractTest extends InFolder {
    private static final String CAMPAIGN = "campaign *.csv --curve en1993:71";

    @Test
    void aFileThatIsLeftOutGivesTheRestAndAStatus() {
        write("a.csv", "time,a (MPa)\n2026-03-01 10:00:00,0\n2026-03-01 10:00:01,90\n");
        assertEquals(0, run(CAMPAIGN + " --save s.beachmark").status());
        write("undated.csv", "a (MPa)\n0\n90\n");
        for (String line : List.of(CAMPAIGN, "run s.beachmark")) {
            Invocation run = run(line);
            assertEquals(2, run.status());
            assertContains(run.out(), "The worst gauge", "undated.csv");
            assertContains(run.err(), "incomplete, with 1 file(s) left out");
        }
    }
}
