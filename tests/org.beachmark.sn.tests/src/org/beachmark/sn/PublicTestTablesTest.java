package org.beachmark.sn;

import static org.beachmark.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.beachmark.testing.Answer;
import org.beachmark.testing.Checks;
import org.beachmark.testing.OnRuntime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Published tables of fatigue tests, against the figures that come with them. */
class PublicTestTablesTest extends OnRuntime {
    /** The published Weibull line, in kilocycles, has its log-likelihood only on tests that were read rightly. */
    @Test
    void nelsonsSuperalloyHasItsPublishedLikelihood() {
        Answer answer =
                answer("sn-fit tests=file stress-column=pstress file=" + Checks.publicData("sn_superalloy_nelson.csv"));
        assertEquals(22, answer.value("failures"));
        assertEquals(4, answer.value("runOuts"));
        double sum = 0;
        for (int i = 0; i < 26; i++) {
            double life = answer.column("specimens", "cycles")[i] / 1000;
            double z = (Math.log(life) - 31.4320 + 5.9600 * Math.log(answer.column("specimens", "range")[i])) / 0.45239;
            sum += (answer.texts("specimens", "end").get(i).equals("failure") ? z - Math.log(0.45239 * life) : 0)
                    - Math.exp(z);
        }
        assertEquals(-97.155, sum, 1e-3);
    }

    @Test
    void oneSeriesOfDengsWorkbookGivesItsLine() {
        Answer answer = answer("sn-fit tests=file sheet=S-N where='dataset_id = 1868' file="
                + Checks.publicData("sn_welded_joints_deng2025.xlsx"));
        assertEquals(38, answer.value("failures"));
        assertClose(3.698334, answer.value("m"), 1e-6);
        assertClose(246.060, Math.pow(10, (answer.value("logC") - 5) / answer.value("m")), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"least-squares", "likelihood"})
    void everySeriesOfDengsWorkbookIsFittedOrRefusedWithAReason(String method) {
        Answer answer = answer("sn-fit tests=file sheet=S-N by=dataset_id method=" + method + " file="
                + Checks.publicData("sn_welded_joints_deng2025.xlsx"));
        long refused = answer.warnings()
                .lines()
                .filter(line -> line.matches("\\d+ is not fitted: .*(run-outs|one stress level|too few failures).*"))
                .count();
        assertEquals(4753, answer.column("fits", "m").length + refused);
        for (String column : List.of("m", "logC", "s")) {
            assertTrue(Arrays.stream(answer.column("fits", column)).allMatch(Double::isFinite));
        }
    }
}
